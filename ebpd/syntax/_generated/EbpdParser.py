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
        4,1,63,632,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,2,11,7,11,2,12,7,12,2,13,7,13,
        2,14,7,14,2,15,7,15,2,16,7,16,2,17,7,17,2,18,7,18,2,19,7,19,2,20,
        7,20,2,21,7,21,2,22,7,22,2,23,7,23,2,24,7,24,2,25,7,25,2,26,7,26,
        2,27,7,27,2,28,7,28,2,29,7,29,2,30,7,30,2,31,7,31,2,32,7,32,2,33,
        7,33,2,34,7,34,2,35,7,35,2,36,7,36,2,37,7,37,1,0,1,0,1,0,1,1,1,1,
        1,1,1,1,1,1,1,1,1,1,1,1,1,1,5,1,89,8,1,10,1,12,1,92,9,1,1,1,1,1,
        1,1,1,1,1,1,1,1,5,1,100,8,1,10,1,12,1,103,9,1,1,1,1,1,1,1,1,1,3,
        1,109,8,1,5,1,111,8,1,10,1,12,1,114,9,1,1,1,1,1,3,1,118,8,1,1,1,
        5,1,121,8,1,10,1,12,1,124,9,1,1,1,1,1,1,1,1,2,1,2,1,2,1,2,1,2,1,
        2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,5,2,144,8,2,10,2,12,2,147,
        9,2,1,3,1,3,1,3,1,3,1,3,1,3,1,3,3,3,156,8,3,1,3,1,3,1,4,1,4,1,4,
        1,4,1,4,3,4,165,8,4,1,4,1,4,1,4,1,4,3,4,171,8,4,1,4,1,4,5,4,175,
        8,4,10,4,12,4,178,9,4,1,4,1,4,1,4,1,5,1,5,5,5,185,8,5,10,5,12,5,
        188,9,5,1,6,1,6,1,6,1,6,1,6,1,6,3,6,196,8,6,1,6,1,6,1,7,1,7,1,7,
        1,7,1,7,1,7,3,7,206,8,7,1,7,1,7,1,7,1,7,1,7,1,7,5,7,214,8,7,10,7,
        12,7,217,9,7,1,7,1,7,1,7,1,7,1,7,1,7,1,7,1,7,1,7,1,7,3,7,229,8,7,
        1,7,5,7,232,8,7,10,7,12,7,235,9,7,1,7,1,7,1,7,1,8,5,8,241,8,8,10,
        8,12,8,244,9,8,1,9,1,9,1,9,1,9,1,10,1,10,1,10,1,10,1,10,1,10,1,10,
        1,10,1,10,3,10,259,8,10,1,10,1,10,1,10,1,10,1,10,1,10,1,10,1,10,
        1,10,1,10,1,10,1,10,1,10,3,10,274,8,10,1,10,1,10,5,10,278,8,10,10,
        10,12,10,281,9,10,3,10,283,8,10,1,10,1,10,1,10,1,11,1,11,1,11,1,
        11,1,11,1,11,1,11,1,11,1,11,1,11,1,11,1,11,1,11,1,11,1,11,1,11,1,
        11,1,11,3,11,306,8,11,1,11,1,11,1,11,1,11,1,11,5,11,313,8,11,10,
        11,12,11,316,9,11,1,12,5,12,319,8,12,10,12,12,12,322,9,12,1,13,5,
        13,325,8,13,10,13,12,13,328,9,13,1,14,1,14,3,14,332,8,14,1,14,1,
        14,1,14,1,14,1,15,1,15,1,15,1,15,1,15,1,15,1,15,1,15,1,15,3,15,347,
        8,15,1,15,1,15,1,15,1,15,1,15,1,15,1,15,1,15,1,15,1,15,1,15,1,15,
        1,15,1,15,1,15,5,15,364,8,15,10,15,12,15,367,9,15,1,15,3,15,370,
        8,15,1,15,5,15,373,8,15,10,15,12,15,376,9,15,3,15,378,8,15,1,15,
        1,15,1,15,1,16,1,16,1,16,1,16,1,16,1,16,1,16,1,16,1,16,1,16,1,16,
        1,16,1,16,1,16,1,16,1,16,1,16,1,16,1,16,1,16,1,16,1,16,5,16,405,
        8,16,10,16,12,16,408,9,16,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,
        1,17,1,17,5,17,420,8,17,10,17,12,17,423,9,17,1,18,5,18,426,8,18,
        10,18,12,18,429,9,18,1,19,1,19,1,19,1,19,1,19,1,19,1,19,3,19,438,
        8,19,1,19,1,19,1,19,1,19,1,19,3,19,445,8,19,3,19,447,8,19,1,20,1,
        20,1,20,1,20,1,20,1,20,1,20,1,20,1,20,1,20,1,20,1,20,1,20,3,20,462,
        8,20,1,21,1,21,1,21,1,21,1,21,1,21,1,21,1,21,1,22,5,22,473,8,22,
        10,22,12,22,476,9,22,1,22,1,22,1,23,1,23,3,23,482,8,23,1,23,1,23,
        1,23,1,23,1,23,1,23,5,23,490,8,23,10,23,12,23,493,9,23,1,23,1,23,
        3,23,497,8,23,1,23,1,23,1,23,3,23,502,8,23,1,24,1,24,1,25,1,25,3,
        25,508,8,25,1,26,1,26,1,26,1,26,1,26,3,26,515,8,26,1,27,1,27,1,27,
        1,27,1,27,3,27,522,8,27,1,28,1,28,1,28,5,28,527,8,28,10,28,12,28,
        530,9,28,1,29,1,29,1,29,1,29,1,29,5,29,537,8,29,10,29,12,29,540,
        9,29,1,30,1,30,1,30,1,30,4,30,546,8,30,11,30,12,30,547,1,30,1,30,
        3,30,552,8,30,1,31,1,31,1,31,1,31,1,31,1,32,1,32,1,32,1,32,1,32,
        1,33,1,33,1,33,5,33,567,8,33,10,33,12,33,570,9,33,1,33,1,33,1,33,
        1,33,1,33,1,33,3,33,578,8,33,1,33,1,33,1,33,3,33,583,8,33,1,33,1,
        33,1,33,1,33,5,33,589,8,33,10,33,12,33,592,9,33,3,33,594,8,33,1,
        33,1,33,1,34,1,34,1,34,5,34,601,8,34,10,34,12,34,604,9,34,1,34,1,
        34,1,35,1,35,1,35,1,35,1,35,1,35,1,35,1,35,3,35,616,8,35,1,35,1,
        35,1,35,1,36,1,36,1,36,1,37,1,37,1,37,5,37,627,8,37,10,37,12,37,
        630,9,37,1,37,0,0,38,0,2,4,6,8,10,12,14,16,18,20,22,24,26,28,30,
        32,34,36,38,40,42,44,46,48,50,52,54,56,58,60,62,64,66,68,70,72,74,
        0,4,2,0,43,43,49,49,1,0,23,25,1,0,13,25,1,0,1,2,704,0,76,1,0,0,0,
        2,79,1,0,0,0,4,128,1,0,0,0,6,148,1,0,0,0,8,159,1,0,0,0,10,182,1,
        0,0,0,12,189,1,0,0,0,14,199,1,0,0,0,16,242,1,0,0,0,18,245,1,0,0,
        0,20,249,1,0,0,0,22,287,1,0,0,0,24,320,1,0,0,0,26,326,1,0,0,0,28,
        329,1,0,0,0,30,337,1,0,0,0,32,382,1,0,0,0,34,421,1,0,0,0,36,427,
        1,0,0,0,38,446,1,0,0,0,40,461,1,0,0,0,42,463,1,0,0,0,44,474,1,0,
        0,0,46,481,1,0,0,0,48,503,1,0,0,0,50,507,1,0,0,0,52,514,1,0,0,0,
        54,521,1,0,0,0,56,528,1,0,0,0,58,531,1,0,0,0,60,551,1,0,0,0,62,553,
        1,0,0,0,64,558,1,0,0,0,66,563,1,0,0,0,68,597,1,0,0,0,70,607,1,0,
        0,0,72,620,1,0,0,0,74,623,1,0,0,0,76,77,3,66,33,0,77,78,5,0,0,1,
        78,1,1,0,0,0,79,80,5,1,0,0,80,81,5,13,0,0,81,82,5,1,0,0,82,83,5,
        14,0,0,83,84,3,52,26,0,84,122,5,2,0,0,85,117,5,1,0,0,86,90,5,52,
        0,0,87,89,5,57,0,0,88,87,1,0,0,0,89,92,1,0,0,0,90,88,1,0,0,0,90,
        91,1,0,0,0,91,118,1,0,0,0,92,90,1,0,0,0,93,94,5,56,0,0,94,118,3,
        58,29,0,95,96,5,29,0,0,96,118,3,58,29,0,97,101,5,50,0,0,98,100,3,
        64,32,0,99,98,1,0,0,0,100,103,1,0,0,0,101,99,1,0,0,0,101,102,1,0,
        0,0,102,118,1,0,0,0,103,101,1,0,0,0,104,112,5,34,0,0,105,108,3,64,
        32,0,106,107,5,3,0,0,107,109,3,52,26,0,108,106,1,0,0,0,108,109,1,
        0,0,0,109,111,1,0,0,0,110,105,1,0,0,0,111,114,1,0,0,0,112,110,1,
        0,0,0,112,113,1,0,0,0,113,118,1,0,0,0,114,112,1,0,0,0,115,118,3,
        4,2,0,116,118,3,74,37,0,117,86,1,0,0,0,117,93,1,0,0,0,117,95,1,0,
        0,0,117,97,1,0,0,0,117,104,1,0,0,0,117,115,1,0,0,0,117,116,1,0,0,
        0,118,119,1,0,0,0,119,121,5,2,0,0,120,85,1,0,0,0,121,124,1,0,0,0,
        122,120,1,0,0,0,122,123,1,0,0,0,123,125,1,0,0,0,124,122,1,0,0,0,
        125,126,5,2,0,0,126,127,5,0,0,1,127,3,1,0,0,0,128,129,5,27,0,0,129,
        145,3,52,26,0,130,131,5,45,0,0,131,132,5,1,0,0,132,133,3,58,29,0,
        133,134,5,2,0,0,134,144,1,0,0,0,135,136,5,46,0,0,136,144,3,6,3,0,
        137,138,5,54,0,0,138,144,3,66,33,0,139,140,5,48,0,0,140,144,3,66,
        33,0,141,142,5,31,0,0,142,144,3,66,33,0,143,130,1,0,0,0,143,135,
        1,0,0,0,143,137,1,0,0,0,143,139,1,0,0,0,143,141,1,0,0,0,144,147,
        1,0,0,0,145,143,1,0,0,0,145,146,1,0,0,0,146,5,1,0,0,0,147,145,1,
        0,0,0,148,149,5,1,0,0,149,155,3,52,26,0,150,151,5,1,0,0,151,152,
        3,56,28,0,152,153,5,2,0,0,153,156,1,0,0,0,154,156,3,56,28,0,155,
        150,1,0,0,0,155,154,1,0,0,0,156,157,1,0,0,0,157,158,5,2,0,0,158,
        7,1,0,0,0,159,160,5,1,0,0,160,161,5,13,0,0,161,162,5,1,0,0,162,164,
        5,17,0,0,163,165,3,52,26,0,164,163,1,0,0,0,164,165,1,0,0,0,165,166,
        1,0,0,0,166,176,5,2,0,0,167,170,5,1,0,0,168,171,3,72,36,0,169,171,
        3,10,5,0,170,168,1,0,0,0,170,169,1,0,0,0,171,172,1,0,0,0,172,173,
        5,2,0,0,173,175,1,0,0,0,174,167,1,0,0,0,175,178,1,0,0,0,176,174,
        1,0,0,0,176,177,1,0,0,0,177,179,1,0,0,0,178,176,1,0,0,0,179,180,
        5,2,0,0,180,181,5,0,0,1,181,9,1,0,0,0,182,186,7,0,0,0,183,185,3,
        12,6,0,184,183,1,0,0,0,185,188,1,0,0,0,186,184,1,0,0,0,186,187,1,
        0,0,0,187,11,1,0,0,0,188,186,1,0,0,0,189,190,3,64,32,0,190,191,5,
        5,0,0,191,195,5,1,0,0,192,193,3,52,26,0,193,194,3,58,29,0,194,196,
        1,0,0,0,195,192,1,0,0,0,195,196,1,0,0,0,196,197,1,0,0,0,197,198,
        5,2,0,0,198,13,1,0,0,0,199,200,5,1,0,0,200,201,5,13,0,0,201,202,
        5,1,0,0,202,205,5,15,0,0,203,206,3,52,26,0,204,206,5,58,0,0,205,
        203,1,0,0,0,205,204,1,0,0,0,206,207,1,0,0,0,207,208,3,58,29,0,208,
        233,5,2,0,0,209,228,5,1,0,0,210,229,3,72,36,0,211,215,5,52,0,0,212,
        214,5,57,0,0,213,212,1,0,0,0,214,217,1,0,0,0,215,213,1,0,0,0,215,
        216,1,0,0,0,216,229,1,0,0,0,217,215,1,0,0,0,218,219,5,42,0,0,219,
        229,3,58,29,0,220,221,5,54,0,0,221,229,3,16,8,0,222,223,5,37,0,0,
        223,229,3,16,8,0,224,225,5,35,0,0,225,229,3,16,8,0,226,229,3,18,
        9,0,227,229,3,74,37,0,228,210,1,0,0,0,228,211,1,0,0,0,228,218,1,
        0,0,0,228,220,1,0,0,0,228,222,1,0,0,0,228,224,1,0,0,0,228,226,1,
        0,0,0,228,227,1,0,0,0,229,230,1,0,0,0,230,232,5,2,0,0,231,209,1,
        0,0,0,232,235,1,0,0,0,233,231,1,0,0,0,233,234,1,0,0,0,234,236,1,
        0,0,0,235,233,1,0,0,0,236,237,5,2,0,0,237,238,5,0,0,1,238,15,1,0,
        0,0,239,241,3,66,33,0,240,239,1,0,0,0,241,244,1,0,0,0,242,240,1,
        0,0,0,242,243,1,0,0,0,243,17,1,0,0,0,244,242,1,0,0,0,245,246,5,41,
        0,0,246,247,3,52,26,0,247,248,3,68,34,0,248,19,1,0,0,0,249,282,5,
        1,0,0,250,283,3,22,11,0,251,259,5,18,0,0,252,253,5,13,0,0,253,254,
        5,1,0,0,254,255,5,18,0,0,255,256,3,52,26,0,256,257,5,2,0,0,257,259,
        1,0,0,0,258,251,1,0,0,0,258,252,1,0,0,0,259,279,1,0,0,0,260,273,
        5,1,0,0,261,274,3,72,36,0,262,263,5,32,0,0,263,274,3,56,28,0,264,
        274,3,22,11,0,265,266,5,45,0,0,266,274,3,58,29,0,267,268,5,42,0,
        0,268,274,3,58,29,0,269,270,5,39,0,0,270,274,3,24,12,0,271,272,5,
        47,0,0,272,274,3,26,13,0,273,261,1,0,0,0,273,262,1,0,0,0,273,264,
        1,0,0,0,273,265,1,0,0,0,273,267,1,0,0,0,273,269,1,0,0,0,273,271,
        1,0,0,0,274,275,1,0,0,0,275,276,5,2,0,0,276,278,1,0,0,0,277,260,
        1,0,0,0,278,281,1,0,0,0,279,277,1,0,0,0,279,280,1,0,0,0,280,283,
        1,0,0,0,281,279,1,0,0,0,282,250,1,0,0,0,282,258,1,0,0,0,283,284,
        1,0,0,0,284,285,5,2,0,0,285,286,5,0,0,1,286,21,1,0,0,0,287,288,5,
        55,0,0,288,314,3,52,26,0,289,290,5,45,0,0,290,291,5,1,0,0,291,292,
        3,58,29,0,292,293,5,2,0,0,293,313,1,0,0,0,294,295,5,42,0,0,295,296,
        5,1,0,0,296,297,3,58,29,0,297,298,5,2,0,0,298,313,1,0,0,0,299,300,
        5,39,0,0,300,301,5,1,0,0,301,302,3,24,12,0,302,303,5,2,0,0,303,313,
        1,0,0,0,304,306,5,2,0,0,305,304,1,0,0,0,305,306,1,0,0,0,306,307,
        1,0,0,0,307,308,5,47,0,0,308,309,5,1,0,0,309,310,3,26,13,0,310,311,
        5,2,0,0,311,313,1,0,0,0,312,289,1,0,0,0,312,294,1,0,0,0,312,299,
        1,0,0,0,312,305,1,0,0,0,313,316,1,0,0,0,314,312,1,0,0,0,314,315,
        1,0,0,0,315,23,1,0,0,0,316,314,1,0,0,0,317,319,3,70,35,0,318,317,
        1,0,0,0,319,322,1,0,0,0,320,318,1,0,0,0,320,321,1,0,0,0,321,25,1,
        0,0,0,322,320,1,0,0,0,323,325,3,28,14,0,324,323,1,0,0,0,325,328,
        1,0,0,0,326,324,1,0,0,0,326,327,1,0,0,0,327,27,1,0,0,0,328,326,1,
        0,0,0,329,331,5,1,0,0,330,332,5,4,0,0,331,330,1,0,0,0,331,332,1,
        0,0,0,332,333,1,0,0,0,333,334,3,52,26,0,334,335,3,56,28,0,335,336,
        5,2,0,0,336,29,1,0,0,0,337,377,5,1,0,0,338,378,3,32,16,0,339,347,
        5,19,0,0,340,341,5,13,0,0,341,342,5,1,0,0,342,343,5,19,0,0,343,344,
        3,52,26,0,344,345,5,2,0,0,345,347,1,0,0,0,346,339,1,0,0,0,346,340,
        1,0,0,0,347,374,1,0,0,0,348,369,5,1,0,0,349,350,5,33,0,0,350,370,
        5,58,0,0,351,370,3,72,36,0,352,370,3,32,16,0,353,354,5,45,0,0,354,
        370,3,58,29,0,355,356,5,42,0,0,356,370,3,58,29,0,357,358,5,53,0,
        0,358,370,3,34,17,0,359,360,5,26,0,0,360,370,3,36,18,0,361,365,5,
        38,0,0,362,364,3,42,21,0,363,362,1,0,0,0,364,367,1,0,0,0,365,363,
        1,0,0,0,365,366,1,0,0,0,366,370,1,0,0,0,367,365,1,0,0,0,368,370,
        3,10,5,0,369,349,1,0,0,0,369,351,1,0,0,0,369,352,1,0,0,0,369,353,
        1,0,0,0,369,355,1,0,0,0,369,357,1,0,0,0,369,359,1,0,0,0,369,361,
        1,0,0,0,369,368,1,0,0,0,370,371,1,0,0,0,371,373,5,2,0,0,372,348,
        1,0,0,0,373,376,1,0,0,0,374,372,1,0,0,0,374,375,1,0,0,0,375,378,
        1,0,0,0,376,374,1,0,0,0,377,338,1,0,0,0,377,346,1,0,0,0,378,379,
        1,0,0,0,379,380,5,2,0,0,380,381,5,0,0,1,381,31,1,0,0,0,382,383,5,
        40,0,0,383,406,3,52,26,0,384,385,5,45,0,0,385,386,5,1,0,0,386,387,
        3,58,29,0,387,388,5,2,0,0,388,405,1,0,0,0,389,390,5,42,0,0,390,391,
        5,1,0,0,391,392,3,58,29,0,392,393,5,2,0,0,393,405,1,0,0,0,394,395,
        5,53,0,0,395,396,5,1,0,0,396,397,3,34,17,0,397,398,5,2,0,0,398,405,
        1,0,0,0,399,400,5,26,0,0,400,401,5,1,0,0,401,402,3,36,18,0,402,403,
        5,2,0,0,403,405,1,0,0,0,404,384,1,0,0,0,404,389,1,0,0,0,404,394,
        1,0,0,0,404,399,1,0,0,0,405,408,1,0,0,0,406,404,1,0,0,0,406,407,
        1,0,0,0,407,33,1,0,0,0,408,406,1,0,0,0,409,410,5,1,0,0,410,411,5,
        21,0,0,411,412,5,59,0,0,412,420,5,2,0,0,413,414,5,1,0,0,414,415,
        5,22,0,0,415,416,3,70,35,0,416,417,5,2,0,0,417,420,1,0,0,0,418,420,
        3,70,35,0,419,409,1,0,0,0,419,413,1,0,0,0,419,418,1,0,0,0,420,423,
        1,0,0,0,421,419,1,0,0,0,421,422,1,0,0,0,422,35,1,0,0,0,423,421,1,
        0,0,0,424,426,3,38,19,0,425,424,1,0,0,0,426,429,1,0,0,0,427,425,
        1,0,0,0,427,428,1,0,0,0,428,37,1,0,0,0,429,427,1,0,0,0,430,431,5,
        1,0,0,431,432,5,20,0,0,432,433,3,36,18,0,433,434,5,2,0,0,434,447,
        1,0,0,0,435,437,3,28,14,0,436,438,3,40,20,0,437,436,1,0,0,0,437,
        438,1,0,0,0,438,444,1,0,0,0,439,440,5,1,0,0,440,441,5,51,0,0,441,
        442,3,24,12,0,442,443,5,2,0,0,443,445,1,0,0,0,444,439,1,0,0,0,444,
        445,1,0,0,0,445,447,1,0,0,0,446,430,1,0,0,0,446,435,1,0,0,0,447,
        39,1,0,0,0,448,449,5,1,0,0,449,450,3,24,12,0,450,451,5,2,0,0,451,
        462,1,0,0,0,452,453,5,1,0,0,453,454,5,1,0,0,454,455,3,24,12,0,455,
        456,5,2,0,0,456,457,5,3,0,0,457,458,5,1,0,0,458,459,5,2,0,0,459,
        460,5,2,0,0,460,462,1,0,0,0,461,448,1,0,0,0,461,452,1,0,0,0,462,
        41,1,0,0,0,463,464,5,1,0,0,464,465,5,60,0,0,465,466,5,1,0,0,466,
        467,7,1,0,0,467,468,3,50,25,0,468,469,5,2,0,0,469,470,5,2,0,0,470,
        43,1,0,0,0,471,473,3,46,23,0,472,471,1,0,0,0,473,476,1,0,0,0,474,
        472,1,0,0,0,474,475,1,0,0,0,475,477,1,0,0,0,476,474,1,0,0,0,477,
        478,5,0,0,1,478,45,1,0,0,0,479,480,5,58,0,0,480,482,5,5,0,0,481,
        479,1,0,0,0,481,482,1,0,0,0,482,496,1,0,0,0,483,497,3,28,14,0,484,
        485,3,52,26,0,485,486,5,1,0,0,486,491,3,56,28,0,487,488,5,6,0,0,
        488,490,3,56,28,0,489,487,1,0,0,0,490,493,1,0,0,0,491,489,1,0,0,
        0,491,492,1,0,0,0,492,494,1,0,0,0,493,491,1,0,0,0,494,495,5,2,0,
        0,495,497,1,0,0,0,496,483,1,0,0,0,496,484,1,0,0,0,497,501,1,0,0,
        0,498,499,5,7,0,0,499,500,5,58,0,0,500,502,5,8,0,0,501,498,1,0,0,
        0,501,502,1,0,0,0,502,47,1,0,0,0,503,504,7,2,0,0,504,49,1,0,0,0,
        505,508,5,60,0,0,506,508,3,48,24,0,507,505,1,0,0,0,507,506,1,0,0,
        0,508,51,1,0,0,0,509,515,5,60,0,0,510,515,3,48,24,0,511,515,5,10,
        0,0,512,515,5,11,0,0,513,515,5,12,0,0,514,509,1,0,0,0,514,510,1,
        0,0,0,514,511,1,0,0,0,514,512,1,0,0,0,514,513,1,0,0,0,515,53,1,0,
        0,0,516,522,5,58,0,0,517,522,3,48,24,0,518,522,5,10,0,0,519,522,
        5,11,0,0,520,522,5,12,0,0,521,516,1,0,0,0,521,517,1,0,0,0,521,518,
        1,0,0,0,521,519,1,0,0,0,521,520,1,0,0,0,522,55,1,0,0,0,523,527,5,
        60,0,0,524,527,5,59,0,0,525,527,3,54,27,0,526,523,1,0,0,0,526,524,
        1,0,0,0,526,525,1,0,0,0,527,530,1,0,0,0,528,526,1,0,0,0,528,529,
        1,0,0,0,529,57,1,0,0,0,530,528,1,0,0,0,531,538,3,56,28,0,532,533,
        5,3,0,0,533,534,3,60,30,0,534,535,3,56,28,0,535,537,1,0,0,0,536,
        532,1,0,0,0,537,540,1,0,0,0,538,536,1,0,0,0,538,539,1,0,0,0,539,
        59,1,0,0,0,540,538,1,0,0,0,541,552,3,52,26,0,542,543,5,1,0,0,543,
        545,5,16,0,0,544,546,3,52,26,0,545,544,1,0,0,0,546,547,1,0,0,0,547,
        545,1,0,0,0,547,548,1,0,0,0,548,549,1,0,0,0,549,550,5,2,0,0,550,
        552,1,0,0,0,551,541,1,0,0,0,551,542,1,0,0,0,552,61,1,0,0,0,553,554,
        5,1,0,0,554,555,3,52,26,0,555,556,3,56,28,0,556,557,5,2,0,0,557,
        63,1,0,0,0,558,559,5,1,0,0,559,560,3,52,26,0,560,561,3,58,29,0,561,
        562,5,2,0,0,562,65,1,0,0,0,563,593,5,1,0,0,564,568,5,10,0,0,565,
        567,3,66,33,0,566,565,1,0,0,0,567,570,1,0,0,0,568,566,1,0,0,0,568,
        569,1,0,0,0,569,594,1,0,0,0,570,568,1,0,0,0,571,572,5,11,0,0,572,
        594,3,66,33,0,573,574,5,12,0,0,574,577,3,62,31,0,575,578,5,58,0,
        0,576,578,3,68,34,0,577,575,1,0,0,0,577,576,1,0,0,0,578,594,1,0,
        0,0,579,583,5,60,0,0,580,583,3,48,24,0,581,583,5,9,0,0,582,579,1,
        0,0,0,582,580,1,0,0,0,582,581,1,0,0,0,583,590,1,0,0,0,584,589,5,
        60,0,0,585,589,5,59,0,0,586,589,3,54,27,0,587,589,3,68,34,0,588,
        584,1,0,0,0,588,585,1,0,0,0,588,586,1,0,0,0,588,587,1,0,0,0,589,
        592,1,0,0,0,590,588,1,0,0,0,590,591,1,0,0,0,591,594,1,0,0,0,592,
        590,1,0,0,0,593,564,1,0,0,0,593,571,1,0,0,0,593,573,1,0,0,0,593,
        582,1,0,0,0,593,594,1,0,0,0,594,595,1,0,0,0,595,596,5,2,0,0,596,
        67,1,0,0,0,597,602,5,1,0,0,598,601,3,68,34,0,599,601,8,3,0,0,600,
        598,1,0,0,0,600,599,1,0,0,0,601,604,1,0,0,0,602,600,1,0,0,0,602,
        603,1,0,0,0,603,605,1,0,0,0,604,602,1,0,0,0,605,606,5,2,0,0,606,
        69,1,0,0,0,607,608,5,1,0,0,608,609,7,1,0,0,609,615,5,1,0,0,610,611,
        5,11,0,0,611,616,3,62,31,0,612,613,3,50,25,0,613,614,3,56,28,0,614,
        616,1,0,0,0,615,610,1,0,0,0,615,612,1,0,0,0,616,617,1,0,0,0,617,
        618,5,2,0,0,618,619,5,2,0,0,619,71,1,0,0,0,620,621,5,30,0,0,621,
        622,3,52,26,0,622,73,1,0,0,0,623,628,5,57,0,0,624,627,3,68,34,0,
        625,627,8,3,0,0,626,624,1,0,0,0,626,625,1,0,0,0,627,630,1,0,0,0,
        628,626,1,0,0,0,628,629,1,0,0,0,629,75,1,0,0,0,630,628,1,0,0,0,67,
        90,101,108,112,117,122,143,145,155,164,170,176,186,195,205,215,228,
        233,242,258,273,279,282,305,312,314,320,326,331,346,365,369,374,
        377,404,406,419,421,427,437,444,446,461,474,481,491,496,501,507,
        514,521,526,528,538,547,551,568,577,582,588,590,593,600,602,615,
        626,628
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
                     "':action'", "':clearing'", "':constants'", "':domain'", 
                     "':effect'", "':episode_id'", "':format'", "':functions'", 
                     "':goal'", "':guarantee'", "':init'", "':invariants'", 
                     "<INVALID>", "<INVALID>", "':metric'", "':objects'", 
                     "':operator-abstraction'", "':order'", "':parameters'", 
                     "':parent'", "':plan'", "':precondition'", "':predicate-abstraction'", 
                     "':predicates'", "':purpose'", "':requirements'", "':scope'", 
                     "':static'", "<INVALID>", "':types'" ]

    symbolicNames = [ "<INVALID>", "OPEN", "CLOSE", "DASH", "BANG", "COLON", 
                      "COMMA", "OPEN_BRACKET", "CLOSE_BRACKET", "EQUALS", 
                      "AND", "NOT", "INCREASE", "DEFINE", "DOMAIN", "PROBLEM", 
                      "EITHER", "HIERARCHIES", "EXPERIENCE", "SCHEMA", "LOOP", 
                      "SUMMARY", "MAYBE", "STATIC", "INIT", "END", "K_ABSTRACT_PLAN", 
                      "K_ACTION", "K_CLEARING", "K_CONSTANTS", "K_DOMAIN", 
                      "K_EFFECT", "K_EPISODE", "K_FORMAT", "K_FUNCTIONS", 
                      "K_GOAL", "K_GUARANTEE", "K_INIT", "K_INVARIANTS", 
                      "K_KEY_PROPERTIES", "K_METHOD", "K_METRIC", "K_OBJECTS", 
                      "K_OPERATOR_ABSTRACTION", "K_ORDER", "K_PARAMETERS", 
                      "K_PARENT", "K_PLAN", "K_PRECONDITION", "K_PREDICATE_ABSTRACTION", 
                      "K_PREDICATES", "K_PURPOSE", "K_REQUIREMENTS", "K_SCOPE", 
                      "K_STATIC", "K_TASK", "K_TYPES", "KEYWORD", "NUMBER", 
                      "VARIABLE", "NAME", "COMMENT", "SPACE", "STRAY" ]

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
    RULE_reserved = 24
    RULE_predicateName = 25
    RULE_name = 26
    RULE_rareTerm = 27
    RULE_terms = 28
    RULE_typedList = 29
    RULE_typeName = 30
    RULE_atom = 31
    RULE_signature = 32
    RULE_formula = 33
    RULE_expression = 34
    RULE_keyProperty = 35
    RULE_domainReference = 36
    RULE_unsupportedSection = 37

    ruleNames =  [ "formulaText", "domainFile", "operator", "operatorParent", 
                   "hierarchiesFile", "hierarchy", "abstractionRelation", 
                   "problemFile", "facts", "metric", "experienceFile", "experienceTask", 
                   "keyProperties", "actions", "action", "schemaFile", "method", 
                   "scope", "abstractPlan", "planItem", "featureList", "invariant", 
                   "planFile", "planStep", "reserved", "predicateName", 
                   "name", "rareTerm", "terms", "typedList", "typeName", 
                   "atom", "signature", "formula", "expression", "keyProperty", 
                   "domainReference", "unsupportedSection" ]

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
    K_CLEARING=28
    K_CONSTANTS=29
    K_DOMAIN=30
    K_EFFECT=31
    K_EPISODE=32
    K_FORMAT=33
    K_FUNCTIONS=34
    K_GOAL=35
    K_GUARANTEE=36
    K_INIT=37
    K_INVARIANTS=38
    K_KEY_PROPERTIES=39
    K_METHOD=40
    K_METRIC=41
    K_OBJECTS=42
    K_OPERATOR_ABSTRACTION=43
    K_ORDER=44
    K_PARAMETERS=45
    K_PARENT=46
    K_PLAN=47
    K_PRECONDITION=48
    K_PREDICATE_ABSTRACTION=49
    K_PREDICATES=50
    K_PURPOSE=51
    K_REQUIREMENTS=52
    K_SCOPE=53
    K_STATIC=54
    K_TASK=55
    K_TYPES=56
    KEYWORD=57
    NUMBER=58
    VARIABLE=59
    NAME=60
    COMMENT=61
    SPACE=62
    STRAY=63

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
            self.state = 76
            localctx.body = self.formula()
            self.state = 77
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
            self.state = 79
            self.match(EbpdParser.OPEN)
            self.state = 80
            self.match(EbpdParser.DEFINE)
            self.state = 81
            self.match(EbpdParser.OPEN)
            self.state = 82
            self.match(EbpdParser.DOMAIN)
            self.state = 83
            localctx.title = self.name()
            self.state = 84
            self.match(EbpdParser.CLOSE)
            self.state = 122
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==1:
                self.state = 85
                self.match(EbpdParser.OPEN)
                self.state = 117
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [52]:
                    self.state = 86
                    self.match(EbpdParser.K_REQUIREMENTS)
                    self.state = 90
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    while _la==57:
                        self.state = 87
                        localctx._KEYWORD = self.match(EbpdParser.KEYWORD)
                        localctx.requirements.append(localctx._KEYWORD)
                        self.state = 92
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)

                    pass
                elif token in [56]:
                    self.state = 93
                    self.match(EbpdParser.K_TYPES)
                    self.state = 94
                    localctx._typedList = self.typedList()
                    localctx.types.append(localctx._typedList)
                    pass
                elif token in [29]:
                    self.state = 95
                    self.match(EbpdParser.K_CONSTANTS)
                    self.state = 96
                    localctx._typedList = self.typedList()
                    localctx.constants.append(localctx._typedList)
                    pass
                elif token in [50]:
                    self.state = 97
                    self.match(EbpdParser.K_PREDICATES)
                    self.state = 101
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    while _la==1:
                        self.state = 98
                        localctx._signature = self.signature()
                        localctx.predicates.append(localctx._signature)
                        self.state = 103
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)

                    pass
                elif token in [34]:
                    self.state = 104
                    self.match(EbpdParser.K_FUNCTIONS)
                    self.state = 112
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    while _la==1:
                        self.state = 105
                        localctx._signature = self.signature()
                        localctx.functions.append(localctx._signature)
                        self.state = 108
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)
                        if _la==3:
                            self.state = 106
                            self.match(EbpdParser.DASH)
                            self.state = 107
                            localctx._name = self.name()
                            localctx.functionTypes.append(localctx._name)


                        self.state = 114
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)

                    pass
                elif token in [27]:
                    self.state = 115
                    localctx._operator = self.operator()
                    localctx.operators.append(localctx._operator)
                    pass
                elif token in [57]:
                    self.state = 116
                    localctx._unsupportedSection = self.unsupportedSection()
                    localctx.unsupported.append(localctx._unsupportedSection)
                    pass
                else:
                    raise NoViableAltException(self)

                self.state = 119
                self.match(EbpdParser.CLOSE)
                self.state = 124
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 125
            self.match(EbpdParser.CLOSE)
            self.state = 126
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
            self.state = 128
            self.match(EbpdParser.K_ACTION)
            self.state = 129
            localctx.title = self.name()
            self.state = 145
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 18401428749942784) != 0):
                self.state = 143
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [45]:
                    self.state = 130
                    self.match(EbpdParser.K_PARAMETERS)
                    self.state = 131
                    self.match(EbpdParser.OPEN)
                    self.state = 132
                    localctx._typedList = self.typedList()
                    localctx.parameters.append(localctx._typedList)
                    self.state = 133
                    self.match(EbpdParser.CLOSE)
                    pass
                elif token in [46]:
                    self.state = 135
                    self.match(EbpdParser.K_PARENT)
                    self.state = 136
                    localctx._operatorParent = self.operatorParent()
                    localctx.parents.append(localctx._operatorParent)
                    pass
                elif token in [54]:
                    self.state = 137
                    self.match(EbpdParser.K_STATIC)
                    self.state = 138
                    localctx._formula = self.formula()
                    localctx.statics.append(localctx._formula)
                    pass
                elif token in [48]:
                    self.state = 139
                    self.match(EbpdParser.K_PRECONDITION)
                    self.state = 140
                    localctx._formula = self.formula()
                    localctx.preconditions.append(localctx._formula)
                    pass
                elif token in [31]:
                    self.state = 141
                    self.match(EbpdParser.K_EFFECT)
                    self.state = 142
                    localctx._formula = self.formula()
                    localctx.effects.append(localctx._formula)
                    pass
                else:
                    raise NoViableAltException(self)

                self.state = 147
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
            self.state = 148
            self.match(EbpdParser.OPEN)
            self.state = 149
            localctx.title = self.name()
            self.state = 155
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [1]:
                self.state = 150
                self.match(EbpdParser.OPEN)
                self.state = 151
                localctx.arguments = self.terms()
                self.state = 152
                self.match(EbpdParser.CLOSE)
                pass
            elif token in [2, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 58, 59, 60]:
                self.state = 154
                localctx.arguments = self.terms()
                pass
            else:
                raise NoViableAltException(self)

            self.state = 157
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
            self.state = 159
            self.match(EbpdParser.OPEN)
            self.state = 160
            self.match(EbpdParser.DEFINE)
            self.state = 161
            self.match(EbpdParser.OPEN)
            self.state = 162
            self.match(EbpdParser.HIERARCHIES)
            self.state = 164
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if (((_la) & ~0x3f) == 0 and ((1 << _la) & 1152921504673954816) != 0):
                self.state = 163
                self.name()


            self.state = 166
            self.match(EbpdParser.CLOSE)
            self.state = 176
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==1:
                self.state = 167
                self.match(EbpdParser.OPEN)
                self.state = 170
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [30]:
                    self.state = 168
                    localctx._domainReference = self.domainReference()
                    localctx.domains.append(localctx._domainReference)
                    pass
                elif token in [43, 49]:
                    self.state = 169
                    localctx._hierarchy = self.hierarchy()
                    localctx.hierarchies.append(localctx._hierarchy)
                    pass
                else:
                    raise NoViableAltException(self)

                self.state = 172
                self.match(EbpdParser.CLOSE)
                self.state = 178
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 179
            self.match(EbpdParser.CLOSE)
            self.state = 180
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
            self.state = 182
            _la = self._input.LA(1)
            if not(_la==43 or _la==49):
                self._errHandler.recoverInline(self)
            else:
                self._errHandler.reportMatch(self)
                self.consume()
            self.state = 186
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==1:
                self.state = 183
                localctx._abstractionRelation = self.abstractionRelation()
                localctx.relations.append(localctx._abstractionRelation)
                self.state = 188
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
            self.state = 189
            localctx.concrete = self.signature()
            self.state = 190
            self.match(EbpdParser.COLON)
            self.state = 191
            self.match(EbpdParser.OPEN)
            self.state = 195
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if (((_la) & ~0x3f) == 0 and ((1 << _la) & 1152921504673954816) != 0):
                self.state = 192
                localctx.title = self.name()
                self.state = 193
                localctx.parameters = self.typedList()


            self.state = 197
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
            self.state = 199
            self.match(EbpdParser.OPEN)
            self.state = 200
            self.match(EbpdParser.DEFINE)
            self.state = 201
            self.match(EbpdParser.OPEN)
            self.state = 202
            self.match(EbpdParser.PROBLEM)
            self.state = 205
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 60]:
                self.state = 203
                self.name()
                pass
            elif token in [58]:
                self.state = 204
                self.match(EbpdParser.NUMBER)
                pass
            else:
                raise NoViableAltException(self)

            self.state = 207
            localctx.arguments = self.typedList()
            self.state = 208
            self.match(EbpdParser.CLOSE)
            self.state = 233
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==1:
                self.state = 209
                self.match(EbpdParser.OPEN)
                self.state = 228
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [30]:
                    self.state = 210
                    localctx._domainReference = self.domainReference()
                    localctx.domains.append(localctx._domainReference)
                    pass
                elif token in [52]:
                    self.state = 211
                    self.match(EbpdParser.K_REQUIREMENTS)
                    self.state = 215
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    while _la==57:
                        self.state = 212
                        self.match(EbpdParser.KEYWORD)
                        self.state = 217
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)

                    pass
                elif token in [42]:
                    self.state = 218
                    self.match(EbpdParser.K_OBJECTS)
                    self.state = 219
                    localctx._typedList = self.typedList()
                    localctx.objects.append(localctx._typedList)
                    pass
                elif token in [54]:
                    self.state = 220
                    self.match(EbpdParser.K_STATIC)
                    self.state = 221
                    localctx._facts = self.facts()
                    localctx.statics.append(localctx._facts)
                    pass
                elif token in [37]:
                    self.state = 222
                    self.match(EbpdParser.K_INIT)
                    self.state = 223
                    localctx._facts = self.facts()
                    localctx.inits.append(localctx._facts)
                    pass
                elif token in [35]:
                    self.state = 224
                    self.match(EbpdParser.K_GOAL)
                    self.state = 225
                    localctx._facts = self.facts()
                    localctx.goals.append(localctx._facts)
                    pass
                elif token in [41]:
                    self.state = 226
                    localctx._metric = self.metric()
                    localctx.metrics.append(localctx._metric)
                    pass
                elif token in [57]:
                    self.state = 227
                    localctx._unsupportedSection = self.unsupportedSection()
                    localctx.unsupported.append(localctx._unsupportedSection)
                    pass
                else:
                    raise NoViableAltException(self)

                self.state = 230
                self.match(EbpdParser.CLOSE)
                self.state = 235
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 236
            self.match(EbpdParser.CLOSE)
            self.state = 237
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
            self.state = 242
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==1:
                self.state = 239
                localctx._formula = self.formula()
                localctx.parts.append(localctx._formula)
                self.state = 244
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
            self.state = 245
            self.match(EbpdParser.K_METRIC)
            self.state = 246
            self.name()
            self.state = 247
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
            self.state = 249
            self.match(EbpdParser.OPEN)
            self.state = 282
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [55]:
                self.state = 250
                localctx._experienceTask = self.experienceTask()
                localctx.tasks.append(localctx._experienceTask)
                pass
            elif token in [13, 18]:
                self.state = 258
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [18]:
                    self.state = 251
                    self.match(EbpdParser.EXPERIENCE)
                    pass
                elif token in [13]:
                    self.state = 252
                    self.match(EbpdParser.DEFINE)
                    self.state = 253
                    self.match(EbpdParser.OPEN)
                    self.state = 254
                    self.match(EbpdParser.EXPERIENCE)
                    self.state = 255
                    localctx.title = self.name()
                    self.state = 256
                    self.match(EbpdParser.CLOSE)
                    pass
                else:
                    raise NoViableAltException(self)

                self.state = 279
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==1:
                    self.state = 260
                    self.match(EbpdParser.OPEN)
                    self.state = 273
                    self._errHandler.sync(self)
                    token = self._input.LA(1)
                    if token in [30]:
                        self.state = 261
                        localctx._domainReference = self.domainReference()
                        localctx.domains.append(localctx._domainReference)
                        pass
                    elif token in [32]:
                        self.state = 262
                        self.match(EbpdParser.K_EPISODE)
                        self.state = 263
                        localctx.episode = self.terms()
                        pass
                    elif token in [55]:
                        self.state = 264
                        localctx._experienceTask = self.experienceTask()
                        localctx.tasks.append(localctx._experienceTask)
                        pass
                    elif token in [45]:
                        self.state = 265
                        self.match(EbpdParser.K_PARAMETERS)
                        self.state = 266
                        localctx._typedList = self.typedList()
                        localctx.parameters.append(localctx._typedList)
                        pass
                    elif token in [42]:
                        self.state = 267
                        self.match(EbpdParser.K_OBJECTS)
                        self.state = 268
                        localctx._typedList = self.typedList()
                        localctx.objects.append(localctx._typedList)
                        pass
                    elif token in [39]:
                        self.state = 269
                        self.match(EbpdParser.K_KEY_PROPERTIES)
                        self.state = 270
                        localctx._keyProperties = self.keyProperties()
                        localctx.properties.append(localctx._keyProperties)
                        pass
                    elif token in [47]:
                        self.state = 271
                        self.match(EbpdParser.K_PLAN)
                        self.state = 272
                        localctx._actions = self.actions()
                        localctx.plans.append(localctx._actions)
                        pass
                    else:
                        raise NoViableAltException(self)

                    self.state = 275
                    self.match(EbpdParser.CLOSE)
                    self.state = 281
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                pass
            else:
                raise NoViableAltException(self)

            self.state = 284
            self.match(EbpdParser.CLOSE)
            self.state = 285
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
            self.state = 287
            self.match(EbpdParser.K_TASK)
            self.state = 288
            localctx.title = self.name()
            self.state = 314
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,25,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    self.state = 312
                    self._errHandler.sync(self)
                    token = self._input.LA(1)
                    if token in [45]:
                        self.state = 289
                        self.match(EbpdParser.K_PARAMETERS)
                        self.state = 290
                        self.match(EbpdParser.OPEN)
                        self.state = 291
                        localctx._typedList = self.typedList()
                        localctx.parameters.append(localctx._typedList)
                        self.state = 292
                        self.match(EbpdParser.CLOSE)
                        pass
                    elif token in [42]:
                        self.state = 294
                        self.match(EbpdParser.K_OBJECTS)
                        self.state = 295
                        self.match(EbpdParser.OPEN)
                        self.state = 296
                        localctx._typedList = self.typedList()
                        localctx.objects.append(localctx._typedList)
                        self.state = 297
                        self.match(EbpdParser.CLOSE)
                        pass
                    elif token in [39]:
                        self.state = 299
                        self.match(EbpdParser.K_KEY_PROPERTIES)
                        self.state = 300
                        self.match(EbpdParser.OPEN)
                        self.state = 301
                        localctx._keyProperties = self.keyProperties()
                        localctx.properties.append(localctx._keyProperties)
                        self.state = 302
                        self.match(EbpdParser.CLOSE)
                        pass
                    elif token in [2, 47]:
                        self.state = 305
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)
                        if _la==2:
                            self.state = 304
                            localctx.stray = self.match(EbpdParser.CLOSE)


                        self.state = 307
                        self.match(EbpdParser.K_PLAN)
                        self.state = 308
                        self.match(EbpdParser.OPEN)
                        self.state = 309
                        localctx._actions = self.actions()
                        localctx.plans.append(localctx._actions)
                        self.state = 310
                        self.match(EbpdParser.CLOSE)
                        pass
                    else:
                        raise NoViableAltException(self)
             
                self.state = 316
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
            self.state = 320
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==1:
                self.state = 317
                localctx._keyProperty = self.keyProperty()
                localctx.parts.append(localctx._keyProperty)
                self.state = 322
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
            self.state = 326
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==1:
                self.state = 323
                localctx._action = self.action()
                localctx.parts.append(localctx._action)
                self.state = 328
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
            self.state = 329
            self.match(EbpdParser.OPEN)
            self.state = 331
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==4:
                self.state = 330
                self.match(EbpdParser.BANG)


            self.state = 333
            self.name()
            self.state = 334
            self.terms()
            self.state = 335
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
            self.state = 337
            self.match(EbpdParser.OPEN)
            self.state = 377
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [40]:
                self.state = 338
                localctx._method = self.method()
                localctx.tasks.append(localctx._method)
                pass
            elif token in [13, 19]:
                self.state = 346
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [19]:
                    self.state = 339
                    self.match(EbpdParser.SCHEMA)
                    pass
                elif token in [13]:
                    self.state = 340
                    self.match(EbpdParser.DEFINE)
                    self.state = 341
                    self.match(EbpdParser.OPEN)
                    self.state = 342
                    self.match(EbpdParser.SCHEMA)
                    self.state = 343
                    localctx.title = self.name()
                    self.state = 344
                    self.match(EbpdParser.CLOSE)
                    pass
                else:
                    raise NoViableAltException(self)

                self.state = 374
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==1:
                    self.state = 348
                    self.match(EbpdParser.OPEN)
                    self.state = 369
                    self._errHandler.sync(self)
                    token = self._input.LA(1)
                    if token in [33]:
                        self.state = 349
                        self.match(EbpdParser.K_FORMAT)
                        self.state = 350
                        localctx.version = self.match(EbpdParser.NUMBER)
                        pass
                    elif token in [30]:
                        self.state = 351
                        localctx._domainReference = self.domainReference()
                        localctx.domains.append(localctx._domainReference)
                        pass
                    elif token in [40]:
                        self.state = 352
                        localctx._method = self.method()
                        localctx.tasks.append(localctx._method)
                        pass
                    elif token in [45]:
                        self.state = 353
                        self.match(EbpdParser.K_PARAMETERS)
                        self.state = 354
                        localctx._typedList = self.typedList()
                        localctx.parameters.append(localctx._typedList)
                        pass
                    elif token in [42]:
                        self.state = 355
                        self.match(EbpdParser.K_OBJECTS)
                        self.state = 356
                        localctx._typedList = self.typedList()
                        localctx.objects.append(localctx._typedList)
                        pass
                    elif token in [53]:
                        self.state = 357
                        self.match(EbpdParser.K_SCOPE)
                        self.state = 358
                        localctx._scope = self.scope()
                        localctx.scopes.append(localctx._scope)
                        pass
                    elif token in [26]:
                        self.state = 359
                        self.match(EbpdParser.K_ABSTRACT_PLAN)
                        self.state = 360
                        localctx._abstractPlan = self.abstractPlan()
                        localctx.plans.append(localctx._abstractPlan)
                        pass
                    elif token in [38]:
                        self.state = 361
                        self.match(EbpdParser.K_INVARIANTS)
                        self.state = 365
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)
                        while _la==1:
                            self.state = 362
                            localctx._invariant = self.invariant()
                            localctx.invariants.append(localctx._invariant)
                            self.state = 367
                            self._errHandler.sync(self)
                            _la = self._input.LA(1)

                        pass
                    elif token in [43, 49]:
                        self.state = 368
                        localctx._hierarchy = self.hierarchy()
                        localctx.hierarchies.append(localctx._hierarchy)
                        pass
                    else:
                        raise NoViableAltException(self)

                    self.state = 371
                    self.match(EbpdParser.CLOSE)
                    self.state = 376
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                pass
            else:
                raise NoViableAltException(self)

            self.state = 379
            self.match(EbpdParser.CLOSE)
            self.state = 380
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
            self.state = 382
            self.match(EbpdParser.K_METHOD)
            self.state = 383
            localctx.title = self.name()
            self.state = 406
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 9046781740449792) != 0):
                self.state = 404
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [45]:
                    self.state = 384
                    self.match(EbpdParser.K_PARAMETERS)
                    self.state = 385
                    self.match(EbpdParser.OPEN)
                    self.state = 386
                    localctx._typedList = self.typedList()
                    localctx.parameters.append(localctx._typedList)
                    self.state = 387
                    self.match(EbpdParser.CLOSE)
                    pass
                elif token in [42]:
                    self.state = 389
                    self.match(EbpdParser.K_OBJECTS)
                    self.state = 390
                    self.match(EbpdParser.OPEN)
                    self.state = 391
                    localctx._typedList = self.typedList()
                    localctx.objects.append(localctx._typedList)
                    self.state = 392
                    self.match(EbpdParser.CLOSE)
                    pass
                elif token in [53]:
                    self.state = 394
                    self.match(EbpdParser.K_SCOPE)
                    self.state = 395
                    self.match(EbpdParser.OPEN)
                    self.state = 396
                    localctx._scope = self.scope()
                    localctx.scopes.append(localctx._scope)
                    self.state = 397
                    self.match(EbpdParser.CLOSE)
                    pass
                elif token in [26]:
                    self.state = 399
                    self.match(EbpdParser.K_ABSTRACT_PLAN)
                    self.state = 400
                    self.match(EbpdParser.OPEN)
                    self.state = 401
                    localctx._abstractPlan = self.abstractPlan()
                    localctx.plans.append(localctx._abstractPlan)
                    self.state = 402
                    self.match(EbpdParser.CLOSE)
                    pass
                else:
                    raise NoViableAltException(self)

                self.state = 408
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
            self.state = 421
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==1:
                self.state = 419
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,36,self._ctx)
                if la_ == 1:
                    self.state = 409
                    self.match(EbpdParser.OPEN)
                    self.state = 410
                    self.match(EbpdParser.SUMMARY)
                    self.state = 411
                    localctx._VARIABLE = self.match(EbpdParser.VARIABLE)
                    localctx.summaries.append(localctx._VARIABLE)
                    self.state = 412
                    self.match(EbpdParser.CLOSE)
                    pass

                elif la_ == 2:
                    self.state = 413
                    self.match(EbpdParser.OPEN)
                    self.state = 414
                    self.match(EbpdParser.MAYBE)
                    self.state = 415
                    localctx._keyProperty = self.keyProperty()
                    localctx.indefinite.append(localctx._keyProperty)
                    self.state = 416
                    self.match(EbpdParser.CLOSE)
                    pass

                elif la_ == 3:
                    self.state = 418
                    localctx._keyProperty = self.keyProperty()
                    localctx.definite.append(localctx._keyProperty)
                    pass


                self.state = 423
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
            self.state = 427
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==1:
                self.state = 424
                localctx._planItem = self.planItem()
                localctx.parts.append(localctx._planItem)
                self.state = 429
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
            self.state = 446
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,41,self._ctx)
            if la_ == 1:
                self.enterOuterAlt(localctx, 1)
                self.state = 430
                self.match(EbpdParser.OPEN)
                self.state = 431
                self.match(EbpdParser.LOOP)
                self.state = 432
                localctx.body = self.abstractPlan()
                self.state = 433
                self.match(EbpdParser.CLOSE)
                pass

            elif la_ == 2:
                self.enterOuterAlt(localctx, 2)
                self.state = 435
                localctx.head = self.action()
                self.state = 437
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,39,self._ctx)
                if la_ == 1:
                    self.state = 436
                    localctx.features = self.featureList()


                self.state = 444
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,40,self._ctx)
                if la_ == 1:
                    self.state = 439
                    self.match(EbpdParser.OPEN)
                    self.state = 440
                    self.match(EbpdParser.K_PURPOSE)
                    self.state = 441
                    localctx.purpose = self.keyProperties()
                    self.state = 442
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
            self.state = 461
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,42,self._ctx)
            if la_ == 1:
                self.enterOuterAlt(localctx, 1)
                self.state = 448
                self.match(EbpdParser.OPEN)
                self.state = 449
                localctx.parts = self.keyProperties()
                self.state = 450
                self.match(EbpdParser.CLOSE)
                pass

            elif la_ == 2:
                self.enterOuterAlt(localctx, 2)
                self.state = 452
                self.match(EbpdParser.OPEN)
                self.state = 453
                self.match(EbpdParser.OPEN)
                self.state = 454
                localctx.parts = self.keyProperties()
                self.state = 455
                self.match(EbpdParser.CLOSE)
                self.state = 456
                self.match(EbpdParser.DASH)
                self.state = 457
                self.match(EbpdParser.OPEN)
                self.state = 458
                self.match(EbpdParser.CLOSE)
                self.state = 459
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
            self.state = 463
            self.match(EbpdParser.OPEN)
            self.state = 464
            self.match(EbpdParser.NAME)
            self.state = 465
            self.match(EbpdParser.OPEN)
            self.state = 466
            _la = self._input.LA(1)
            if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 58720256) != 0)):
                self._errHandler.recoverInline(self)
            else:
                self._errHandler.reportMatch(self)
                self.consume()
            self.state = 467
            self.predicateName()
            self.state = 468
            self.match(EbpdParser.CLOSE)
            self.state = 469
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
            self.state = 474
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 1441151880825666562) != 0):
                self.state = 471
                localctx._planStep = self.planStep()
                localctx.steps.append(localctx._planStep)
                self.state = 476
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 477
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
            self.state = 481
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==58:
                self.state = 479
                self.match(EbpdParser.NUMBER)
                self.state = 480
                self.match(EbpdParser.COLON)


            self.state = 496
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [1]:
                self.state = 483
                localctx.call = self.action()
                pass
            elif token in [10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 60]:
                self.state = 484
                localctx.title = self.name()
                self.state = 485
                self.match(EbpdParser.OPEN)
                self.state = 486
                localctx._terms = self.terms()
                localctx.arguments.append(localctx._terms)
                self.state = 491
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==6:
                    self.state = 487
                    self.match(EbpdParser.COMMA)
                    self.state = 488
                    localctx._terms = self.terms()
                    localctx.arguments.append(localctx._terms)
                    self.state = 493
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 494
                self.match(EbpdParser.CLOSE)
                pass
            else:
                raise NoViableAltException(self)

            self.state = 501
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==7:
                self.state = 498
                self.match(EbpdParser.OPEN_BRACKET)
                self.state = 499
                self.match(EbpdParser.NUMBER)
                self.state = 500
                self.match(EbpdParser.CLOSE_BRACKET)


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ReservedContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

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
            return EbpdParser.RULE_reserved




    def reserved(self):

        localctx = EbpdParser.ReservedContext(self, self._ctx, self.state)
        self.enterRule(localctx, 48, self.RULE_reserved)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 503
            _la = self._input.LA(1)
            if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 67100672) != 0)):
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


    class PredicateNameContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def NAME(self):
            return self.getToken(EbpdParser.NAME, 0)

        def reserved(self):
            return self.getTypedRuleContext(EbpdParser.ReservedContext,0)


        def getRuleIndex(self):
            return EbpdParser.RULE_predicateName




    def predicateName(self):

        localctx = EbpdParser.PredicateNameContext(self, self._ctx, self.state)
        self.enterRule(localctx, 50, self.RULE_predicateName)
        try:
            self.state = 507
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [60]:
                self.enterOuterAlt(localctx, 1)
                self.state = 505
                self.match(EbpdParser.NAME)
                pass
            elif token in [13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25]:
                self.enterOuterAlt(localctx, 2)
                self.state = 506
                self.reserved()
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


    class NameContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def NAME(self):
            return self.getToken(EbpdParser.NAME, 0)

        def reserved(self):
            return self.getTypedRuleContext(EbpdParser.ReservedContext,0)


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
        self.enterRule(localctx, 52, self.RULE_name)
        try:
            self.state = 514
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [60]:
                self.enterOuterAlt(localctx, 1)
                self.state = 509
                self.match(EbpdParser.NAME)
                pass
            elif token in [13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25]:
                self.enterOuterAlt(localctx, 2)
                self.state = 510
                self.reserved()
                pass
            elif token in [10]:
                self.enterOuterAlt(localctx, 3)
                self.state = 511
                self.match(EbpdParser.AND)
                pass
            elif token in [11]:
                self.enterOuterAlt(localctx, 4)
                self.state = 512
                self.match(EbpdParser.NOT)
                pass
            elif token in [12]:
                self.enterOuterAlt(localctx, 5)
                self.state = 513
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


    class RareTermContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def NUMBER(self):
            return self.getToken(EbpdParser.NUMBER, 0)

        def reserved(self):
            return self.getTypedRuleContext(EbpdParser.ReservedContext,0)


        def AND(self):
            return self.getToken(EbpdParser.AND, 0)

        def NOT(self):
            return self.getToken(EbpdParser.NOT, 0)

        def INCREASE(self):
            return self.getToken(EbpdParser.INCREASE, 0)

        def getRuleIndex(self):
            return EbpdParser.RULE_rareTerm




    def rareTerm(self):

        localctx = EbpdParser.RareTermContext(self, self._ctx, self.state)
        self.enterRule(localctx, 54, self.RULE_rareTerm)
        try:
            self.state = 521
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [58]:
                self.enterOuterAlt(localctx, 1)
                self.state = 516
                self.match(EbpdParser.NUMBER)
                pass
            elif token in [13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25]:
                self.enterOuterAlt(localctx, 2)
                self.state = 517
                self.reserved()
                pass
            elif token in [10]:
                self.enterOuterAlt(localctx, 3)
                self.state = 518
                self.match(EbpdParser.AND)
                pass
            elif token in [11]:
                self.enterOuterAlt(localctx, 4)
                self.state = 519
                self.match(EbpdParser.NOT)
                pass
            elif token in [12]:
                self.enterOuterAlt(localctx, 5)
                self.state = 520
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

        def rareTerm(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.RareTermContext)
            else:
                return self.getTypedRuleContext(EbpdParser.RareTermContext,i)


        def getRuleIndex(self):
            return EbpdParser.RULE_terms




    def terms(self):

        localctx = EbpdParser.TermsContext(self, self._ctx, self.state)
        self.enterRule(localctx, 56, self.RULE_terms)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 528
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 2017612633129090048) != 0):
                self.state = 526
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [60]:
                    self.state = 523
                    self.match(EbpdParser.NAME)
                    pass
                elif token in [59]:
                    self.state = 524
                    self.match(EbpdParser.VARIABLE)
                    pass
                elif token in [10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 58]:
                    self.state = 525
                    self.rareTerm()
                    pass
                else:
                    raise NoViableAltException(self)

                self.state = 530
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
        self.enterRule(localctx, 58, self.RULE_typedList)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 531
            localctx._terms = self.terms()
            localctx.groups.append(localctx._terms)
            self.state = 538
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==3:
                self.state = 532
                self.match(EbpdParser.DASH)
                self.state = 533
                localctx._typeName = self.typeName()
                localctx.kinds.append(localctx._typeName)
                self.state = 534
                localctx._terms = self.terms()
                localctx.groups.append(localctx._terms)
                self.state = 540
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
        self.enterRule(localctx, 60, self.RULE_typeName)
        self._la = 0 # Token type
        try:
            self.state = 551
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 60]:
                self.enterOuterAlt(localctx, 1)
                self.state = 541
                localctx._name = self.name()
                localctx.options_.append(localctx._name)
                pass
            elif token in [1]:
                self.enterOuterAlt(localctx, 2)
                self.state = 542
                self.match(EbpdParser.OPEN)
                self.state = 543
                self.match(EbpdParser.EITHER)
                self.state = 545 
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while True:
                    self.state = 544
                    localctx._name = self.name()
                    localctx.options_.append(localctx._name)
                    self.state = 547 
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if not ((((_la) & ~0x3f) == 0 and ((1 << _la) & 1152921504673954816) != 0)):
                        break

                self.state = 549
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
        self.enterRule(localctx, 62, self.RULE_atom)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 553
            self.match(EbpdParser.OPEN)
            self.state = 554
            self.name()
            self.state = 555
            self.terms()
            self.state = 556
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
        self.enterRule(localctx, 64, self.RULE_signature)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 558
            self.match(EbpdParser.OPEN)
            self.state = 559
            self.name()
            self.state = 560
            localctx.parameters = self.typedList()
            self.state = 561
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

        def formula(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.FormulaContext)
            else:
                return self.getTypedRuleContext(EbpdParser.FormulaContext,i)


        def atom(self):
            return self.getTypedRuleContext(EbpdParser.AtomContext,0)


        def NAME(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.NAME)
            else:
                return self.getToken(EbpdParser.NAME, i)

        def reserved(self):
            return self.getTypedRuleContext(EbpdParser.ReservedContext,0)


        def EQUALS(self):
            return self.getToken(EbpdParser.EQUALS, 0)

        def NUMBER(self):
            return self.getToken(EbpdParser.NUMBER, 0)

        def expression(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.ExpressionContext)
            else:
                return self.getTypedRuleContext(EbpdParser.ExpressionContext,i)


        def VARIABLE(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.VARIABLE)
            else:
                return self.getToken(EbpdParser.VARIABLE, i)

        def rareTerm(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.RareTermContext)
            else:
                return self.getTypedRuleContext(EbpdParser.RareTermContext,i)


        def getRuleIndex(self):
            return EbpdParser.RULE_formula




    def formula(self):

        localctx = EbpdParser.FormulaContext(self, self._ctx, self.state)
        self.enterRule(localctx, 66, self.RULE_formula)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 563
            self.match(EbpdParser.OPEN)
            self.state = 593
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [10]:
                self.state = 564
                self.match(EbpdParser.AND)
                self.state = 568
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==1:
                    self.state = 565
                    localctx._formula = self.formula()
                    localctx.parts.append(localctx._formula)
                    self.state = 570
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                pass
            elif token in [11]:
                self.state = 571
                self.match(EbpdParser.NOT)
                self.state = 572
                localctx.negated = self.formula()
                pass
            elif token in [12]:
                self.state = 573
                self.match(EbpdParser.INCREASE)
                self.state = 574
                localctx.target = self.atom()
                self.state = 577
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [58]:
                    self.state = 575
                    localctx.amount = self.match(EbpdParser.NUMBER)
                    pass
                elif token in [1]:
                    self.state = 576
                    localctx.function = self.expression()
                    pass
                else:
                    raise NoViableAltException(self)

                pass
            elif token in [9, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 60]:
                self.state = 582
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [60]:
                    self.state = 579
                    self.match(EbpdParser.NAME)
                    pass
                elif token in [13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25]:
                    self.state = 580
                    self.reserved()
                    pass
                elif token in [9]:
                    self.state = 581
                    self.match(EbpdParser.EQUALS)
                    pass
                else:
                    raise NoViableAltException(self)

                self.state = 590
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while (((_la) & ~0x3f) == 0 and ((1 << _la) & 2017612633129090050) != 0):
                    self.state = 588
                    self._errHandler.sync(self)
                    token = self._input.LA(1)
                    if token in [60]:
                        self.state = 584
                        self.match(EbpdParser.NAME)
                        pass
                    elif token in [59]:
                        self.state = 585
                        self.match(EbpdParser.VARIABLE)
                        pass
                    elif token in [10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 58]:
                        self.state = 586
                        self.rareTerm()
                        pass
                    elif token in [1]:
                        self.state = 587
                        localctx._expression = self.expression()
                        localctx.operands.append(localctx._expression)
                        pass
                    else:
                        raise NoViableAltException(self)

                    self.state = 592
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                pass
            elif token in [2]:
                pass
            else:
                pass
            self.state = 595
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
        self.enterRule(localctx, 68, self.RULE_expression)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 597
            self.match(EbpdParser.OPEN)
            self.state = 602
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & -6) != 0):
                self.state = 600
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [1]:
                    self.state = 598
                    self.expression()
                    pass
                elif token in [3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63]:
                    self.state = 599
                    _la = self._input.LA(1)
                    if _la <= 0 or _la==1 or _la==2:
                        self._errHandler.recoverInline(self)
                    else:
                        self._errHandler.reportMatch(self)
                        self.consume()
                    pass
                else:
                    raise NoViableAltException(self)

                self.state = 604
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 605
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
        self.enterRule(localctx, 70, self.RULE_keyProperty)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 607
            self.match(EbpdParser.OPEN)
            self.state = 608
            _la = self._input.LA(1)
            if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 58720256) != 0)):
                self._errHandler.recoverInline(self)
            else:
                self._errHandler.reportMatch(self)
                self.consume()
            self.state = 609
            self.match(EbpdParser.OPEN)
            self.state = 615
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [11]:
                self.state = 610
                self.match(EbpdParser.NOT)
                self.state = 611
                localctx.negated = self.atom()
                pass
            elif token in [13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 60]:
                self.state = 612
                self.predicateName()
                self.state = 613
                self.terms()
                pass
            else:
                raise NoViableAltException(self)

            self.state = 617
            self.match(EbpdParser.CLOSE)
            self.state = 618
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
        self.enterRule(localctx, 72, self.RULE_domainReference)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 620
            self.match(EbpdParser.K_DOMAIN)
            self.state = 621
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
        self.enterRule(localctx, 74, self.RULE_unsupportedSection)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 623
            self.match(EbpdParser.KEYWORD)
            self.state = 628
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & -6) != 0):
                self.state = 626
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [1]:
                    self.state = 624
                    self.expression()
                    pass
                elif token in [3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63]:
                    self.state = 625
                    _la = self._input.LA(1)
                    if _la <= 0 or _la==1 or _la==2:
                        self._errHandler.recoverInline(self)
                    else:
                        self._errHandler.reportMatch(self)
                        self.consume()
                    pass
                else:
                    raise NoViableAltException(self)

                self.state = 630
                self._errHandler.sync(self)
                _la = self._input.LA(1)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx





