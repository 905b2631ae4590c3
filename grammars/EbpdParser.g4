// Every EBPD, PDDL and plan file. Each imported grammar defines one kind of file.
// No parse tree is built: the readers in ebpd/syntax follow the labels.
parser grammar EbpdParser;

options { tokenVocab = EbpdLexer; }

import Domain, Hierarchies, Problem, Experience, Schema, Guarantee, Plan, Common;

// The argument of `verify --never`.
formulaText : body=formula EOF ;
