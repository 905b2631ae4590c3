# Generated from EbpdParser.g4 by ANTLR 4.13.2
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
        4,1,60,613,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,2,11,7,11,2,12,7,12,2,13,7,13,
        2,14,7,14,2,15,7,15,2,16,7,16,2,17,7,17,2,18,7,18,2,19,7,19,2,20,
        7,20,2,21,7,21,2,22,7,22,2,23,7,23,2,24,7,24,2,25,7,25,2,26,7,26,
        2,27,7,27,2,28,7,28,2,29,7,29,2,30,7,30,2,31,7,31,2,32,7,32,2,33,
        7,33,2,34,7,34,2,35,7,35,1,0,1,0,1,0,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
        1,1,1,1,5,1,85,8,1,10,1,12,1,88,9,1,1,1,1,1,1,1,1,1,1,1,1,1,5,1,
        96,8,1,10,1,12,1,99,9,1,1,1,1,1,1,1,1,1,3,1,105,8,1,5,1,107,8,1,
        10,1,12,1,110,9,1,1,1,1,1,3,1,114,8,1,1,1,5,1,117,8,1,10,1,12,1,
        120,9,1,1,1,1,1,1,1,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,
        1,2,1,2,1,2,1,2,5,2,140,8,2,10,2,12,2,143,9,2,1,3,1,3,1,3,1,3,1,
        3,1,3,1,3,3,3,152,8,3,1,3,1,3,1,4,1,4,1,4,1,4,1,4,3,4,161,8,4,1,
        4,1,4,1,4,1,4,3,4,167,8,4,1,4,1,4,5,4,171,8,4,10,4,12,4,174,9,4,
        1,4,1,4,1,4,1,5,1,5,5,5,181,8,5,10,5,12,5,184,9,5,1,6,1,6,1,6,1,
        6,1,6,1,6,3,6,192,8,6,1,6,1,6,1,7,1,7,1,7,1,7,1,7,1,7,3,7,202,8,
        7,1,7,1,7,1,7,1,7,1,7,1,7,5,7,210,8,7,10,7,12,7,213,9,7,1,7,1,7,
        1,7,1,7,1,7,1,7,1,7,1,7,1,7,1,7,3,7,225,8,7,1,7,5,7,228,8,7,10,7,
        12,7,231,9,7,1,7,1,7,1,7,1,8,5,8,237,8,8,10,8,12,8,240,9,8,1,9,1,
        9,1,9,1,9,1,10,1,10,1,10,1,10,1,10,1,10,1,10,1,10,1,10,3,10,255,
        8,10,1,10,1,10,1,10,1,10,1,10,1,10,1,10,1,10,1,10,1,10,1,10,1,10,
        1,10,3,10,270,8,10,1,10,1,10,5,10,274,8,10,10,10,12,10,277,9,10,
        3,10,279,8,10,1,10,1,10,1,10,1,11,1,11,1,11,1,11,1,11,1,11,1,11,
        1,11,1,11,1,11,1,11,1,11,1,11,1,11,1,11,1,11,1,11,1,11,3,11,302,
        8,11,1,11,1,11,1,11,1,11,1,11,5,11,309,8,11,10,11,12,11,312,9,11,
        1,12,5,12,315,8,12,10,12,12,12,318,9,12,1,13,5,13,321,8,13,10,13,
        12,13,324,9,13,1,14,1,14,3,14,328,8,14,1,14,1,14,1,14,1,14,1,15,
        1,15,1,15,1,15,1,15,1,15,1,15,1,15,1,15,3,15,343,8,15,1,15,1,15,
        1,15,1,15,1,15,1,15,1,15,1,15,1,15,1,15,1,15,1,15,1,15,1,15,1,15,
        5,15,360,8,15,10,15,12,15,363,9,15,1,15,3,15,366,8,15,1,15,5,15,
        369,8,15,10,15,12,15,372,9,15,3,15,374,8,15,1,15,1,15,1,15,1,16,
        1,16,1,16,1,16,1,16,1,16,1,16,1,16,1,16,1,16,1,16,1,16,1,16,1,16,
        1,16,1,16,1,16,1,16,1,16,1,16,1,16,1,16,5,16,401,8,16,10,16,12,16,
        404,9,16,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,5,17,
        416,8,17,10,17,12,17,419,9,17,1,18,5,18,422,8,18,10,18,12,18,425,
        9,18,1,19,1,19,1,19,1,19,1,19,1,19,1,19,3,19,434,8,19,1,19,1,19,
        1,19,1,19,1,19,3,19,441,8,19,3,19,443,8,19,1,20,1,20,1,20,1,20,1,
        20,1,20,1,20,1,20,1,20,1,20,1,20,1,20,1,20,3,20,458,8,20,1,21,1,
        21,1,21,1,21,1,21,1,21,1,21,1,21,1,22,5,22,469,8,22,10,22,12,22,
        472,9,22,1,22,1,22,1,23,1,23,3,23,478,8,23,1,23,1,23,1,23,1,23,1,
        23,1,23,5,23,486,8,23,10,23,12,23,489,9,23,1,23,1,23,3,23,493,8,
        23,1,23,1,23,1,23,3,23,498,8,23,1,24,1,24,1,25,1,25,1,25,1,25,3,
        25,506,8,25,1,26,5,26,509,8,26,10,26,12,26,512,9,26,1,27,1,27,1,
        27,1,27,1,27,5,27,519,8,27,10,27,12,27,522,9,27,1,28,1,28,1,28,1,
        28,4,28,528,8,28,11,28,12,28,529,1,28,1,28,3,28,534,8,28,1,29,1,
        29,1,29,1,29,1,29,1,30,1,30,1,30,1,30,1,30,1,31,1,31,1,31,5,31,549,
        8,31,10,31,12,31,552,9,31,1,31,1,31,1,31,1,31,1,31,1,31,3,31,560,
        8,31,1,31,1,31,3,31,564,8,31,1,31,1,31,1,31,1,31,5,31,570,8,31,10,
        31,12,31,573,9,31,3,31,575,8,31,1,31,1,31,1,32,1,32,1,32,5,32,582,
        8,32,10,32,12,32,585,9,32,1,32,1,32,1,33,1,33,1,33,1,33,1,33,1,33,
        1,33,1,33,3,33,597,8,33,1,33,1,33,1,33,1,34,1,34,1,34,1,35,1,35,
        1,35,5,35,608,8,35,10,35,12,35,611,9,35,1,35,0,0,36,0,2,4,6,8,10,
        12,14,16,18,20,22,24,26,28,30,32,34,36,38,40,42,44,46,48,50,52,54,
        56,58,60,62,64,66,68,70,0,5,2,0,41,41,46,46,1,0,23,25,2,0,13,25,
        57,57,2,0,10,25,55,57,1,0,1,2,675,0,72,1,0,0,0,2,75,1,0,0,0,4,124,
        1,0,0,0,6,144,1,0,0,0,8,155,1,0,0,0,10,178,1,0,0,0,12,185,1,0,0,
        0,14,195,1,0,0,0,16,238,1,0,0,0,18,241,1,0,0,0,20,245,1,0,0,0,22,
        283,1,0,0,0,24,316,1,0,0,0,26,322,1,0,0,0,28,325,1,0,0,0,30,333,
        1,0,0,0,32,378,1,0,0,0,34,417,1,0,0,0,36,423,1,0,0,0,38,442,1,0,
        0,0,40,457,1,0,0,0,42,459,1,0,0,0,44,470,1,0,0,0,46,477,1,0,0,0,
        48,499,1,0,0,0,50,505,1,0,0,0,52,510,1,0,0,0,54,513,1,0,0,0,56,533,
        1,0,0,0,58,535,1,0,0,0,60,540,1,0,0,0,62,545,1,0,0,0,64,578,1,0,
        0,0,66,588,1,0,0,0,68,601,1,0,0,0,70,604,1,0,0,0,72,73,3,62,31,0,
        73,74,5,0,0,1,74,1,1,0,0,0,75,76,5,1,0,0,76,77,5,13,0,0,77,78,5,
        1,0,0,78,79,5,14,0,0,79,80,3,50,25,0,80,118,5,2,0,0,81,113,5,1,0,
        0,82,86,5,49,0,0,83,85,5,54,0,0,84,83,1,0,0,0,85,88,1,0,0,0,86,84,
        1,0,0,0,86,87,1,0,0,0,87,114,1,0,0,0,88,86,1,0,0,0,89,90,5,53,0,
        0,90,114,3,54,27,0,91,92,5,28,0,0,92,114,3,54,27,0,93,97,5,47,0,
        0,94,96,3,60,30,0,95,94,1,0,0,0,96,99,1,0,0,0,97,95,1,0,0,0,97,98,
        1,0,0,0,98,114,1,0,0,0,99,97,1,0,0,0,100,108,5,33,0,0,101,104,3,
        60,30,0,102,103,5,3,0,0,103,105,3,50,25,0,104,102,1,0,0,0,104,105,
        1,0,0,0,105,107,1,0,0,0,106,101,1,0,0,0,107,110,1,0,0,0,108,106,
        1,0,0,0,108,109,1,0,0,0,109,114,1,0,0,0,110,108,1,0,0,0,111,114,
        3,4,2,0,112,114,3,70,35,0,113,82,1,0,0,0,113,89,1,0,0,0,113,91,1,
        0,0,0,113,93,1,0,0,0,113,100,1,0,0,0,113,111,1,0,0,0,113,112,1,0,
        0,0,114,115,1,0,0,0,115,117,5,2,0,0,116,81,1,0,0,0,117,120,1,0,0,
        0,118,116,1,0,0,0,118,119,1,0,0,0,119,121,1,0,0,0,120,118,1,0,0,
        0,121,122,5,2,0,0,122,123,5,0,0,1,123,3,1,0,0,0,124,125,5,27,0,0,
        125,141,3,50,25,0,126,127,5,42,0,0,127,128,5,1,0,0,128,129,3,54,
        27,0,129,130,5,2,0,0,130,140,1,0,0,0,131,132,5,43,0,0,132,140,3,
        6,3,0,133,134,5,51,0,0,134,140,3,62,31,0,135,136,5,45,0,0,136,140,
        3,62,31,0,137,138,5,30,0,0,138,140,3,62,31,0,139,126,1,0,0,0,139,
        131,1,0,0,0,139,133,1,0,0,0,139,135,1,0,0,0,139,137,1,0,0,0,140,
        143,1,0,0,0,141,139,1,0,0,0,141,142,1,0,0,0,142,5,1,0,0,0,143,141,
        1,0,0,0,144,145,5,1,0,0,145,151,3,50,25,0,146,147,5,1,0,0,147,148,
        3,52,26,0,148,149,5,2,0,0,149,152,1,0,0,0,150,152,3,52,26,0,151,
        146,1,0,0,0,151,150,1,0,0,0,152,153,1,0,0,0,153,154,5,2,0,0,154,
        7,1,0,0,0,155,156,5,1,0,0,156,157,5,13,0,0,157,158,5,1,0,0,158,160,
        5,17,0,0,159,161,3,50,25,0,160,159,1,0,0,0,160,161,1,0,0,0,161,162,
        1,0,0,0,162,172,5,2,0,0,163,166,5,1,0,0,164,167,3,68,34,0,165,167,
        3,10,5,0,166,164,1,0,0,0,166,165,1,0,0,0,167,168,1,0,0,0,168,169,
        5,2,0,0,169,171,1,0,0,0,170,163,1,0,0,0,171,174,1,0,0,0,172,170,
        1,0,0,0,172,173,1,0,0,0,173,175,1,0,0,0,174,172,1,0,0,0,175,176,
        5,2,0,0,176,177,5,0,0,1,177,9,1,0,0,0,178,182,7,0,0,0,179,181,3,
        12,6,0,180,179,1,0,0,0,181,184,1,0,0,0,182,180,1,0,0,0,182,183,1,
        0,0,0,183,11,1,0,0,0,184,182,1,0,0,0,185,186,3,60,30,0,186,187,5,
        5,0,0,187,191,5,1,0,0,188,189,3,50,25,0,189,190,3,54,27,0,190,192,
        1,0,0,0,191,188,1,0,0,0,191,192,1,0,0,0,192,193,1,0,0,0,193,194,
        5,2,0,0,194,13,1,0,0,0,195,196,5,1,0,0,196,197,5,13,0,0,197,198,
        5,1,0,0,198,201,5,15,0,0,199,202,3,50,25,0,200,202,5,55,0,0,201,
        199,1,0,0,0,201,200,1,0,0,0,202,203,1,0,0,0,203,204,3,54,27,0,204,
        229,5,2,0,0,205,224,5,1,0,0,206,225,3,68,34,0,207,211,5,49,0,0,208,
        210,5,54,0,0,209,208,1,0,0,0,210,213,1,0,0,0,211,209,1,0,0,0,211,
        212,1,0,0,0,212,225,1,0,0,0,213,211,1,0,0,0,214,215,5,40,0,0,215,
        225,3,54,27,0,216,217,5,51,0,0,217,225,3,16,8,0,218,219,5,35,0,0,
        219,225,3,16,8,0,220,221,5,34,0,0,221,225,3,16,8,0,222,225,3,18,
        9,0,223,225,3,70,35,0,224,206,1,0,0,0,224,207,1,0,0,0,224,214,1,
        0,0,0,224,216,1,0,0,0,224,218,1,0,0,0,224,220,1,0,0,0,224,222,1,
        0,0,0,224,223,1,0,0,0,225,226,1,0,0,0,226,228,5,2,0,0,227,205,1,
        0,0,0,228,231,1,0,0,0,229,227,1,0,0,0,229,230,1,0,0,0,230,232,1,
        0,0,0,231,229,1,0,0,0,232,233,5,2,0,0,233,234,5,0,0,1,234,15,1,0,
        0,0,235,237,3,62,31,0,236,235,1,0,0,0,237,240,1,0,0,0,238,236,1,
        0,0,0,238,239,1,0,0,0,239,17,1,0,0,0,240,238,1,0,0,0,241,242,5,39,
        0,0,242,243,3,50,25,0,243,244,3,64,32,0,244,19,1,0,0,0,245,278,5,
        1,0,0,246,279,3,22,11,0,247,255,5,18,0,0,248,249,5,13,0,0,249,250,
        5,1,0,0,250,251,5,18,0,0,251,252,3,50,25,0,252,253,5,2,0,0,253,255,
        1,0,0,0,254,247,1,0,0,0,254,248,1,0,0,0,255,275,1,0,0,0,256,269,
        5,1,0,0,257,270,3,68,34,0,258,259,5,31,0,0,259,270,3,52,26,0,260,
        270,3,22,11,0,261,262,5,42,0,0,262,270,3,54,27,0,263,264,5,40,0,
        0,264,270,3,54,27,0,265,266,5,37,0,0,266,270,3,24,12,0,267,268,5,
        44,0,0,268,270,3,26,13,0,269,257,1,0,0,0,269,258,1,0,0,0,269,260,
        1,0,0,0,269,261,1,0,0,0,269,263,1,0,0,0,269,265,1,0,0,0,269,267,
        1,0,0,0,270,271,1,0,0,0,271,272,5,2,0,0,272,274,1,0,0,0,273,256,
        1,0,0,0,274,277,1,0,0,0,275,273,1,0,0,0,275,276,1,0,0,0,276,279,
        1,0,0,0,277,275,1,0,0,0,278,246,1,0,0,0,278,254,1,0,0,0,279,280,
        1,0,0,0,280,281,5,2,0,0,281,282,5,0,0,1,282,21,1,0,0,0,283,284,5,
        52,0,0,284,310,3,50,25,0,285,286,5,42,0,0,286,287,5,1,0,0,287,288,
        3,54,27,0,288,289,5,2,0,0,289,309,1,0,0,0,290,291,5,40,0,0,291,292,
        5,1,0,0,292,293,3,54,27,0,293,294,5,2,0,0,294,309,1,0,0,0,295,296,
        5,37,0,0,296,297,5,1,0,0,297,298,3,24,12,0,298,299,5,2,0,0,299,309,
        1,0,0,0,300,302,5,2,0,0,301,300,1,0,0,0,301,302,1,0,0,0,302,303,
        1,0,0,0,303,304,5,44,0,0,304,305,5,1,0,0,305,306,3,26,13,0,306,307,
        5,2,0,0,307,309,1,0,0,0,308,285,1,0,0,0,308,290,1,0,0,0,308,295,
        1,0,0,0,308,301,1,0,0,0,309,312,1,0,0,0,310,308,1,0,0,0,310,311,
        1,0,0,0,311,23,1,0,0,0,312,310,1,0,0,0,313,315,3,66,33,0,314,313,
        1,0,0,0,315,318,1,0,0,0,316,314,1,0,0,0,316,317,1,0,0,0,317,25,1,
        0,0,0,318,316,1,0,0,0,319,321,3,28,14,0,320,319,1,0,0,0,321,324,
        1,0,0,0,322,320,1,0,0,0,322,323,1,0,0,0,323,27,1,0,0,0,324,322,1,
        0,0,0,325,327,5,1,0,0,326,328,5,4,0,0,327,326,1,0,0,0,327,328,1,
        0,0,0,328,329,1,0,0,0,329,330,3,50,25,0,330,331,3,52,26,0,331,332,
        5,2,0,0,332,29,1,0,0,0,333,373,5,1,0,0,334,374,3,32,16,0,335,343,
        5,19,0,0,336,337,5,13,0,0,337,338,5,1,0,0,338,339,5,19,0,0,339,340,
        3,50,25,0,340,341,5,2,0,0,341,343,1,0,0,0,342,335,1,0,0,0,342,336,
        1,0,0,0,343,370,1,0,0,0,344,365,5,1,0,0,345,346,5,32,0,0,346,366,
        5,55,0,0,347,366,3,68,34,0,348,366,3,32,16,0,349,350,5,42,0,0,350,
        366,3,54,27,0,351,352,5,40,0,0,352,366,3,54,27,0,353,354,5,50,0,
        0,354,366,3,34,17,0,355,356,5,26,0,0,356,366,3,36,18,0,357,361,5,
        36,0,0,358,360,3,42,21,0,359,358,1,0,0,0,360,363,1,0,0,0,361,359,
        1,0,0,0,361,362,1,0,0,0,362,366,1,0,0,0,363,361,1,0,0,0,364,366,
        3,10,5,0,365,345,1,0,0,0,365,347,1,0,0,0,365,348,1,0,0,0,365,349,
        1,0,0,0,365,351,1,0,0,0,365,353,1,0,0,0,365,355,1,0,0,0,365,357,
        1,0,0,0,365,364,1,0,0,0,366,367,1,0,0,0,367,369,5,2,0,0,368,344,
        1,0,0,0,369,372,1,0,0,0,370,368,1,0,0,0,370,371,1,0,0,0,371,374,
        1,0,0,0,372,370,1,0,0,0,373,334,1,0,0,0,373,342,1,0,0,0,374,375,
        1,0,0,0,375,376,5,2,0,0,376,377,5,0,0,1,377,31,1,0,0,0,378,379,5,
        38,0,0,379,402,3,50,25,0,380,381,5,42,0,0,381,382,5,1,0,0,382,383,
        3,54,27,0,383,384,5,2,0,0,384,401,1,0,0,0,385,386,5,40,0,0,386,387,
        5,1,0,0,387,388,3,54,27,0,388,389,5,2,0,0,389,401,1,0,0,0,390,391,
        5,50,0,0,391,392,5,1,0,0,392,393,3,34,17,0,393,394,5,2,0,0,394,401,
        1,0,0,0,395,396,5,26,0,0,396,397,5,1,0,0,397,398,3,36,18,0,398,399,
        5,2,0,0,399,401,1,0,0,0,400,380,1,0,0,0,400,385,1,0,0,0,400,390,
        1,0,0,0,400,395,1,0,0,0,401,404,1,0,0,0,402,400,1,0,0,0,402,403,
        1,0,0,0,403,33,1,0,0,0,404,402,1,0,0,0,405,406,5,1,0,0,406,407,5,
        21,0,0,407,408,5,56,0,0,408,416,5,2,0,0,409,410,5,1,0,0,410,411,
        5,22,0,0,411,412,3,66,33,0,412,413,5,2,0,0,413,416,1,0,0,0,414,416,
        3,66,33,0,415,405,1,0,0,0,415,409,1,0,0,0,415,414,1,0,0,0,416,419,
        1,0,0,0,417,415,1,0,0,0,417,418,1,0,0,0,418,35,1,0,0,0,419,417,1,
        0,0,0,420,422,3,38,19,0,421,420,1,0,0,0,422,425,1,0,0,0,423,421,
        1,0,0,0,423,424,1,0,0,0,424,37,1,0,0,0,425,423,1,0,0,0,426,427,5,
        1,0,0,427,428,5,20,0,0,428,429,3,36,18,0,429,430,5,2,0,0,430,443,
        1,0,0,0,431,433,3,28,14,0,432,434,3,40,20,0,433,432,1,0,0,0,433,
        434,1,0,0,0,434,440,1,0,0,0,435,436,5,1,0,0,436,437,5,48,0,0,437,
        438,3,24,12,0,438,439,5,2,0,0,439,441,1,0,0,0,440,435,1,0,0,0,440,
        441,1,0,0,0,441,443,1,0,0,0,442,426,1,0,0,0,442,431,1,0,0,0,443,
        39,1,0,0,0,444,445,5,1,0,0,445,446,3,24,12,0,446,447,5,2,0,0,447,
        458,1,0,0,0,448,449,5,1,0,0,449,450,5,1,0,0,450,451,3,24,12,0,451,
        452,5,2,0,0,452,453,5,3,0,0,453,454,5,1,0,0,454,455,5,2,0,0,455,
        456,5,2,0,0,456,458,1,0,0,0,457,444,1,0,0,0,457,448,1,0,0,0,458,
        41,1,0,0,0,459,460,5,1,0,0,460,461,5,57,0,0,461,462,5,1,0,0,462,
        463,7,1,0,0,463,464,3,48,24,0,464,465,5,2,0,0,465,466,5,2,0,0,466,
        43,1,0,0,0,467,469,3,46,23,0,468,467,1,0,0,0,469,472,1,0,0,0,470,
        468,1,0,0,0,470,471,1,0,0,0,471,473,1,0,0,0,472,470,1,0,0,0,473,
        474,5,0,0,1,474,45,1,0,0,0,475,476,5,55,0,0,476,478,5,5,0,0,477,
        475,1,0,0,0,477,478,1,0,0,0,478,492,1,0,0,0,479,493,3,28,14,0,480,
        481,3,50,25,0,481,482,5,1,0,0,482,487,3,52,26,0,483,484,5,6,0,0,
        484,486,3,52,26,0,485,483,1,0,0,0,486,489,1,0,0,0,487,485,1,0,0,
        0,487,488,1,0,0,0,488,490,1,0,0,0,489,487,1,0,0,0,490,491,5,2,0,
        0,491,493,1,0,0,0,492,479,1,0,0,0,492,480,1,0,0,0,493,497,1,0,0,
        0,494,495,5,7,0,0,495,496,5,55,0,0,496,498,5,8,0,0,497,494,1,0,0,
        0,497,498,1,0,0,0,498,47,1,0,0,0,499,500,7,2,0,0,500,49,1,0,0,0,
        501,506,3,48,24,0,502,506,5,10,0,0,503,506,5,11,0,0,504,506,5,12,
        0,0,505,501,1,0,0,0,505,502,1,0,0,0,505,503,1,0,0,0,505,504,1,0,
        0,0,506,51,1,0,0,0,507,509,7,3,0,0,508,507,1,0,0,0,509,512,1,0,0,
        0,510,508,1,0,0,0,510,511,1,0,0,0,511,53,1,0,0,0,512,510,1,0,0,0,
        513,520,3,52,26,0,514,515,5,3,0,0,515,516,3,56,28,0,516,517,3,52,
        26,0,517,519,1,0,0,0,518,514,1,0,0,0,519,522,1,0,0,0,520,518,1,0,
        0,0,520,521,1,0,0,0,521,55,1,0,0,0,522,520,1,0,0,0,523,534,3,50,
        25,0,524,525,5,1,0,0,525,527,5,16,0,0,526,528,3,50,25,0,527,526,
        1,0,0,0,528,529,1,0,0,0,529,527,1,0,0,0,529,530,1,0,0,0,530,531,
        1,0,0,0,531,532,5,2,0,0,532,534,1,0,0,0,533,523,1,0,0,0,533,524,
        1,0,0,0,534,57,1,0,0,0,535,536,5,1,0,0,536,537,3,50,25,0,537,538,
        3,52,26,0,538,539,5,2,0,0,539,59,1,0,0,0,540,541,5,1,0,0,541,542,
        3,50,25,0,542,543,3,54,27,0,543,544,5,2,0,0,544,61,1,0,0,0,545,574,
        5,1,0,0,546,550,5,10,0,0,547,549,3,62,31,0,548,547,1,0,0,0,549,552,
        1,0,0,0,550,548,1,0,0,0,550,551,1,0,0,0,551,575,1,0,0,0,552,550,
        1,0,0,0,553,554,5,11,0,0,554,575,3,62,31,0,555,556,5,12,0,0,556,
        559,3,58,29,0,557,560,5,55,0,0,558,560,3,64,32,0,559,557,1,0,0,0,
        559,558,1,0,0,0,560,575,1,0,0,0,561,564,3,48,24,0,562,564,5,9,0,
        0,563,561,1,0,0,0,563,562,1,0,0,0,564,565,1,0,0,0,565,571,3,52,26,
        0,566,567,3,64,32,0,567,568,3,52,26,0,568,570,1,0,0,0,569,566,1,
        0,0,0,570,573,1,0,0,0,571,569,1,0,0,0,571,572,1,0,0,0,572,575,1,
        0,0,0,573,571,1,0,0,0,574,546,1,0,0,0,574,553,1,0,0,0,574,555,1,
        0,0,0,574,563,1,0,0,0,574,575,1,0,0,0,575,576,1,0,0,0,576,577,5,
        2,0,0,577,63,1,0,0,0,578,583,5,1,0,0,579,582,3,64,32,0,580,582,8,
        4,0,0,581,579,1,0,0,0,581,580,1,0,0,0,582,585,1,0,0,0,583,581,1,
        0,0,0,583,584,1,0,0,0,584,586,1,0,0,0,585,583,1,0,0,0,586,587,5,
        2,0,0,587,65,1,0,0,0,588,589,5,1,0,0,589,590,7,1,0,0,590,596,5,1,
        0,0,591,592,5,11,0,0,592,597,3,58,29,0,593,594,3,48,24,0,594,595,
        3,52,26,0,595,597,1,0,0,0,596,591,1,0,0,0,596,593,1,0,0,0,597,598,
        1,0,0,0,598,599,5,2,0,0,599,600,5,2,0,0,600,67,1,0,0,0,601,602,5,
        29,0,0,602,603,3,50,25,0,603,69,1,0,0,0,604,609,5,54,0,0,605,608,
        3,64,32,0,606,608,8,4,0,0,607,605,1,0,0,0,607,606,1,0,0,0,608,611,
        1,0,0,0,609,607,1,0,0,0,609,610,1,0,0,0,610,71,1,0,0,0,611,609,1,
        0,0,0,63,86,97,104,108,113,118,139,141,151,160,166,172,182,191,201,
        211,224,229,238,254,269,275,278,301,308,310,316,322,327,342,361,
        365,370,373,400,402,415,417,423,433,440,442,457,470,477,487,492,
        497,505,510,520,529,533,550,559,563,571,574,581,583,596,607,609
    ]

