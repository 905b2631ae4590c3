// The tokens of every EBPD, PDDL and plan file.
// ebpd/syntax/tokens.py produces the same tokens faster, and is tested against this lexer.
lexer grammar EbpdLexer;

options { caseInsensitive = true; }

OPEN : '(' ;
CLOSE : ')' ;
DASH : '-' ;
BANG : '!' ;
COLON : ':' ;
COMMA : ',' ;
OPEN_BRACKET : '[' ;
CLOSE_BRACKET : ']' ;
EQUALS : '=' ;

// Words with a meaning of their own in some places, and ordinary names elsewhere.
AND : 'and' ;
NOT : 'not' ;
OR : 'or' ;
IMPLY : 'imply' ;
EXISTS : 'exists' ;
WHEN : 'when' ;
INCREASE : 'increase' ;
IN_PACKAGE : 'in-package' ;
DEFINE : 'define' ;
DOMAIN : 'domain' ;
PROBLEM : 'problem' ;
EITHER : 'either' ;
HIERARCHIES : 'abstraction-hierarchies' ;
EXPERIENCE : 'experience' | 'robot-activity-exprience' | 'robot-activity-experience' ;
SCHEMA : 'activity-schema' | 'robot_activity_schema' | 'robot-activity-schema' ;
LOOP : 'loop' | 'forall' ;
SUMMARY : 'summary' ;
MAYBE : 'maybe' ;
STATIC : 'static' | 'throughout' ;
INIT : 'init' | 'at_start' ;
END : 'end' | 'at_goal' | 'goal' ;

K_ABSTRACT_PLAN : ':abstract-plan' ;
K_ACTION : ':action' ;
K_CLEARING : ':clearing' ;
K_CLOSING : ':closing' ;
K_CONDITION : ':condition' ;
K_CONSTANTS : ':constants' ;
K_DERIVED : ':derived' ;
K_DOMAIN : ':domain' ;
K_DURATION : ':duration' ;
K_DURATIVE_ACTION : ':durative-action' ;
K_DYNAMIC : ':dynamic' ;
K_EFFECT : ':effect' ;
K_EPISODE : ':episode_id' ;
K_FORMAT : ':format' ;
K_FUNCTIONS : ':functions' ;
K_GOAL : ':goal' ;
K_GUARANTEE : ':guarantee' ;
K_INIT : ':init' ;
K_CROSSING : ':crossing' ;
K_DEMONSTRATION : ':demonstration' ;
K_INVARIANTS : ':invariants' ;
K_KEY_PROPERTIES : ':key-properties' | ':key-propositions' ;
K_LEG : ':leg' ;
K_LENGTH : ':length' ;
K_METHOD : ':method' | ':activity-schema' ;
K_METRIC : ':metric' ;
K_OBJECTS : ':objects' ;
K_OPERATOR_ABSTRACTION : ':operator-abstraction' ;
K_ORDER : ':order' ;
K_PARAMETERS : ':parameters' ;
K_PARENT : ':parent' ;
K_PLAN : ':plan' ;
K_PRECONDITION : ':precondition' ;
K_PREDICATE_ABSTRACTION : ':predicate-abstraction' ;
K_PREDICATES : ':predicates' ;
K_PURPOSE : ':purpose' ;
K_REQUIREMENTS : ':requirements' ;
K_SCOPE : ':scope' ;
K_STAGE : ':stage' ;
K_STATIC : ':static' ;
K_TASK : ':task' | ':experience' ;
K_TYPES : ':types' ;
KEYWORD : ':' LETTER+ ;

NUMBER : ([0-9]+ | [0-9]* '.' [0-9]+) ('e' [+-]? [0-9] [0-9]?)? ;
VARIABLE : '?' LETTER+ ;
NAME : FIRST_LETTER LETTER* ;

COMMENT : ';' ~[\r\n]* -> skip ;
SPACE : [\t-\r\u001a \u0085\u00a0\u2000-\u200b\u2028\u2029\u202f\u3000\ufeff]+ -> skip ;
STRAY : . ;

fragment LETTER : FIRST_LETTER | [!-] ;
fragment FIRST_LETTER
    : ~[\u0000- !(),\-:;?[\]\u007f-\u00a0\u2000-\u200b\u2028\u2029\u202f\u3000\ufeff]
    ;
