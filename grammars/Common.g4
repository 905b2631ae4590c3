// Names, typed lists, atoms, formulas and key-properties.
parser grammar Common;

// Words with a meaning of their own in some places, and ordinary names elsewhere.
reserved : plainWord | OR | IMPLY | WHEN | EXISTS | LOOP ;

plainWord
    : DEFINE | DOMAIN | PROBLEM | EITHER | HIERARCHIES | EXPERIENCE | SCHEMA | IN_PACKAGE
    | SUMMARY | MAYBE | STATIC | INIT | END
    ;

predicateName : NAME | reserved ;

name : NAME | NUMBER | reserved | AND | NOT | INCREASE ;

rareTerm : NUMBER | reserved | AND | NOT | INCREASE ;

terms : (NAME | VARIABLE | rareTerm)* ;

typedList : groups+=terms (DASH kinds+=typeName groups+=terms)* ;

typeName : options_+=name | OPEN EITHER options_+=name+ CLOSE ;

atom : OPEN name terms CLOSE ;

signature : OPEN name parameters=typedList CLOSE ;

// A condition or an effect. LOOP is `forall`, and a connective before terms is a predicate's name.
// Anything else with nested operands is a numericFormula if its first word says so, and is
// otherwise (at 10 ..., oneof) parsed so that it can be refused by name.
formula
    : OPEN
      ( AND parts+=conjunct*
      | NOT negated=formula
      | (OR | IMPLY | WHEN) (members+=formula+ | terms)
      | (EXISTS | LOOP) (OPEN variables=typedList CLOSE body=formula | terms)
      | INCREASE target=amount increment=amount
      | (NAME | plainWord | EQUALS)
        (NAME | VARIABLE | rareTerm | DASH NUMBER | operands+=expression)*
      )?
      CLOSE
    ;

// Only ever under a `*`: ebpd/syntax/parser.py parses each pattern of tokens once.
conjunct : body=formula ;

// A comparison or an update. `<`, `assign` and the like may also name predicates, so the reader
// applies this rule to a formula once the domain's declarations have ruled that out.
numericFormula : OPEN (NAME | EQUALS | INCREASE) left=amount right=amount CLOSE ;

// A number, a function's value, or arithmetic.
amount
    : DASH? NUMBER | NAME | VARIABLE | reserved
    | OPEN (NAME | reserved | DASH) operands+=amount* CLOSE
    ;

expression : OPEN (expression | ~(OPEN | CLOSE))* CLOSE ;

keyProperty
    : OPEN (STATIC | INIT | END)
      OPEN (NOT OPEN negated=statement CLOSE | statement) CLOSE
      CLOSE
    ;

statement : (predicateName | EQUALS) terms ;

// Old files start with Lisp's `(in-package "PDDL")`.
definition : OPEN (IN_PACKAGE ~(OPEN | CLOSE)* CLOSE OPEN)? DEFINE ;

domainReference : K_DOMAIN name ;

// :constraints, :process and the like.
unsupportedSection : KEYWORD (expression | ~(OPEN | CLOSE))* ;
