// A planning domain: PDDL, plus :static and :parent on operators.
parser grammar Domain;

domainFile
    : definition OPEN DOMAIN title=name CLOSE
      ( OPEN
        ( K_REQUIREMENTS (requirements+=KEYWORD)*
        | K_TYPES types+=typedList
        | K_CONSTANTS constants+=typedList
        | K_PREDICATES predicates+=signature*
        | K_FUNCTIONS (functions+=signature (DASH functionTypes+=name)?)*
        | axioms+=axiom
        | operators+=operator
        | unsupported+=unsupportedSection
        )
        CLOSE
      )*
      CLOSE EOF
    ;

axiom : K_DERIVED head=signature body=formula ;

operator
    : K_ACTION title=name
      ( K_PARAMETERS OPEN parameters+=typedList CLOSE
      | K_PARENT parents+=operatorParent
      | K_STATIC statics+=formula
      | K_PRECONDITION preconditions+=formula
      | K_EFFECT effects+=formula
      )*
    | K_DURATIVE_ACTION title=name
      ( K_PARAMETERS OPEN parameters+=typedList CLOSE
      | K_PARENT parents+=operatorParent
      | K_STATIC statics+=formula
      | K_DURATION durations+=duration
      | K_CONDITION timedConditions+=timedFormula
      | K_EFFECT timedEffects+=timedFormula
      )*
    ;

operatorParent : OPEN title=name (OPEN arguments=terms CLOSE | arguments=terms) CLOSE ;

// `(= ?duration 5)`, or bounds with `<=` and `>=`, perhaps inside `(at start ...)` or `(at end ...)`.
duration
    : OPEN
      ( AND parts+=duration*
      | (EQUALS | NAME) (VARIABLE value=amount | moment=name parts+=duration)
      )?
      CLOSE
    ;

// `moment` is `at start`, `over all` or `at end`; the reader refuses any other by name.
timedFormula
    : OPEN
      ( AND parts+=timedFormula*
      | LOOP OPEN variables=typedList CLOSE body=timedFormula
      | WHEN members+=timedFormula members+=timedFormula
      | moment=momentWords stated+=formula*
      )?
      CLOSE
    ;

momentWords : (NAME | plainWord | EQUALS | NOT | OR | IMPLY | INCREASE) terms ;
