// An activity schema: a task, a scope and an abstract plan with loops.
parser grammar Schema;

schemaFile
    : OPEN
      ( tasks+=method
      | (SCHEMA | DEFINE OPEN SCHEMA title=name CLOSE)
        ( OPEN
          ( K_FORMAT version=NUMBER
          | domains+=domainReference
          | tasks+=method
          | K_PARAMETERS parameters+=typedList
          | K_OBJECTS objects+=typedList
          | K_SCOPE scopes+=scope
          | K_ABSTRACT_PLAN plans+=abstractPlan
          | K_ORDER precedences+=precedence*
          | K_INVARIANTS invariants+=invariant*
          | K_DEMONSTRATION demonstrations+=demonstration
          | K_GUARANTEE guarantees+=guarantee
          | hierarchies+=hierarchy
          )
          CLOSE
        )*
      )
      CLOSE EOF
    ;

method
    : K_METHOD title=name
      ( K_PARAMETERS OPEN parameters+=typedList CLOSE
      | K_OBJECTS OPEN objects+=typedList CLOSE
      | K_SCOPE OPEN scopes+=scope CLOSE
      | K_ABSTRACT_PLAN OPEN plans+=abstractPlan CLOSE
      )*
    ;

scope
    : ( OPEN SUMMARY summaries+=VARIABLE CLOSE
      | OPEN MAYBE indefinite+=keyProperty CLOSE
      | definite+=keyProperty
      )*
    ;

abstractPlan : parts+=planItem* ;

planItem
    : OPEN LOOP body=abstractPlan CLOSE
    | OPEN LOOP OPEN VARIABLE+ CLOSE OPEN body=abstractPlan CLOSE CLOSE
    | head=action features=featureList?
      (OPEN (K_PURPOSE | K_CLEARING | K_LEG | K_CLOSING) purpose=keyProperties CLOSE)?
    ;

// (before GOAL GOAL STATIC-FACT ...)
precedence : OPEN NAME earlier=keyProperty later=keyProperty given+=keyProperty* CLOSE ;

featureList
    : OPEN parts=keyProperties CLOSE
    | OPEN OPEN parts=keyProperties CLOSE DASH OPEN CLOSE CLOSE
    ;

invariant
    : OPEN NAME
      (OPEN (STATIC | INIT | END) predicateName CLOSE | pair+=keyProperty pair+=keyProperty)
      CLOSE
    ;
