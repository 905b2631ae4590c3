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
        4,1,20,135,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,1,0,4,
        0,14,8,0,11,0,12,0,15,1,0,1,0,3,0,20,8,0,5,0,22,8,0,10,0,12,0,25,
        9,0,3,0,27,8,0,1,0,1,0,1,1,1,1,1,1,1,1,1,1,1,1,3,1,37,8,1,5,1,39,
        8,1,10,1,12,1,42,9,1,1,1,1,1,1,2,1,2,1,2,1,2,1,2,1,2,1,2,5,2,53,
        8,2,10,2,12,2,56,9,2,1,2,1,2,1,2,1,2,1,2,1,2,5,2,64,8,2,10,2,12,
        2,67,9,2,3,2,69,8,2,1,2,1,2,1,2,1,2,1,2,5,2,76,8,2,10,2,12,2,79,
        9,2,1,2,1,2,1,3,1,3,1,3,1,3,1,3,1,3,1,3,5,3,90,8,3,10,3,12,3,93,
        9,3,3,3,95,8,3,1,3,3,3,98,8,3,1,4,1,4,1,4,1,4,1,4,5,4,105,8,4,10,
        4,12,4,108,9,4,1,4,1,4,3,4,112,8,4,1,5,1,5,1,5,3,5,117,8,5,1,5,1,
        5,1,5,1,5,5,5,123,8,5,10,5,12,5,126,9,5,1,5,3,5,129,8,5,1,5,1,5,
        3,5,133,8,5,1,5,0,0,6,0,2,4,6,8,10,0,1,1,0,17,18,148,0,26,1,0,0,
        0,2,30,1,0,0,0,4,54,1,0,0,0,6,82,1,0,0,0,8,99,1,0,0,0,10,128,1,0,
        0,0,12,14,3,2,1,0,13,12,1,0,0,0,14,15,1,0,0,0,15,13,1,0,0,0,15,16,
        1,0,0,0,16,27,1,0,0,0,17,19,3,4,2,0,18,20,5,1,0,0,19,18,1,0,0,0,
        19,20,1,0,0,0,20,22,1,0,0,0,21,17,1,0,0,0,22,25,1,0,0,0,23,21,1,
        0,0,0,23,24,1,0,0,0,24,27,1,0,0,0,25,23,1,0,0,0,26,13,1,0,0,0,26,
        23,1,0,0,0,27,28,1,0,0,0,28,29,5,0,0,1,29,1,1,0,0,0,30,31,5,2,0,
        0,31,32,7,0,0,0,32,33,5,3,0,0,33,40,5,4,0,0,34,36,3,4,2,0,35,37,
        5,1,0,0,36,35,1,0,0,0,36,37,1,0,0,0,37,39,1,0,0,0,38,34,1,0,0,0,
        39,42,1,0,0,0,40,38,1,0,0,0,40,41,1,0,0,0,41,43,1,0,0,0,42,40,1,
        0,0,0,43,44,5,5,0,0,44,3,1,0,0,0,45,46,5,6,0,0,46,53,5,18,0,0,47,
        48,5,7,0,0,48,49,5,3,0,0,49,50,5,4,0,0,50,51,5,18,0,0,51,53,5,5,
        0,0,52,45,1,0,0,0,52,47,1,0,0,0,53,56,1,0,0,0,54,52,1,0,0,0,54,55,
        1,0,0,0,55,57,1,0,0,0,56,54,1,0,0,0,57,58,5,8,0,0,58,59,5,3,0,0,
        59,68,5,4,0,0,60,65,5,17,0,0,61,62,5,1,0,0,62,64,5,17,0,0,63,61,
        1,0,0,0,64,67,1,0,0,0,65,63,1,0,0,0,65,66,1,0,0,0,66,69,1,0,0,0,
        67,65,1,0,0,0,68,60,1,0,0,0,68,69,1,0,0,0,69,70,1,0,0,0,70,71,5,
        5,0,0,71,72,5,9,0,0,72,73,5,3,0,0,73,77,5,4,0,0,74,76,3,6,3,0,75,
        74,1,0,0,0,76,79,1,0,0,0,77,75,1,0,0,0,77,78,1,0,0,0,78,80,1,0,0,
        0,79,77,1,0,0,0,80,81,5,5,0,0,81,5,1,0,0,0,82,83,3,8,4,0,83,97,5,
        3,0,0,84,98,5,16,0,0,85,94,5,4,0,0,86,91,3,10,5,0,87,88,5,1,0,0,
        88,90,3,10,5,0,89,87,1,0,0,0,90,93,1,0,0,0,91,89,1,0,0,0,91,92,1,
        0,0,0,92,95,1,0,0,0,93,91,1,0,0,0,94,86,1,0,0,0,94,95,1,0,0,0,95,
        96,1,0,0,0,96,98,5,5,0,0,97,84,1,0,0,0,97,85,1,0,0,0,98,7,1,0,0,
        0,99,111,5,17,0,0,100,101,5,10,0,0,101,106,3,8,4,0,102,103,5,1,0,
        0,103,105,3,8,4,0,104,102,1,0,0,0,105,108,1,0,0,0,106,104,1,0,0,
        0,106,107,1,0,0,0,107,109,1,0,0,0,108,106,1,0,0,0,109,110,5,11,0,
        0,110,112,1,0,0,0,111,100,1,0,0,0,111,112,1,0,0,0,112,9,1,0,0,0,
        113,116,5,17,0,0,114,115,5,12,0,0,115,117,5,17,0,0,116,114,1,0,0,
        0,116,117,1,0,0,0,117,129,1,0,0,0,118,119,5,13,0,0,119,124,5,17,
        0,0,120,121,5,1,0,0,121,123,5,17,0,0,122,120,1,0,0,0,123,126,1,0,
        0,0,124,122,1,0,0,0,124,125,1,0,0,0,125,127,1,0,0,0,126,124,1,0,
        0,0,127,129,5,14,0,0,128,113,1,0,0,0,128,118,1,0,0,0,129,132,1,0,
        0,0,130,131,5,15,0,0,131,133,5,16,0,0,132,130,1,0,0,0,132,133,1,
        0,0,0,133,11,1,0,0,0,20,15,19,23,26,36,40,52,54,65,68,77,91,94,97,
        106,111,116,124,128,132
    ]

