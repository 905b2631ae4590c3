// The predicate and operator abstraction hierarchies.
parser grammar Hierarchies;

hierarchiesFile
    : OPEN DEFINE OPEN HIERARCHIES name? CLOSE
      (OPEN (domains+=domainReference | hierarchies+=hierarchy) CLOSE)*
      CLOSE EOF
    ;

hierarchy : (K_PREDICATE_ABSTRACTION | K_OPERATOR_ABSTRACTION) relations+=abstractionRelation* ;

abstractionRelation : concrete=signature COLON OPEN (title=name parameters=typedList)? CLOSE ;
