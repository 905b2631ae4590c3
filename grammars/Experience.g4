// An experience: a task, key-properties and a plan, in nested or flat sections.
parser grammar Experience;

experienceFile : experiences+=experience+ EOF ;

experience
    : OPEN
      ( tasks+=experienceTask
      | (EXPERIENCE | DEFINE OPEN EXPERIENCE title=name CLOSE)
        ( OPEN
          ( domains+=domainReference
          | K_EPISODE episode=terms
          | tasks+=experienceTask
          | K_PARAMETERS parameters+=typedList
          | K_OBJECTS objects+=typedList
          | K_KEY_PROPERTIES properties+=keyProperties
          | K_FUNCTIONS values+=facts
          | K_GOAL goals+=facts
          | K_PLAN plans+=steps
          )
          CLOSE
        )*
      )
      CLOSE
    ;

// `stray` is a parenthesis that closes the task too early, with :plan still to come.
experienceTask
    : K_TASK title=name
      ( K_PARAMETERS OPEN parameters+=typedList CLOSE
      | K_OBJECTS OPEN objects+=typedList CLOSE
      | K_KEY_PROPERTIES OPEN properties+=keyProperties CLOSE
      | stray=CLOSE? K_PLAN OPEN plans+=steps CLOSE
      )*
    ;

keyProperties : parts+=keyProperty* ;

action : OPEN BANG? name terms CLOSE ;
