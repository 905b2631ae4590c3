// A schema's guarantee: conditions on a problem, and the methods that solve it under them.
parser grammar Guarantee;

guarantee
    : ( OPEN
        ( K_PARAMETERS parameters+=typedList
        | K_CONDITION clauses+=clause
        | K_ORDER befores+=before
        | K_METHOD methods+=provedMethod
        | lists+=nameList
        )
        CLOSE
      )*
    ;

// :fingerprint, :travel or :lasting.
nameList : KEYWORD terms ;

clause
    : OPEN LOOP OPEN variables=typedList CLOSE
      OPEN IMPLY premise=claims OPEN OR cases+=clauseOption* CLOSE CLOSE
      CLOSE
    ;

clauseOption : OPEN EXISTS OPEN variables=typedList CLOSE body=claims CLOSE | body=claims ;

before : earlier=claim later=claim ;

provedMethod
    : K_PARAMETERS OPEN variables=typedList CLOSE
      K_GOAL served=claim
      K_PRECONDITION body=claims
      K_PLAN OPEN actions+=claim* CLOSE
    ;

claims : OPEN AND parts+=claim* CLOSE ;

// An atom, bare or under a word such as `not`, `goal` or `reachable`.
claim : OPEN (name | EQUALS) (inner=claim | terms) CLOSE ;
