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
        4,1,64,661,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,2,11,7,11,2,12,7,12,2,13,7,13,
        2,14,7,14,2,15,7,15,2,16,7,16,2,17,7,17,2,18,7,18,2,19,7,19,2,20,
        7,20,2,21,7,21,2,22,7,22,2,23,7,23,2,24,7,24,2,25,7,25,2,26,7,26,
        2,27,7,27,2,28,7,28,2,29,7,29,2,30,7,30,2,31,7,31,2,32,7,32,2,33,
        7,33,2,34,7,34,2,35,7,35,2,36,7,36,2,37,7,37,2,38,7,38,1,0,1,0,1,
        0,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,5,1,91,8,1,10,1,12,1,94,9,
        1,1,1,1,1,1,1,1,1,1,1,1,1,5,1,102,8,1,10,1,12,1,105,9,1,1,1,1,1,
        1,1,1,1,3,1,111,8,1,5,1,113,8,1,10,1,12,1,116,9,1,1,1,1,1,3,1,120,
        8,1,1,1,5,1,123,8,1,10,1,12,1,126,9,1,1,1,1,1,1,1,1,2,1,2,1,2,1,
        2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,5,2,146,8,2,10,2,12,
        2,149,9,2,1,3,1,3,1,3,1,3,1,3,1,3,1,3,3,3,158,8,3,1,3,1,3,1,4,1,
        4,1,4,1,4,1,4,3,4,167,8,4,1,4,1,4,1,4,1,4,3,4,173,8,4,1,4,1,4,5,
        4,177,8,4,10,4,12,4,180,9,4,1,4,1,4,1,4,1,5,1,5,5,5,187,8,5,10,5,
        12,5,190,9,5,1,6,1,6,1,6,1,6,1,6,1,6,3,6,198,8,6,1,6,1,6,1,7,1,7,
        1,7,1,7,1,7,1,7,3,7,208,8,7,1,7,1,7,1,7,1,7,1,7,1,7,5,7,216,8,7,
        10,7,12,7,219,9,7,1,7,1,7,1,7,1,7,1,7,1,7,1,7,1,7,1,7,1,7,3,7,231,
        8,7,1,7,5,7,234,8,7,10,7,12,7,237,9,7,1,7,1,7,1,7,1,8,5,8,243,8,
        8,10,8,12,8,246,9,8,1,9,1,9,1,9,1,9,1,10,1,10,1,10,1,10,1,10,1,10,
        1,10,1,10,1,10,3,10,261,8,10,1,10,1,10,1,10,1,10,1,10,1,10,1,10,
        1,10,1,10,1,10,1,10,1,10,1,10,3,10,276,8,10,1,10,1,10,5,10,280,8,
        10,10,10,12,10,283,9,10,3,10,285,8,10,1,10,1,10,1,10,1,11,1,11,1,
        11,1,11,1,11,1,11,1,11,1,11,1,11,1,11,1,11,1,11,1,11,1,11,1,11,1,
        11,1,11,1,11,3,11,308,8,11,1,11,1,11,1,11,1,11,1,11,5,11,315,8,11,
        10,11,12,11,318,9,11,1,12,5,12,321,8,12,10,12,12,12,324,9,12,1,13,
        5,13,327,8,13,10,13,12,13,330,9,13,1,14,1,14,3,14,334,8,14,1,14,
        1,14,1,14,1,14,1,15,1,15,1,15,1,15,1,15,1,15,1,15,1,15,1,15,3,15,
        349,8,15,1,15,1,15,1,15,1,15,1,15,1,15,1,15,1,15,1,15,1,15,1,15,
        1,15,1,15,1,15,1,15,5,15,366,8,15,10,15,12,15,369,9,15,1,15,3,15,
        372,8,15,1,15,5,15,375,8,15,10,15,12,15,378,9,15,3,15,380,8,15,1,
        15,1,15,1,15,1,16,1,16,1,16,1,16,1,16,1,16,1,16,1,16,1,16,1,16,1,
        16,1,16,1,16,1,16,1,16,1,16,1,16,1,16,1,16,1,16,1,16,1,16,5,16,407,
        8,16,10,16,12,16,410,9,16,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,
        1,17,1,17,5,17,422,8,17,10,17,12,17,425,9,17,1,18,5,18,428,8,18,
        10,18,12,18,431,9,18,1,19,1,19,1,19,1,19,1,19,1,19,1,19,1,19,1,19,
        4,19,442,8,19,11,19,12,19,443,1,19,1,19,1,19,1,19,1,19,1,19,1,19,
        1,19,3,19,454,8,19,1,19,1,19,1,19,1,19,1,19,3,19,461,8,19,3,19,463,
        8,19,1,20,1,20,1,20,1,20,1,20,1,20,1,20,1,20,1,20,1,20,1,20,1,20,
        1,20,3,20,478,8,20,1,21,1,21,1,21,1,21,1,21,1,21,1,21,1,21,1,21,
        1,21,3,21,490,8,21,1,21,1,21,1,22,5,22,495,8,22,10,22,12,22,498,
        9,22,1,22,1,22,1,23,1,23,3,23,504,8,23,1,23,1,23,1,23,1,23,1,23,
        1,23,5,23,512,8,23,10,23,12,23,515,9,23,1,23,1,23,3,23,519,8,23,
        1,23,1,23,1,23,3,23,524,8,23,1,24,1,24,1,25,1,25,3,25,530,8,25,1,
        26,1,26,1,26,1,26,1,26,3,26,537,8,26,1,27,1,27,1,27,1,27,1,27,3,
        27,544,8,27,1,28,1,28,1,28,5,28,549,8,28,10,28,12,28,552,9,28,1,
        29,1,29,1,29,1,29,1,29,5,29,559,8,29,10,29,12,29,562,9,29,1,30,1,
        30,1,30,1,30,4,30,568,8,30,11,30,12,30,569,1,30,1,30,3,30,574,8,
        30,1,31,1,31,1,31,1,31,1,31,1,32,1,32,1,32,1,32,1,32,1,33,1,33,1,
        33,5,33,589,8,33,10,33,12,33,592,9,33,1,33,1,33,1,33,1,33,1,33,1,
        33,3,33,600,8,33,1,33,1,33,1,33,3,33,605,8,33,1,33,1,33,1,33,1,33,
        5,33,611,8,33,10,33,12,33,614,9,33,3,33,616,8,33,1,33,1,33,1,34,
        1,34,1,34,5,34,623,8,34,10,34,12,34,626,9,34,1,34,1,34,1,35,1,35,
        1,35,1,35,1,35,1,35,1,35,1,35,1,35,3,35,639,8,35,1,35,1,35,1,35,
        1,36,1,36,3,36,646,8,36,1,36,1,36,1,37,1,37,1,37,1,38,1,38,1,38,
        5,38,656,8,38,10,38,12,38,659,9,38,1,38,0,0,39,0,2,4,6,8,10,12,14,
        16,18,20,22,24,26,28,30,32,34,36,38,40,42,44,46,48,50,52,54,56,58,
        60,62,64,66,68,70,72,74,76,0,4,2,0,44,44,50,50,1,0,23,25,1,0,13,
        25,1,0,1,2,736,0,78,1,0,0,0,2,81,1,0,0,0,4,130,1,0,0,0,6,150,1,0,
        0,0,8,161,1,0,0,0,10,184,1,0,0,0,12,191,1,0,0,0,14,201,1,0,0,0,16,
        244,1,0,0,0,18,247,1,0,0,0,20,251,1,0,0,0,22,289,1,0,0,0,24,322,
        1,0,0,0,26,328,1,0,0,0,28,331,1,0,0,0,30,339,1,0,0,0,32,384,1,0,
        0,0,34,423,1,0,0,0,36,429,1,0,0,0,38,462,1,0,0,0,40,477,1,0,0,0,
        42,479,1,0,0,0,44,496,1,0,0,0,46,503,1,0,0,0,48,525,1,0,0,0,50,529,
        1,0,0,0,52,536,1,0,0,0,54,543,1,0,0,0,56,550,1,0,0,0,58,553,1,0,
        0,0,60,573,1,0,0,0,62,575,1,0,0,0,64,580,1,0,0,0,66,585,1,0,0,0,
        68,619,1,0,0,0,70,629,1,0,0,0,72,645,1,0,0,0,74,649,1,0,0,0,76,652,
        1,0,0,0,78,79,3,66,33,0,79,80,5,0,0,1,80,1,1,0,0,0,81,82,5,1,0,0,
        82,83,5,13,0,0,83,84,5,1,0,0,84,85,5,14,0,0,85,86,3,52,26,0,86,124,
        5,2,0,0,87,119,5,1,0,0,88,92,5,53,0,0,89,91,5,58,0,0,90,89,1,0,0,
        0,91,94,1,0,0,0,92,90,1,0,0,0,92,93,1,0,0,0,93,120,1,0,0,0,94,92,
        1,0,0,0,95,96,5,57,0,0,96,120,3,58,29,0,97,98,5,29,0,0,98,120,3,
        58,29,0,99,103,5,51,0,0,100,102,3,64,32,0,101,100,1,0,0,0,102,105,
        1,0,0,0,103,101,1,0,0,0,103,104,1,0,0,0,104,120,1,0,0,0,105,103,
        1,0,0,0,106,114,5,34,0,0,107,110,3,64,32,0,108,109,5,3,0,0,109,111,
        3,52,26,0,110,108,1,0,0,0,110,111,1,0,0,0,111,113,1,0,0,0,112,107,
        1,0,0,0,113,116,1,0,0,0,114,112,1,0,0,0,114,115,1,0,0,0,115,120,
        1,0,0,0,116,114,1,0,0,0,117,120,3,4,2,0,118,120,3,76,38,0,119,88,
        1,0,0,0,119,95,1,0,0,0,119,97,1,0,0,0,119,99,1,0,0,0,119,106,1,0,
        0,0,119,117,1,0,0,0,119,118,1,0,0,0,120,121,1,0,0,0,121,123,5,2,
        0,0,122,87,1,0,0,0,123,126,1,0,0,0,124,122,1,0,0,0,124,125,1,0,0,
        0,125,127,1,0,0,0,126,124,1,0,0,0,127,128,5,2,0,0,128,129,5,0,0,
        1,129,3,1,0,0,0,130,131,5,27,0,0,131,147,3,52,26,0,132,133,5,46,
        0,0,133,134,5,1,0,0,134,135,3,58,29,0,135,136,5,2,0,0,136,146,1,
        0,0,0,137,138,5,47,0,0,138,146,3,6,3,0,139,140,5,55,0,0,140,146,
        3,66,33,0,141,142,5,49,0,0,142,146,3,66,33,0,143,144,5,31,0,0,144,
        146,3,66,33,0,145,132,1,0,0,0,145,137,1,0,0,0,145,139,1,0,0,0,145,
        141,1,0,0,0,145,143,1,0,0,0,146,149,1,0,0,0,147,145,1,0,0,0,147,
        148,1,0,0,0,148,5,1,0,0,0,149,147,1,0,0,0,150,151,5,1,0,0,151,157,
        3,52,26,0,152,153,5,1,0,0,153,154,3,56,28,0,154,155,5,2,0,0,155,
        158,1,0,0,0,156,158,3,56,28,0,157,152,1,0,0,0,157,156,1,0,0,0,158,
        159,1,0,0,0,159,160,5,2,0,0,160,7,1,0,0,0,161,162,5,1,0,0,162,163,
        5,13,0,0,163,164,5,1,0,0,164,166,5,17,0,0,165,167,3,52,26,0,166,
        165,1,0,0,0,166,167,1,0,0,0,167,168,1,0,0,0,168,178,5,2,0,0,169,
        172,5,1,0,0,170,173,3,74,37,0,171,173,3,10,5,0,172,170,1,0,0,0,172,
        171,1,0,0,0,173,174,1,0,0,0,174,175,5,2,0,0,175,177,1,0,0,0,176,
        169,1,0,0,0,177,180,1,0,0,0,178,176,1,0,0,0,178,179,1,0,0,0,179,
        181,1,0,0,0,180,178,1,0,0,0,181,182,5,2,0,0,182,183,5,0,0,1,183,
        9,1,0,0,0,184,188,7,0,0,0,185,187,3,12,6,0,186,185,1,0,0,0,187,190,
        1,0,0,0,188,186,1,0,0,0,188,189,1,0,0,0,189,11,1,0,0,0,190,188,1,
        0,0,0,191,192,3,64,32,0,192,193,5,5,0,0,193,197,5,1,0,0,194,195,
        3,52,26,0,195,196,3,58,29,0,196,198,1,0,0,0,197,194,1,0,0,0,197,
        198,1,0,0,0,198,199,1,0,0,0,199,200,5,2,0,0,200,13,1,0,0,0,201,202,
        5,1,0,0,202,203,5,13,0,0,203,204,5,1,0,0,204,207,5,15,0,0,205,208,
        3,52,26,0,206,208,5,59,0,0,207,205,1,0,0,0,207,206,1,0,0,0,208,209,
        1,0,0,0,209,210,3,58,29,0,210,235,5,2,0,0,211,230,5,1,0,0,212,231,
        3,74,37,0,213,217,5,53,0,0,214,216,5,58,0,0,215,214,1,0,0,0,216,
        219,1,0,0,0,217,215,1,0,0,0,217,218,1,0,0,0,218,231,1,0,0,0,219,
        217,1,0,0,0,220,221,5,43,0,0,221,231,3,58,29,0,222,223,5,55,0,0,
        223,231,3,16,8,0,224,225,5,37,0,0,225,231,3,16,8,0,226,227,5,35,
        0,0,227,231,3,16,8,0,228,231,3,18,9,0,229,231,3,76,38,0,230,212,
        1,0,0,0,230,213,1,0,0,0,230,220,1,0,0,0,230,222,1,0,0,0,230,224,
        1,0,0,0,230,226,1,0,0,0,230,228,1,0,0,0,230,229,1,0,0,0,231,232,
        1,0,0,0,232,234,5,2,0,0,233,211,1,0,0,0,234,237,1,0,0,0,235,233,
        1,0,0,0,235,236,1,0,0,0,236,238,1,0,0,0,237,235,1,0,0,0,238,239,
        5,2,0,0,239,240,5,0,0,1,240,15,1,0,0,0,241,243,3,66,33,0,242,241,
        1,0,0,0,243,246,1,0,0,0,244,242,1,0,0,0,244,245,1,0,0,0,245,17,1,
        0,0,0,246,244,1,0,0,0,247,248,5,42,0,0,248,249,3,52,26,0,249,250,
        3,68,34,0,250,19,1,0,0,0,251,284,5,1,0,0,252,285,3,22,11,0,253,261,
        5,18,0,0,254,255,5,13,0,0,255,256,5,1,0,0,256,257,5,18,0,0,257,258,
        3,52,26,0,258,259,5,2,0,0,259,261,1,0,0,0,260,253,1,0,0,0,260,254,
        1,0,0,0,261,281,1,0,0,0,262,275,5,1,0,0,263,276,3,74,37,0,264,265,
        5,32,0,0,265,276,3,56,28,0,266,276,3,22,11,0,267,268,5,46,0,0,268,
        276,3,58,29,0,269,270,5,43,0,0,270,276,3,58,29,0,271,272,5,39,0,
        0,272,276,3,24,12,0,273,274,5,48,0,0,274,276,3,26,13,0,275,263,1,
        0,0,0,275,264,1,0,0,0,275,266,1,0,0,0,275,267,1,0,0,0,275,269,1,
        0,0,0,275,271,1,0,0,0,275,273,1,0,0,0,276,277,1,0,0,0,277,278,5,
        2,0,0,278,280,1,0,0,0,279,262,1,0,0,0,280,283,1,0,0,0,281,279,1,
        0,0,0,281,282,1,0,0,0,282,285,1,0,0,0,283,281,1,0,0,0,284,252,1,
        0,0,0,284,260,1,0,0,0,285,286,1,0,0,0,286,287,5,2,0,0,287,288,5,
        0,0,1,288,21,1,0,0,0,289,290,5,56,0,0,290,316,3,52,26,0,291,292,
        5,46,0,0,292,293,5,1,0,0,293,294,3,58,29,0,294,295,5,2,0,0,295,315,
        1,0,0,0,296,297,5,43,0,0,297,298,5,1,0,0,298,299,3,58,29,0,299,300,
        5,2,0,0,300,315,1,0,0,0,301,302,5,39,0,0,302,303,5,1,0,0,303,304,
        3,24,12,0,304,305,5,2,0,0,305,315,1,0,0,0,306,308,5,2,0,0,307,306,
        1,0,0,0,307,308,1,0,0,0,308,309,1,0,0,0,309,310,5,48,0,0,310,311,
        5,1,0,0,311,312,3,26,13,0,312,313,5,2,0,0,313,315,1,0,0,0,314,291,
        1,0,0,0,314,296,1,0,0,0,314,301,1,0,0,0,314,307,1,0,0,0,315,318,
        1,0,0,0,316,314,1,0,0,0,316,317,1,0,0,0,317,23,1,0,0,0,318,316,1,
        0,0,0,319,321,3,70,35,0,320,319,1,0,0,0,321,324,1,0,0,0,322,320,
        1,0,0,0,322,323,1,0,0,0,323,25,1,0,0,0,324,322,1,0,0,0,325,327,3,
        28,14,0,326,325,1,0,0,0,327,330,1,0,0,0,328,326,1,0,0,0,328,329,
        1,0,0,0,329,27,1,0,0,0,330,328,1,0,0,0,331,333,5,1,0,0,332,334,5,
        4,0,0,333,332,1,0,0,0,333,334,1,0,0,0,334,335,1,0,0,0,335,336,3,
        52,26,0,336,337,3,56,28,0,337,338,5,2,0,0,338,29,1,0,0,0,339,379,
        5,1,0,0,340,380,3,32,16,0,341,349,5,19,0,0,342,343,5,13,0,0,343,
        344,5,1,0,0,344,345,5,19,0,0,345,346,3,52,26,0,346,347,5,2,0,0,347,
        349,1,0,0,0,348,341,1,0,0,0,348,342,1,0,0,0,349,376,1,0,0,0,350,
        371,5,1,0,0,351,352,5,33,0,0,352,372,5,59,0,0,353,372,3,74,37,0,
        354,372,3,32,16,0,355,356,5,46,0,0,356,372,3,58,29,0,357,358,5,43,
        0,0,358,372,3,58,29,0,359,360,5,54,0,0,360,372,3,34,17,0,361,362,
        5,26,0,0,362,372,3,36,18,0,363,367,5,38,0,0,364,366,3,42,21,0,365,
        364,1,0,0,0,366,369,1,0,0,0,367,365,1,0,0,0,367,368,1,0,0,0,368,
        372,1,0,0,0,369,367,1,0,0,0,370,372,3,10,5,0,371,351,1,0,0,0,371,
        353,1,0,0,0,371,354,1,0,0,0,371,355,1,0,0,0,371,357,1,0,0,0,371,
        359,1,0,0,0,371,361,1,0,0,0,371,363,1,0,0,0,371,370,1,0,0,0,372,
        373,1,0,0,0,373,375,5,2,0,0,374,350,1,0,0,0,375,378,1,0,0,0,376,
        374,1,0,0,0,376,377,1,0,0,0,377,380,1,0,0,0,378,376,1,0,0,0,379,
        340,1,0,0,0,379,348,1,0,0,0,380,381,1,0,0,0,381,382,5,2,0,0,382,
        383,5,0,0,1,383,31,1,0,0,0,384,385,5,41,0,0,385,408,3,52,26,0,386,
        387,5,46,0,0,387,388,5,1,0,0,388,389,3,58,29,0,389,390,5,2,0,0,390,
        407,1,0,0,0,391,392,5,43,0,0,392,393,5,1,0,0,393,394,3,58,29,0,394,
        395,5,2,0,0,395,407,1,0,0,0,396,397,5,54,0,0,397,398,5,1,0,0,398,
        399,3,34,17,0,399,400,5,2,0,0,400,407,1,0,0,0,401,402,5,26,0,0,402,
        403,5,1,0,0,403,404,3,36,18,0,404,405,5,2,0,0,405,407,1,0,0,0,406,
        386,1,0,0,0,406,391,1,0,0,0,406,396,1,0,0,0,406,401,1,0,0,0,407,
        410,1,0,0,0,408,406,1,0,0,0,408,409,1,0,0,0,409,33,1,0,0,0,410,408,
        1,0,0,0,411,412,5,1,0,0,412,413,5,21,0,0,413,414,5,60,0,0,414,422,
        5,2,0,0,415,416,5,1,0,0,416,417,5,22,0,0,417,418,3,70,35,0,418,419,
        5,2,0,0,419,422,1,0,0,0,420,422,3,70,35,0,421,411,1,0,0,0,421,415,
        1,0,0,0,421,420,1,0,0,0,422,425,1,0,0,0,423,421,1,0,0,0,423,424,
        1,0,0,0,424,35,1,0,0,0,425,423,1,0,0,0,426,428,3,38,19,0,427,426,
        1,0,0,0,428,431,1,0,0,0,429,427,1,0,0,0,429,430,1,0,0,0,430,37,1,
        0,0,0,431,429,1,0,0,0,432,433,5,1,0,0,433,434,5,20,0,0,434,435,3,
        36,18,0,435,436,5,2,0,0,436,463,1,0,0,0,437,438,5,1,0,0,438,439,
        5,20,0,0,439,441,5,1,0,0,440,442,5,60,0,0,441,440,1,0,0,0,442,443,
        1,0,0,0,443,441,1,0,0,0,443,444,1,0,0,0,444,445,1,0,0,0,445,446,
        5,2,0,0,446,447,5,1,0,0,447,448,3,36,18,0,448,449,5,2,0,0,449,450,
        5,2,0,0,450,463,1,0,0,0,451,453,3,28,14,0,452,454,3,40,20,0,453,
        452,1,0,0,0,453,454,1,0,0,0,454,460,1,0,0,0,455,456,5,1,0,0,456,
        457,5,52,0,0,457,458,3,24,12,0,458,459,5,2,0,0,459,461,1,0,0,0,460,
        455,1,0,0,0,460,461,1,0,0,0,461,463,1,0,0,0,462,432,1,0,0,0,462,
        437,1,0,0,0,462,451,1,0,0,0,463,39,1,0,0,0,464,465,5,1,0,0,465,466,
        3,24,12,0,466,467,5,2,0,0,467,478,1,0,0,0,468,469,5,1,0,0,469,470,
        5,1,0,0,470,471,3,24,12,0,471,472,5,2,0,0,472,473,5,3,0,0,473,474,
        5,1,0,0,474,475,5,2,0,0,475,476,5,2,0,0,476,478,1,0,0,0,477,464,
        1,0,0,0,477,468,1,0,0,0,478,41,1,0,0,0,479,480,5,1,0,0,480,489,5,
        61,0,0,481,482,5,1,0,0,482,483,7,1,0,0,483,484,3,50,25,0,484,485,
        5,2,0,0,485,490,1,0,0,0,486,487,3,70,35,0,487,488,3,70,35,0,488,
        490,1,0,0,0,489,481,1,0,0,0,489,486,1,0,0,0,490,491,1,0,0,0,491,
        492,5,2,0,0,492,43,1,0,0,0,493,495,3,46,23,0,494,493,1,0,0,0,495,
        498,1,0,0,0,496,494,1,0,0,0,496,497,1,0,0,0,497,499,1,0,0,0,498,
        496,1,0,0,0,499,500,5,0,0,1,500,45,1,0,0,0,501,502,5,59,0,0,502,
        504,5,5,0,0,503,501,1,0,0,0,503,504,1,0,0,0,504,518,1,0,0,0,505,
        519,3,28,14,0,506,507,3,52,26,0,507,508,5,1,0,0,508,513,3,56,28,
        0,509,510,5,6,0,0,510,512,3,56,28,0,511,509,1,0,0,0,512,515,1,0,
        0,0,513,511,1,0,0,0,513,514,1,0,0,0,514,516,1,0,0,0,515,513,1,0,
        0,0,516,517,5,2,0,0,517,519,1,0,0,0,518,505,1,0,0,0,518,506,1,0,
        0,0,519,523,1,0,0,0,520,521,5,7,0,0,521,522,5,59,0,0,522,524,5,8,
        0,0,523,520,1,0,0,0,523,524,1,0,0,0,524,47,1,0,0,0,525,526,7,2,0,
        0,526,49,1,0,0,0,527,530,5,61,0,0,528,530,3,48,24,0,529,527,1,0,
        0,0,529,528,1,0,0,0,530,51,1,0,0,0,531,537,5,61,0,0,532,537,3,48,
        24,0,533,537,5,10,0,0,534,537,5,11,0,0,535,537,5,12,0,0,536,531,
        1,0,0,0,536,532,1,0,0,0,536,533,1,0,0,0,536,534,1,0,0,0,536,535,
        1,0,0,0,537,53,1,0,0,0,538,544,5,59,0,0,539,544,3,48,24,0,540,544,
        5,10,0,0,541,544,5,11,0,0,542,544,5,12,0,0,543,538,1,0,0,0,543,539,
        1,0,0,0,543,540,1,0,0,0,543,541,1,0,0,0,543,542,1,0,0,0,544,55,1,
        0,0,0,545,549,5,61,0,0,546,549,5,60,0,0,547,549,3,54,27,0,548,545,
        1,0,0,0,548,546,1,0,0,0,548,547,1,0,0,0,549,552,1,0,0,0,550,548,
        1,0,0,0,550,551,1,0,0,0,551,57,1,0,0,0,552,550,1,0,0,0,553,560,3,
        56,28,0,554,555,5,3,0,0,555,556,3,60,30,0,556,557,3,56,28,0,557,
        559,1,0,0,0,558,554,1,0,0,0,559,562,1,0,0,0,560,558,1,0,0,0,560,
        561,1,0,0,0,561,59,1,0,0,0,562,560,1,0,0,0,563,574,3,52,26,0,564,
        565,5,1,0,0,565,567,5,16,0,0,566,568,3,52,26,0,567,566,1,0,0,0,568,
        569,1,0,0,0,569,567,1,0,0,0,569,570,1,0,0,0,570,571,1,0,0,0,571,
        572,5,2,0,0,572,574,1,0,0,0,573,563,1,0,0,0,573,564,1,0,0,0,574,
        61,1,0,0,0,575,576,5,1,0,0,576,577,3,52,26,0,577,578,3,56,28,0,578,
        579,5,2,0,0,579,63,1,0,0,0,580,581,5,1,0,0,581,582,3,52,26,0,582,
        583,3,58,29,0,583,584,5,2,0,0,584,65,1,0,0,0,585,615,5,1,0,0,586,
        590,5,10,0,0,587,589,3,66,33,0,588,587,1,0,0,0,589,592,1,0,0,0,590,
        588,1,0,0,0,590,591,1,0,0,0,591,616,1,0,0,0,592,590,1,0,0,0,593,
        594,5,11,0,0,594,616,3,66,33,0,595,596,5,12,0,0,596,599,3,62,31,
        0,597,600,5,59,0,0,598,600,3,68,34,0,599,597,1,0,0,0,599,598,1,0,
        0,0,600,616,1,0,0,0,601,605,5,61,0,0,602,605,3,48,24,0,603,605,5,
        9,0,0,604,601,1,0,0,0,604,602,1,0,0,0,604,603,1,0,0,0,605,612,1,
        0,0,0,606,611,5,61,0,0,607,611,5,60,0,0,608,611,3,54,27,0,609,611,
        3,68,34,0,610,606,1,0,0,0,610,607,1,0,0,0,610,608,1,0,0,0,610,609,
        1,0,0,0,611,614,1,0,0,0,612,610,1,0,0,0,612,613,1,0,0,0,613,616,
        1,0,0,0,614,612,1,0,0,0,615,586,1,0,0,0,615,593,1,0,0,0,615,595,
        1,0,0,0,615,604,1,0,0,0,615,616,1,0,0,0,616,617,1,0,0,0,617,618,
        5,2,0,0,618,67,1,0,0,0,619,624,5,1,0,0,620,623,3,68,34,0,621,623,
        8,3,0,0,622,620,1,0,0,0,622,621,1,0,0,0,623,626,1,0,0,0,624,622,
        1,0,0,0,624,625,1,0,0,0,625,627,1,0,0,0,626,624,1,0,0,0,627,628,
        5,2,0,0,628,69,1,0,0,0,629,630,5,1,0,0,630,631,7,1,0,0,631,638,5,
        1,0,0,632,633,5,11,0,0,633,634,5,1,0,0,634,635,3,72,36,0,635,636,
        5,2,0,0,636,639,1,0,0,0,637,639,3,72,36,0,638,632,1,0,0,0,638,637,
        1,0,0,0,639,640,1,0,0,0,640,641,5,2,0,0,641,642,5,2,0,0,642,71,1,
        0,0,0,643,646,3,50,25,0,644,646,5,9,0,0,645,643,1,0,0,0,645,644,
        1,0,0,0,646,647,1,0,0,0,647,648,3,56,28,0,648,73,1,0,0,0,649,650,
        5,30,0,0,650,651,3,52,26,0,651,75,1,0,0,0,652,657,5,58,0,0,653,656,
        3,68,34,0,654,656,8,3,0,0,655,653,1,0,0,0,655,654,1,0,0,0,656,659,
        1,0,0,0,657,655,1,0,0,0,657,658,1,0,0,0,658,77,1,0,0,0,659,657,1,
        0,0,0,70,92,103,110,114,119,124,145,147,157,166,172,178,188,197,
        207,217,230,235,244,260,275,281,284,307,314,316,322,328,333,348,
        367,371,376,379,406,408,421,423,429,443,453,460,462,477,489,496,
        503,513,518,523,529,536,543,548,550,560,569,573,590,599,604,610,
        612,615,622,624,638,645,655,657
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
                     "<INVALID>", "':leg'", "<INVALID>", "':metric'", "':objects'", 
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
                      "K_KEY_PROPERTIES", "K_LEG", "K_METHOD", "K_METRIC", 
                      "K_OBJECTS", "K_OPERATOR_ABSTRACTION", "K_ORDER", 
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
    RULE_statement = 36
    RULE_domainReference = 37
    RULE_unsupportedSection = 38

    ruleNames =  [ "formulaText", "domainFile", "operator", "operatorParent", 
                   "hierarchiesFile", "hierarchy", "abstractionRelation", 
                   "problemFile", "facts", "metric", "experienceFile", "experienceTask", 
                   "keyProperties", "actions", "action", "schemaFile", "method", 
                   "scope", "abstractPlan", "planItem", "featureList", "invariant", 
                   "planFile", "planStep", "reserved", "predicateName", 
                   "name", "rareTerm", "terms", "typedList", "typeName", 
                   "atom", "signature", "formula", "expression", "keyProperty", 
                   "statement", "domainReference", "unsupportedSection" ]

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
    K_LEG=40
    K_METHOD=41
    K_METRIC=42
    K_OBJECTS=43
    K_OPERATOR_ABSTRACTION=44
    K_ORDER=45
    K_PARAMETERS=46
    K_PARENT=47
    K_PLAN=48
    K_PRECONDITION=49
    K_PREDICATE_ABSTRACTION=50
    K_PREDICATES=51
    K_PURPOSE=52
    K_REQUIREMENTS=53
    K_SCOPE=54
    K_STATIC=55
    K_TASK=56
    K_TYPES=57
    KEYWORD=58
    NUMBER=59
    VARIABLE=60
    NAME=61
    COMMENT=62
    SPACE=63
    STRAY=64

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
            self.state = 78
            localctx.body = self.formula()
            self.state = 79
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
            self.state = 81
            self.match(EbpdParser.OPEN)
            self.state = 82
            self.match(EbpdParser.DEFINE)
            self.state = 83
            self.match(EbpdParser.OPEN)
            self.state = 84
            self.match(EbpdParser.DOMAIN)
            self.state = 85
            localctx.title = self.name()
            self.state = 86
            self.match(EbpdParser.CLOSE)
            self.state = 124
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==1:
                self.state = 87
                self.match(EbpdParser.OPEN)
                self.state = 119
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [53]:
                    self.state = 88
                    self.match(EbpdParser.K_REQUIREMENTS)
                    self.state = 92
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    while _la==58:
                        self.state = 89
                        localctx._KEYWORD = self.match(EbpdParser.KEYWORD)
                        localctx.requirements.append(localctx._KEYWORD)
                        self.state = 94
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)

                    pass
                elif token in [57]:
                    self.state = 95
                    self.match(EbpdParser.K_TYPES)
                    self.state = 96
                    localctx._typedList = self.typedList()
                    localctx.types.append(localctx._typedList)
                    pass
                elif token in [29]:
                    self.state = 97
                    self.match(EbpdParser.K_CONSTANTS)
                    self.state = 98
                    localctx._typedList = self.typedList()
                    localctx.constants.append(localctx._typedList)
                    pass
                elif token in [51]:
                    self.state = 99
                    self.match(EbpdParser.K_PREDICATES)
                    self.state = 103
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    while _la==1:
                        self.state = 100
                        localctx._signature = self.signature()
                        localctx.predicates.append(localctx._signature)
                        self.state = 105
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)

                    pass
                elif token in [34]:
                    self.state = 106
                    self.match(EbpdParser.K_FUNCTIONS)
                    self.state = 114
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    while _la==1:
                        self.state = 107
                        localctx._signature = self.signature()
                        localctx.functions.append(localctx._signature)
                        self.state = 110
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)
                        if _la==3:
                            self.state = 108
                            self.match(EbpdParser.DASH)
                            self.state = 109
                            localctx._name = self.name()
                            localctx.functionTypes.append(localctx._name)


                        self.state = 116
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)

                    pass
                elif token in [27]:
                    self.state = 117
                    localctx._operator = self.operator()
                    localctx.operators.append(localctx._operator)
                    pass
                elif token in [58]:
                    self.state = 118
                    localctx._unsupportedSection = self.unsupportedSection()
                    localctx.unsupported.append(localctx._unsupportedSection)
                    pass
                else:
                    raise NoViableAltException(self)

                self.state = 121
                self.match(EbpdParser.CLOSE)
                self.state = 126
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 127
            self.match(EbpdParser.CLOSE)
            self.state = 128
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
            self.state = 130
            self.match(EbpdParser.K_ACTION)
            self.state = 131
            localctx.title = self.name()
            self.state = 147
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 36802855352401920) != 0):
                self.state = 145
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [46]:
                    self.state = 132
                    self.match(EbpdParser.K_PARAMETERS)
                    self.state = 133
                    self.match(EbpdParser.OPEN)
                    self.state = 134
                    localctx._typedList = self.typedList()
                    localctx.parameters.append(localctx._typedList)
                    self.state = 135
                    self.match(EbpdParser.CLOSE)
                    pass
                elif token in [47]:
                    self.state = 137
                    self.match(EbpdParser.K_PARENT)
                    self.state = 138
                    localctx._operatorParent = self.operatorParent()
                    localctx.parents.append(localctx._operatorParent)
                    pass
                elif token in [55]:
                    self.state = 139
                    self.match(EbpdParser.K_STATIC)
                    self.state = 140
                    localctx._formula = self.formula()
                    localctx.statics.append(localctx._formula)
                    pass
                elif token in [49]:
                    self.state = 141
                    self.match(EbpdParser.K_PRECONDITION)
                    self.state = 142
                    localctx._formula = self.formula()
                    localctx.preconditions.append(localctx._formula)
                    pass
                elif token in [31]:
                    self.state = 143
                    self.match(EbpdParser.K_EFFECT)
                    self.state = 144
                    localctx._formula = self.formula()
                    localctx.effects.append(localctx._formula)
                    pass
                else:
                    raise NoViableAltException(self)

                self.state = 149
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
            self.state = 150
            self.match(EbpdParser.OPEN)
            self.state = 151
            localctx.title = self.name()
            self.state = 157
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [1]:
                self.state = 152
                self.match(EbpdParser.OPEN)
                self.state = 153
                localctx.arguments = self.terms()
                self.state = 154
                self.match(EbpdParser.CLOSE)
                pass
            elif token in [2, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 59, 60, 61]:
                self.state = 156
                localctx.arguments = self.terms()
                pass
            else:
                raise NoViableAltException(self)

            self.state = 159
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
            self.state = 161
            self.match(EbpdParser.OPEN)
            self.state = 162
            self.match(EbpdParser.DEFINE)
            self.state = 163
            self.match(EbpdParser.OPEN)
            self.state = 164
            self.match(EbpdParser.HIERARCHIES)
            self.state = 166
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if (((_la) & ~0x3f) == 0 and ((1 << _la) & 2305843009280801792) != 0):
                self.state = 165
                self.name()


            self.state = 168
            self.match(EbpdParser.CLOSE)
            self.state = 178
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==1:
                self.state = 169
                self.match(EbpdParser.OPEN)
                self.state = 172
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [30]:
                    self.state = 170
                    localctx._domainReference = self.domainReference()
                    localctx.domains.append(localctx._domainReference)
                    pass
                elif token in [44, 50]:
                    self.state = 171
                    localctx._hierarchy = self.hierarchy()
                    localctx.hierarchies.append(localctx._hierarchy)
                    pass
                else:
                    raise NoViableAltException(self)

                self.state = 174
                self.match(EbpdParser.CLOSE)
                self.state = 180
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 181
            self.match(EbpdParser.CLOSE)
            self.state = 182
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
            self.state = 184
            _la = self._input.LA(1)
            if not(_la==44 or _la==50):
                self._errHandler.recoverInline(self)
            else:
                self._errHandler.reportMatch(self)
                self.consume()
            self.state = 188
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==1:
                self.state = 185
                localctx._abstractionRelation = self.abstractionRelation()
                localctx.relations.append(localctx._abstractionRelation)
                self.state = 190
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
            self.state = 191
            localctx.concrete = self.signature()
            self.state = 192
            self.match(EbpdParser.COLON)
            self.state = 193
            self.match(EbpdParser.OPEN)
            self.state = 197
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if (((_la) & ~0x3f) == 0 and ((1 << _la) & 2305843009280801792) != 0):
                self.state = 194
                localctx.title = self.name()
                self.state = 195
                localctx.parameters = self.typedList()


            self.state = 199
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
            self.state = 201
            self.match(EbpdParser.OPEN)
            self.state = 202
            self.match(EbpdParser.DEFINE)
            self.state = 203
            self.match(EbpdParser.OPEN)
            self.state = 204
            self.match(EbpdParser.PROBLEM)
            self.state = 207
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 61]:
                self.state = 205
                self.name()
                pass
            elif token in [59]:
                self.state = 206
                self.match(EbpdParser.NUMBER)
                pass
            else:
                raise NoViableAltException(self)

            self.state = 209
            localctx.arguments = self.typedList()
            self.state = 210
            self.match(EbpdParser.CLOSE)
            self.state = 235
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==1:
                self.state = 211
                self.match(EbpdParser.OPEN)
                self.state = 230
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [30]:
                    self.state = 212
                    localctx._domainReference = self.domainReference()
                    localctx.domains.append(localctx._domainReference)
                    pass
                elif token in [53]:
                    self.state = 213
                    self.match(EbpdParser.K_REQUIREMENTS)
                    self.state = 217
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    while _la==58:
                        self.state = 214
                        self.match(EbpdParser.KEYWORD)
                        self.state = 219
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)

                    pass
                elif token in [43]:
                    self.state = 220
                    self.match(EbpdParser.K_OBJECTS)
                    self.state = 221
                    localctx._typedList = self.typedList()
                    localctx.objects.append(localctx._typedList)
                    pass
                elif token in [55]:
                    self.state = 222
                    self.match(EbpdParser.K_STATIC)
                    self.state = 223
                    localctx._facts = self.facts()
                    localctx.statics.append(localctx._facts)
                    pass
                elif token in [37]:
                    self.state = 224
                    self.match(EbpdParser.K_INIT)
                    self.state = 225
                    localctx._facts = self.facts()
                    localctx.inits.append(localctx._facts)
                    pass
                elif token in [35]:
                    self.state = 226
                    self.match(EbpdParser.K_GOAL)
                    self.state = 227
                    localctx._facts = self.facts()
                    localctx.goals.append(localctx._facts)
                    pass
                elif token in [42]:
                    self.state = 228
                    localctx._metric = self.metric()
                    localctx.metrics.append(localctx._metric)
                    pass
                elif token in [58]:
                    self.state = 229
                    localctx._unsupportedSection = self.unsupportedSection()
                    localctx.unsupported.append(localctx._unsupportedSection)
                    pass
                else:
                    raise NoViableAltException(self)

                self.state = 232
                self.match(EbpdParser.CLOSE)
                self.state = 237
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 238
            self.match(EbpdParser.CLOSE)
            self.state = 239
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
            self.state = 244
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==1:
                self.state = 241
                localctx._formula = self.formula()
                localctx.parts.append(localctx._formula)
                self.state = 246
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
            self.state = 247
            self.match(EbpdParser.K_METRIC)
            self.state = 248
            self.name()
            self.state = 249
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
            self.state = 251
            self.match(EbpdParser.OPEN)
            self.state = 284
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [56]:
                self.state = 252
                localctx._experienceTask = self.experienceTask()
                localctx.tasks.append(localctx._experienceTask)
                pass
            elif token in [13, 18]:
                self.state = 260
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [18]:
                    self.state = 253
                    self.match(EbpdParser.EXPERIENCE)
                    pass
                elif token in [13]:
                    self.state = 254
                    self.match(EbpdParser.DEFINE)
                    self.state = 255
                    self.match(EbpdParser.OPEN)
                    self.state = 256
                    self.match(EbpdParser.EXPERIENCE)
                    self.state = 257
                    localctx.title = self.name()
                    self.state = 258
                    self.match(EbpdParser.CLOSE)
                    pass
                else:
                    raise NoViableAltException(self)

                self.state = 281
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==1:
                    self.state = 262
                    self.match(EbpdParser.OPEN)
                    self.state = 275
                    self._errHandler.sync(self)
                    token = self._input.LA(1)
                    if token in [30]:
                        self.state = 263
                        localctx._domainReference = self.domainReference()
                        localctx.domains.append(localctx._domainReference)
                        pass
                    elif token in [32]:
                        self.state = 264
                        self.match(EbpdParser.K_EPISODE)
                        self.state = 265
                        localctx.episode = self.terms()
                        pass
                    elif token in [56]:
                        self.state = 266
                        localctx._experienceTask = self.experienceTask()
                        localctx.tasks.append(localctx._experienceTask)
                        pass
                    elif token in [46]:
                        self.state = 267
                        self.match(EbpdParser.K_PARAMETERS)
                        self.state = 268
                        localctx._typedList = self.typedList()
                        localctx.parameters.append(localctx._typedList)
                        pass
                    elif token in [43]:
                        self.state = 269
                        self.match(EbpdParser.K_OBJECTS)
                        self.state = 270
                        localctx._typedList = self.typedList()
                        localctx.objects.append(localctx._typedList)
                        pass
                    elif token in [39]:
                        self.state = 271
                        self.match(EbpdParser.K_KEY_PROPERTIES)
                        self.state = 272
                        localctx._keyProperties = self.keyProperties()
                        localctx.properties.append(localctx._keyProperties)
                        pass
                    elif token in [48]:
                        self.state = 273
                        self.match(EbpdParser.K_PLAN)
                        self.state = 274
                        localctx._actions = self.actions()
                        localctx.plans.append(localctx._actions)
                        pass
                    else:
                        raise NoViableAltException(self)

                    self.state = 277
                    self.match(EbpdParser.CLOSE)
                    self.state = 283
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                pass
            else:
                raise NoViableAltException(self)

            self.state = 286
            self.match(EbpdParser.CLOSE)
            self.state = 287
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
            self.state = 289
            self.match(EbpdParser.K_TASK)
            self.state = 290
            localctx.title = self.name()
            self.state = 316
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,25,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    self.state = 314
                    self._errHandler.sync(self)
                    token = self._input.LA(1)
                    if token in [46]:
                        self.state = 291
                        self.match(EbpdParser.K_PARAMETERS)
                        self.state = 292
                        self.match(EbpdParser.OPEN)
                        self.state = 293
                        localctx._typedList = self.typedList()
                        localctx.parameters.append(localctx._typedList)
                        self.state = 294
                        self.match(EbpdParser.CLOSE)
                        pass
                    elif token in [43]:
                        self.state = 296
                        self.match(EbpdParser.K_OBJECTS)
                        self.state = 297
                        self.match(EbpdParser.OPEN)
                        self.state = 298
                        localctx._typedList = self.typedList()
                        localctx.objects.append(localctx._typedList)
                        self.state = 299
                        self.match(EbpdParser.CLOSE)
                        pass
                    elif token in [39]:
                        self.state = 301
                        self.match(EbpdParser.K_KEY_PROPERTIES)
                        self.state = 302
                        self.match(EbpdParser.OPEN)
                        self.state = 303
                        localctx._keyProperties = self.keyProperties()
                        localctx.properties.append(localctx._keyProperties)
                        self.state = 304
                        self.match(EbpdParser.CLOSE)
                        pass
                    elif token in [2, 48]:
                        self.state = 307
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)
                        if _la==2:
                            self.state = 306
                            localctx.stray = self.match(EbpdParser.CLOSE)


                        self.state = 309
                        self.match(EbpdParser.K_PLAN)
                        self.state = 310
                        self.match(EbpdParser.OPEN)
                        self.state = 311
                        localctx._actions = self.actions()
                        localctx.plans.append(localctx._actions)
                        self.state = 312
                        self.match(EbpdParser.CLOSE)
                        pass
                    else:
                        raise NoViableAltException(self)
             
                self.state = 318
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
            self.state = 322
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==1:
                self.state = 319
                localctx._keyProperty = self.keyProperty()
                localctx.parts.append(localctx._keyProperty)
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
            self.state = 328
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==1:
                self.state = 325
                localctx._action = self.action()
                localctx.parts.append(localctx._action)
                self.state = 330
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
            self.state = 331
            self.match(EbpdParser.OPEN)
            self.state = 333
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==4:
                self.state = 332
                self.match(EbpdParser.BANG)


            self.state = 335
            self.name()
            self.state = 336
            self.terms()
            self.state = 337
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
            self.state = 339
            self.match(EbpdParser.OPEN)
            self.state = 379
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [41]:
                self.state = 340
                localctx._method = self.method()
                localctx.tasks.append(localctx._method)
                pass
            elif token in [13, 19]:
                self.state = 348
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [19]:
                    self.state = 341
                    self.match(EbpdParser.SCHEMA)
                    pass
                elif token in [13]:
                    self.state = 342
                    self.match(EbpdParser.DEFINE)
                    self.state = 343
                    self.match(EbpdParser.OPEN)
                    self.state = 344
                    self.match(EbpdParser.SCHEMA)
                    self.state = 345
                    localctx.title = self.name()
                    self.state = 346
                    self.match(EbpdParser.CLOSE)
                    pass
                else:
                    raise NoViableAltException(self)

                self.state = 376
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==1:
                    self.state = 350
                    self.match(EbpdParser.OPEN)
                    self.state = 371
                    self._errHandler.sync(self)
                    token = self._input.LA(1)
                    if token in [33]:
                        self.state = 351
                        self.match(EbpdParser.K_FORMAT)
                        self.state = 352
                        localctx.version = self.match(EbpdParser.NUMBER)
                        pass
                    elif token in [30]:
                        self.state = 353
                        localctx._domainReference = self.domainReference()
                        localctx.domains.append(localctx._domainReference)
                        pass
                    elif token in [41]:
                        self.state = 354
                        localctx._method = self.method()
                        localctx.tasks.append(localctx._method)
                        pass
                    elif token in [46]:
                        self.state = 355
                        self.match(EbpdParser.K_PARAMETERS)
                        self.state = 356
                        localctx._typedList = self.typedList()
                        localctx.parameters.append(localctx._typedList)
                        pass
                    elif token in [43]:
                        self.state = 357
                        self.match(EbpdParser.K_OBJECTS)
                        self.state = 358
                        localctx._typedList = self.typedList()
                        localctx.objects.append(localctx._typedList)
                        pass
                    elif token in [54]:
                        self.state = 359
                        self.match(EbpdParser.K_SCOPE)
                        self.state = 360
                        localctx._scope = self.scope()
                        localctx.scopes.append(localctx._scope)
                        pass
                    elif token in [26]:
                        self.state = 361
                        self.match(EbpdParser.K_ABSTRACT_PLAN)
                        self.state = 362
                        localctx._abstractPlan = self.abstractPlan()
                        localctx.plans.append(localctx._abstractPlan)
                        pass
                    elif token in [38]:
                        self.state = 363
                        self.match(EbpdParser.K_INVARIANTS)
                        self.state = 367
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)
                        while _la==1:
                            self.state = 364
                            localctx._invariant = self.invariant()
                            localctx.invariants.append(localctx._invariant)
                            self.state = 369
                            self._errHandler.sync(self)
                            _la = self._input.LA(1)

                        pass
                    elif token in [44, 50]:
                        self.state = 370
                        localctx._hierarchy = self.hierarchy()
                        localctx.hierarchies.append(localctx._hierarchy)
                        pass
                    else:
                        raise NoViableAltException(self)

                    self.state = 373
                    self.match(EbpdParser.CLOSE)
                    self.state = 378
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                pass
            else:
                raise NoViableAltException(self)

            self.state = 381
            self.match(EbpdParser.CLOSE)
            self.state = 382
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
            self.state = 384
            self.match(EbpdParser.K_METHOD)
            self.state = 385
            localctx.title = self.name()
            self.state = 408
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 18093563413790720) != 0):
                self.state = 406
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [46]:
                    self.state = 386
                    self.match(EbpdParser.K_PARAMETERS)
                    self.state = 387
                    self.match(EbpdParser.OPEN)
                    self.state = 388
                    localctx._typedList = self.typedList()
                    localctx.parameters.append(localctx._typedList)
                    self.state = 389
                    self.match(EbpdParser.CLOSE)
                    pass
                elif token in [43]:
                    self.state = 391
                    self.match(EbpdParser.K_OBJECTS)
                    self.state = 392
                    self.match(EbpdParser.OPEN)
                    self.state = 393
                    localctx._typedList = self.typedList()
                    localctx.objects.append(localctx._typedList)
                    self.state = 394
                    self.match(EbpdParser.CLOSE)
                    pass
                elif token in [54]:
                    self.state = 396
                    self.match(EbpdParser.K_SCOPE)
                    self.state = 397
                    self.match(EbpdParser.OPEN)
                    self.state = 398
                    localctx._scope = self.scope()
                    localctx.scopes.append(localctx._scope)
                    self.state = 399
                    self.match(EbpdParser.CLOSE)
                    pass
                elif token in [26]:
                    self.state = 401
                    self.match(EbpdParser.K_ABSTRACT_PLAN)
                    self.state = 402
                    self.match(EbpdParser.OPEN)
                    self.state = 403
                    localctx._abstractPlan = self.abstractPlan()
                    localctx.plans.append(localctx._abstractPlan)
                    self.state = 404
                    self.match(EbpdParser.CLOSE)
                    pass
                else:
                    raise NoViableAltException(self)

                self.state = 410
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
            self.state = 423
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==1:
                self.state = 421
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,36,self._ctx)
                if la_ == 1:
                    self.state = 411
                    self.match(EbpdParser.OPEN)
                    self.state = 412
                    self.match(EbpdParser.SUMMARY)
                    self.state = 413
                    localctx._VARIABLE = self.match(EbpdParser.VARIABLE)
                    localctx.summaries.append(localctx._VARIABLE)
                    self.state = 414
                    self.match(EbpdParser.CLOSE)
                    pass

                elif la_ == 2:
                    self.state = 415
                    self.match(EbpdParser.OPEN)
                    self.state = 416
                    self.match(EbpdParser.MAYBE)
                    self.state = 417
                    localctx._keyProperty = self.keyProperty()
                    localctx.indefinite.append(localctx._keyProperty)
                    self.state = 418
                    self.match(EbpdParser.CLOSE)
                    pass

                elif la_ == 3:
                    self.state = 420
                    localctx._keyProperty = self.keyProperty()
                    localctx.definite.append(localctx._keyProperty)
                    pass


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
            self.state = 429
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==1:
                self.state = 426
                localctx._planItem = self.planItem()
                localctx.parts.append(localctx._planItem)
                self.state = 431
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

        def OPEN(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.OPEN)
            else:
                return self.getToken(EbpdParser.OPEN, i)

        def LOOP(self):
            return self.getToken(EbpdParser.LOOP, 0)

        def CLOSE(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.CLOSE)
            else:
                return self.getToken(EbpdParser.CLOSE, i)

        def abstractPlan(self):
            return self.getTypedRuleContext(EbpdParser.AbstractPlanContext,0)


        def VARIABLE(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.VARIABLE)
            else:
                return self.getToken(EbpdParser.VARIABLE, i)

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
        self._la = 0 # Token type
        try:
            self.state = 462
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,42,self._ctx)
            if la_ == 1:
                self.enterOuterAlt(localctx, 1)
                self.state = 432
                self.match(EbpdParser.OPEN)
                self.state = 433
                self.match(EbpdParser.LOOP)
                self.state = 434
                localctx.body = self.abstractPlan()
                self.state = 435
                self.match(EbpdParser.CLOSE)
                pass

            elif la_ == 2:
                self.enterOuterAlt(localctx, 2)
                self.state = 437
                self.match(EbpdParser.OPEN)
                self.state = 438
                self.match(EbpdParser.LOOP)
                self.state = 439
                self.match(EbpdParser.OPEN)
                self.state = 441 
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while True:
                    self.state = 440
                    self.match(EbpdParser.VARIABLE)
                    self.state = 443 
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if not (_la==60):
                        break

                self.state = 445
                self.match(EbpdParser.CLOSE)
                self.state = 446
                self.match(EbpdParser.OPEN)
                self.state = 447
                localctx.body = self.abstractPlan()
                self.state = 448
                self.match(EbpdParser.CLOSE)
                self.state = 449
                self.match(EbpdParser.CLOSE)
                pass

            elif la_ == 3:
                self.enterOuterAlt(localctx, 3)
                self.state = 451
                localctx.head = self.action()
                self.state = 453
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,40,self._ctx)
                if la_ == 1:
                    self.state = 452
                    localctx.features = self.featureList()


                self.state = 460
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,41,self._ctx)
                if la_ == 1:
                    self.state = 455
                    self.match(EbpdParser.OPEN)
                    self.state = 456
                    self.match(EbpdParser.K_PURPOSE)
                    self.state = 457
                    localctx.purpose = self.keyProperties()
                    self.state = 458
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
            self.state = 477
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,43,self._ctx)
            if la_ == 1:
                self.enterOuterAlt(localctx, 1)
                self.state = 464
                self.match(EbpdParser.OPEN)
                self.state = 465
                localctx.parts = self.keyProperties()
                self.state = 466
                self.match(EbpdParser.CLOSE)
                pass

            elif la_ == 2:
                self.enterOuterAlt(localctx, 2)
                self.state = 468
                self.match(EbpdParser.OPEN)
                self.state = 469
                self.match(EbpdParser.OPEN)
                self.state = 470
                localctx.parts = self.keyProperties()
                self.state = 471
                self.match(EbpdParser.CLOSE)
                self.state = 472
                self.match(EbpdParser.DASH)
                self.state = 473
                self.match(EbpdParser.OPEN)
                self.state = 474
                self.match(EbpdParser.CLOSE)
                self.state = 475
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
            self._keyProperty = None # KeyPropertyContext
            self.pair = list() # of KeyPropertyContexts

        def OPEN(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.OPEN)
            else:
                return self.getToken(EbpdParser.OPEN, i)

        def NAME(self):
            return self.getToken(EbpdParser.NAME, 0)

        def CLOSE(self, i:int=None):
            if i is None:
                return self.getTokens(EbpdParser.CLOSE)
            else:
                return self.getToken(EbpdParser.CLOSE, i)

        def predicateName(self):
            return self.getTypedRuleContext(EbpdParser.PredicateNameContext,0)


        def STATIC(self):
            return self.getToken(EbpdParser.STATIC, 0)

        def INIT(self):
            return self.getToken(EbpdParser.INIT, 0)

        def END(self):
            return self.getToken(EbpdParser.END, 0)

        def keyProperty(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(EbpdParser.KeyPropertyContext)
            else:
                return self.getTypedRuleContext(EbpdParser.KeyPropertyContext,i)


        def getRuleIndex(self):
            return EbpdParser.RULE_invariant




    def invariant(self):

        localctx = EbpdParser.InvariantContext(self, self._ctx, self.state)
        self.enterRule(localctx, 42, self.RULE_invariant)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 479
            self.match(EbpdParser.OPEN)
            self.state = 480
            self.match(EbpdParser.NAME)
            self.state = 489
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,44,self._ctx)
            if la_ == 1:
                self.state = 481
                self.match(EbpdParser.OPEN)
                self.state = 482
                _la = self._input.LA(1)
                if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 58720256) != 0)):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 483
                self.predicateName()
                self.state = 484
                self.match(EbpdParser.CLOSE)
                pass

            elif la_ == 2:
                self.state = 486
                localctx._keyProperty = self.keyProperty()
                localctx.pair.append(localctx._keyProperty)
                self.state = 487
                localctx._keyProperty = self.keyProperty()
                localctx.pair.append(localctx._keyProperty)
                pass


            self.state = 491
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
            self.state = 496
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 2882303761584225282) != 0):
                self.state = 493
                localctx._planStep = self.planStep()
                localctx.steps.append(localctx._planStep)
                self.state = 498
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 499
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
            self.state = 503
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==59:
                self.state = 501
                self.match(EbpdParser.NUMBER)
                self.state = 502
                self.match(EbpdParser.COLON)


            self.state = 518
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [1]:
                self.state = 505
                localctx.call = self.action()
                pass
            elif token in [10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 61]:
                self.state = 506
                localctx.title = self.name()
                self.state = 507
                self.match(EbpdParser.OPEN)
                self.state = 508
                localctx._terms = self.terms()
                localctx.arguments.append(localctx._terms)
                self.state = 513
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==6:
                    self.state = 509
                    self.match(EbpdParser.COMMA)
                    self.state = 510
                    localctx._terms = self.terms()
                    localctx.arguments.append(localctx._terms)
                    self.state = 515
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 516
                self.match(EbpdParser.CLOSE)
                pass
            else:
                raise NoViableAltException(self)

            self.state = 523
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==7:
                self.state = 520
                self.match(EbpdParser.OPEN_BRACKET)
                self.state = 521
                self.match(EbpdParser.NUMBER)
                self.state = 522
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
            self.state = 525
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
            self.state = 529
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [61]:
                self.enterOuterAlt(localctx, 1)
                self.state = 527
                self.match(EbpdParser.NAME)
                pass
            elif token in [13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25]:
                self.enterOuterAlt(localctx, 2)
                self.state = 528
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
            self.state = 536
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [61]:
                self.enterOuterAlt(localctx, 1)
                self.state = 531
                self.match(EbpdParser.NAME)
                pass
            elif token in [13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25]:
                self.enterOuterAlt(localctx, 2)
                self.state = 532
                self.reserved()
                pass
            elif token in [10]:
                self.enterOuterAlt(localctx, 3)
                self.state = 533
                self.match(EbpdParser.AND)
                pass
            elif token in [11]:
                self.enterOuterAlt(localctx, 4)
                self.state = 534
                self.match(EbpdParser.NOT)
                pass
            elif token in [12]:
                self.enterOuterAlt(localctx, 5)
                self.state = 535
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
            self.state = 543
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [59]:
                self.enterOuterAlt(localctx, 1)
                self.state = 538
                self.match(EbpdParser.NUMBER)
                pass
            elif token in [13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25]:
                self.enterOuterAlt(localctx, 2)
                self.state = 539
                self.reserved()
                pass
            elif token in [10]:
                self.enterOuterAlt(localctx, 3)
                self.state = 540
                self.match(EbpdParser.AND)
                pass
            elif token in [11]:
                self.enterOuterAlt(localctx, 4)
                self.state = 541
                self.match(EbpdParser.NOT)
                pass
            elif token in [12]:
                self.enterOuterAlt(localctx, 5)
                self.state = 542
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
            self.state = 550
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 4035225266191072256) != 0):
                self.state = 548
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [61]:
                    self.state = 545
                    self.match(EbpdParser.NAME)
                    pass
                elif token in [60]:
                    self.state = 546
                    self.match(EbpdParser.VARIABLE)
                    pass
                elif token in [10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 59]:
                    self.state = 547
                    self.rareTerm()
                    pass
                else:
                    raise NoViableAltException(self)

                self.state = 552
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
            self.state = 553
            localctx._terms = self.terms()
            localctx.groups.append(localctx._terms)
            self.state = 560
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==3:
                self.state = 554
                self.match(EbpdParser.DASH)
                self.state = 555
                localctx._typeName = self.typeName()
                localctx.kinds.append(localctx._typeName)
                self.state = 556
                localctx._terms = self.terms()
                localctx.groups.append(localctx._terms)
                self.state = 562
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
            self.state = 573
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 61]:
                self.enterOuterAlt(localctx, 1)
                self.state = 563
                localctx._name = self.name()
                localctx.options_.append(localctx._name)
                pass
            elif token in [1]:
                self.enterOuterAlt(localctx, 2)
                self.state = 564
                self.match(EbpdParser.OPEN)
                self.state = 565
                self.match(EbpdParser.EITHER)
                self.state = 567 
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while True:
                    self.state = 566
                    localctx._name = self.name()
                    localctx.options_.append(localctx._name)
                    self.state = 569 
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if not ((((_la) & ~0x3f) == 0 and ((1 << _la) & 2305843009280801792) != 0)):
                        break

                self.state = 571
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
            self.state = 575
            self.match(EbpdParser.OPEN)
            self.state = 576
            self.name()
            self.state = 577
            self.terms()
            self.state = 578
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
            self.state = 580
            self.match(EbpdParser.OPEN)
            self.state = 581
            self.name()
            self.state = 582
            localctx.parameters = self.typedList()
            self.state = 583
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
            self.state = 585
            self.match(EbpdParser.OPEN)
            self.state = 615
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [10]:
                self.state = 586
                self.match(EbpdParser.AND)
                self.state = 590
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==1:
                    self.state = 587
                    localctx._formula = self.formula()
                    localctx.parts.append(localctx._formula)
                    self.state = 592
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                pass
            elif token in [11]:
                self.state = 593
                self.match(EbpdParser.NOT)
                self.state = 594
                localctx.negated = self.formula()
                pass
            elif token in [12]:
                self.state = 595
                self.match(EbpdParser.INCREASE)
                self.state = 596
                localctx.target = self.atom()
                self.state = 599
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [59]:
                    self.state = 597
                    localctx.amount = self.match(EbpdParser.NUMBER)
                    pass
                elif token in [1]:
                    self.state = 598
                    localctx.function = self.expression()
                    pass
                else:
                    raise NoViableAltException(self)

                pass
            elif token in [9, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 61]:
                self.state = 604
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [61]:
                    self.state = 601
                    self.match(EbpdParser.NAME)
                    pass
                elif token in [13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25]:
                    self.state = 602
                    self.reserved()
                    pass
                elif token in [9]:
                    self.state = 603
                    self.match(EbpdParser.EQUALS)
                    pass
                else:
                    raise NoViableAltException(self)

                self.state = 612
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while (((_la) & ~0x3f) == 0 and ((1 << _la) & 4035225266191072258) != 0):
                    self.state = 610
                    self._errHandler.sync(self)
                    token = self._input.LA(1)
                    if token in [61]:
                        self.state = 606
                        self.match(EbpdParser.NAME)
                        pass
                    elif token in [60]:
                        self.state = 607
                        self.match(EbpdParser.VARIABLE)
                        pass
                    elif token in [10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 59]:
                        self.state = 608
                        self.rareTerm()
                        pass
                    elif token in [1]:
                        self.state = 609
                        localctx._expression = self.expression()
                        localctx.operands.append(localctx._expression)
                        pass
                    else:
                        raise NoViableAltException(self)

                    self.state = 614
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                pass
            elif token in [2]:
                pass
            else:
                pass
            self.state = 617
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
            self.state = 619
            self.match(EbpdParser.OPEN)
            self.state = 624
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while ((((_la - 1)) & ~0x3f) == 0 and ((1 << (_la - 1)) & -3) != 0):
                self.state = 622
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [1]:
                    self.state = 620
                    self.expression()
                    pass
                elif token in [3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63, 64]:
                    self.state = 621
                    _la = self._input.LA(1)
                    if _la <= 0 or _la==1 or _la==2:
                        self._errHandler.recoverInline(self)
                    else:
                        self._errHandler.reportMatch(self)
                        self.consume()
                    pass
                else:
                    raise NoViableAltException(self)

                self.state = 626
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 627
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
            self.negated = None # StatementContext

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

        def statement(self):
            return self.getTypedRuleContext(EbpdParser.StatementContext,0)


        def getRuleIndex(self):
            return EbpdParser.RULE_keyProperty




    def keyProperty(self):

        localctx = EbpdParser.KeyPropertyContext(self, self._ctx, self.state)
        self.enterRule(localctx, 70, self.RULE_keyProperty)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 629
            self.match(EbpdParser.OPEN)
            self.state = 630
            _la = self._input.LA(1)
            if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 58720256) != 0)):
                self._errHandler.recoverInline(self)
            else:
                self._errHandler.reportMatch(self)
                self.consume()
            self.state = 631
            self.match(EbpdParser.OPEN)
            self.state = 638
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [11]:
                self.state = 632
                self.match(EbpdParser.NOT)
                self.state = 633
                self.match(EbpdParser.OPEN)
                self.state = 634
                localctx.negated = self.statement()
                self.state = 635
                self.match(EbpdParser.CLOSE)
                pass
            elif token in [9, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 61]:
                self.state = 637
                self.statement()
                pass
            else:
                raise NoViableAltException(self)

            self.state = 640
            self.match(EbpdParser.CLOSE)
            self.state = 641
            self.match(EbpdParser.CLOSE)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class StatementContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def terms(self):
            return self.getTypedRuleContext(EbpdParser.TermsContext,0)


        def predicateName(self):
            return self.getTypedRuleContext(EbpdParser.PredicateNameContext,0)


        def EQUALS(self):
            return self.getToken(EbpdParser.EQUALS, 0)

        def getRuleIndex(self):
            return EbpdParser.RULE_statement




    def statement(self):

        localctx = EbpdParser.StatementContext(self, self._ctx, self.state)
        self.enterRule(localctx, 72, self.RULE_statement)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 645
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 61]:
                self.state = 643
                self.predicateName()
                pass
            elif token in [9]:
                self.state = 644
                self.match(EbpdParser.EQUALS)
                pass
            else:
                raise NoViableAltException(self)

            self.state = 647
            self.terms()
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
        self.enterRule(localctx, 74, self.RULE_domainReference)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 649
            self.match(EbpdParser.K_DOMAIN)
            self.state = 650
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
        self.enterRule(localctx, 76, self.RULE_unsupportedSection)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 652
            self.match(EbpdParser.KEYWORD)
            self.state = 657
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while ((((_la - 1)) & ~0x3f) == 0 and ((1 << (_la - 1)) & -3) != 0):
                self.state = 655
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [1]:
                    self.state = 653
                    self.expression()
                    pass
                elif token in [3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63, 64]:
                    self.state = 654
                    _la = self._input.LA(1)
                    if _la <= 0 or _la==1 or _la==2:
                        self._errHandler.recoverInline(self)
                    else:
                        self._errHandler.reportMatch(self)
                        self.consume()
                    pass
                else:
                    raise NoViableAltException(self)

                self.state = 659
                self._errHandler.sync(self)
                _la = self._input.LA(1)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx





