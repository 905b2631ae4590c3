// TVLA's format for 3-valued structures, as written by hand and by `tvla -tvs`.
grammar Tvs;

document : (location+ | (structure ','?)*) EOF ;

location : '%location' (ID | STRING) '=' '{' (structure ','?)* '}' ;

structure
    : ('%message' STRING | '%d' '=' '{' STRING '}')*
      '%n' '=' '{' (nodes+=ID (',' nodes+=ID)*)? '}'
      '%p' '=' '{' interpretation* '}'
    ;

interpretation : predicate '=' (value=KLEENE | '{' (entries+=entry (',' entries+=entry)*)? '}') ;

predicate : ID ('[' predicate (',' predicate)* ']')? ;

entry : (nodes+=ID ('->' nodes+=ID)? | '(' nodes+=ID (',' nodes+=ID)* ')') (':' value=KLEENE)? ;

KLEENE : '0' | '1' | '1/2' ;
ID : [A-Za-z_$] [A-Za-z0-9_$.]* ;
STRING : '"' ~'"'* '"' ;
COMMENT : ('//' ~[\r\n]* | '/*' .*? '*/') -> skip ;
SPACE : [ \t\r\n]+ -> skip ;
