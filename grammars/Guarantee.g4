// A schema's guarantee: conditions on a problem, and the methods that solve it under them.
parser grammar Guarantee;

guarantee
    : ( OPEN
        ( K_PARAMETERS parameters+=typedList
        | K_CONDITION clauses+=clause
        | K_ORDER befores+=before
        | K_METHOD methods+=provedMethod
        | K_CROSSING crossings+=provedMethod
        | K_STAGE stages+=stage
        | lists+=nameList
        )
        CLOSE
      )*
    ;

stage : (OPEN K_GOAL rules+=goalRule CLOSE)+ body=guarantee ;

goalRule : OPEN LOOP OPEN variables=typedList CLOSE OPEN IMPLY body=claims served=claim CLOSE CLOSE ;

// :fingerprint, :travel, :refills, :one-way or :lasting.
nameList : KEYWORD terms ;

clause
    : OPEN LOOP OPEN variables=typedList CLOSE
      OPEN IMPLY premise=claims OPEN OR cases+=clauseOption* CLOSE CLOSE
      CLOSE
    ;

clauseOption : OPEN EXISTS OPEN variables=typedList CLOSE body=claims CLOSE | body=claims ;

before : earlier=claim later=claim given+=claim* ;

provedMethod
    : K_PARAMETERS OPEN variables=typedList CLOSE
      K_GOAL served=claim
      K_PRECONDITION body=claims
      K_PLAN OPEN actions+=claim* CLOSE
    ;

claims : OPEN AND parts+=claim* CLOSE ;

// An atom, bare or under a word such as `not`, `goal` or `reachable`; a clause; or a comparison.
claim : OPEN (name | EQUALS) (inner=claim | terms) CLOSE | nested=clause | compared=numericFormula ;

// The problem that a schema was shown, which a guarantee is tried on.
demonstration
    : OPEN K_OBJECTS variables=typedList CLOSE
      OPEN K_PARAMETERS arguments=typedList CLOSE
      OPEN K_INIT parts+=claim* CLOSE
      OPEN K_GOAL given+=claim* CLOSE
    ;
