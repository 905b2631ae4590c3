# Generated from Tvs.g4 by ANTLR 4.13.2
# encoding: utf-8
from antlr4 import *
from io import StringIO
import sys
if sys.version_info[1] > 5:
	from typing import TextIO
else:
	from typing.io import TextIO

def serializedATN():
    return [
        4,1,22,144,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,1,0,4,0,16,8,0,11,0,12,0,17,1,0,1,0,3,0,22,8,0,5,0,24,8,0,10,0,
        12,0,27,9,0,3,0,29,8,0,1,0,1,0,1,1,1,1,1,1,1,1,1,1,1,1,3,1,39,8,
        1,5,1,41,8,1,10,1,12,1,44,9,1,1,1,1,1,1,2,1,2,1,2,1,2,1,2,3,2,53,
        8,2,5,2,55,8,2,10,2,12,2,58,9,2,1,2,5,2,61,8,2,10,2,12,2,64,9,2,
        1,2,1,2,1,2,1,2,1,2,1,2,5,2,72,8,2,10,2,12,2,75,9,2,3,2,77,8,2,1,
        2,1,2,1,2,1,2,1,2,5,2,84,8,2,10,2,12,2,87,9,2,1,2,1,2,1,3,1,3,1,
        3,1,3,1,3,1,3,1,3,5,3,98,8,3,10,3,12,3,101,9,3,3,3,103,8,3,1,3,3,
        3,106,8,3,1,4,1,4,1,4,1,4,1,4,5,4,113,8,4,10,4,12,4,116,9,4,1,4,
        3,4,119,8,4,1,5,1,5,1,5,3,5,124,8,5,1,5,1,5,1,5,1,5,5,5,130,8,5,
        10,5,12,5,133,9,5,1,5,3,5,136,8,5,1,5,1,5,3,5,140,8,5,1,6,1,6,1,
        6,0,0,7,0,2,4,6,8,10,12,0,2,1,0,6,7,1,0,16,18,157,0,28,1,0,0,0,2,
        32,1,0,0,0,4,62,1,0,0,0,6,90,1,0,0,0,8,107,1,0,0,0,10,135,1,0,0,
        0,12,141,1,0,0,0,14,16,3,2,1,0,15,14,1,0,0,0,16,17,1,0,0,0,17,15,
        1,0,0,0,17,18,1,0,0,0,18,29,1,0,0,0,19,21,3,4,2,0,20,22,5,1,0,0,
        21,20,1,0,0,0,21,22,1,0,0,0,22,24,1,0,0,0,23,19,1,0,0,0,24,27,1,
        0,0,0,25,23,1,0,0,0,25,26,1,0,0,0,26,29,1,0,0,0,27,25,1,0,0,0,28,
        15,1,0,0,0,28,25,1,0,0,0,29,30,1,0,0,0,30,31,5,0,0,1,31,1,1,0,0,
        0,32,33,5,2,0,0,33,34,5,19,0,0,34,35,5,3,0,0,35,42,5,4,0,0,36,38,
        3,4,2,0,37,39,5,1,0,0,38,37,1,0,0,0,38,39,1,0,0,0,39,41,1,0,0,0,
        40,36,1,0,0,0,41,44,1,0,0,0,42,40,1,0,0,0,42,43,1,0,0,0,43,45,1,
        0,0,0,44,42,1,0,0,0,45,46,5,5,0,0,46,3,1,0,0,0,47,48,7,0,0,0,48,
        49,5,3,0,0,49,56,5,4,0,0,50,52,5,20,0,0,51,53,5,1,0,0,52,51,1,0,
        0,0,52,53,1,0,0,0,53,55,1,0,0,0,54,50,1,0,0,0,55,58,1,0,0,0,56,54,
        1,0,0,0,56,57,1,0,0,0,57,59,1,0,0,0,58,56,1,0,0,0,59,61,5,5,0,0,
        60,47,1,0,0,0,61,64,1,0,0,0,62,60,1,0,0,0,62,63,1,0,0,0,63,65,1,
        0,0,0,64,62,1,0,0,0,65,66,5,8,0,0,66,67,5,3,0,0,67,76,5,4,0,0,68,
        73,5,19,0,0,69,70,5,1,0,0,70,72,5,19,0,0,71,69,1,0,0,0,72,75,1,0,
        0,0,73,71,1,0,0,0,73,74,1,0,0,0,74,77,1,0,0,0,75,73,1,0,0,0,76,68,
        1,0,0,0,76,77,1,0,0,0,77,78,1,0,0,0,78,79,5,5,0,0,79,80,5,9,0,0,
        80,81,5,3,0,0,81,85,5,4,0,0,82,84,3,6,3,0,83,82,1,0,0,0,84,87,1,
        0,0,0,85,83,1,0,0,0,85,86,1,0,0,0,86,88,1,0,0,0,87,85,1,0,0,0,88,
        89,5,5,0,0,89,5,1,0,0,0,90,91,3,8,4,0,91,105,5,3,0,0,92,106,3,12,
        6,0,93,102,5,4,0,0,94,99,3,10,5,0,95,96,5,1,0,0,96,98,3,10,5,0,97,
        95,1,0,0,0,98,101,1,0,0,0,99,97,1,0,0,0,99,100,1,0,0,0,100,103,1,
        0,0,0,101,99,1,0,0,0,102,94,1,0,0,0,102,103,1,0,0,0,103,104,1,0,
        0,0,104,106,5,5,0,0,105,92,1,0,0,0,105,93,1,0,0,0,106,7,1,0,0,0,
        107,118,5,19,0,0,108,109,5,10,0,0,109,114,5,19,0,0,110,111,5,1,0,
        0,111,113,5,19,0,0,112,110,1,0,0,0,113,116,1,0,0,0,114,112,1,0,0,
        0,114,115,1,0,0,0,115,117,1,0,0,0,116,114,1,0,0,0,117,119,5,11,0,
        0,118,108,1,0,0,0,118,119,1,0,0,0,119,9,1,0,0,0,120,123,5,19,0,0,
        121,122,5,12,0,0,122,124,5,19,0,0,123,121,1,0,0,0,123,124,1,0,0,
        0,124,136,1,0,0,0,125,126,5,13,0,0,126,131,5,19,0,0,127,128,5,1,
        0,0,128,130,5,19,0,0,129,127,1,0,0,0,130,133,1,0,0,0,131,129,1,0,
        0,0,131,132,1,0,0,0,132,134,1,0,0,0,133,131,1,0,0,0,134,136,5,14,
        0,0,135,120,1,0,0,0,135,125,1,0,0,0,136,139,1,0,0,0,137,138,5,15,
        0,0,138,140,3,12,6,0,139,137,1,0,0,0,139,140,1,0,0,0,140,11,1,0,
        0,0,141,142,7,1,0,0,142,13,1,0,0,0,21,17,21,25,28,38,42,52,56,62,
        73,76,85,99,102,105,114,118,123,131,135,139
    ]

