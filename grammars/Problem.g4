// A task problem: PDDL, plus task arguments after the name and a :static section.
parser grammar Problem;

problemFile
    : OPEN DEFINE OPEN PROBLEM (name | NUMBER) arguments=typedList CLOSE
      ( OPEN
        ( domains+=domainReference
        | K_REQUIREMENTS KEYWORD*
        | K_OBJECTS objects+=typedList
        | K_STATIC statics+=facts
        | K_INIT inits+=facts
        | K_GOAL goals+=facts
        | metrics+=metric
        | unsupported+=unsupportedSection
        )
        CLOSE
      )*
      CLOSE EOF
    ;

facts : parts+=formula* ;

metric : K_METRIC name expression ;
