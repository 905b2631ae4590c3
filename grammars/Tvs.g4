// TVLA's format for 3-valued structures, as written by hand and by `tvla -tvs`.
grammar Tvs;

document : (location+ | (structure ','?)*) EOF ;

location : '%location' ID '=' '{' (structure ','?)* '}' ;

structure
    : (('%d' | '%message') '=' '{' (STRING ','?)* '}')*
      '%n' '=' '{' (nodes+=ID (',' nodes+=ID)*)? '}'
      '%p' '=' '{' interpretation* '}'
    ;

interpretation : predicate '=' (kleene | '{' (entry (',' entry)*)? '}') ;

predicate : ID ('[' ID (',' ID)* ']')? ;

entry : (ID ('->' ID)? | '(' ID (',' ID)* ')') (':' kleene)? ;

kleene : '0' | '1' | '1/2' ;

ID : [A-Za-z_$] [A-Za-z0-9_$.]* ;
STRING : '"' ~'"'* '"' ;
COMMENT : ('//' ~[\r\n]* | '/*' .*? '*/') -> skip ;
SPACE : [ \t\r\n]+ -> skip ;