class TvsParser ( Parser ):

    grammarFileName = "Tvs.g4"

    atn = ATNDeserializer().deserialize(serializedATN())

    decisionsToDFA = [ DFA(ds, i) for i, ds in enumerate(atn.decisionToState) ]

    sharedContextCache = PredictionContextCache()

    literalNames = [ "<INVALID>", "','", "'%location'", "'='", "'{'", "'}'", 
                     "'%d'", "'%message'", "'%n'", "'%p'", "'['", "']'", 
                     "'->'", "'('", "')'", "':'", "'0'", "'1'", "'1/2'" ]

    symbolicNames = [ "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "ID", "STRING", 
                      "COMMENT", "SPACE" ]

    RULE_document = 0
    RULE_location = 1
    RULE_structure = 2
    RULE_interpretation = 3
    RULE_predicate = 4
    RULE_entry = 5
    RULE_kleene = 6

    ruleNames =  [ "document", "location", "structure", "interpretation", 
                   "predicate", "entry", "kleene" ]

    EOF = Token.EOF
    T__0=1
    T__1=2
    T__2=3
    T__3=4
    T__4=5
    T__5=6
    T__6=7
    T__7=8
    T__8=9
    T__9=10
    T__10=11
    T__11=12
    T__12=13
    T__13=14
    T__14=15
    T__15=16
    T__16=17
    T__17=18
    ID=19
    STRING=20
    COMMENT=21
    SPACE=22

    def __init__(self, input:TokenStream, output:TextIO = sys.stdout):
        super().__init__(input, output)
        self.checkVersion("4.13.2")
        self._interp = ParserATNSimulator(self, self.atn, self.decisionsToDFA, self.sharedContextCache)
        self._predicates = None




    class DocumentContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def EOF(self):
            return self.getToken(TvsParser.EOF, 0)

        def location(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(TvsParser.LocationContext)
            else:
                return self.getTypedRuleContext(TvsParser.LocationContext,i)


        def structure(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(TvsParser.StructureContext)
            else:
                return self.getTypedRuleContext(TvsParser.StructureContext,i)


        def getRuleIndex(self):
            return TvsParser.RULE_document




    def document(self):

        localctx = TvsParser.DocumentContext(self, self._ctx, self.state)
        self.enterRule(localctx, 0, self.RULE_document)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 28
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [2]:
                self.state = 15 
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while True:
                    self.state = 14
                    self.location()
                    self.state = 17 
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if not (_la==2):
                        break

                pass
            elif token in [-1, 6, 7, 8]:
                self.state = 25
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while (((_la) & ~0x3f) == 0 and ((1 << _la) & 448) != 0):
                    self.state = 19
                    self.structure()
                    self.state = 21
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==1:
                        self.state = 20
                        self.match(TvsParser.T__0)


                    self.state = 27
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                pass
            else:
                raise NoViableAltException(self)

            self.state = 30
            self.match(TvsParser.EOF)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class LocationContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def ID(self):
            return self.getToken(TvsParser.ID, 0)

        def structure(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(TvsParser.StructureContext)
            else:
                return self.getTypedRuleContext(TvsParser.StructureContext,i)


        def getRuleIndex(self):
            return TvsParser.RULE_location




    def location(self):

        localctx = TvsParser.LocationContext(self, self._ctx, self.state)
        self.enterRule(localctx, 2, self.RULE_location)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 32
            self.match(TvsParser.T__1)
            self.state = 33
            self.match(TvsParser.ID)
            self.state = 34
            self.match(TvsParser.T__2)
            self.state = 35
            self.match(TvsParser.T__3)
            self.state = 42
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 448) != 0):
                self.state = 36
                self.structure()
                self.state = 38
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==1:
                    self.state = 37
                    self.match(TvsParser.T__0)


                self.state = 44
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 45
            self.match(TvsParser.T__4)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class StructureContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self._ID = None # Token
            self.nodes = list() # of Tokens

        def interpretation(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(TvsParser.InterpretationContext)
            else:
                return self.getTypedRuleContext(TvsParser.InterpretationContext,i)


        def ID(self, i:int=None):
            if i is None:
                return self.getTokens(TvsParser.ID)
            else:
                return self.getToken(TvsParser.ID, i)

        def STRING(self, i:int=None):
            if i is None:
                return self.getTokens(TvsParser.STRING)
            else:
                return self.getToken(TvsParser.STRING, i)

        def getRuleIndex(self):
            return TvsParser.RULE_structure




    def structure(self):

        localctx = TvsParser.StructureContext(self, self._ctx, self.state)
        self.enterRule(localctx, 4, self.RULE_structure)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 62
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==6 or _la==7:
                self.state = 47
                _la = self._input.LA(1)
                if not(_la==6 or _la==7):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 48
                self.match(TvsParser.T__2)
                self.state = 49
                self.match(TvsParser.T__3)
                self.state = 56
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==20:
                    self.state = 50
                    self.match(TvsParser.STRING)
                    self.state = 52
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==1:
                        self.state = 51
                        self.match(TvsParser.T__0)


                    self.state = 58
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 59
                self.match(TvsParser.T__4)
                self.state = 64
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 65
            self.match(TvsParser.T__7)
            self.state = 66
            self.match(TvsParser.T__2)
            self.state = 67
            self.match(TvsParser.T__3)
            self.state = 76
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==19:
                self.state = 68
                localctx._ID = self.match(TvsParser.ID)
                localctx.nodes.append(localctx._ID)
                self.state = 73
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==1:
                    self.state = 69
                    self.match(TvsParser.T__0)
                    self.state = 70
                    localctx._ID = self.match(TvsParser.ID)
                    localctx.nodes.append(localctx._ID)
                    self.state = 75
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)



            self.state = 78
            self.match(TvsParser.T__4)
            self.state = 79
            self.match(TvsParser.T__8)
            self.state = 80
            self.match(TvsParser.T__2)
            self.state = 81
            self.match(TvsParser.T__3)
            self.state = 85
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==19:
                self.state = 82
                self.interpretation()
                self.state = 87
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 88
            self.match(TvsParser.T__4)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class InterpretationContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def predicate(self):
            return self.getTypedRuleContext(TvsParser.PredicateContext,0)


        def kleene(self):
            return self.getTypedRuleContext(TvsParser.KleeneContext,0)


        def entry(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(TvsParser.EntryContext)
            else:
                return self.getTypedRuleContext(TvsParser.EntryContext,i)


        def getRuleIndex(self):
            return TvsParser.RULE_interpretation




    def interpretation(self):

        localctx = TvsParser.InterpretationContext(self, self._ctx, self.state)
        self.enterRule(localctx, 6, self.RULE_interpretation)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 90
            self.predicate()
            self.state = 91
            self.match(TvsParser.T__2)
            self.state = 105
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [16, 17, 18]:
                self.state = 92
                self.kleene()
                pass
            elif token in [4]:
                self.state = 93
                self.match(TvsParser.T__3)
                self.state = 102
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==13 or _la==19:
                    self.state = 94
                    self.entry()
                    self.state = 99
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    while _la==1:
                        self.state = 95
                        self.match(TvsParser.T__0)
                        self.state = 96
                        self.entry()
                        self.state = 101
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)



                self.state = 104
                self.match(TvsParser.T__4)
                pass
            else:
                raise NoViableAltException(self)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class PredicateContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def ID(self, i:int=None):
            if i is None:
                return self.getTokens(TvsParser.ID)
            else:
                return self.getToken(TvsParser.ID, i)

        def getRuleIndex(self):
            return TvsParser.RULE_predicate




    def predicate(self):

        localctx = TvsParser.PredicateContext(self, self._ctx, self.state)
        self.enterRule(localctx, 8, self.RULE_predicate)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 107
            self.match(TvsParser.ID)
            self.state = 118
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==10:
                self.state = 108
                self.match(TvsParser.T__9)
                self.state = 109
                self.match(TvsParser.ID)
                self.state = 114
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==1:
                    self.state = 110
                    self.match(TvsParser.T__0)
                    self.state = 111
                    self.match(TvsParser.ID)
                    self.state = 116
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 117
                self.match(TvsParser.T__10)


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class EntryContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def ID(self, i:int=None):
            if i is None:
                return self.getTokens(TvsParser.ID)
            else:
                return self.getToken(TvsParser.ID, i)

        def kleene(self):
            return self.getTypedRuleContext(TvsParser.KleeneContext,0)


        def getRuleIndex(self):
            return TvsParser.RULE_entry




    def entry(self):

        localctx = TvsParser.EntryContext(self, self._ctx, self.state)
        self.enterRule(localctx, 10, self.RULE_entry)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 135
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [19]:
                self.state = 120
                self.match(TvsParser.ID)
                self.state = 123
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==12:
                    self.state = 121
                    self.match(TvsParser.T__11)
                    self.state = 122
                    self.match(TvsParser.ID)


                pass
            elif token in [13]:
                self.state = 125
                self.match(TvsParser.T__12)
                self.state = 126
                self.match(TvsParser.ID)
                self.state = 131
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==1:
                    self.state = 127
                    self.match(TvsParser.T__0)
                    self.state = 128
                    self.match(TvsParser.ID)
                    self.state = 133
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 134
                self.match(TvsParser.T__13)
                pass
            else:
                raise NoViableAltException(self)

            self.state = 139
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==15:
                self.state = 137
                self.match(TvsParser.T__14)
                self.state = 138
                self.kleene()


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class KleeneContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser


        def getRuleIndex(self):
            return TvsParser.RULE_kleene




    def kleene(self):

        localctx = TvsParser.KleeneContext(self, self._ctx, self.state)
        self.enterRule(localctx, 12, self.RULE_kleene)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 141
            _la = self._input.LA(1)
            if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 458752) != 0)):
                self._errHandler.recoverInline(self)
            else:
                self._errHandler.reportMatch(self)
                self.consume()
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx





