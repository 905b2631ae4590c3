// A planning domain: PDDL, plus :static and :parent on operators.
parser grammar Domain;

domainFile
    : OPEN DEFINE OPEN DOMAIN title=name CLOSE
      ( OPEN
        ( K_REQUIREMENTS (requirements+=KEYWORD)*
        | K_TYPES types+=typedList
        | K_CONSTANTS constants+=typedList
        | K_PREDICATES predicates+=signature*
        | K_FUNCTIONS (functions+=signature (DASH functionTypes+=name)?)*
        | operators+=operator
        | unsupported+=unsupportedSection
        )
        CLOSE
      )*
      CLOSE EOF
    ;

operator
    : K_ACTION title=name
      ( K_PARAMETERS OPEN parameters+=typedList CLOSE
      | K_PARENT parents+=operatorParent
      | K_STATIC statics+=formula
      | K_PRECONDITION preconditions+=formula
      | K_EFFECT effects+=formula
      )*
    ;

operatorParent : OPEN title=name (OPEN arguments=terms CLOSE | arguments=terms) CLOSE ;