class TvsParser ( Parser ):

    grammarFileName = "Tvs.g4"

    atn = ATNDeserializer().deserialize(serializedATN())

    decisionsToDFA = [ DFA(ds, i) for i, ds in enumerate(atn.decisionToState) ]

    sharedContextCache = PredictionContextCache()

    literalNames = [ "<INVALID>", "','", "'%location'", "'='", "'{'", "'}'", 
                     "'%message'", "'%d'", "'%n'", "'%p'", "'['", "']'", 
                     "'->'", "'('", "')'", "':'" ]

    symbolicNames = [ "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "KLEENE", "ID", "STRING", "COMMENT", "SPACE" ]

    RULE_document = 0
    RULE_location = 1
    RULE_structure = 2
    RULE_interpretation = 3
    RULE_predicate = 4
    RULE_entry = 5

    ruleNames =  [ "document", "location", "structure", "interpretation", 
                   "predicate", "entry" ]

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
    KLEENE=16
    ID=17
    STRING=18
    COMMENT=19
    SPACE=20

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
            self.state = 26
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [2]:
                self.state = 13 
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while True:
                    self.state = 12
                    self.location()
                    self.state = 15 
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if not (_la==2):
                        break

                pass
            elif token in [-1, 6, 7, 8]:
                self.state = 23
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while (((_la) & ~0x3f) == 0 and ((1 << _la) & 448) != 0):
                    self.state = 17
                    self.structure()
                    self.state = 19
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==1:
                        self.state = 18
                        self.match(TvsParser.T__0)


                    self.state = 25
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                pass
            else:
                raise NoViableAltException(self)

            self.state = 28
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

        def STRING(self):
            return self.getToken(TvsParser.STRING, 0)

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
            self.state = 30
            self.match(TvsParser.T__1)
            self.state = 31
            _la = self._input.LA(1)
            if not(_la==17 or _la==18):
                self._errHandler.recoverInline(self)
            else:
                self._errHandler.reportMatch(self)
                self.consume()
            self.state = 32
            self.match(TvsParser.T__2)
            self.state = 33
            self.match(TvsParser.T__3)
            self.state = 40
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 448) != 0):
                self.state = 34
                self.structure()
                self.state = 36
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==1:
                    self.state = 35
                    self.match(TvsParser.T__0)


                self.state = 42
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 43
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

        def STRING(self, i:int=None):
            if i is None:
                return self.getTokens(TvsParser.STRING)
            else:
                return self.getToken(TvsParser.STRING, i)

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

        def getRuleIndex(self):
            return TvsParser.RULE_structure




    def structure(self):

        localctx = TvsParser.StructureContext(self, self._ctx, self.state)
        self.enterRule(localctx, 4, self.RULE_structure)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 54
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==6 or _la==7:
                self.state = 52
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [6]:
                    self.state = 45
                    self.match(TvsParser.T__5)
                    self.state = 46
                    self.match(TvsParser.STRING)
                    pass
                elif token in [7]:
                    self.state = 47
                    self.match(TvsParser.T__6)
                    self.state = 48
                    self.match(TvsParser.T__2)
                    self.state = 49
                    self.match(TvsParser.T__3)
                    self.state = 50
                    self.match(TvsParser.STRING)
                    self.state = 51
                    self.match(TvsParser.T__4)
                    pass
                else:
                    raise NoViableAltException(self)

                self.state = 56
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 57
            self.match(TvsParser.T__7)
            self.state = 58
            self.match(TvsParser.T__2)
            self.state = 59
            self.match(TvsParser.T__3)
            self.state = 68
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==17:
                self.state = 60
                localctx._ID = self.match(TvsParser.ID)
                localctx.nodes.append(localctx._ID)
                self.state = 65
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==1:
                    self.state = 61
                    self.match(TvsParser.T__0)
                    self.state = 62
                    localctx._ID = self.match(TvsParser.ID)
                    localctx.nodes.append(localctx._ID)
                    self.state = 67
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)



            self.state = 70
            self.match(TvsParser.T__4)
            self.state = 71
            self.match(TvsParser.T__8)
            self.state = 72
            self.match(TvsParser.T__2)
            self.state = 73
            self.match(TvsParser.T__3)
            self.state = 77
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==17:
                self.state = 74
                self.interpretation()
                self.state = 79
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 80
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
            self.value = None # Token
            self._entry = None # EntryContext
            self.entries = list() # of EntryContexts

        def predicate(self):
            return self.getTypedRuleContext(TvsParser.PredicateContext,0)


        def KLEENE(self):
            return self.getToken(TvsParser.KLEENE, 0)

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
            self.state = 82
            self.predicate()
            self.state = 83
            self.match(TvsParser.T__2)
            self.state = 97
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [16]:
                self.state = 84
                localctx.value = self.match(TvsParser.KLEENE)
                pass
            elif token in [4]:
                self.state = 85
                self.match(TvsParser.T__3)
                self.state = 94
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==13 or _la==17:
                    self.state = 86
                    localctx._entry = self.entry()
                    localctx.entries.append(localctx._entry)
                    self.state = 91
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    while _la==1:
                        self.state = 87
                        self.match(TvsParser.T__0)
                        self.state = 88
                        localctx._entry = self.entry()
                        localctx.entries.append(localctx._entry)
                        self.state = 93
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)



                self.state = 96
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

        def ID(self):
            return self.getToken(TvsParser.ID, 0)

        def predicate(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(TvsParser.PredicateContext)
            else:
                return self.getTypedRuleContext(TvsParser.PredicateContext,i)


        def getRuleIndex(self):
            return TvsParser.RULE_predicate




    def predicate(self):

        localctx = TvsParser.PredicateContext(self, self._ctx, self.state)
        self.enterRule(localctx, 8, self.RULE_predicate)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 99
            self.match(TvsParser.ID)
            self.state = 111
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==10:
                self.state = 100
                self.match(TvsParser.T__9)
                self.state = 101
                self.predicate()
                self.state = 106
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==1:
                    self.state = 102
                    self.match(TvsParser.T__0)
                    self.state = 103
                    self.predicate()
                    self.state = 108
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 109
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
            self._ID = None # Token
            self.nodes = list() # of Tokens
            self.value = None # Token

        def ID(self, i:int=None):
            if i is None:
                return self.getTokens(TvsParser.ID)
            else:
                return self.getToken(TvsParser.ID, i)

        def KLEENE(self):
            return self.getToken(TvsParser.KLEENE, 0)

        def getRuleIndex(self):
            return TvsParser.RULE_entry




    def entry(self):

        localctx = TvsParser.EntryContext(self, self._ctx, self.state)
        self.enterRule(localctx, 10, self.RULE_entry)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 128
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [17]:
                self.state = 113
                localctx._ID = self.match(TvsParser.ID)
                localctx.nodes.append(localctx._ID)
                self.state = 116
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==12:
                    self.state = 114
                    self.match(TvsParser.T__11)
                    self.state = 115
                    localctx._ID = self.match(TvsParser.ID)
                    localctx.nodes.append(localctx._ID)


                pass
            elif token in [13]:
                self.state = 118
                self.match(TvsParser.T__12)
                self.state = 119
                localctx._ID = self.match(TvsParser.ID)
                localctx.nodes.append(localctx._ID)
                self.state = 124
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==1:
                    self.state = 120
                    self.match(TvsParser.T__0)
                    self.state = 121
                    localctx._ID = self.match(TvsParser.ID)
                    localctx.nodes.append(localctx._ID)
                    self.state = 126
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 127
                self.match(TvsParser.T__13)
                pass
            else:
                raise NoViableAltException(self)

            self.state = 132
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==15:
                self.state = 130
                self.match(TvsParser.T__14)
                self.state = 131
                localctx.value = self.match(TvsParser.KLEENE)


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx





