// A task problem: PDDL, plus task arguments after the name and a :static section.
parser grammar Problem;

problemFile
    : definition OPEN PROBLEM name arguments=typedList CLOSE
      ( OPEN
        ( domains+=domainReference
        | K_REQUIREMENTS KEYWORD*
        | K_OBJECTS objects+=typedList
        | K_STATIC statics+=facts
        | K_INIT (inits+=facts | (OPEN (K_STATIC statics+=facts | K_DYNAMIC inits+=facts) CLOSE)+)
        | K_GOAL goals+=facts
        | metrics+=metric
        | K_LENGTH expression*
        | unsupported+=unsupportedSection
        )
        CLOSE
      )*
      CLOSE EOF
    ;

facts : parts+=conjunct* ;

metric : K_METRIC direction=name value=amount ;