class EbpdParser ( Parser ):

    grammarFileName = "EbpdParser.g4"

    atn = ATNDeserializer().deserialize(serializedATN())

    decisionsToDFA = [ DFA(ds, i) for i, ds in enumerate(atn.decisionToState) ]

    sharedContextCache = PredictionContextCache()

    literalNames = [ "<INVALID>", "'('", "')'", "'-'", "'!'", "':'", "','", 
                     "'['", "']'", "'='", "'and'", "'not'", "'increase'", 
                     "'define'", "'domain'", "'problem'", "'either'", "'abstraction-hierarchies'", 
                     "<INVALID>", "<INVALID>", "<INVALID>", "'summary'", 
                     "'maybe'", "<INVALID>", "<INVALID>", "<INVALID>", "':abstract-plan'", 
                     "':action'", "':constants'", "':domain'", "':effect'", 
                     "':episode_id'", "':format'", "':functions'", "':goal'", 
                     "':init'", "':invariants'", "<INVALID>", "<INVALID>", 
                     "':metric'", "':objects'", "':operator-abstraction'", 
                     "':parameters'", "':parent'", "':plan'", "':precondition'", 
                     "':predicate-abstraction'", "':predicates'", "':purpose'", 
                     "':requirements'", "':scope'", "':static'", "<INVALID>", 
                     "':types'" ]

    symbolicNames = [ "<INVALID>", "OPEN", "CLOSE", "DASH", "BANG", "COLON", 
                      "COMMA", "OPEN_BRACKET", "CLOSE_BRACKET", "EQUALS", 
                      "AND", "NOT", "INCREASE", "DEFINE", "DOMAIN", "PROBLEM", 
                      "EITHER", "HIERARCHIES", "EXPERIENCE", "SCHEMA", "LOOP", 
                      "SUMMARY", "MAYBE", "STATIC", "INIT", "END", "K_ABSTRACT_PLAN", 
                      "K_ACTION", "K_CONSTANTS", "K_DOMAIN", "K_EFFECT", 
                      "K_EPISODE", "K_FORMAT", "K_FUNCTIONS", "K_GOAL", 
                      "K_INIT", "K_INVARIANTS", "K_KEY_PROPERTIES", "K_METHOD", 
                      "K_METRIC", "K_OBJECTS", "K_OPERATOR_ABSTRACTION", 
                      "K_PARAMETERS", "K_PARENT", "K_PLAN", "K_PRECONDITION", 
                      "K_PREDICATE_ABSTRACTION", "K_PREDICATES", "K_PURPOSE", 
                      "K_REQUIREMENTS", "K_SCOPE", "K_STATIC", "K_TASK", 
                      "K_TYPES", "KEYWORD", "NUMBER", "VARIABLE", "NAME", 
                      "COMMENT", "SPACE", "STRAY" ]

    RULE_formulaText = 0
    RULE_domainFile = 1
    RULE_operator = 2
    RULE_operatorParent = 3
    RULE_hierarchiesFile = 4
    RULE_hierarchy = 5
    RULE_abstractionRelation = 6
    RULE_problemFile = 7
    RULE_facts = 8
    RULE_metric = 9
    RULE_experienceFile = 10
    RULE_experienceTask = 11
    RULE_keyProperties = 12
    RULE_actions = 13
    RULE_action = 14
    RULE_schemaFile = 15
    RULE_method = 16
    RULE_scope = 17
    RULE_abstractPlan = 18
    RULE_planItem = 19
    RULE_featureList = 20
    RULE_invariant = 21
    RULE_planFile = 22
    RULE_planStep = 23
    RULE_predicateName = 24
    RULE_name = 25
    RULE_terms = 26
    RULE_typedList = 27
    RULE_typeName = 28
    RULE_atom = 29
    RULE_signature = 30
    RULE_formula = 31
    RULE_expression = 32
    RULE_keyProperty = 33
    RULE_domainReference = 34
    RULE_unsupportedSection = 35

    ruleNames =  [ "formulaText", "domainFile", "operator", "operatorParent", 
                   "hierarchiesFile", "hierarchy", "abstractionRelation", 
                   "problemFile", "facts", "metric", "experienceFile", "experienceTask", 
                   "keyProperties", "actions", "action", "schemaFile", "method", 
                   "scope", "abstractPlan", "planItem", "featureList", "invariant", 
                   "planFile", "planStep", "predicateName", "name", "terms", 
                   "typedList", "typeName", "atom", "signature", "formula", 
                   "expression", "keyProperty", "domainReference", "unsupportedSection" ]

    EOF = Token.EOF
    OPEN=1
    CLOSE=2
    DASH=3
    BANG=4
    COLON=5
    COMMA=6
    OPEN_BRACKET=7
    CLOSE_BRACKET=8
    EQUALS=9
    AND=10
    NOT=11
    INCREASE=12
    DEFINE=13
    DOMAIN=14
    PROBLEM=15
    EITHER=16
    HIERARCHIES=17
    EXPERIENCE=18
    SCHEMA=19
    LOOP=20
    SUMMARY=21
    MAYBE=22
    STATIC=23
    INIT=24
    END=25
    K_ABSTRACT_PLAN=26
    K_ACTION=27
    K_CONSTANTS=28
    K_DOMAIN=29
    K_EFFECT=30
    K_EPISODE=31
    K_FORMAT=32
    K_FUNCTIONS=33
    K_GOAL=34
    K_INIT=35
    K_INVARIANTS=36
    K_KEY_PROPERTIES=37
    K_METHOD=38
    K_METRIC=39
    K_OBJECTS=40
    K_OPERATOR_ABSTRACTION=41
    K_PARAMETERS=42
    K_PARENT=43
    K_PLAN=44
    K_PRECONDITION=45
    K_PREDICATE_ABSTRACTION=46
    K_PREDICATES=47
    K_PURPOSE=48
    K_REQUIREMENTS=49
    K_SCOPE=50
    K_STATIC=51
    K_TASK=52
    K_TYPES=53
    KEYWORD=54
    NUMBER=55
    VARIABLE=56
    NAME=57
    COMMENT=58
    SPACE=59
    STRAY=60

    def __init__(self, input:TokenStream, output:TextIO = sys.stdout):
        super().__init__(input, output)
        self.checkVersion("4.13.2")
        self._interp = ParserATNSimulator(self, self.atn, self.decisionsToDFA, self.sharedContextCache)
        self._predicates = None




    class FormulaTextContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.body = None # FormulaContext

        def EOF(self):
            return self.getToken(EbpdParser.EOF, 0)

        def formula(self):
            return self.getTypedRuleContext(EbpdParser.FormulaContext,0)


        def getRuleIndex(self):
            return EbpdParser.RULE_formulaText




    def formulaText(self):

        localctx = EbpdParser.FormulaTextContext(self, self._ctx, self.state)
        self.enterRule(localctx, 0, self.RULE_formulaText)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 72
            localctx.body = self.formula()
            self.state = 73
            self.match(EbpdParser.EOF)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class DomainFileContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.title = None # NameContext
            self._KEYWORD = None # Token
            self.requirements = list() # of Tokens
            self._typedList = None # TypedListContext
            self.types = list() # of TypedListContexts
            self.constants = list() # of TypedListContexts
            self._signature = None # SignatureContext
            self.predicates = list() # of SignatureContexts
            self.functions = list() # of SignatureContexts
            self._name = None # NameContext
            self.functionTypes = list() # of NameContexts
            self._operator = None # OperatorContext
            self.operators = list() # of OperatorContexts
            self._unsupportedSection = None # UnsupportedSectionContext
            self.unsupported = list() # of UnsupportedSectionContexts

        def OPEN(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.OPEN)
            else:
                return self.getToken(EbpdParser.OPEN, i)

        def DEFINE(self):
            return self.getToken(EbpdParser.DEFINE, 0)

        def DOMAIN(self):
            return self.getToken(EbpdParser.DOMAIN, 0)

        def CLOSE(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.CLOSE)
            else:
                return self.getToken(EbpdParser.CLOSE, i)

        def EOF(self):
            return self.getToken(EbpdParser.EOF, 0)

        def name(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.NameContext)
            else:
                return self.getTypedRuleContext(EbpdParser.NameContext,i)


        def K_REQUIREMENTS(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.K_REQUIREMENTS)
            else:
                return self.getToken(EbpdParser.K_REQUIREMENTS, i)

        def K_TYPES(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.K_TYPES)
            else:
                return self.getToken(EbpdParser.K_TYPES, i)

        def K_CONSTANTS(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.K_CONSTANTS)
            else:
                return self.getToken(EbpdParser.K_CONSTANTS, i)

        def K_PREDICATES(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.K_PREDICATES)
            else:
                return self.getToken(EbpdParser.K_PREDICATES, i)

        def K_FUNCTIONS(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.K_FUNCTIONS)
            else:
                return self.getToken(EbpdParser.K_FUNCTIONS, i)

        def typedList(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.TypedListContext)
            else:
                return self.getTypedRuleContext(EbpdParser.TypedListContext,i)


        def operator(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.OperatorContext)
            else:
                return self.getTypedRuleContext(EbpdParser.OperatorContext,i)


        def unsupportedSection(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.UnsupportedSectionContext)
            else:
                return self.getTypedRuleContext(EbpdParser.UnsupportedSectionContext,i)


        def KEYWORD(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.KEYWORD)
            else:
                return self.getToken(EbpdParser.KEYWORD, i)

        def signature(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.SignatureContext)
            else:
                return self.getTypedRuleContext(EbpdParser.SignatureContext,i)


        def DASH(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.DASH)
            else:
                return self.getToken(EbpdParser.DASH, i)

        def getRuleIndex(self):
            return EbpdParser.RULE_domainFile




    def domainFile(self):

        localctx = EbpdParser.DomainFileContext(self, self._ctx, self.state)
        self.enterRule(localctx, 2, self.RULE_domainFile)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 75
            self.match(EbpdParser.OPEN)
            self.state = 76
            self.match(EbpdParser.DEFINE)
            self.state = 77
            self.match(EbpdParser.OPEN)
            self.state = 78
            self.match(EbpdParser.DOMAIN)
            self.state = 79
            localctx.title = self.name()
            self.state = 80
            self.match(EbpdParser.CLOSE)
            self.state = 118
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==1:
                self.state = 81
                self.match(EbpdParser.OPEN)
                self.state = 113
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [49]:
                    self.state = 82
                    self.match(EbpdParser.K_REQUIREMENTS)
                    self.state = 86
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    while _la==54:
                        self.state = 83
                        localctx._KEYWORD = self.match(EbpdParser.KEYWORD)
                        localctx.requirements.append(localctx._KEYWORD)
                        self.state = 88
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)

                    pass
                elif token in [53]:
                    self.state = 89
                    self.match(EbpdParser.K_TYPES)
                    self.state = 90
                    localctx._typedList = self.typedList()
                    localctx.types.append(localctx._typedList)
                    pass
                elif token in [28]:
                    self.state = 91
                    self.match(EbpdParser.K_CONSTANTS)
                    self.state = 92
                    localctx._typedList = self.typedList()
                    localctx.constants.append(localctx._typedList)
                    pass
                elif token in [47]:
                    self.state = 93
                    self.match(EbpdParser.K_PREDICATES)
                    self.state = 97
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    while _la==1:
                        self.state = 94
                        localctx._signature = self.signature()
                        localctx.predicates.append(localctx._signature)
                        self.state = 99
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)

                    pass
                elif token in [33]:
                    self.state = 100
                    self.match(EbpdParser.K_FUNCTIONS)
                    self.state = 108
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    while _la==1:
                        self.state = 101
                        localctx._signature = self.signature()
                        localctx.functions.append(localctx._signature)
                        self.state = 104
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)
                        if _la==3:
                            self.state = 102
                            self.match(EbpdParser.DASH)
                            self.state = 103
                            localctx._name = self.name()
                            localctx.functionTypes.append(localctx._name)


                        self.state = 110
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)

                    pass
                elif token in [27]:
                    self.state = 111
                    localctx._operator = self.operator()
                    localctx.operators.append(localctx._operator)
                    pass
                elif token in [54]:
                    self.state = 112
                    localctx._unsupportedSection = self.unsupportedSection()
                    localctx.unsupported.append(localctx._unsupportedSection)
                    pass
                else:
                    raise NoViableAltException(self)

                self.state = 115
                self.match(EbpdParser.CLOSE)
                self.state = 120
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 121
            self.match(EbpdParser.CLOSE)
            self.state = 122
            self.match(EbpdParser.EOF)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class OperatorContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.title = None # NameContext
            self._typedList = None # TypedListContext
            self.parameters = list() # of TypedListContexts
            self._operatorParent = None # OperatorParentContext
            self.parents = list() # of OperatorParentContexts
            self._formula = None # FormulaContext
            self.statics = list() # of FormulaContexts
            self.preconditions = list() # of FormulaContexts
            self.effects = list() # of FormulaContexts

        def K_ACTION(self):
            return self.getToken(EbpdParser.K_ACTION, 0)

        def name(self):
            return self.getTypedRuleContext(EbpdParser.NameContext,0)


        def K_PARAMETERS(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.K_PARAMETERS)
            else:
                return self.getToken(EbpdParser.K_PARAMETERS, i)

        def OPEN(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.OPEN)
            else:
                return self.getToken(EbpdParser.OPEN, i)

        def CLOSE(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.CLOSE)
            else:
                return self.getToken(EbpdParser.CLOSE, i)

        def K_PARENT(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.K_PARENT)
            else:
                return self.getToken(EbpdParser.K_PARENT, i)

        def K_STATIC(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.K_STATIC)
            else:
                return self.getToken(EbpdParser.K_STATIC, i)

        def K_PRECONDITION(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.K_PRECONDITION)
            else:
                return self.getToken(EbpdParser.K_PRECONDITION, i)

        def K_EFFECT(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.K_EFFECT)
            else:
                return self.getToken(EbpdParser.K_EFFECT, i)

        def typedList(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.TypedListContext)
            else:
                return self.getTypedRuleContext(EbpdParser.TypedListContext,i)


        def operatorParent(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.OperatorParentContext)
            else:
                return self.getTypedRuleContext(EbpdParser.OperatorParentContext,i)


        def formula(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.FormulaContext)
            else:
                return self.getTypedRuleContext(EbpdParser.FormulaContext,i)


        def getRuleIndex(self):
            return EbpdParser.RULE_operator




    def operator(self):

        localctx = EbpdParser.OperatorContext(self, self._ctx, self.state)
        self.enterRule(localctx, 4, self.RULE_operator)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 124
            self.match(EbpdParser.K_ACTION)
            self.state = 125
            localctx.title = self.name()
            self.state = 141
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 2300179399049216) != 0):
                self.state = 139
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [42]:
                    self.state = 126
                    self.match(EbpdParser.K_PARAMETERS)
                    self.state = 127
                    self.match(EbpdParser.OPEN)
                    self.state = 128
                    localctx._typedList = self.typedList()
                    localctx.parameters.append(localctx._typedList)
                    self.state = 129
                    self.match(EbpdParser.CLOSE)
                    pass
                elif token in [43]:
                    self.state = 131
                    self.match(EbpdParser.K_PARENT)
                    self.state = 132
                    localctx._operatorParent = self.operatorParent()
                    localctx.parents.append(localctx._operatorParent)
                    pass
                elif token in [51]:
                    self.state = 133
                    self.match(EbpdParser.K_STATIC)
                    self.state = 134
                    localctx._formula = self.formula()
                    localctx.statics.append(localctx._formula)
                    pass
                elif token in [45]:
                    self.state = 135
                    self.match(EbpdParser.K_PRECONDITION)
                    self.state = 136
                    localctx._formula = self.formula()
                    localctx.preconditions.append(localctx._formula)
                    pass
                elif token in [30]:
                    self.state = 137
                    self.match(EbpdParser.K_EFFECT)
                    self.state = 138
                    localctx._formula = self.formula()
                    localctx.effects.append(localctx._formula)
                    pass
                else:
                    raise NoViableAltException(self)

                self.state = 143
                self._errHandler.sync(self)
                _la = self._input.LA(1)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class OperatorParentContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.title = None # NameContext
            self.arguments = None # TermsContext

        def OPEN(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.OPEN)
            else:
                return self.getToken(EbpdParser.OPEN, i)

        def CLOSE(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.CLOSE)
            else:
                return self.getToken(EbpdParser.CLOSE, i)

        def name(self):
            return self.getTypedRuleContext(EbpdParser.NameContext,0)


        def terms(self):
            return self.getTypedRuleContext(EbpdParser.TermsContext,0)


        def getRuleIndex(self):
            return EbpdParser.RULE_operatorParent




    def operatorParent(self):

        localctx = EbpdParser.OperatorParentContext(self, self._ctx, self.state)
        self.enterRule(localctx, 6, self.RULE_operatorParent)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 144
            self.match(EbpdParser.OPEN)
            self.state = 145
            localctx.title = self.name()
            self.state = 151
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [1]:
                self.state = 146
                self.match(EbpdParser.OPEN)
                self.state = 147
                localctx.arguments = self.terms()
                self.state = 148
                self.match(EbpdParser.CLOSE)
                pass
            elif token in [2, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 55, 56, 57]:
                self.state = 150
                localctx.arguments = self.terms()
                pass
            else:
                raise NoViableAltException(self)

            self.state = 153
            self.match(EbpdParser.CLOSE)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class HierarchiesFileContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self._domainReference = None # DomainReferenceContext
            self.domains = list() # of DomainReferenceContexts
            self._hierarchy = None # HierarchyContext
            self.hierarchies = list() # of HierarchyContexts

        def OPEN(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.OPEN)
            else:
                return self.getToken(EbpdParser.OPEN, i)

        def DEFINE(self):
            return self.getToken(EbpdParser.DEFINE, 0)

        def HIERARCHIES(self):
            return self.getToken(EbpdParser.HIERARCHIES, 0)

        def CLOSE(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.CLOSE)
            else:
                return self.getToken(EbpdParser.CLOSE, i)

        def EOF(self):
            return self.getToken(EbpdParser.EOF, 0)

        def name(self):
            return self.getTypedRuleContext(EbpdParser.NameContext,0)


        def domainReference(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.DomainReferenceContext)
            else:
                return self.getTypedRuleContext(EbpdParser.DomainReferenceContext,i)


        def hierarchy(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.HierarchyContext)
            else:
                return self.getTypedRuleContext(EbpdParser.HierarchyContext,i)


        def getRuleIndex(self):
            return EbpdParser.RULE_hierarchiesFile




    def hierarchiesFile(self):

        localctx = EbpdParser.HierarchiesFileContext(self, self._ctx, self.state)
        self.enterRule(localctx, 8, self.RULE_hierarchiesFile)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 155
            self.match(EbpdParser.OPEN)
            self.state = 156
            self.match(EbpdParser.DEFINE)
            self.state = 157
            self.match(EbpdParser.OPEN)
            self.state = 158
            self.match(EbpdParser.HIERARCHIES)
            self.state = 160
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if (((_la) & ~0x3f) == 0 and ((1 << _la) & 144115188142963712) != 0):
                self.state = 159
                self.name()


            self.state = 162
            self.match(EbpdParser.CLOSE)
            self.state = 172
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==1:
                self.state = 163
                self.match(EbpdParser.OPEN)
                self.state = 166
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [29]:
                    self.state = 164
                    localctx._domainReference = self.domainReference()
                    localctx.domains.append(localctx._domainReference)
                    pass
                elif token in [41, 46]:
                    self.state = 165
                    localctx._hierarchy = self.hierarchy()
                    localctx.hierarchies.append(localctx._hierarchy)
                    pass
                else:
                    raise NoViableAltException(self)

                self.state = 168
                self.match(EbpdParser.CLOSE)
                self.state = 174
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 175
            self.match(EbpdParser.CLOSE)
            self.state = 176
            self.match(EbpdParser.EOF)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class HierarchyContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self._abstractionRelation = None # AbstractionRelationContext
            self.relations = list() # of AbstractionRelationContexts

        def K_PREDICATE_ABSTRACTION(self):
            return self.getToken(EbpdParser.K_PREDICATE_ABSTRACTION, 0)

        def K_OPERATOR_ABSTRACTION(self):
            return self.getToken(EbpdParser.K_OPERATOR_ABSTRACTION, 0)

        def abstractionRelation(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.AbstractionRelationContext)
            else:
                return self.getTypedRuleContext(EbpdParser.AbstractionRelationContext,i)


        def getRuleIndex(self):
            return EbpdParser.RULE_hierarchy




    def hierarchy(self):

        localctx = EbpdParser.HierarchyContext(self, self._ctx, self.state)
        self.enterRule(localctx, 10, self.RULE_hierarchy)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 178
            _la = self._input.LA(1)
            if not(_la==41 or _la==46):
                self._errHandler.recoverInline(self)
            else:
                self._errHandler.reportMatch(self)
                self.consume()
            self.state = 182
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==1:
                self.state = 179
                localctx._abstractionRelation = self.abstractionRelation()
                localctx.relations.append(localctx._abstractionRelation)
                self.state = 184
                self._errHandler.sync(self)
                _la = self._input.LA(1)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class AbstractionRelationContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.concrete = None # SignatureContext
            self.title = None # NameContext
            self.parameters = None # TypedListContext

        def COLON(self):
            return self.getToken(EbpdParser.COLON, 0)

        def OPEN(self):
            return self.getToken(EbpdParser.OPEN, 0)

        def CLOSE(self):
            return self.getToken(EbpdParser.CLOSE, 0)

        def signature(self):
            return self.getTypedRuleContext(EbpdParser.SignatureContext,0)


        def name(self):
            return self.getTypedRuleContext(EbpdParser.NameContext,0)


        def typedList(self):
            return self.getTypedRuleContext(EbpdParser.TypedListContext,0)


        def getRuleIndex(self):
            return EbpdParser.RULE_abstractionRelation




    def abstractionRelation(self):

        localctx = EbpdParser.AbstractionRelationContext(self, self._ctx, self.state)
        self.enterRule(localctx, 12, self.RULE_abstractionRelation)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 185
            localctx.concrete = self.signature()
            self.state = 186
            self.match(EbpdParser.COLON)
            self.state = 187
            self.match(EbpdParser.OPEN)
            self.state = 191
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if (((_la) & ~0x3f) == 0 and ((1 << _la) & 144115188142963712) != 0):
                self.state = 188
                localctx.title = self.name()
                self.state = 189
                localctx.parameters = self.typedList()


            self.state = 193
            self.match(EbpdParser.CLOSE)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ProblemFileContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.arguments = None # TypedListContext
            self._domainReference = None # DomainReferenceContext
            self.domains = list() # of DomainReferenceContexts
            self._typedList = None # TypedListContext
            self.objects = list() # of TypedListContexts
            self._facts = None # FactsContext
            self.statics = list() # of FactsContexts
            self.inits = list() # of FactsContexts
            self.goals = list() # of FactsContexts
            self._metric = None # MetricContext
            self.metrics = list() # of MetricContexts
            self._unsupportedSection = None # UnsupportedSectionContext
            self.unsupported = list() # of UnsupportedSectionContexts

        def OPEN(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.OPEN)
            else:
                return self.getToken(EbpdParser.OPEN, i)

        def DEFINE(self):
            return self.getToken(EbpdParser.DEFINE, 0)

        def PROBLEM(self):
            return self.getToken(EbpdParser.PROBLEM, 0)

        def CLOSE(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.CLOSE)
            else:
                return self.getToken(EbpdParser.CLOSE, i)

        def EOF(self):
            return self.getToken(EbpdParser.EOF, 0)

        def typedList(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.TypedListContext)
            else:
                return self.getTypedRuleContext(EbpdParser.TypedListContext,i)


        def name(self):
            return self.getTypedRuleContext(EbpdParser.NameContext,0)


        def NUMBER(self):
            return self.getToken(EbpdParser.NUMBER, 0)

        def K_REQUIREMENTS(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.K_REQUIREMENTS)
            else:
                return self.getToken(EbpdParser.K_REQUIREMENTS, i)

        def K_OBJECTS(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.K_OBJECTS)
            else:
                return self.getToken(EbpdParser.K_OBJECTS, i)

        def K_STATIC(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.K_STATIC)
            else:
                return self.getToken(EbpdParser.K_STATIC, i)

        def K_INIT(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.K_INIT)
            else:
                return self.getToken(EbpdParser.K_INIT, i)

        def K_GOAL(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.K_GOAL)
            else:
                return self.getToken(EbpdParser.K_GOAL, i)

        def domainReference(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.DomainReferenceContext)
            else:
                return self.getTypedRuleContext(EbpdParser.DomainReferenceContext,i)


        def facts(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.FactsContext)
            else:
                return self.getTypedRuleContext(EbpdParser.FactsContext,i)


        def metric(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.MetricContext)
            else:
                return self.getTypedRuleContext(EbpdParser.MetricContext,i)


        def unsupportedSection(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.UnsupportedSectionContext)
            else:
                return self.getTypedRuleContext(EbpdParser.UnsupportedSectionContext,i)


        def KEYWORD(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.KEYWORD)
            else:
                return self.getToken(EbpdParser.KEYWORD, i)

        def getRuleIndex(self):
            return EbpdParser.RULE_problemFile




    def problemFile(self):

        localctx = EbpdParser.ProblemFileContext(self, self._ctx, self.state)
        self.enterRule(localctx, 14, self.RULE_problemFile)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 195
            self.match(EbpdParser.OPEN)
            self.state = 196
            self.match(EbpdParser.DEFINE)
            self.state = 197
            self.match(EbpdParser.OPEN)
            self.state = 198
            self.match(EbpdParser.PROBLEM)
            self.state = 201
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 57]:
                self.state = 199
                self.name()
                pass
            elif token in [55]:
                self.state = 200
                self.match(EbpdParser.NUMBER)
                pass
            else:
                raise NoViableAltException(self)

            self.state = 203
            localctx.arguments = self.typedList()
            self.state = 204
            self.match(EbpdParser.CLOSE)
            self.state = 229
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==1:
                self.state = 205
                self.match(EbpdParser.OPEN)
                self.state = 224
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [29]:
                    self.state = 206
                    localctx._domainReference = self.domainReference()
                    localctx.domains.append(localctx._domainReference)
                    pass
                elif token in [49]:
                    self.state = 207
                    self.match(EbpdParser.K_REQUIREMENTS)
                    self.state = 211
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    while _la==54:
                        self.state = 208
                        self.match(EbpdParser.KEYWORD)
                        self.state = 213
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)

                    pass
                elif token in [40]:
                    self.state = 214
                    self.match(EbpdParser.K_OBJECTS)
                    self.state = 215
                    localctx._typedList = self.typedList()
                    localctx.objects.append(localctx._typedList)
                    pass
                elif token in [51]:
                    self.state = 216
                    self.match(EbpdParser.K_STATIC)
                    self.state = 217
                    localctx._facts = self.facts()
                    localctx.statics.append(localctx._facts)
                    pass
                elif token in [35]:
                    self.state = 218
                    self.match(EbpdParser.K_INIT)
                    self.state = 219
                    localctx._facts = self.facts()
                    localctx.inits.append(localctx._facts)
                    pass
                elif token in [34]:
                    self.state = 220
                    self.match(EbpdParser.K_GOAL)
                    self.state = 221
                    localctx._facts = self.facts()
                    localctx.goals.append(localctx._facts)
                    pass
                elif token in [39]:
                    self.state = 222
                    localctx._metric = self.metric()
                    localctx.metrics.append(localctx._metric)
                    pass
                elif token in [54]:
                    self.state = 223
                    localctx._unsupportedSection = self.unsupportedSection()
                    localctx.unsupported.append(localctx._unsupportedSection)
                    pass
                else:
                    raise NoViableAltException(self)

                self.state = 226
                self.match(EbpdParser.CLOSE)
                self.state = 231
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 232
            self.match(EbpdParser.CLOSE)
            self.state = 233
            self.match(EbpdParser.EOF)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class FactsContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self._formula = None # FormulaContext
            self.parts = list() # of FormulaContexts

        def formula(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.FormulaContext)
            else:
                return self.getTypedRuleContext(EbpdParser.FormulaContext,i)


        def getRuleIndex(self):
            return EbpdParser.RULE_facts




    def facts(self):

        localctx = EbpdParser.FactsContext(self, self._ctx, self.state)
        self.enterRule(localctx, 16, self.RULE_facts)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 238
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==1:
                self.state = 235
                localctx._formula = self.formula()
                localctx.parts.append(localctx._formula)
                self.state = 240
                self._errHandler.sync(self)
                _la = self._input.LA(1)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class MetricContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def K_METRIC(self):
            return self.getToken(EbpdParser.K_METRIC, 0)

        def name(self):
            return self.getTypedRuleContext(EbpdParser.NameContext,0)


        def expression(self):
            return self.getTypedRuleContext(EbpdParser.ExpressionContext,0)


        def getRuleIndex(self):
            return EbpdParser.RULE_metric




    def metric(self):

        localctx = EbpdParser.MetricContext(self, self._ctx, self.state)
        self.enterRule(localctx, 18, self.RULE_metric)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 241
            self.match(EbpdParser.K_METRIC)
            self.state = 242
            self.name()
            self.state = 243
            self.expression()
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ExperienceFileContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self._experienceTask = None # ExperienceTaskContext
            self.tasks = list() # of ExperienceTaskContexts
            self.title = None # NameContext
            self._domainReference = None # DomainReferenceContext
            self.domains = list() # of DomainReferenceContexts
            self.episode = None # TermsContext
            self._typedList = None # TypedListContext
            self.parameters = list() # of TypedListContexts
            self.objects = list() # of TypedListContexts
            self._keyProperties = None # KeyPropertiesContext
            self.properties = list() # of KeyPropertiesContexts
            self._actions = None # ActionsContext
            self.plans = list() # of ActionsContexts

        def OPEN(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.OPEN)
            else:
                return self.getToken(EbpdParser.OPEN, i)

        def CLOSE(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.CLOSE)
            else:
                return self.getToken(EbpdParser.CLOSE, i)

        def EOF(self):
            return self.getToken(EbpdParser.EOF, 0)

        def experienceTask(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.ExperienceTaskContext)
            else:
                return self.getTypedRuleContext(EbpdParser.ExperienceTaskContext,i)


        def EXPERIENCE(self):
            return self.getToken(EbpdParser.EXPERIENCE, 0)

        def DEFINE(self):
            return self.getToken(EbpdParser.DEFINE, 0)

        def name(self):
            return self.getTypedRuleContext(EbpdParser.NameContext,0)


        def K_EPISODE(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.K_EPISODE)
            else:
                return self.getToken(EbpdParser.K_EPISODE, i)

        def K_PARAMETERS(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.K_PARAMETERS)
            else:
                return self.getToken(EbpdParser.K_PARAMETERS, i)

        def K_OBJECTS(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.K_OBJECTS)
            else:
                return self.getToken(EbpdParser.K_OBJECTS, i)

        def K_KEY_PROPERTIES(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.K_KEY_PROPERTIES)
            else:
                return self.getToken(EbpdParser.K_KEY_PROPERTIES, i)

        def K_PLAN(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.K_PLAN)
            else:
                return self.getToken(EbpdParser.K_PLAN, i)

        def domainReference(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.DomainReferenceContext)
            else:
                return self.getTypedRuleContext(EbpdParser.DomainReferenceContext,i)


        def terms(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.TermsContext)
            else:
                return self.getTypedRuleContext(EbpdParser.TermsContext,i)


        def typedList(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.TypedListContext)
            else:
                return self.getTypedRuleContext(EbpdParser.TypedListContext,i)


        def keyProperties(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.KeyPropertiesContext)
            else:
                return self.getTypedRuleContext(EbpdParser.KeyPropertiesContext,i)


        def actions(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.ActionsContext)
            else:
                return self.getTypedRuleContext(EbpdParser.ActionsContext,i)


        def getRuleIndex(self):
            return EbpdParser.RULE_experienceFile




    def experienceFile(self):

        localctx = EbpdParser.ExperienceFileContext(self, self._ctx, self.state)
        self.enterRule(localctx, 20, self.RULE_experienceFile)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 245
            self.match(EbpdParser.OPEN)
            self.state = 278
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [52]:
                self.state = 246
                localctx._experienceTask = self.experienceTask()
                localctx.tasks.append(localctx._experienceTask)
                pass
            elif token in [13, 18]:
                self.state = 254
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [18]:
                    self.state = 247
                    self.match(EbpdParser.EXPERIENCE)
                    pass
                elif token in [13]:
                    self.state = 248
                    self.match(EbpdParser.DEFINE)
                    self.state = 249
                    self.match(EbpdParser.OPEN)
                    self.state = 250
                    self.match(EbpdParser.EXPERIENCE)
                    self.state = 251
                    localctx.title = self.name()
                    self.state = 252
                    self.match(EbpdParser.CLOSE)
                    pass
                else:
                    raise NoViableAltException(self)

                self.state = 275
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==1:
                    self.state = 256
                    self.match(EbpdParser.OPEN)
                    self.state = 269
                    self._errHandler.sync(self)
                    token = self._input.LA(1)
                    if token in [29]:
                        self.state = 257
                        localctx._domainReference = self.domainReference()
                        localctx.domains.append(localctx._domainReference)
                        pass
                    elif token in [31]:
                        self.state = 258
                        self.match(EbpdParser.K_EPISODE)
                        self.state = 259
                        localctx.episode = self.terms()
                        pass
                    elif token in [52]:
                        self.state = 260
                        localctx._experienceTask = self.experienceTask()
                        localctx.tasks.append(localctx._experienceTask)
                        pass
                    elif token in [42]:
                        self.state = 261
                        self.match(EbpdParser.K_PARAMETERS)
                        self.state = 262
                        localctx._typedList = self.typedList()
                        localctx.parameters.append(localctx._typedList)
                        pass
                    elif token in [40]:
                        self.state = 263
                        self.match(EbpdParser.K_OBJECTS)
                        self.state = 264
                        localctx._typedList = self.typedList()
                        localctx.objects.append(localctx._typedList)
                        pass
                    elif token in [37]:
                        self.state = 265
                        self.match(EbpdParser.K_KEY_PROPERTIES)
                        self.state = 266
                        localctx._keyProperties = self.keyProperties()
                        localctx.properties.append(localctx._keyProperties)
                        pass
                    elif token in [44]:
                        self.state = 267
                        self.match(EbpdParser.K_PLAN)
                        self.state = 268
                        localctx._actions = self.actions()
                        localctx.plans.append(localctx._actions)
                        pass
                    else:
                        raise NoViableAltException(self)

                    self.state = 271
                    self.match(EbpdParser.CLOSE)
                    self.state = 277
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                pass
            else:
                raise NoViableAltException(self)

            self.state = 280
            self.match(EbpdParser.CLOSE)
            self.state = 281
            self.match(EbpdParser.EOF)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ExperienceTaskContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.title = None # NameContext
            self._typedList = None # TypedListContext
            self.parameters = list() # of TypedListContexts
            self.objects = list() # of TypedListContexts
            self._keyProperties = None # KeyPropertiesContext
            self.properties = list() # of KeyPropertiesContexts
            self.stray = None # Token
            self._actions = None # ActionsContext
            self.plans = list() # of ActionsContexts

        def K_TASK(self):
            return self.getToken(EbpdParser.K_TASK, 0)

        def name(self):
            return self.getTypedRuleContext(EbpdParser.NameContext,0)


        def K_PARAMETERS(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.K_PARAMETERS)
            else:
                return self.getToken(EbpdParser.K_PARAMETERS, i)

        def OPEN(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.OPEN)
            else:
                return self.getToken(EbpdParser.OPEN, i)

        def CLOSE(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.CLOSE)
            else:
                return self.getToken(EbpdParser.CLOSE, i)

        def K_OBJECTS(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.K_OBJECTS)
            else:
                return self.getToken(EbpdParser.K_OBJECTS, i)

        def K_KEY_PROPERTIES(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.K_KEY_PROPERTIES)
            else:
                return self.getToken(EbpdParser.K_KEY_PROPERTIES, i)

        def K_PLAN(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.K_PLAN)
            else:
                return self.getToken(EbpdParser.K_PLAN, i)

        def typedList(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.TypedListContext)
            else:
                return self.getTypedRuleContext(EbpdParser.TypedListContext,i)


        def keyProperties(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.KeyPropertiesContext)
            else:
                return self.getTypedRuleContext(EbpdParser.KeyPropertiesContext,i)


        def actions(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.ActionsContext)
            else:
                return self.getTypedRuleContext(EbpdParser.ActionsContext,i)


        def getRuleIndex(self):
            return EbpdParser.RULE_experienceTask




    def experienceTask(self):

        localctx = EbpdParser.ExperienceTaskContext(self, self._ctx, self.state)
        self.enterRule(localctx, 22, self.RULE_experienceTask)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 283
            self.match(EbpdParser.K_TASK)
            self.state = 284
            localctx.title = self.name()
            self.state = 310
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,25,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    self.state = 308
                    self._errHandler.sync(self)
                    token = self._input.LA(1)
                    if token in [42]:
                        self.state = 285
                        self.match(EbpdParser.K_PARAMETERS)
                        self.state = 286
                        self.match(EbpdParser.OPEN)
                        self.state = 287
                        localctx._typedList = self.typedList()
                        localctx.parameters.append(localctx._typedList)
                        self.state = 288
                        self.match(EbpdParser.CLOSE)
                        pass
                    elif token in [40]:
                        self.state = 290
                        self.match(EbpdParser.K_OBJECTS)
                        self.state = 291
                        self.match(EbpdParser.OPEN)
                        self.state = 292
                        localctx._typedList = self.typedList()
                        localctx.objects.append(localctx._typedList)
                        self.state = 293
                        self.match(EbpdParser.CLOSE)
                        pass
                    elif token in [37]:
                        self.state = 295
                        self.match(EbpdParser.K_KEY_PROPERTIES)
                        self.state = 296
                        self.match(EbpdParser.OPEN)
                        self.state = 297
                        localctx._keyProperties = self.keyProperties()
                        localctx.properties.append(localctx._keyProperties)
                        self.state = 298
                        self.match(EbpdParser.CLOSE)
                        pass
                    elif token in [2, 44]:
                        self.state = 301
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)
                        if _la==2:
                            self.state = 300
                            localctx.stray = self.match(EbpdParser.CLOSE)


                        self.state = 303
                        self.match(EbpdParser.K_PLAN)
                        self.state = 304
                        self.match(EbpdParser.OPEN)
                        self.state = 305
                        localctx._actions = self.actions()
                        localctx.plans.append(localctx._actions)
                        self.state = 306
                        self.match(EbpdParser.CLOSE)
                        pass
                    else:
                        raise NoViableAltException(self)
             
                self.state = 312
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,25,self._ctx)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class KeyPropertiesContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self._keyProperty = None # KeyPropertyContext
            self.parts = list() # of KeyPropertyContexts

        def keyProperty(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.KeyPropertyContext)
            else:
                return self.getTypedRuleContext(EbpdParser.KeyPropertyContext,i)


        def getRuleIndex(self):
            return EbpdParser.RULE_keyProperties




    def keyProperties(self):

        localctx = EbpdParser.KeyPropertiesContext(self, self._ctx, self.state)
        self.enterRule(localctx, 24, self.RULE_keyProperties)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 316
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==1:
                self.state = 313
                localctx._keyProperty = self.keyProperty()
                localctx.parts.append(localctx._keyProperty)
                self.state = 318
                self._errHandler.sync(self)
                _la = self._input.LA(1)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ActionsContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self._action = None # ActionContext
            self.parts = list() # of ActionContexts

        def action(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.ActionContext)
            else:
                return self.getTypedRuleContext(EbpdParser.ActionContext,i)


        def getRuleIndex(self):
            return EbpdParser.RULE_actions




    def actions(self):

        localctx = EbpdParser.ActionsContext(self, self._ctx, self.state)
        self.enterRule(localctx, 26, self.RULE_actions)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 322
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==1:
                self.state = 319
                localctx._action = self.action()
                localctx.parts.append(localctx._action)
                self.state = 324
                self._errHandler.sync(self)
                _la = self._input.LA(1)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ActionContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def OPEN(self):
            return self.getToken(EbpdParser.OPEN, 0)

        def name(self):
            return self.getTypedRuleContext(EbpdParser.NameContext,0)


        def terms(self):
            return self.getTypedRuleContext(EbpdParser.TermsContext,0)


        def CLOSE(self):
            return self.getToken(EbpdParser.CLOSE, 0)

        def BANG(self):
            return self.getToken(EbpdParser.BANG, 0)

        def getRuleIndex(self):
            return EbpdParser.RULE_action




    def action(self):

        localctx = EbpdParser.ActionContext(self, self._ctx, self.state)
        self.enterRule(localctx, 28, self.RULE_action)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 325
            self.match(EbpdParser.OPEN)
            self.state = 327
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==4:
                self.state = 326
                self.match(EbpdParser.BANG)


            self.state = 329
            self.name()
            self.state = 330
            self.terms()
            self.state = 331
            self.match(EbpdParser.CLOSE)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class SchemaFileContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self._method = None # MethodContext
            self.tasks = list() # of MethodContexts
            self.title = None # NameContext
            self.version = None # Token
            self._domainReference = None # DomainReferenceContext
            self.domains = list() # of DomainReferenceContexts
            self._typedList = None # TypedListContext
            self.parameters = list() # of TypedListContexts
            self.objects = list() # of TypedListContexts
            self._scope = None # ScopeContext
            self.scopes = list() # of ScopeContexts
            self._abstractPlan = None # AbstractPlanContext
            self.plans = list() # of AbstractPlanContexts
            self._invariant = None # InvariantContext
            self.invariants = list() # of InvariantContexts
            self._hierarchy = None # HierarchyContext
            self.hierarchies = list() # of HierarchyContexts

        def OPEN(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.OPEN)
            else:
                return self.getToken(EbpdParser.OPEN, i)

        def CLOSE(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.CLOSE)
            else:
                return self.getToken(EbpdParser.CLOSE, i)

        def EOF(self):
            return self.getToken(EbpdParser.EOF, 0)

        def method(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.MethodContext)
            else:
                return self.getTypedRuleContext(EbpdParser.MethodContext,i)


        def SCHEMA(self):
            return self.getToken(EbpdParser.SCHEMA, 0)

        def DEFINE(self):
            return self.getToken(EbpdParser.DEFINE, 0)

        def name(self):
            return self.getTypedRuleContext(EbpdParser.NameContext,0)


        def K_FORMAT(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.K_FORMAT)
            else:
                return self.getToken(EbpdParser.K_FORMAT, i)

        def K_PARAMETERS(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.K_PARAMETERS)
            else:
                return self.getToken(EbpdParser.K_PARAMETERS, i)

        def K_OBJECTS(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.K_OBJECTS)
            else:
                return self.getToken(EbpdParser.K_OBJECTS, i)

        def K_SCOPE(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.K_SCOPE)
            else:
                return self.getToken(EbpdParser.K_SCOPE, i)

        def K_ABSTRACT_PLAN(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.K_ABSTRACT_PLAN)
            else:
                return self.getToken(EbpdParser.K_ABSTRACT_PLAN, i)

        def K_INVARIANTS(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.K_INVARIANTS)
            else:
                return self.getToken(EbpdParser.K_INVARIANTS, i)

        def NUMBER(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.NUMBER)
            else:
                return self.getToken(EbpdParser.NUMBER, i)

        def domainReference(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.DomainReferenceContext)
            else:
                return self.getTypedRuleContext(EbpdParser.DomainReferenceContext,i)


        def typedList(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.TypedListContext)
            else:
                return self.getTypedRuleContext(EbpdParser.TypedListContext,i)


        def scope(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.ScopeContext)
            else:
                return self.getTypedRuleContext(EbpdParser.ScopeContext,i)


        def abstractPlan(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.AbstractPlanContext)
            else:
                return self.getTypedRuleContext(EbpdParser.AbstractPlanContext,i)


        def hierarchy(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.HierarchyContext)
            else:
                return self.getTypedRuleContext(EbpdParser.HierarchyContext,i)


        def invariant(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.InvariantContext)
            else:
                return self.getTypedRuleContext(EbpdParser.InvariantContext,i)


        def getRuleIndex(self):
            return EbpdParser.RULE_schemaFile




    def schemaFile(self):

        localctx = EbpdParser.SchemaFileContext(self, self._ctx, self.state)
        self.enterRule(localctx, 30, self.RULE_schemaFile)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 333
            self.match(EbpdParser.OPEN)
            self.state = 373
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [38]:
                self.state = 334
                localctx._method = self.method()
                localctx.tasks.append(localctx._method)
                pass
            elif token in [13, 19]:
                self.state = 342
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [19]:
                    self.state = 335
                    self.match(EbpdParser.SCHEMA)
                    pass
                elif token in [13]:
                    self.state = 336
                    self.match(EbpdParser.DEFINE)
                    self.state = 337
                    self.match(EbpdParser.OPEN)
                    self.state = 338
                    self.match(EbpdParser.SCHEMA)
                    self.state = 339
                    localctx.title = self.name()
                    self.state = 340
                    self.match(EbpdParser.CLOSE)
                    pass
                else:
                    raise NoViableAltException(self)

                self.state = 370
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==1:
                    self.state = 344
                    self.match(EbpdParser.OPEN)
                    self.state = 365
                    self._errHandler.sync(self)
                    token = self._input.LA(1)
                    if token in [32]:
                        self.state = 345
                        self.match(EbpdParser.K_FORMAT)
                        self.state = 346
                        localctx.version = self.match(EbpdParser.NUMBER)
                        pass
                    elif token in [29]:
                        self.state = 347
                        localctx._domainReference = self.domainReference()
                        localctx.domains.append(localctx._domainReference)
                        pass
                    elif token in [38]:
                        self.state = 348
                        localctx._method = self.method()
                        localctx.tasks.append(localctx._method)
                        pass
                    elif token in [42]:
                        self.state = 349
                        self.match(EbpdParser.K_PARAMETERS)
                        self.state = 350
                        localctx._typedList = self.typedList()
                        localctx.parameters.append(localctx._typedList)
                        pass
                    elif token in [40]:
                        self.state = 351
                        self.match(EbpdParser.K_OBJECTS)
                        self.state = 352
                        localctx._typedList = self.typedList()
                        localctx.objects.append(localctx._typedList)
                        pass
                    elif token in [50]:
                        self.state = 353
                        self.match(EbpdParser.K_SCOPE)
                        self.state = 354
                        localctx._scope = self.scope()
                        localctx.scopes.append(localctx._scope)
                        pass
                    elif token in [26]:
                        self.state = 355
                        self.match(EbpdParser.K_ABSTRACT_PLAN)
                        self.state = 356
                        localctx._abstractPlan = self.abstractPlan()
                        localctx.plans.append(localctx._abstractPlan)
                        pass
                    elif token in [36]:
                        self.state = 357
                        self.match(EbpdParser.K_INVARIANTS)
                        self.state = 361
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)
                        while _la==1:
                            self.state = 358
                            localctx._invariant = self.invariant()
                            localctx.invariants.append(localctx._invariant)
                            self.state = 363
                            self._errHandler.sync(self)
                            _la = self._input.LA(1)

                        pass
                    elif token in [41, 46]:
                        self.state = 364
                        localctx._hierarchy = self.hierarchy()
                        localctx.hierarchies.append(localctx._hierarchy)
                        pass
                    else:
                        raise NoViableAltException(self)

                    self.state = 367
                    self.match(EbpdParser.CLOSE)
                    self.state = 372
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                pass
            else:
                raise NoViableAltException(self)

            self.state = 375
            self.match(EbpdParser.CLOSE)
            self.state = 376
            self.match(EbpdParser.EOF)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class MethodContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.title = None # NameContext
            self._typedList = None # TypedListContext
            self.parameters = list() # of TypedListContexts
            self.objects = list() # of TypedListContexts
            self._scope = None # ScopeContext
            self.scopes = list() # of ScopeContexts
            self._abstractPlan = None # AbstractPlanContext
            self.plans = list() # of AbstractPlanContexts

        def K_METHOD(self):
            return self.getToken(EbpdParser.K_METHOD, 0)

        def name(self):
            return self.getTypedRuleContext(EbpdParser.NameContext,0)


        def K_PARAMETERS(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.K_PARAMETERS)
            else:
                return self.getToken(EbpdParser.K_PARAMETERS, i)

        def OPEN(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.OPEN)
            else:
                return self.getToken(EbpdParser.OPEN, i)

        def CLOSE(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.CLOSE)
            else:
                return self.getToken(EbpdParser.CLOSE, i)

        def K_OBJECTS(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.K_OBJECTS)
            else:
                return self.getToken(EbpdParser.K_OBJECTS, i)

        def K_SCOPE(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.K_SCOPE)
            else:
                return self.getToken(EbpdParser.K_SCOPE, i)

        def K_ABSTRACT_PLAN(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.K_ABSTRACT_PLAN)
            else:
                return self.getToken(EbpdParser.K_ABSTRACT_PLAN, i)

        def typedList(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.TypedListContext)
            else:
                return self.getTypedRuleContext(EbpdParser.TypedListContext,i)


        def scope(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.ScopeContext)
            else:
                return self.getTypedRuleContext(EbpdParser.ScopeContext,i)


        def abstractPlan(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.AbstractPlanContext)
            else:
                return self.getTypedRuleContext(EbpdParser.AbstractPlanContext,i)


        def getRuleIndex(self):
            return EbpdParser.RULE_method




    def method(self):

        localctx = EbpdParser.MethodContext(self, self._ctx, self.state)
        self.enterRule(localctx, 32, self.RULE_method)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 378
            self.match(EbpdParser.K_METHOD)
            self.state = 379
            localctx.title = self.name()
            self.state = 402
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 1131397532090368) != 0):
                self.state = 400
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [42]:
                    self.state = 380
                    self.match(EbpdParser.K_PARAMETERS)
                    self.state = 381
                    self.match(EbpdParser.OPEN)
                    self.state = 382
                    localctx._typedList = self.typedList()
                    localctx.parameters.append(localctx._typedList)
                    self.state = 383
                    self.match(EbpdParser.CLOSE)
                    pass
                elif token in [40]:
                    self.state = 385
                    self.match(EbpdParser.K_OBJECTS)
                    self.state = 386
                    self.match(EbpdParser.OPEN)
                    self.state = 387
                    localctx._typedList = self.typedList()
                    localctx.objects.append(localctx._typedList)
                    self.state = 388
                    self.match(EbpdParser.CLOSE)
                    pass
                elif token in [50]:
                    self.state = 390
                    self.match(EbpdParser.K_SCOPE)
                    self.state = 391
                    self.match(EbpdParser.OPEN)
                    self.state = 392
                    localctx._scope = self.scope()
                    localctx.scopes.append(localctx._scope)
                    self.state = 393
                    self.match(EbpdParser.CLOSE)
                    pass
                elif token in [26]:
                    self.state = 395
                    self.match(EbpdParser.K_ABSTRACT_PLAN)
                    self.state = 396
                    self.match(EbpdParser.OPEN)
                    self.state = 397
                    localctx._abstractPlan = self.abstractPlan()
                    localctx.plans.append(localctx._abstractPlan)
                    self.state = 398
                    self.match(EbpdParser.CLOSE)
                    pass
                else:
                    raise NoViableAltException(self)

                self.state = 404
                self._errHandler.sync(self)
                _la = self._input.LA(1)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ScopeContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self._VARIABLE = None # Token
            self.summaries = list() # of Tokens
            self._keyProperty = None # KeyPropertyContext
            self.indefinite = list() # of KeyPropertyContexts
            self.definite = list() # of KeyPropertyContexts

        def OPEN(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.OPEN)
            else:
                return self.getToken(EbpdParser.OPEN, i)

        def SUMMARY(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.SUMMARY)
            else:
                return self.getToken(EbpdParser.SUMMARY, i)

        def CLOSE(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.CLOSE)
            else:
                return self.getToken(EbpdParser.CLOSE, i)

        def MAYBE(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.MAYBE)
            else:
                return self.getToken(EbpdParser.MAYBE, i)

        def VARIABLE(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.VARIABLE)
            else:
                return self.getToken(EbpdParser.VARIABLE, i)

        def keyProperty(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.KeyPropertyContext)
            else:
                return self.getTypedRuleContext(EbpdParser.KeyPropertyContext,i)


        def getRuleIndex(self):
            return EbpdParser.RULE_scope




    def scope(self):

        localctx = EbpdParser.ScopeContext(self, self._ctx, self.state)
        self.enterRule(localctx, 34, self.RULE_scope)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 417
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==1:
                self.state = 415
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,36,self._ctx)
                if la_ == 1:
                    self.state = 405
                    self.match(EbpdParser.OPEN)
                    self.state = 406
                    self.match(EbpdParser.SUMMARY)
                    self.state = 407
                    localctx._VARIABLE = self.match(EbpdParser.VARIABLE)
                    localctx.summaries.append(localctx._VARIABLE)
                    self.state = 408
                    self.match(EbpdParser.CLOSE)
                    pass

                elif la_ == 2:
                    self.state = 409
                    self.match(EbpdParser.OPEN)
                    self.state = 410
                    self.match(EbpdParser.MAYBE)
                    self.state = 411
                    localctx._keyProperty = self.keyProperty()
                    localctx.indefinite.append(localctx._keyProperty)
                    self.state = 412
                    self.match(EbpdParser.CLOSE)
                    pass

                elif la_ == 3:
                    self.state = 414
                    localctx._keyProperty = self.keyProperty()
                    localctx.definite.append(localctx._keyProperty)
                    pass


                self.state = 419
                self._errHandler.sync(self)
                _la = self._input.LA(1)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class AbstractPlanContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self._planItem = None # PlanItemContext
            self.parts = list() # of PlanItemContexts

        def planItem(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.PlanItemContext)
            else:
                return self.getTypedRuleContext(EbpdParser.PlanItemContext,i)


        def getRuleIndex(self):
            return EbpdParser.RULE_abstractPlan




    def abstractPlan(self):

        localctx = EbpdParser.AbstractPlanContext(self, self._ctx, self.state)
        self.enterRule(localctx, 36, self.RULE_abstractPlan)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 423
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==1:
                self.state = 420
                localctx._planItem = self.planItem()
                localctx.parts.append(localctx._planItem)
                self.state = 425
                self._errHandler.sync(self)
                _la = self._input.LA(1)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class PlanItemContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.body = None # AbstractPlanContext
            self.head = None # ActionContext
            self.features = None # FeatureListContext
            self.purpose = None # KeyPropertiesContext

        def OPEN(self):
            return self.getToken(EbpdParser.OPEN, 0)

        def LOOP(self):
            return self.getToken(EbpdParser.LOOP, 0)

        def CLOSE(self):
            return self.getToken(EbpdParser.CLOSE, 0)

        def abstractPlan(self):
            return self.getTypedRuleContext(EbpdParser.AbstractPlanContext,0)


        def action(self):
            return self.getTypedRuleContext(EbpdParser.ActionContext,0)


        def K_PURPOSE(self):
            return self.getToken(EbpdParser.K_PURPOSE, 0)

        def featureList(self):
            return self.getTypedRuleContext(EbpdParser.FeatureListContext,0)


        def keyProperties(self):
            return self.getTypedRuleContext(EbpdParser.KeyPropertiesContext,0)


        def getRuleIndex(self):
            return EbpdParser.RULE_planItem




    def planItem(self):

        localctx = EbpdParser.PlanItemContext(self, self._ctx, self.state)
        self.enterRule(localctx, 38, self.RULE_planItem)
        try:
            self.state = 442
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,41,self._ctx)
            if la_ == 1:
                self.enterOuterAlt(localctx, 1)
                self.state = 426
                self.match(EbpdParser.OPEN)
                self.state = 427
                self.match(EbpdParser.LOOP)
                self.state = 428
                localctx.body = self.abstractPlan()
                self.state = 429
                self.match(EbpdParser.CLOSE)
                pass

            elif la_ == 2:
                self.enterOuterAlt(localctx, 2)
                self.state = 431
                localctx.head = self.action()
                self.state = 433
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,39,self._ctx)
                if la_ == 1:
                    self.state = 432
                    localctx.features = self.featureList()


                self.state = 440
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,40,self._ctx)
                if la_ == 1:
                    self.state = 435
                    self.match(EbpdParser.OPEN)
                    self.state = 436
                    self.match(EbpdParser.K_PURPOSE)
                    self.state = 437
                    localctx.purpose = self.keyProperties()
                    self.state = 438
                    self.match(EbpdParser.CLOSE)


                pass


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class FeatureListContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.parts = None # KeyPropertiesContext

        def OPEN(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.OPEN)
            else:
                return self.getToken(EbpdParser.OPEN, i)

        def CLOSE(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.CLOSE)
            else:
                return self.getToken(EbpdParser.CLOSE, i)

        def keyProperties(self):
            return self.getTypedRuleContext(EbpdParser.KeyPropertiesContext,0)


        def DASH(self):
            return self.getToken(EbpdParser.DASH, 0)

        def getRuleIndex(self):
            return EbpdParser.RULE_featureList




    def featureList(self):

        localctx = EbpdParser.FeatureListContext(self, self._ctx, self.state)
        self.enterRule(localctx, 40, self.RULE_featureList)
        try:
            self.state = 457
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,42,self._ctx)
            if la_ == 1:
                self.enterOuterAlt(localctx, 1)
                self.state = 444
                self.match(EbpdParser.OPEN)
                self.state = 445
                localctx.parts = self.keyProperties()
                self.state = 446
                self.match(EbpdParser.CLOSE)
                pass

            elif la_ == 2:
                self.enterOuterAlt(localctx, 2)
                self.state = 448
                self.match(EbpdParser.OPEN)
                self.state = 449
                self.match(EbpdParser.OPEN)
                self.state = 450
                localctx.parts = self.keyProperties()
                self.state = 451
                self.match(EbpdParser.CLOSE)
                self.state = 452
                self.match(EbpdParser.DASH)
                self.state = 453
                self.match(EbpdParser.OPEN)
                self.state = 454
                self.match(EbpdParser.CLOSE)
                self.state = 455
                self.match(EbpdParser.CLOSE)
                pass


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class InvariantContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def OPEN(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.OPEN)
            else:
                return self.getToken(EbpdParser.OPEN, i)

        def NAME(self):
            return self.getToken(EbpdParser.NAME, 0)

        def predicateName(self):
            return self.getTypedRuleContext(EbpdParser.PredicateNameContext,0)


        def CLOSE(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.CLOSE)
            else:
                return self.getToken(EbpdParser.CLOSE, i)

        def STATIC(self):
            return self.getToken(EbpdParser.STATIC, 0)

        def INIT(self):
            return self.getToken(EbpdParser.INIT, 0)

        def END(self):
            return self.getToken(EbpdParser.END, 0)

        def getRuleIndex(self):
            return EbpdParser.RULE_invariant




    def invariant(self):

        localctx = EbpdParser.InvariantContext(self, self._ctx, self.state)
        self.enterRule(localctx, 42, self.RULE_invariant)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 459
            self.match(EbpdParser.OPEN)
            self.state = 460
            self.match(EbpdParser.NAME)
            self.state = 461
            self.match(EbpdParser.OPEN)
            self.state = 462
            _la = self._input.LA(1)
            if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 58720256) != 0)):
                self._errHandler.recoverInline(self)
            else:
                self._errHandler.reportMatch(self)
                self.consume()
            self.state = 463
            self.predicateName()
            self.state = 464
            self.match(EbpdParser.CLOSE)
            self.state = 465
            self.match(EbpdParser.CLOSE)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class PlanFileContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self._planStep = None # PlanStepContext
            self.steps = list() # of PlanStepContexts

        def EOF(self):
            return self.getToken(EbpdParser.EOF, 0)

        def planStep(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.PlanStepContext)
            else:
                return self.getTypedRuleContext(EbpdParser.PlanStepContext,i)


        def getRuleIndex(self):
            return EbpdParser.RULE_planFile




    def planFile(self):

        localctx = EbpdParser.PlanFileContext(self, self._ctx, self.state)
        self.enterRule(localctx, 44, self.RULE_planFile)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 470
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 180143985161927682) != 0):
                self.state = 467
                localctx._planStep = self.planStep()
                localctx.steps.append(localctx._planStep)
                self.state = 472
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 473
            self.match(EbpdParser.EOF)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class PlanStepContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.call = None # ActionContext
            self.title = None # NameContext
            self._terms = None # TermsContext
            self.arguments = list() # of TermsContexts

        def OPEN(self):
            return self.getToken(EbpdParser.OPEN, 0)

        def CLOSE(self):
            return self.getToken(EbpdParser.CLOSE, 0)

        def NUMBER(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.NUMBER)
            else:
                return self.getToken(EbpdParser.NUMBER, i)

        def COLON(self):
            return self.getToken(EbpdParser.COLON, 0)

        def action(self):
            return self.getTypedRuleContext(EbpdParser.ActionContext,0)


        def name(self):
            return self.getTypedRuleContext(EbpdParser.NameContext,0)


        def terms(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.TermsContext)
            else:
                return self.getTypedRuleContext(EbpdParser.TermsContext,i)


        def OPEN_BRACKET(self):
            return self.getToken(EbpdParser.OPEN_BRACKET, 0)

        def CLOSE_BRACKET(self):
            return self.getToken(EbpdParser.CLOSE_BRACKET, 0)

        def COMMA(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.COMMA)
            else:
                return self.getToken(EbpdParser.COMMA, i)

        def getRuleIndex(self):
            return EbpdParser.RULE_planStep




    def planStep(self):

        localctx = EbpdParser.PlanStepContext(self, self._ctx, self.state)
        self.enterRule(localctx, 46, self.RULE_planStep)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 477
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==55:
                self.state = 475
                self.match(EbpdParser.NUMBER)
                self.state = 476
                self.match(EbpdParser.COLON)


            self.state = 492
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [1]:
                self.state = 479
                localctx.call = self.action()
                pass
            elif token in [10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 57]:
                self.state = 480
                localctx.title = self.name()
                self.state = 481
                self.match(EbpdParser.OPEN)
                self.state = 482
                localctx._terms = self.terms()
                localctx.arguments.append(localctx._terms)
                self.state = 487
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==6:
                    self.state = 483
                    self.match(EbpdParser.COMMA)
                    self.state = 484
                    localctx._terms = self.terms()
                    localctx.arguments.append(localctx._terms)
                    self.state = 489
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 490
                self.match(EbpdParser.CLOSE)
                pass
            else:
                raise NoViableAltException(self)

            self.state = 497
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==7:
                self.state = 494
                self.match(EbpdParser.OPEN_BRACKET)
                self.state = 495
                self.match(EbpdParser.NUMBER)
                self.state = 496
                self.match(EbpdParser.CLOSE_BRACKET)


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class PredicateNameContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def NAME(self):
            return self.getToken(EbpdParser.NAME, 0)

        def DEFINE(self):
            return self.getToken(EbpdParser.DEFINE, 0)

        def DOMAIN(self):
            return self.getToken(EbpdParser.DOMAIN, 0)

        def PROBLEM(self):
            return self.getToken(EbpdParser.PROBLEM, 0)

        def EITHER(self):
            return self.getToken(EbpdParser.EITHER, 0)

        def HIERARCHIES(self):
            return self.getToken(EbpdParser.HIERARCHIES, 0)

        def EXPERIENCE(self):
            return self.getToken(EbpdParser.EXPERIENCE, 0)

        def SCHEMA(self):
            return self.getToken(EbpdParser.SCHEMA, 0)

        def LOOP(self):
            return self.getToken(EbpdParser.LOOP, 0)

        def SUMMARY(self):
            return self.getToken(EbpdParser.SUMMARY, 0)

        def MAYBE(self):
            return self.getToken(EbpdParser.MAYBE, 0)

        def STATIC(self):
            return self.getToken(EbpdParser.STATIC, 0)

        def INIT(self):
            return self.getToken(EbpdParser.INIT, 0)

        def END(self):
            return self.getToken(EbpdParser.END, 0)

        def getRuleIndex(self):
            return EbpdParser.RULE_predicateName




    def predicateName(self):

        localctx = EbpdParser.PredicateNameContext(self, self._ctx, self.state)
        self.enterRule(localctx, 48, self.RULE_predicateName)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 499
            _la = self._input.LA(1)
            if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 144115188142956544) != 0)):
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


    class NameContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def predicateName(self):
            return self.getTypedRuleContext(EbpdParser.PredicateNameContext,0)


        def AND(self):
            return self.getToken(EbpdParser.AND, 0)

        def NOT(self):
            return self.getToken(EbpdParser.NOT, 0)

        def INCREASE(self):
            return self.getToken(EbpdParser.INCREASE, 0)

        def getRuleIndex(self):
            return EbpdParser.RULE_name




    def name(self):

        localctx = EbpdParser.NameContext(self, self._ctx, self.state)
        self.enterRule(localctx, 50, self.RULE_name)
        try:
            self.state = 505
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 57]:
                self.enterOuterAlt(localctx, 1)
                self.state = 501
                self.predicateName()
                pass
            elif token in [10]:
                self.enterOuterAlt(localctx, 2)
                self.state = 502
                self.match(EbpdParser.AND)
                pass
            elif token in [11]:
                self.enterOuterAlt(localctx, 3)
                self.state = 503
                self.match(EbpdParser.NOT)
                pass
            elif token in [12]:
                self.enterOuterAlt(localctx, 4)
                self.state = 504
                self.match(EbpdParser.INCREASE)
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


    class TermsContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def NAME(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.NAME)
            else:
                return self.getToken(EbpdParser.NAME, i)

        def VARIABLE(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.VARIABLE)
            else:
                return self.getToken(EbpdParser.VARIABLE, i)

        def NUMBER(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.NUMBER)
            else:
                return self.getToken(EbpdParser.NUMBER, i)

        def DEFINE(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.DEFINE)
            else:
                return self.getToken(EbpdParser.DEFINE, i)

        def DOMAIN(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.DOMAIN)
            else:
                return self.getToken(EbpdParser.DOMAIN, i)

        def PROBLEM(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.PROBLEM)
            else:
                return self.getToken(EbpdParser.PROBLEM, i)

        def EITHER(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.EITHER)
            else:
                return self.getToken(EbpdParser.EITHER, i)

        def HIERARCHIES(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.HIERARCHIES)
            else:
                return self.getToken(EbpdParser.HIERARCHIES, i)

        def EXPERIENCE(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.EXPERIENCE)
            else:
                return self.getToken(EbpdParser.EXPERIENCE, i)

        def SCHEMA(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.SCHEMA)
            else:
                return self.getToken(EbpdParser.SCHEMA, i)

        def LOOP(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.LOOP)
            else:
                return self.getToken(EbpdParser.LOOP, i)

        def SUMMARY(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.SUMMARY)
            else:
                return self.getToken(EbpdParser.SUMMARY, i)

        def MAYBE(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.MAYBE)
            else:
                return self.getToken(EbpdParser.MAYBE, i)

        def STATIC(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.STATIC)
            else:
                return self.getToken(EbpdParser.STATIC, i)

        def INIT(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.INIT)
            else:
                return self.getToken(EbpdParser.INIT, i)

        def END(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.END)
            else:
                return self.getToken(EbpdParser.END, i)

        def AND(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.AND)
            else:
                return self.getToken(EbpdParser.AND, i)

        def NOT(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.NOT)
            else:
                return self.getToken(EbpdParser.NOT, i)

        def INCREASE(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.INCREASE)
            else:
                return self.getToken(EbpdParser.INCREASE, i)

        def getRuleIndex(self):
            return EbpdParser.RULE_terms




    def terms(self):

        localctx = EbpdParser.TermsContext(self, self._ctx, self.state)
        self.enterRule(localctx, 52, self.RULE_terms)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 510
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 252201579199855616) != 0):
                self.state = 507
                _la = self._input.LA(1)
                if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 252201579199855616) != 0)):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 512
                self._errHandler.sync(self)
                _la = self._input.LA(1)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class TypedListContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self._terms = None # TermsContext
            self.groups = list() # of TermsContexts
            self._typeName = None # TypeNameContext
            self.kinds = list() # of TypeNameContexts

        def terms(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.TermsContext)
            else:
                return self.getTypedRuleContext(EbpdParser.TermsContext,i)


        def DASH(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.DASH)
            else:
                return self.getToken(EbpdParser.DASH, i)

        def typeName(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.TypeNameContext)
            else:
                return self.getTypedRuleContext(EbpdParser.TypeNameContext,i)


        def getRuleIndex(self):
            return EbpdParser.RULE_typedList




    def typedList(self):

        localctx = EbpdParser.TypedListContext(self, self._ctx, self.state)
        self.enterRule(localctx, 54, self.RULE_typedList)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 513
            localctx._terms = self.terms()
            localctx.groups.append(localctx._terms)
            self.state = 520
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==3:
                self.state = 514
                self.match(EbpdParser.DASH)
                self.state = 515
                localctx._typeName = self.typeName()
                localctx.kinds.append(localctx._typeName)
                self.state = 516
                localctx._terms = self.terms()
                localctx.groups.append(localctx._terms)
                self.state = 522
                self._errHandler.sync(self)
                _la = self._input.LA(1)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class TypeNameContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self._name = None # NameContext
            self.options_ = list() # of NameContexts

        def name(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.NameContext)
            else:
                return self.getTypedRuleContext(EbpdParser.NameContext,i)


        def OPEN(self):
            return self.getToken(EbpdParser.OPEN, 0)

        def EITHER(self):
            return self.getToken(EbpdParser.EITHER, 0)

        def CLOSE(self):
            return self.getToken(EbpdParser.CLOSE, 0)

        def getRuleIndex(self):
            return EbpdParser.RULE_typeName




    def typeName(self):

        localctx = EbpdParser.TypeNameContext(self, self._ctx, self.state)
        self.enterRule(localctx, 56, self.RULE_typeName)
        self._la = 0 # Token type
        try:
            self.state = 533
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 57]:
                self.enterOuterAlt(localctx, 1)
                self.state = 523
                localctx._name = self.name()
                localctx.options_.append(localctx._name)
                pass
            elif token in [1]:
                self.enterOuterAlt(localctx, 2)
                self.state = 524
                self.match(EbpdParser.OPEN)
                self.state = 525
                self.match(EbpdParser.EITHER)
                self.state = 527 
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while True:
                    self.state = 526
                    localctx._name = self.name()
                    localctx.options_.append(localctx._name)
                    self.state = 529 
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if not ((((_la) & ~0x3f) == 0 and ((1 << _la) & 144115188142963712) != 0)):
                        break

                self.state = 531
                self.match(EbpdParser.CLOSE)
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


    class AtomContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def OPEN(self):
            return self.getToken(EbpdParser.OPEN, 0)

        def name(self):
            return self.getTypedRuleContext(EbpdParser.NameContext,0)


        def terms(self):
            return self.getTypedRuleContext(EbpdParser.TermsContext,0)


        def CLOSE(self):
            return self.getToken(EbpdParser.CLOSE, 0)

        def getRuleIndex(self):
            return EbpdParser.RULE_atom




    def atom(self):

        localctx = EbpdParser.AtomContext(self, self._ctx, self.state)
        self.enterRule(localctx, 58, self.RULE_atom)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 535
            self.match(EbpdParser.OPEN)
            self.state = 536
            self.name()
            self.state = 537
            self.terms()
            self.state = 538
            self.match(EbpdParser.CLOSE)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class SignatureContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.parameters = None # TypedListContext

        def OPEN(self):
            return self.getToken(EbpdParser.OPEN, 0)

        def name(self):
            return self.getTypedRuleContext(EbpdParser.NameContext,0)


        def CLOSE(self):
            return self.getToken(EbpdParser.CLOSE, 0)

        def typedList(self):
            return self.getTypedRuleContext(EbpdParser.TypedListContext,0)


        def getRuleIndex(self):
            return EbpdParser.RULE_signature




    def signature(self):

        localctx = EbpdParser.SignatureContext(self, self._ctx, self.state)
        self.enterRule(localctx, 60, self.RULE_signature)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 540
            self.match(EbpdParser.OPEN)
            self.state = 541
            self.name()
            self.state = 542
            localctx.parameters = self.typedList()
            self.state = 543
            self.match(EbpdParser.CLOSE)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class FormulaContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self._formula = None # FormulaContext
            self.parts = list() # of FormulaContexts
            self.negated = None # FormulaContext
            self.target = None # AtomContext
            self.amount = None # Token
            self.function = None # ExpressionContext
            self._expression = None # ExpressionContext
            self.operands = list() # of ExpressionContexts

        def OPEN(self):
            return self.getToken(EbpdParser.OPEN, 0)

        def CLOSE(self):
            return self.getToken(EbpdParser.CLOSE, 0)

        def AND(self):
            return self.getToken(EbpdParser.AND, 0)

        def NOT(self):
            return self.getToken(EbpdParser.NOT, 0)

        def INCREASE(self):
            return self.getToken(EbpdParser.INCREASE, 0)

        def terms(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.TermsContext)
            else:
                return self.getTypedRuleContext(EbpdParser.TermsContext,i)


        def formula(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.FormulaContext)
            else:
                return self.getTypedRuleContext(EbpdParser.FormulaContext,i)


        def atom(self):
            return self.getTypedRuleContext(EbpdParser.AtomContext,0)


        def predicateName(self):
            return self.getTypedRuleContext(EbpdParser.PredicateNameContext,0)


        def EQUALS(self):
            return self.getToken(EbpdParser.EQUALS, 0)

        def NUMBER(self):
            return self.getToken(EbpdParser.NUMBER, 0)

        def expression(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.ExpressionContext)
            else:
                return self.getTypedRuleContext(EbpdParser.ExpressionContext,i)


        def getRuleIndex(self):
            return EbpdParser.RULE_formula




    def formula(self):

        localctx = EbpdParser.FormulaContext(self, self._ctx, self.state)
        self.enterRule(localctx, 62, self.RULE_formula)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 545
            self.match(EbpdParser.OPEN)
            self.state = 574
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [10]:
                self.state = 546
                self.match(EbpdParser.AND)
                self.state = 550
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==1:
                    self.state = 547
                    localctx._formula = self.formula()
                    localctx.parts.append(localctx._formula)
                    self.state = 552
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                pass
            elif token in [11]:
                self.state = 553
                self.match(EbpdParser.NOT)
                self.state = 554
                localctx.negated = self.formula()
                pass
            elif token in [12]:
                self.state = 555
                self.match(EbpdParser.INCREASE)
                self.state = 556
                localctx.target = self.atom()
                self.state = 559
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [55]:
                    self.state = 557
                    localctx.amount = self.match(EbpdParser.NUMBER)
                    pass
                elif token in [1]:
                    self.state = 558
                    localctx.function = self.expression()
                    pass
                else:
                    raise NoViableAltException(self)

                pass
            elif token in [9, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 57]:
                self.state = 563
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 57]:
                    self.state = 561
                    self.predicateName()
                    pass
                elif token in [9]:
                    self.state = 562
                    self.match(EbpdParser.EQUALS)
                    pass
                else:
                    raise NoViableAltException(self)

                self.state = 565
                self.terms()
                self.state = 571
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==1:
                    self.state = 566
                    localctx._expression = self.expression()
                    localctx.operands.append(localctx._expression)
                    self.state = 567
                    self.terms()
                    self.state = 573
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                pass
            elif token in [2]:
                pass
            else:
                pass
            self.state = 576
            self.match(EbpdParser.CLOSE)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ExpressionContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def OPEN(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.OPEN)
            else:
                return self.getToken(EbpdParser.OPEN, i)

        def CLOSE(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.CLOSE)
            else:
                return self.getToken(EbpdParser.CLOSE, i)

        def expression(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.ExpressionContext)
            else:
                return self.getTypedRuleContext(EbpdParser.ExpressionContext,i)


        def getRuleIndex(self):
            return EbpdParser.RULE_expression




    def expression(self):

        localctx = EbpdParser.ExpressionContext(self, self._ctx, self.state)
        self.enterRule(localctx, 64, self.RULE_expression)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 578
            self.match(EbpdParser.OPEN)
            self.state = 583
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 2305843009213693946) != 0):
                self.state = 581
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [1]:
                    self.state = 579
                    self.expression()
                    pass
                elif token in [3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 60]:
                    self.state = 580
                    _la = self._input.LA(1)
                    if _la <= 0 or _la==1 or _la==2:
                        self._errHandler.recoverInline(self)
                    else:
                        self._errHandler.reportMatch(self)
                        self.consume()
                    pass
                else:
                    raise NoViableAltException(self)

                self.state = 585
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 586
            self.match(EbpdParser.CLOSE)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class KeyPropertyContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.negated = None # AtomContext

        def OPEN(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.OPEN)
            else:
                return self.getToken(EbpdParser.OPEN, i)

        def CLOSE(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.CLOSE)
            else:
                return self.getToken(EbpdParser.CLOSE, i)

        def STATIC(self):
            return self.getToken(EbpdParser.STATIC, 0)

        def INIT(self):
            return self.getToken(EbpdParser.INIT, 0)

        def END(self):
            return self.getToken(EbpdParser.END, 0)

        def NOT(self):
            return self.getToken(EbpdParser.NOT, 0)

        def predicateName(self):
            return self.getTypedRuleContext(EbpdParser.PredicateNameContext,0)


        def terms(self):
            return self.getTypedRuleContext(EbpdParser.TermsContext,0)


        def atom(self):
            return self.getTypedRuleContext(EbpdParser.AtomContext,0)


        def getRuleIndex(self):
            return EbpdParser.RULE_keyProperty




    def keyProperty(self):

        localctx = EbpdParser.KeyPropertyContext(self, self._ctx, self.state)
        self.enterRule(localctx, 66, self.RULE_keyProperty)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 588
            self.match(EbpdParser.OPEN)
            self.state = 589
            _la = self._input.LA(1)
            if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 58720256) != 0)):
                self._errHandler.recoverInline(self)
            else:
                self._errHandler.reportMatch(self)
                self.consume()
            self.state = 590
            self.match(EbpdParser.OPEN)
            self.state = 596
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [11]:
                self.state = 591
                self.match(EbpdParser.NOT)
                self.state = 592
                localctx.negated = self.atom()
                pass
            elif token in [13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 57]:
                self.state = 593
                self.predicateName()
                self.state = 594
                self.terms()
                pass
            else:
                raise NoViableAltException(self)

            self.state = 598
            self.match(EbpdParser.CLOSE)
            self.state = 599
            self.match(EbpdParser.CLOSE)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class DomainReferenceContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def K_DOMAIN(self):
            return self.getToken(EbpdParser.K_DOMAIN, 0)

        def name(self):
            return self.getTypedRuleContext(EbpdParser.NameContext,0)


        def getRuleIndex(self):
            return EbpdParser.RULE_domainReference




    def domainReference(self):

        localctx = EbpdParser.DomainReferenceContext(self, self._ctx, self.state)
        self.enterRule(localctx, 68, self.RULE_domainReference)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 601
            self.match(EbpdParser.K_DOMAIN)
            self.state = 602
            self.name()
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class UnsupportedSectionContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def KEYWORD(self):
            return self.getToken(EbpdParser.KEYWORD, 0)

        def expression(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.ExpressionContext)
            else:
                return self.getTypedRuleContext(EbpdParser.ExpressionContext,i)


        def OPEN(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.OPEN)
            else:
                return self.getToken(EbpdParser.OPEN, i)

        def CLOSE(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.CLOSE)
            else:
                return self.getToken(EbpdParser.CLOSE, i)

        def getRuleIndex(self):
            return EbpdParser.RULE_unsupportedSection




    def unsupportedSection(self):

        localctx = EbpdParser.UnsupportedSectionContext(self, self._ctx, self.state)
        self.enterRule(localctx, 70, self.RULE_unsupportedSection)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 604
            self.match(EbpdParser.KEYWORD)
            self.state = 609
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 2305843009213693946) != 0):
                self.state = 607
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [1]:
                    self.state = 605
                    self.expression()
                    pass
                elif token in [3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 60]:
                    self.state = 606
                    _la = self._input.LA(1)
                    if _la <= 0 or _la==1 or _la==2:
                        self._errHandler.recoverInline(self)
                    else:
                        self._errHandler.reportMatch(self)
                        self.consume()
                    pass
                else:
                    raise NoViableAltException(self)

                self.state = 611
                self._errHandler.sync(self)
                _la = self._input.LA(1)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx





