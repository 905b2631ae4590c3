// A plan. ebpd/syntax/consoles.py first blanks what a planner prints around it.
parser grammar Plan;

planFile : steps EOF ;

steps : parts+=planStep* ;

// `(a x y)` or `a(x, y)`, perhaps with a time stamp and a duration.
// Only ever under a `*`: ebpd/syntax/parser.py parses each pattern of tokens once.
planStep
    : (NUMBER COLON)?
      (OPEN BANG? name terms CLOSE | actionName OPEN terms (COMMA terms)* CLOSE)
      (OPEN_BRACKET NUMBER CLOSE_BRACKET)?
    ;

actionName : NAME | reserved | AND | NOT | INCREASE ;
