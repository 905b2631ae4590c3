// Names, typed lists, atoms, formulas and key-properties.
parser grammar Common;

// Words with a meaning of their own in some places, and ordinary names elsewhere.
reserved
    : DEFINE | DOMAIN | PROBLEM | EITHER | HIERARCHIES | EXPERIENCE | SCHEMA | LOOP
    | SUMMARY | MAYBE | STATIC | INIT | END
    ;

predicateName : NAME | reserved ;

name : NAME | reserved | AND | NOT | INCREASE ;

rareTerm : NUMBER | reserved | AND | NOT | INCREASE ;

terms : (NAME | VARIABLE | rareTerm)* ;

typedList : groups+=terms (DASH kinds+=typeName groups+=terms)* ;

typeName : options_+=name | OPEN EITHER options_+=name+ CLOSE ;

atom : OPEN name terms CLOSE ;

signature : OPEN name parameters=typedList CLOSE ;

// Anything with nested operands (or, when, forall, >, assign ...) is parsed so that it can be
// refused by name. The exception is `(= (function ...) number)` among initial facts.
// Most of a large file is read here, so an ordinary fact calls no other rule.
formula
    : OPEN
      ( AND parts+=formula*
      | NOT negated=formula
      | INCREASE target=atom (amount=NUMBER | function=expression)
      | (NAME | reserved | EQUALS) (NAME | VARIABLE | rareTerm | operands+=expression)*
      )?
      CLOSE
    ;

expression : OPEN (expression | ~(OPEN | CLOSE))* CLOSE ;

keyProperty
    : OPEN (STATIC | INIT | END)
      OPEN (NOT OPEN negated=statement CLOSE | statement) CLOSE
      CLOSE
    ;

statement : (predicateName | EQUALS) terms ;

domainReference : K_DOMAIN name ;

// :durative-action, :derived, :constraints and the like.
unsupportedSection : KEYWORD (expression | ~(OPEN | CLOSE))* ;
