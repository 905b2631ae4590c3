// A plan: `(a x y)`, `0: (a x y) [1]` or `a(x,y)` for each step.
parser grammar Plan;

planFile : steps+=planStep* EOF ;

planStep
    : (NUMBER COLON)?
      (call=action | title=name OPEN arguments+=terms (COMMA arguments+=terms)* CLOSE)
      (OPEN_BRACKET NUMBER CLOSE_BRACKET)?
    ;
