// Names, typed lists, atoms, formulas and key-properties.
parser grammar Common;

predicateName
    : NAME | DEFINE | DOMAIN | PROBLEM | EITHER | HIERARCHIES | EXPERIENCE | SCHEMA | LOOP
    | SUMMARY | MAYBE | STATIC | INIT | END
    ;

name : predicateName | AND | NOT | INCREASE ;

// One flat set rather than a rule for each term: most of a large file is read here.
terms
    : ( NAME | VARIABLE | NUMBER | DEFINE | DOMAIN | PROBLEM | EITHER | HIERARCHIES | EXPERIENCE
      | SCHEMA | LOOP | SUMMARY | MAYBE | STATIC | INIT | END | AND | NOT | INCREASE
      )*
    ;

typedList : groups+=terms (DASH kinds+=typeName groups+=terms)* ;

typeName : options_+=name | OPEN EITHER options_+=name+ CLOSE ;

atom : OPEN name terms CLOSE ;

signature : OPEN name parameters=typedList CLOSE ;

// Anything with nested operands (or, when, forall, >, assign ...) is parsed so that it can be
// refused by name. The exception is `(= (function ...) number)` among initial facts.
formula
    : OPEN
      ( AND parts+=formula*
      | NOT negated=formula
      | INCREASE target=atom (amount=NUMBER | function=expression)
      | (predicateName | EQUALS) terms (operands+=expression terms)*
      )?
      CLOSE
    ;

expression : OPEN (expression | ~(OPEN | CLOSE))* CLOSE ;

keyProperty
    : OPEN (STATIC | INIT | END) OPEN (NOT negated=atom | predicateName terms) CLOSE CLOSE
    ;

domainReference : K_DOMAIN name ;

// :durative-action, :derived, :constraints and the like.
unsupportedSection : KEYWORD (expression | ~(OPEN | CLOSE))* ;
