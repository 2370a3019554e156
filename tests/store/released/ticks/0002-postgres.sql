-- {"running": {"agree": {"id": 1, "invite": "ffa545f91a22f3d8e9af33e4", "token": "c3b72990b541f0baa2079f42284cfde55ddc569c20a8c579", "task": {"status": "task", "assignment": 18, "items": [{"id": "c23", "text": "Id\u00e9e 23 \ud83c\udf33 wants better shops"}, {"id": "c5", "text": "Id\u00e9e 5 \ud83c\udf33 wants better parks"}, {"id": "c18", "text": "Id\u00e9e 18 \ud83c\udf33 wants better homes"}, {"id": "c15", "text": "Id\u00e9e 15 \ud83c\udf33 wants better shops"}, {"id": "c3", "text": "Id\u00e9e 3 \ud83c\udf33 wants better shops"}, {"id": "c1", "text": "Id\u00e9e 1 \ud83c\udf33 wants better parks"}]}, "stage": ["running", 2, 17], "items": [["c0", "Id\u00e9e 0 \ud83c\udf33 wants better buses", 1.0, {"ward": "N"}, false, false], ["c1", "Id\u00e9e 1 \ud83c\udf33 wants better parks", 2.0, {"ward": "N"}, true, false], ["c2", "Id\u00e9e 2 \ud83c\udf33 wants better homes", 3.0, {"ward": "S"}, false, true], ["c3", "Id\u00e9e 3 \ud83c\udf33 wants better shops", 4.0, {"ward": "N"}, false, false], ["c4", "Id\u00e9e 4 \ud83c\udf33 wants better buses", 5.0, {"ward": "N"}, false, false], ["c5", "Id\u00e9e 5 \ud83c\udf33 wants better parks", 1.0, {"ward": "S"}, false, false], ["c6", "Id\u00e9e 6 \ud83c\udf33 wants better homes", 2.0, {"ward": "N"}, false, false], ["c7", "Id\u00e9e 7 \ud83c\udf33 wants better shops", 3.0, {"ward": "N"}, false, false], ["c8", "Id\u00e9e 8 \ud83c\udf33 wants better buses", 4.0, {"ward": "S"}, false, false], ["c9", "Id\u00e9e 9 \ud83c\udf33 wants better parks", 5.0, {"ward": "N"}, false, false], ["c10", "Id\u00e9e 10 \ud83c\udf33 wants better homes", 1.0, {"ward": "N"}, false, false], ["c11", "Id\u00e9e 11 \ud83c\udf33 wants better shops", 2.0, {"ward": "S"}, false, false], ["c12", "Id\u00e9e 12 \ud83c\udf33 wants better buses", 3.0, {"ward": "N"}, false, false], ["c13", "Id\u00e9e 13 \ud83c\udf33 wants better parks", 4.0, {"ward": "N"}, false, false], ["c14", "Id\u00e9e 14 \ud83c\udf33 wants better homes", 5.0, {"ward": "S"}, false, false], ["c15", "Id\u00e9e 15 \ud83c\udf33 wants better shops", 1.0, {"ward": "N"}, false, false], ["c16", "Id\u00e9e 16 \ud83c\udf33 wants better buses", 2.0, {"ward": "N"}, false, false], ["c17", "Id\u00e9e 17 \ud83c\udf33 wants better parks", 3.0, {"ward": "S"}, false, false], ["c18", "Id\u00e9e 18 \ud83c\udf33 wants better homes", 4.0, {"ward": "N"}, false, false], ["c19", "Id\u00e9e 19 \ud83c\udf33 wants better shops", 5.0, {"ward": "N"}, false, false], ["c20", "Id\u00e9e 20 \ud83c\udf33 wants better buses", 1.0, {"ward": "S"}, false, false], ["c21", "Id\u00e9e 21 \ud83c\udf33 wants better parks", 2.0, {"ward": "N"}, false, false], ["c22", "Id\u00e9e 22 \ud83c\udf33 wants better homes", 3.0, {"ward": "N"}, false, false], ["c23", "Id\u00e9e 23 \ud83c\udf33 wants better shops", 4.0, {"ward": "S"}, false, false]], "answers": [["1", "1", "1", "[\"c15\", \"c0\", \"c8\", \"c11\", \"c16\", \"c2\"]", "", "[]", "0"], ["2", "1", "1", "[\"c20\", \"c6\", \"c21\", \"c18\", \"c14\", \"c22\"]", "", "[\"c21\"]", "0"], ["3", "1", "1", "[\"c1\", \"c4\", \"c5\", \"c13\", \"c10\", \"c17\"]", "", "[\"c1\", \"c5\", \"c13\", \"c17\"]", "0"], ["4", "1", "2", "[\"c13\", \"c7\", \"c20\", \"c18\", \"c1\", \"c21\"]", "", "[\"c18\"]", "1"], ["5", "1", "2", "[\"c17\", \"c10\", \"c3\", \"c0\", \"c6\", \"c4\"]", "", "[\"c6\", \"c10\"]", "1"], ["6", "1", "2", "[\"c8\", \"c2\", \"c22\", \"c16\", \"c5\", \"c14\"]", "", "[\"c2\", \"c14\", \"c22\"]", "1"], ["7", "1", "3", "[\"c10\", \"c9\", \"c14\", \"c3\", \"c20\", \"c13\"]", "", "[\"c3\"]", "0"], ["8", "1", "3", "[\"c2\", \"c19\", \"c4\", \"c21\", \"c5\", \"c16\"]", "", "[\"c19\"]", "0"], ["9", "1", "3", "[\"c16\", \"c22\", \"c18\", \"c15\", \"c17\", \"c6\"]", "", "[\"c15\"]", "0"], ["10", "1", "4", "[\"c18\", \"c17\", \"c7\", \"c19\", \"c12\", \"c5\"]", "", "[\"c12\"]", "0"], ["11", "1", "4", "[\"c21\", \"c9\", \"c16\", \"c11\", \"c20\", \"c1\"]", "", "[\"c16\", \"c20\"]", "0"], ["12", "1", "4", "[\"c13\", \"c6\", \"c22\", \"c15\", \"c10\", \"c8\"]", "", "[\"c8\"]", "0"], ["13", "1", "5", "[\"c19\", \"c1\", \"c3\", \"c13\", \"c4\", \"c7\"]", "", "[\"c1\", \"c13\"]", "0"], ["14", "1", "5", "[\"c22\", \"c21\", \"c12\", \"c14\", \"c5\", \"c9\"]", "", "[\"c5\", \"c9\", \"c21\"]", "0"], ["15", "1", "5", "[\"c17\", \"c20\", \"c18\", \"c22\", \"c8\", \"c0\"]", "", "[\"c17\"]", "0"], ["16", "2", "6", "[\"c8\", \"c0\", \"c16\", \"c19\", \"c14\", \"c15\"]", "", "[\"c14\"]", "0"], ["17", "2", "6", "[\"c10\", \"c1\", \"c3\", \"c7\", \"c20\", \"c17\"]", "", "[\"c10\"]", "0"]]}, "same-point": {"id": 2, "invite": "7d377738ff5edfb7962399d4", "token": "1dbbb41157d4e36e9cad76e6a0c0ffd815f71e76d563d59e", "task": {"status": "task", "assignment": 18, "items": [{"id": "c8", "text": "Id\u00e9e 8 \ud83c\udf33 wants better buses"}, {"id": "c20", "text": "Id\u00e9e 20 \ud83c\udf33 wants better buses"}, {"id": "c23", "text": "Id\u00e9e 23 \ud83c\udf33 wants better shops"}, {"id": "c4", "text": "Id\u00e9e 4 \ud83c\udf33 wants better buses"}, {"id": "c0", "text": "Id\u00e9e 0 \ud83c\udf33 wants better buses"}, {"id": "c14", "text": "Id\u00e9e 14 \ud83c\udf33 wants better homes"}], "probe": {"id": "c13", "text": "Id\u00e9e 13 \ud83c\udf33 wants better parks"}}, "stage": ["running", 2, 17], "items": [["c0", "Id\u00e9e 0 \ud83c\udf33 wants better buses", 1.0, {"ward": "N"}, false, false], ["c1", "Id\u00e9e 1 \ud83c\udf33 wants better parks", 2.0, {"ward": "N"}, true, false], ["c2", "Id\u00e9e 2 \ud83c\udf33 wants better homes", 3.0, {"ward": "S"}, false, true], ["c3", "Id\u00e9e 3 \ud83c\udf33 wants better shops", 4.0, {"ward": "N"}, false, false], ["c4", "Id\u00e9e 4 \ud83c\udf33 wants better buses", 5.0, {"ward": "N"}, false, false], ["c5", "Id\u00e9e 5 \ud83c\udf33 wants better parks", 1.0, {"ward": "S"}, false, false], ["c6", "Id\u00e9e 6 \ud83c\udf33 wants better homes", 2.0, {"ward": "N"}, false, false], ["c7", "Id\u00e9e 7 \ud83c\udf33 wants better shops", 3.0, {"ward": "N"}, false, false], ["c8", "Id\u00e9e 8 \ud83c\udf33 wants better buses", 4.0, {"ward": "S"}, false, false], ["c9", "Id\u00e9e 9 \ud83c\udf33 wants better parks", 5.0, {"ward": "N"}, false, false], ["c10", "Id\u00e9e 10 \ud83c\udf33 wants better homes", 1.0, {"ward": "N"}, false, false], ["c11", "Id\u00e9e 11 \ud83c\udf33 wants better shops", 2.0, {"ward": "S"}, false, false], ["c12", "Id\u00e9e 12 \ud83c\udf33 wants better buses", 3.0, {"ward": "N"}, false, false], ["c13", "Id\u00e9e 13 \ud83c\udf33 wants better parks", 4.0, {"ward": "N"}, false, false], ["c14", "Id\u00e9e 14 \ud83c\udf33 wants better homes", 5.0, {"ward": "S"}, false, false], ["c15", "Id\u00e9e 15 \ud83c\udf33 wants better shops", 1.0, {"ward": "N"}, false, false], ["c16", "Id\u00e9e 16 \ud83c\udf33 wants better buses", 2.0, {"ward": "N"}, false, false], ["c17", "Id\u00e9e 17 \ud83c\udf33 wants better parks", 3.0, {"ward": "S"}, false, false], ["c18", "Id\u00e9e 18 \ud83c\udf33 wants better homes", 4.0, {"ward": "N"}, false, false], ["c19", "Id\u00e9e 19 \ud83c\udf33 wants better shops", 5.0, {"ward": "N"}, false, false], ["c20", "Id\u00e9e 20 \ud83c\udf33 wants better buses", 1.0, {"ward": "S"}, false, false], ["c21", "Id\u00e9e 21 \ud83c\udf33 wants better parks", 2.0, {"ward": "N"}, false, false], ["c22", "Id\u00e9e 22 \ud83c\udf33 wants better homes", 3.0, {"ward": "N"}, false, false], ["c23", "Id\u00e9e 23 \ud83c\udf33 wants better shops", 4.0, {"ward": "S"}, false, false]], "answers": [["1", "1", "1", "[\"c15\", \"c14\", \"c1\", \"c5\", \"c4\", \"c20\"]", "c8", "[\"c4\", \"c20\"]", "0"], ["2", "1", "1", "[\"c2\", \"c14\", \"c6\", \"c22\", \"c5\", \"c18\"]", "c10", "[\"c2\", \"c6\", \"c14\", \"c18\", \"c22\"]", "0"], ["3", "1", "1", "[\"c4\", \"c20\", \"c19\", \"c15\", \"c7\", \"c8\"]", "c16", "[\"c4\", \"c8\", \"c20\"]", "0"], ["4", "1", "2", "[\"c19\", \"c3\", \"c7\", \"c22\", \"c4\", \"c15\"]", "c11", "[\"c3\", \"c7\", \"c15\", \"c19\"]", "1"], ["5", "1", "2", "[\"c4\", \"c1\", \"c16\", \"c8\", \"c19\", \"c20\"]", "c0", "[\"c4\", \"c8\", \"c16\", \"c20\"]", "1"], ["6", "1", "2", "[\"c9\", \"c3\", \"c1\", \"c5\", \"c14\", \"c19\"]", "c17", "[\"c1\", \"c5\", \"c9\"]", "1"], ["7", "1", "3", "[\"c13\", \"c20\", \"c12\", \"c1\", \"c2\", \"c10\"]", "c11", "[]", "0"], ["8", "1", "3", "[\"c17\", \"c3\", \"c9\", \"c15\", \"c1\", \"c5\"]", "c21", "[\"c1\", \"c5\", \"c9\", \"c17\"]", "0"], ["9", "1", "3", "[\"c7\", \"c19\", \"c5\", \"c2\", \"c15\", \"c1\"]", "c9", "[\"c1\", \"c5\"]", "0"], ["10", "1", "4", "[\"c4\", \"c16\", \"c0\", \"c7\", \"c20\", \"c8\"]", "c12", "[\"c0\", \"c4\", \"c8\", \"c16\", \"c20\"]", "0"], ["11", "1", "4", "[\"c5\", \"c9\", \"c17\", \"c16\", \"c1\", \"c21\"]", "c13", "[\"c1\", \"c5\", \"c9\", \"c17\", \"c21\"]", "0"], ["12", "1", "4", "[\"c22\", \"c6\", \"c12\", \"c7\", \"c15\", \"c14\"]", "c18", "[\"c6\", \"c14\", \"c22\"]", "0"], ["13", "1", "5", "[\"c20\", \"c3\", \"c22\", \"c8\", \"c14\", \"c19\"]", "c6", "[\"c14\", \"c22\"]", "0"], ["14", "1", "5", "[\"c14\", \"c4\", \"c3\", \"c15\", \"c5\", \"c19\"]", "c7", "[\"c3\", \"c15\", \"c19\"]", "0"], ["15", "1", "5", "[\"c19\", \"c3\", \"c4\", \"c14\", \"c20\", \"c6\"]", "c22", "[\"c6\", \"c14\"]", "0"], ["16", "2", "6", "[\"c14\", \"c8\", \"c20\", \"c23\", \"c12\", \"c16\"]", "c1", "[]", "0"], ["17", "2", "6", "[\"c20\", \"c12\", \"c10\", \"c23\", \"c11\", \"c14\"]", "c4", "[\"c12\", \"c20\"]", "0"]]}, "check": {"id": 3, "invite": "028c42a0eee2592c31665e97", "token": "7afc947d77cba2dfc87eae67693c73cca76cced2c63734c4", "task": {"status": "task", "assignment": 48, "items": [{"id": "c20", "text": "Id\u00e9e 20 \ud83c\udf33 wants better buses"}, {"id": "c5", "text": "Id\u00e9e 5 \ud83c\udf33 wants better parks"}, {"id": "c7", "text": "Id\u00e9e 7 \ud83c\udf33 wants better shops"}, {"id": "c1", "text": "Id\u00e9e 1 \ud83c\udf33 wants better parks"}, {"id": "c12", "text": "Id\u00e9e 12 \ud83c\udf33 wants better buses"}, {"id": "c16", "text": "Id\u00e9e 16 \ud83c\udf33 wants better buses"}]}, "stage": ["running", 4, 47], "items": [["c0", "Id\u00e9e 0 \ud83c\udf33 wants better buses", 1.0, {"ward": "N"}, false, false], ["c1", "Id\u00e9e 1 \ud83c\udf33 wants better parks", 2.0, {"ward": "N"}, true, false], ["c2", "Id\u00e9e 2 \ud83c\udf33 wants better homes", 3.0, {"ward": "S"}, false, false], ["c3", "Id\u00e9e 3 \ud83c\udf33 wants better shops", 4.0, {"ward": "N"}, false, false], ["c4", "Id\u00e9e 4 \ud83c\udf33 wants better buses", 5.0, {"ward": "N"}, false, false], ["c5", "Id\u00e9e 5 \ud83c\udf33 wants better parks", 1.0, {"ward": "S"}, false, false], ["c6", "Id\u00e9e 6 \ud83c\udf33 wants better homes", 2.0, {"ward": "N"}, false, false], ["c7", "Id\u00e9e 7 \ud83c\udf33 wants better shops", 3.0, {"ward": "N"}, false, false], ["c8", "Id\u00e9e 8 \ud83c\udf33 wants better buses", 4.0, {"ward": "S"}, false, false], ["c9", "Id\u00e9e 9 \ud83c\udf33 wants better parks", 5.0, {"ward": "N"}, false, false], ["c10", "Id\u00e9e 10 \ud83c\udf33 wants better homes", 1.0, {"ward": "N"}, false, false], ["c11", "Id\u00e9e 11 \ud83c\udf33 wants better shops", 2.0, {"ward": "S"}, false, false], ["c12", "Id\u00e9e 12 \ud83c\udf33 wants better buses", 3.0, {"ward": "N"}, false, false], ["c13", "Id\u00e9e 13 \ud83c\udf33 wants better parks", 4.0, {"ward": "N"}, false, false], ["c14", "Id\u00e9e 14 \ud83c\udf33 wants better homes", 5.0, {"ward": "S"}, false, false], ["c15", "Id\u00e9e 15 \ud83c\udf33 wants better shops", 1.0, {"ward": "N"}, false, false], ["c16", "Id\u00e9e 16 \ud83c\udf33 wants better buses", 2.0, {"ward": "N"}, false, false], ["c17", "Id\u00e9e 17 \ud83c\udf33 wants better parks", 3.0, {"ward": "S"}, false, false], ["c18", "Id\u00e9e 18 \ud83c\udf33 wants better homes", 4.0, {"ward": "N"}, false, false], ["c19", "Id\u00e9e 19 \ud83c\udf33 wants better shops", 5.0, {"ward": "N"}, false, false], ["c20", "Id\u00e9e 20 \ud83c\udf33 wants better buses", 1.0, {"ward": "S"}, false, false], ["c21", "Id\u00e9e 21 \ud83c\udf33 wants better parks", 2.0, {"ward": "N"}, false, false], ["c22", "Id\u00e9e 22 \ud83c\udf33 wants better homes", 3.0, {"ward": "N"}, false, false]], "answers": [["1", "1", "1", "[\"c15\", \"c0\", \"c8\", \"c11\", \"c16\", \"c2\"]", "", "[\"c11\", \"c15\"]", "0"], ["2", "1", "1", "[\"c20\", \"c6\", \"c21\", \"c18\", \"c14\", \"c22\"]", "", "[]", "0"], ["3", "1", "1", "[\"c1\", \"c4\", \"c5\", \"c13\", \"c10\", \"c17\"]", "", "[]", "0"], ["4", "1", "2", "[\"c13\", \"c7\", \"c20\", \"c18\", \"c1\", \"c21\"]", "", "[\"c20\"]", "0"], ["5", "1", "2", "[\"c17\", \"c10\", \"c3\", \"c0\", \"c6\", \"c4\"]", "", "[\"c0\", \"c4\"]", "0"], ["6", "1", "2", "[\"c8\", \"c2\", \"c22\", \"c16\", \"c5\", \"c14\"]", "", "[\"c8\", \"c16\"]", "0"], ["7", "1", "3", "[\"c10\", \"c9\", \"c14\", \"c3\", \"c20\", \"c13\"]", "", "[\"c9\", \"c13\"]", "0"], ["8", "1", "3", "[\"c2\", \"c19\", \"c4\", \"c21\", \"c5\", \"c16\"]", "", "[\"c5\", \"c21\"]", "0"], ["9", "1", "3", "[\"c16\", \"c22\", \"c18\", \"c15\", \"c17\", \"c6\"]", "", "[\"c17\"]", "0"], ["10", "1", "4", "[\"c5\", \"c2\", \"c21\", \"c8\", \"c7\", \"c0\"]", "", "[\"c2\"]", "0"], ["11", "1", "4", "[\"c20\", \"c12\", \"c17\", \"c19\", \"c6\", \"c18\"]", "", "[\"c6\", \"c18\"]", "0"], ["12", "1", "4", "[\"c13\", \"c16\", \"c10\", \"c1\", \"c9\", \"c11\"]", "", "[\"c10\"]", "0"], ["13", "1", "5", "[\"c15\", \"c8\", \"c11\", \"c10\", \"c12\", \"c17\"]", "", "[\"c11\", \"c15\"]", "0"], ["14", "1", "5", "[\"c1\", \"c7\", \"c4\", \"c3\", \"c13\", \"c19\"]", "", "[\"c3\", \"c7\", \"c19\"]", "0"], ["15", "1", "5", "[\"c9\", \"c21\", \"c14\", \"c17\", \"c5\", \"c22\"]", "", "[]", "0"], ["16", "2", "6", "[\"c8\", \"c16\", \"c17\", \"c11\", \"c1\", \"c2\"]", "", "[\"c8\", \"c16\"]", "0"], ["17", "2", "6", "[\"c15\", \"c19\", \"c20\", \"c5\", \"c14\", \"c21\"]", "", "[\"c20\"]", "0"], ["18", "2", "6", "[\"c10\", \"c7\", \"c0\", \"c3\", \"c12\", \"c6\"]", "", "[\"c0\", \"c12\"]", "0"], ["19", "2", "7", "[\"c20\", \"c15\", \"c0\", \"c5\", \"c6\", \"c11\"]", "", "[\"c5\"]", "0"], ["20", "2", "7", "[\"c2\", \"c12\", \"c8\", \"c22\", \"c1\", \"c19\"]", "", "[\"c1\"]", "0"], ["21", "2", "7", "[\"c18\", \"c17\", \"c14\", \"c10\", \"c7\", \"c3\"]", "", "[\"c17\"]", "0"], ["22", "2", "8", "[\"c20\", \"c17\", \"c19\", \"c3\", \"c0\", \"c22\"]", "", "[\"c22\"]", "0"], ["23", "2", "8", "[\"c15\", \"c2\", \"c6\", \"c18\", \"c8\", \"c1\"]", "", "[\"c2\", \"c6\", \"c18\"]", "0"], ["24", "2", "8", "[\"c5\", \"c14\", \"c7\", \"c16\", \"c10\", \"c11\"]", "", "[\"c10\", \"c14\"]", "0"], ["25", "2", "9", "[\"c10\", \"c6\", \"c20\", \"c15\", \"c21\", \"c3\"]", "", "[\"c3\", \"c15\"]", "0"], ["26", "2", "9", "[\"c14\", \"c2\", \"c18\", \"c8\", \"c1\", \"c7\"]", "", "[\"c7\"]", "0"], ["27", "2", "9", "[\"c16\", \"c17\", \"c11\", \"c5\", \"c22\", \"c0\"]", "", "[\"c11\"]", "0"], ["28", "2", "10", "[\"c1\", \"c2\", \"c22\", \"c0\", \"c17\", \"c6\"]", "", "[\"c0\"]", "0"], ["29", "2", "10", "[\"c10\", \"c11\", \"c5\", \"c15\", \"c7\", \"c12\"]", "", "[\"c12\"]", "0"], ["30", "2", "10", "[\"c18\", \"c8\", \"c20\", \"c3\", \"c19\", \"c14\"]", "", "[\"c8\", \"c20\"]", "0"], ["31", "3", "11", "[\"c0\", \"c19\", \"c18\", \"c22\", \"c20\", \"c10\"]", "", "[]", "0"], ["32", "3", "11", "[\"c16\", \"c1\", \"c2\", \"c8\", \"c15\", \"c5\"]", "", "[\"c1\", \"c5\"]", "0"], ["33", "3", "11", "[\"c3\", \"c11\", \"c7\", \"c6\", \"c5\", \"c14\"]", "", "[\"c5\"]", "0"], ["34", "3", "12", "[\"c18\", \"c0\", \"c8\", \"c5\", \"c22\", \"c6\"]", "", "[\"c6\", \"c18\", \"c22\"]", "0"], ["35", "3", "12", "[\"c15\", \"c1\", \"c3\", \"c11\", \"c20\", \"c16\"]", "", "[]", "0"], ["36", "3", "12", "[\"c10\", \"c14\", \"c19\", \"c7\", \"c17\", \"c2\"]", "", "[\"c2\", \"c10\", \"c14\"]", "0"], ["37", "3", "13", "[\"c10\", \"c16\", \"c5\", \"c2\", \"c17\", \"c6\"]", "", "[]", "0"], ["38", "3", "13", "[\"c1\", \"c22\", \"c7\", \"c20\", \"c14\", \"c0\"]", "", "[\"c7\"]", "0"], ["39", "3", "13", "[\"c11\", \"c8\", \"c3\", \"c15\", \"c19\", \"c18\"]", "", "[\"c3\", \"c11\", \"c15\", \"c19\"]", "0"], ["40", "3", "14", "[\"c14\", \"c3\", \"c2\", \"c10\", \"c19\", \"c0\"]", "", "[\"c0\"]", "0"], ["41", "3", "14", "[\"c20\", \"c1\", \"c6\", \"c8\", \"c11\", \"c5\"]", "", "[\"c8\", \"c20\"]", "0"], ["42", "3", "14", "[\"c17\", \"c16\", \"c22\", \"c7\", \"c18\", \"c15\"]", "", "[\"c16\"]", "0"], ["43", "3", "15", "[\"c17\", \"c11\", \"c10\", \"c20\", \"c15\", \"c18\"]", "", "[\"c17\"]", "0"], ["44", "3", "15", "[\"c1\", \"c8\", \"c14\", \"c2\", \"c6\", \"c5\"]", "", "[\"c1\", \"c5\"]", "0"], ["45", "4", "16", "[\"c8\", \"c15\", \"c19\", \"c7\", \"c1\", \"c4\"]", "", "[]", "0"], ["46", "4", "16", "[\"c9\", \"c12\", \"c20\", \"c0\", \"c16\", \"c5\"]", "", "[]", "0"], ["47", "4", "16", "[\"c13\", \"c21\", \"c3\", \"c17\", \"c11\", \"c18\"]", "", "[\"c18\"]", "0"]]}}, "finished": {"id": 4, "result": {"title": "Park", "question": "What matters?", "state": "finished", "verdict": "unchecked", "selected": [{"id": "c1", "text": "Id\u00e9e 1 \ud83c\udf33 wants better parks", "pinned": true, "adds": {"value": 0.2480626746204377, "low": 0.2136749961206185, "high": 0.28245035312025696}, "speaks_for": {"value": 0.25329588351577015, "low": 0.21828618128332777, "high": 0.2883055857482125}, "stand_ins": [{"id": "c5", "text": "Id\u00e9e 5 \ud83c\udf33 wants better parks"}, {"id": "c13", "text": "Id\u00e9e 13 \ud83c\udf33 wants better parks"}, {"id": "c9", "text": "Id\u00e9e 9 \ud83c\udf33 wants better parks"}]}, {"id": "c10", "text": "Id\u00e9e 10 \ud83c\udf33 wants better homes", "pinned": false, "adds": {"value": 0.25005951955962663, "low": 0.21433715579954976, "high": 0.2857818833197035}, "speaks_for": {"value": 0.2567234342078887, "low": 0.22134579397363557, "high": 0.2921010744421418}, "stand_ins": [{"id": "c18", "text": "Id\u00e9e 18 \ud83c\udf33 wants better homes"}, {"id": "c6", "text": "Id\u00e9e 6 \ud83c\udf33 wants better homes"}, {"id": "c22", "text": "Id\u00e9e 22 \ud83c\udf33 wants better homes"}]}, {"id": "c8", "text": "Id\u00e9e 8 \ud83c\udf33 wants better buses", "pinned": false, "adds": {"value": 0.25007174847239555, "low": 0.2123470754388936, "high": 0.2877964215058975}, "speaks_for": {"value": 0.25716125777624255, "low": 0.2170301051913933, "high": 0.2972924103610918}, "stand_ins": [{"id": "c20", "text": "Id\u00e9e 20 \ud83c\udf33 wants better buses"}]}], "value": {"value": 0.7576722153547949, "low": 0.7062200971992059, "high": 0.8091243335103839}, "reach": {"value": 0.7576722153547949, "low": 0.7062200971992059, "high": 0.8091243335103839}, "brief": {"curve": [{"items": ["c1", "c14"], "reach": {"value": 0.5154903177616977, "low": 0.43204941970164457, "high": 0.5989312158217509}}, {"items": ["c1", "c10", "c8"], "reach": {"value": 0.7576722153547949, "low": 0.7062200971992059, "high": 0.8091243335103839}}, {"items": ["c1", "c10", "c8", "c3"], "reach": {"value": 0.9588618838531745, "low": 0.9118616511101816, "high": 1.0}}, {"items": ["c1", "c10", "c8", "c3", "c15"], "reach": {"value": 0.9681086847129257, "low": 0.9273564922707335, "high": 1.0}}, {"items": ["c1", "c10", "c8", "c15", "c11", "c5"], "reach": {"value": 0.9783450989831837, "low": 0.9446783715100708, "high": 1.0}}, {"items": ["c1", "c10", "c16", "c3", "c0", "c15", "c5"], "reach": {"value": 0.9887704753872989, "low": 0.964973551593571, "high": 1.0}}, {"items": ["c1", "c10", "c16", "c15", "c11", "c0", "c5", "c6"], "reach": {"value": 0.9975814234603866, "low": 0.9864090448209805, "high": 1.0}}], "plain_voting": {"items": ["c1", "c14", "c10"], "reach": {"value": 0.5316148808300502, "low": 0.444768433299762, "high": 0.6184613283603383}}, "over_plain_voting": {"value": 0.22605733452474464, "low": 0.13863865242130663, "high": 0.31347601662818264}, "next_best": [{"items": ["c1", "c18", "c8"], "reach": {"value": 0.7561535712938802, "low": 0.7026974804418493, "high": 0.809609662145911}}, {"items": ["c1", "c10", "c20"], "reach": {"value": 0.7575511893527768, "low": 0.707501911754795, "high": 0.8076004669507585}}], "left_out": [{"id": "c3", "text": "Id\u00e9e 3 \ud83c\udf33 wants better shops", "share": {"value": 0.20118966849837963, "low": 0.16499760250493686, "high": 0.2373817344918224}}], "justified_representation": null, "segments": [], "weighted": false, "proven": null}, "check": null, "shown": 23, "people": 15, "too_late": [], "rounds": 3, "answers": 44, "simulated_answers": 0, "model_answers": 0, "agreement": null, "cost": {"amount": "0", "currency": "USD"}, "methods": "We used Fewbest 0.1.0 to select, from 23 items, at most 3 that together stand for the most of the list. The selection had to keep to 1 quota and a cost limit of 12. Each task showed one item, listed up to 6 items in random order and asked \u201cWhat matters?\u201d, to be answered by ticking any of them, or none. We collected 44 answers in 3 rounds from 15 workers. The algorithm was pooled-filtering (seed 0), which fits one model to all the answers so far and concentrates each round on the items that could still belong to the selection. All 23 items were shown, and 15 people answered. We fixed 1 item in the selection by hand. The share of the list that is selected or would be matched to a selected item was estimated at 76% (90% interval 71% to 81%).", "themes": [{"name": null, "share": 0.26128262281417847, "low": 0.23944085764723755, "high": 0.2831243879811194, "items": ["c8", "c16", "c12", "c0", "c4", "c20"], "said_by": "c8"}, {"name": null, "share": 0.26087844371795654, "low": 0.23921006237932335, "high": 0.28254682505658973, "items": ["c10", "c18", "c22", "c6", "c2", "c14"], "said_by": "c10"}, {"name": "Parks", "share": 0.2607511878013611, "low": 0.23907932601020485, "high": 0.2824230495925173, "items": ["c5", "c1", "c13", "c9", "c21", "c17"], "said_by": "c1"}, {"name": null, "share": 0.21747346222400665, "low": 0.19711280270911155, "high": 0.23783412173890175, "items": ["c3", "c15", "c19", "c7", "c11"], "said_by": null}]}, "stage": ["finished", 3, 44], "items": [["c0", "Id\u00e9e 0 \ud83c\udf33 wants better buses", 1.0, {"ward": "N"}, false, false], ["c1", "Id\u00e9e 1 \ud83c\udf33 wants better parks", 2.0, {"ward": "N"}, true, false], ["c2", "Id\u00e9e 2 \ud83c\udf33 wants better homes", 3.0, {"ward": "S"}, false, false], ["c3", "Id\u00e9e 3 \ud83c\udf33 wants better shops", 4.0, {"ward": "N"}, false, false], ["c4", "Id\u00e9e 4 \ud83c\udf33 wants better buses", 5.0, {"ward": "N"}, false, false], ["c5", "Id\u00e9e 5 \ud83c\udf33 wants better parks", 1.0, {"ward": "S"}, false, false], ["c6", "Id\u00e9e 6 \ud83c\udf33 wants better homes", 2.0, {"ward": "N"}, false, false], ["c7", "Id\u00e9e 7 \ud83c\udf33 wants better shops", 3.0, {"ward": "N"}, false, false], ["c8", "Id\u00e9e 8 \ud83c\udf33 wants better buses", 4.0, {"ward": "S"}, false, false], ["c9", "Id\u00e9e 9 \ud83c\udf33 wants better parks", 5.0, {"ward": "N"}, false, false], ["c10", "Id\u00e9e 10 \ud83c\udf33 wants better homes", 1.0, {"ward": "N"}, false, false], ["c11", "Id\u00e9e 11 \ud83c\udf33 wants better shops", 2.0, {"ward": "S"}, false, false], ["c12", "Id\u00e9e 12 \ud83c\udf33 wants better buses", 3.0, {"ward": "N"}, false, false], ["c13", "Id\u00e9e 13 \ud83c\udf33 wants better parks", 4.0, {"ward": "N"}, false, false], ["c14", "Id\u00e9e 14 \ud83c\udf33 wants better homes", 5.0, {"ward": "S"}, false, false], ["c15", "Id\u00e9e 15 \ud83c\udf33 wants better shops", 1.0, {"ward": "N"}, false, false], ["c16", "Id\u00e9e 16 \ud83c\udf33 wants better buses", 2.0, {"ward": "N"}, false, false], ["c17", "Id\u00e9e 17 \ud83c\udf33 wants better parks", 3.0, {"ward": "S"}, false, false], ["c18", "Id\u00e9e 18 \ud83c\udf33 wants better homes", 4.0, {"ward": "N"}, false, false], ["c19", "Id\u00e9e 19 \ud83c\udf33 wants better shops", 5.0, {"ward": "N"}, false, false], ["c20", "Id\u00e9e 20 \ud83c\udf33 wants better buses", 1.0, {"ward": "S"}, false, false], ["c21", "Id\u00e9e 21 \ud83c\udf33 wants better parks", 2.0, {"ward": "N"}, false, false], ["c22", "Id\u00e9e 22 \ud83c\udf33 wants better homes", 3.0, {"ward": "N"}, false, false]], "answers": [["1", "1", "1", "[\"c15\", \"c14\", \"c1\", \"c5\", \"c4\", \"c20\"]", "c8", "[\"c4\", \"c20\"]", "0"], ["2", "1", "1", "[\"c2\", \"c14\", \"c6\", \"c22\", \"c5\", \"c18\"]", "c10", "[\"c2\", \"c6\", \"c14\", \"c18\", \"c22\"]", "0"], ["3", "1", "1", "[\"c4\", \"c20\", \"c19\", \"c15\", \"c7\", \"c8\"]", "c16", "[\"c4\", \"c8\", \"c20\"]", "0"], ["4", "1", "2", "[\"c19\", \"c3\", \"c7\", \"c22\", \"c4\", \"c15\"]", "c11", "[\"c3\", \"c7\", \"c15\", \"c19\"]", "0"], ["5", "1", "2", "[\"c4\", \"c1\", \"c16\", \"c8\", \"c19\", \"c20\"]", "c0", "[\"c4\", \"c8\", \"c16\", \"c20\"]", "0"], ["6", "1", "2", "[\"c9\", \"c3\", \"c1\", \"c5\", \"c14\", \"c19\"]", "c17", "[\"c1\", \"c5\", \"c9\"]", "0"], ["7", "1", "3", "[\"c13\", \"c20\", \"c12\", \"c1\", \"c2\", \"c10\"]", "c11", "[]", "0"], ["8", "1", "3", "[\"c17\", \"c3\", \"c9\", \"c15\", \"c1\", \"c5\"]", "c21", "[\"c1\", \"c5\", \"c9\", \"c17\"]", "0"], ["9", "1", "3", "[\"c7\", \"c19\", \"c5\", \"c2\", \"c15\", \"c1\"]", "c9", "[\"c1\", \"c5\"]", "0"], ["10", "1", "4", "[\"c14\", \"c22\", \"c2\", \"c7\", \"c15\", \"c6\"]", "c18", "[\"c2\", \"c6\", \"c14\", \"c22\"]", "0"], ["11", "1", "4", "[\"c20\", \"c8\", \"c2\", \"c14\", \"c22\", \"c3\"]", "c6", "[\"c2\", \"c14\", \"c22\"]", "0"], ["12", "1", "4", "[\"c19\", \"c2\", \"c15\", \"c3\", \"c5\", \"c14\"]", "c7", "[\"c3\", \"c15\", \"c19\"]", "0"], ["13", "1", "5", "[\"c4\", \"c0\", \"c16\", \"c20\", \"c7\", \"c8\"]", "c12", "[\"c0\", \"c4\", \"c8\", \"c16\", \"c20\"]", "0"], ["14", "1", "5", "[\"c4\", \"c3\", \"c2\", \"c14\", \"c19\", \"c20\"]", "c22", "[\"c2\", \"c14\"]", "0"], ["15", "1", "5", "[\"c9\", \"c5\", \"c16\", \"c17\", \"c21\", \"c1\"]", "c13", "[\"c1\", \"c5\", \"c9\", \"c17\", \"c21\"]", "0"], ["16", "2", "6", "[\"c16\", \"c21\", \"c6\", \"c10\", \"c2\", \"c22\"]", "c14", "[\"c2\", \"c6\", \"c10\", \"c22\"]", "0"], ["17", "2", "6", "[\"c18\", \"c21\", \"c19\", \"c0\", \"c12\", \"c16\"]", "c6", "[\"c18\"]", "0"], ["18", "2", "6", "[\"c12\", \"c0\", \"c2\", \"c16\", \"c13\", \"c14\"]", "c18", "[\"c2\", \"c14\"]", "0"], ["19", "2", "7", "[\"c1\", \"c6\", \"c22\", \"c14\", \"c18\", \"c2\"]", "c5", "[\"c1\"]", "0"], ["20", "2", "7", "[\"c21\", \"c22\", \"c16\", \"c18\", \"c10\", \"c6\"]", "c2", "[\"c6\", \"c10\", \"c18\", \"c22\"]", "0"], ["21", "2", "7", "[\"c4\", \"c20\", \"c13\", \"c0\", \"c3\", \"c14\"]", "c2", "[\"c14\"]", "0"], ["22", "2", "8", "[\"c13\", \"c12\", \"c16\", \"c6\", \"c21\", \"c22\"]", "c10", "[\"c6\", \"c22\"]", "0"], ["23", "2", "8", "[\"c21\", \"c1\", \"c15\", \"c4\", \"c3\", \"c19\"]", "c10", "[]", "0"], ["24", "2", "8", "[\"c12\", \"c13\", \"c16\", \"c21\", \"c6\", \"c0\"]", "c22", "[\"c6\"]", "0"], ["25", "2", "9", "[\"c0\", \"c2\", \"c18\", \"c20\", \"c16\", \"c14\"]", "c10", "[\"c2\", \"c14\", \"c18\"]", "0"], ["26", "2", "9", "[\"c18\", \"c6\", \"c2\", \"c14\", \"c10\", \"c22\"]", "c17", "[]", "0"], ["27", "2", "9", "[\"c6\", \"c10\", \"c21\", \"c22\", \"c16\", \"c14\"]", "c18", "[\"c6\", \"c10\", \"c14\", \"c22\"]", "0"], ["28", "2", "10", "[\"c2\", \"c22\", \"c14\", \"c18\", \"c6\", \"c10\"]", "c1", "[]", "0"], ["29", "2", "10", "[\"c10\", \"c18\", \"c14\", \"c22\", \"c6\", \"c2\"]", "c13", "[]", "0"], ["30", "2", "10", "[\"c18\", \"c6\", \"c10\", \"c14\", \"c2\", \"c22\"]", "c9", "[]", "0"], ["31", "3", "11", "[\"c9\", \"c13\", \"c3\", \"c21\", \"c5\", \"c17\"]", "c8", "[]", "0"], ["32", "3", "11", "[\"c5\", \"c17\", \"c8\", \"c9\", \"c3\", \"c21\"]", "c4", "[\"c8\"]", "0"], ["33", "3", "11", "[\"c5\", \"c17\", \"c8\", \"c3\", \"c9\", \"c21\"]", "c20", "[\"c8\"]", "0"], ["34", "3", "12", "[\"c0\", \"c12\", \"c4\", \"c1\", \"c5\", \"c20\"]", "c13", "[\"c1\", \"c5\"]", "0"], ["35", "3", "12", "[\"c3\", \"c17\", \"c14\", \"c5\", \"c19\", \"c13\"]", "c15", "[\"c3\", \"c19\"]", "0"], ["36", "3", "12", "[\"c14\", \"c20\", \"c4\", \"c5\", \"c13\", \"c3\"]", "c19", "[\"c3\"]", "0"], ["37", "3", "13", "[\"c4\", \"c11\", \"c20\", \"c1\", \"c5\", \"c12\"]", "c9", "[\"c1\", \"c5\"]", "0"], ["38", "3", "13", "[\"c5\", \"c9\", \"c21\", \"c17\", \"c3\", \"c8\"]", "c12", "[\"c8\"]", "0"], ["39", "3", "13", "[\"c17\", \"c8\", \"c5\", \"c9\", \"c3\", \"c21\"]", "c0", "[\"c8\"]", "0"], ["40", "3", "14", "[\"c20\", \"c11\", \"c1\", \"c7\", \"c4\", \"c12\"]", "c21", "[\"c1\"]", "0"], ["41", "3", "14", "[\"c4\", \"c20\", \"c12\", \"c16\", \"c3\", \"c5\"]", "c1", "[\"c5\"]", "0"], ["42", "3", "14", "[\"c9\", \"c8\", \"c21\", \"c5\", \"c3\", \"c17\"]", "c16", "[\"c8\"]", "0"], ["43", "3", "15", "[\"c13\", \"c17\", \"c19\", \"c14\", \"c5\", \"c15\"]", "c3", "[\"c15\", \"c19\"]", "0"], ["44", "3", "15", "[\"c17\", \"c10\", \"c3\", \"c5\", \"c18\", \"c2\"]", "c8", "[]", "0"]]}, "votes": {"id": 5, "result": {"title": "Have your say", "question": "Tick any that speak for you.", "state": "finished", "verdict": "unchecked", "selected": [{"id": "park", "text": "park", "pinned": false, "adds": {"value": 0.4590700274778378, "low": 0.2704269033390901, "high": 0.6602219819183209}, "speaks_for": {"value": 0.5083953429605731, "low": 0.27590504313504, "high": 0.7373102010470055}, "stand_ins": [{"id": "pond", "text": "pond"}]}, {"id": "gym", "text": "gym", "pinned": false, "adds": {"value": 0.2636175341399435, "low": 0.12370173372606717, "high": 0.47585194769359224}, "speaks_for": {"value": 0.31294284962267876, "low": 0.1350545218819944, "high": 0.5705741686106611}, "stand_ins": []}], "value": {"value": 0.7720128771005166, "low": 0.5119315051045877, "high": 0.9161913548924879}, "reach": {"value": 0.7720128771005166, "low": 0.5119315051045877, "high": 0.9161913548924879}, "brief": {"curve": [{"items": ["park"], "reach": {"value": 0.5083953429605731, "low": 0.27590504313504, "high": 0.7373102010470055}}, {"items": ["park", "gym"], "reach": {"value": 0.7720128771005166, "low": 0.5119315051045877, "high": 0.9161913548924879}}, {"items": ["park", "gym", "pond"], "reach": {"value": 0.8481168173768809, "low": 0.5924173219547099, "high": 0.9554617289392006}}], "plain_voting": {"items": ["park", "pond"], "reach": {"value": 0.6115653225055433, "low": 0.3615780662418524, "high": 0.8140153301322437}}, "over_plain_voting": {"value": 0.16044755459497329, "low": -0.0742246034087477, "high": 0.3951197125986943}, "next_best": [{"items": ["gym", "pond"], "reach": {"value": 0.7516778454204982, "low": 0.49147894930962793, "high": 0.9045857655701587}}, {"items": ["park", "pond"], "reach": {"value": 0.6115653225055433, "low": 0.3615780662418524, "high": 0.8140153301322437}}], "left_out": [], "justified_representation": "holds", "segments": [], "weighted": false, "proven": null}, "check": null, "shown": 3, "people": 10, "too_late": [], "rounds": 0, "answers": 0, "simulated_answers": 0, "model_answers": 0, "agreement": null, "cost": {"amount": "0", "currency": "USD"}, "methods": "We used Fewbest 0.1.0 to select, from 3 items, the 2 that together speak for the most people. We used votes already cast by 10 people. All 3 items were shown, and 10 people answered. The share of people who would tick at least one selected item, each counted once, was estimated at 77% (90% interval 51% to 92%)."}}}
SELECT pg_catalog.set_config('search_path', '', false);
CREATE TABLE public.accounts (
    id integer NOT NULL,
    name text NOT NULL,
    folded_name text NOT NULL,
    password_hash text NOT NULL
);
CREATE SEQUENCE public.accounts_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.accounts_id_seq OWNED BY public.accounts.id;
CREATE TABLE public.actions (
    id integer NOT NULL,
    campaign integer NOT NULL,
    done_at double precision NOT NULL,
    who text NOT NULL,
    what text NOT NULL
);
CREATE SEQUENCE public.actions_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.actions_id_seq OWNED BY public.actions.id;
CREATE TABLE public.alembic_version (
    version_num character varying(32) NOT NULL
);
CREATE TABLE public.answers (
    campaign_id integer NOT NULL,
    number integer NOT NULL,
    assignment integer NOT NULL,
    worker integer,
    task integer,
    round integer NOT NULL,
    value double precision NOT NULL,
    answered_at double precision NOT NULL,
    seconds double precision,
    ticked json
);
CREATE TABLE public.api_tokens (
    id integer NOT NULL,
    hash text NOT NULL,
    account integer,
    made_under text,
    label text NOT NULL,
    created_at double precision NOT NULL
);
CREATE SEQUENCE public.api_tokens_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.api_tokens_id_seq OWNED BY public.api_tokens.id;
CREATE TABLE public.assignments (
    campaign_id integer NOT NULL,
    number integer NOT NULL,
    worker integer,
    task integer,
    set_key integer,
    round integer NOT NULL,
    shown json NOT NULL,
    hedge boolean NOT NULL,
    expected double precision,
    state character varying(24) NOT NULL,
    issued_at double precision NOT NULL,
    expires_at double precision NOT NULL,
    probe integer
);
CREATE TABLE public.campaigns (
    id integer NOT NULL,
    hidden boolean NOT NULL,
    settings_json text NOT NULL,
    state character varying(24) NOT NULL,
    notice text,
    algorithm text NOT NULL,
    item_count integer NOT NULL,
    created_at double precision NOT NULL,
    started_at double precision,
    ended_at double precision,
    closes_at double precision,
    revision integer NOT NULL,
    finishing boolean NOT NULL,
    due_since double precision,
    round integer NOT NULL,
    unanswered integer NOT NULL,
    answers integer NOT NULL,
    committed integer NOT NULL,
    round_limit integer NOT NULL,
    tasks integer NOT NULL,
    assignments integer NOT NULL,
    workers integer NOT NULL,
    recent_seconds json NOT NULL,
    selected json,
    estimates json,
    check_answers integer,
    crowded boolean,
    audit_share double precision,
    people_only_check boolean,
    set_aside json
);
CREATE SEQUENCE public.campaigns_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.campaigns_id_seq OWNED BY public.campaigns.id;
CREATE TABLE public.crowds (
    campaign_id integer NOT NULL,
    active boolean NOT NULL,
    kind text NOT NULL,
    workers integer NOT NULL,
    median_seconds double precision NOT NULL,
    truth bytea,
    host text,
    hosted_until double precision NOT NULL
);
CREATE TABLE public.invites (
    campaign_id integer NOT NULL,
    number integer NOT NULL,
    hash text NOT NULL,
    code text,
    label text NOT NULL,
    worker integer,
    created_at double precision NOT NULL,
    revoked_at double precision
);
CREATE TABLE public.items (
    campaign_id integer NOT NULL,
    "position" integer NOT NULL,
    id text NOT NULL,
    text text NOT NULL,
    vector bytea,
    width integer,
    height integer,
    pinned boolean NOT NULL,
    barred boolean NOT NULL,
    dropped boolean NOT NULL,
    cost double precision,
    attributes json,
    added_after integer,
    theme_name text,
    words integer,
    personal boolean,
    text_hash bigint
);
CREATE TABLE public.members (
    campaign_id integer NOT NULL,
    account integer NOT NULL,
    role text NOT NULL
);
CREATE TABLE public.models (
    campaign_id integer NOT NULL,
    active boolean NOT NULL,
    setup_json text NOT NULL,
    usage json NOT NULL,
    set_aside json NOT NULL,
    fault text,
    host text,
    hosted_until double precision NOT NULL
);
CREATE TABLE public.operator_sessions (
    hash text NOT NULL,
    expires_at double precision NOT NULL,
    account integer
);
CREATE TABLE public.operator_tokens (
    id integer NOT NULL,
    hash text NOT NULL
);
CREATE TABLE public.payments (
    campaign_id integer NOT NULL,
    payout integer NOT NULL,
    worker integer NOT NULL,
    amount text NOT NULL
);
CREATE TABLE public.payouts (
    campaign_id integer NOT NULL,
    number integer NOT NULL,
    kind text NOT NULL,
    created_at double precision NOT NULL,
    paid_at double precision
);
CREATE TABLE public.pictures (
    campaign_id integer NOT NULL,
    "position" integer NOT NULL,
    media_type text NOT NULL,
    content bytea NOT NULL
);
CREATE TABLE public.report_links (
    campaign_id integer NOT NULL,
    code text NOT NULL
);
CREATE TABLE public.reports (
    campaign_id integer NOT NULL,
    "position" integer NOT NULL,
    worker integer NOT NULL,
    reason text NOT NULL,
    reported_at double precision NOT NULL,
    dismissed boolean NOT NULL
);
CREATE TABLE public.rounds (
    campaign_id integer NOT NULL,
    number integer NOT NULL,
    algorithm text NOT NULL,
    planned_from integer NOT NULL,
    answers_left integer NOT NULL,
    rounds_left integer NOT NULL,
    first_task integer NOT NULL,
    tasks integer NOT NULL,
    best json NOT NULL,
    survivors integer,
    notes json NOT NULL,
    planning_seconds double precision NOT NULL,
    posted_at double precision NOT NULL,
    closed_at double precision,
    spares json
);
CREATE TABLE public.suggestions (
    campaign_id integer NOT NULL,
    number integer NOT NULL,
    worker integer NOT NULL,
    text text NOT NULL,
    suggested_at double precision NOT NULL,
    decided_at double precision,
    "position" integer
);
CREATE TABLE public.tasks (
    campaign_id integer NOT NULL,
    number integer NOT NULL,
    round integer NOT NULL,
    "position" integer NOT NULL,
    items json NOT NULL,
    twin integer,
    state character varying(24) NOT NULL,
    leases integer NOT NULL,
    leased_at double precision,
    probe integer,
    "only" character varying(24)
);
CREATE TABLE public.team_invites (
    id integer NOT NULL,
    hash text NOT NULL,
    campaign_id integer NOT NULL,
    role text NOT NULL,
    expires_at double precision NOT NULL
);
CREATE SEQUENCE public.team_invites_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.team_invites_id_seq OWNED BY public.team_invites.id;
CREATE TABLE public.uploads (
    key text NOT NULL,
    part integer NOT NULL,
    name text NOT NULL,
    created_at double precision NOT NULL,
    content bytea NOT NULL,
    campaign_id integer,
    options json
);
CREATE TABLE public.votes (
    campaign_id integer NOT NULL,
    people integer NOT NULL,
    content bytea NOT NULL
);
CREATE TABLE public.webhooks (
    campaign_id integer NOT NULL,
    url text NOT NULL,
    secret text NOT NULL,
    quiet_minutes double precision NOT NULL,
    sent json NOT NULL,
    failures integer NOT NULL,
    next_try_at double precision NOT NULL,
    fault text
);
CREATE TABLE public.worker_tokens (
    hash text NOT NULL,
    campaign_id integer NOT NULL,
    worker integer NOT NULL
);
CREATE TABLE public.workers (
    campaign_id integer NOT NULL,
    number integer NOT NULL,
    name text NOT NULL,
    simulated boolean NOT NULL,
    invite integer,
    participant_id text,
    submission_id text,
    study_id text,
    joined_at double precision NOT NULL,
    consented_at double precision,
    briefed_at double precision,
    last_seen_at double precision NOT NULL,
    outcome character varying(24),
    lease integer,
    answers integer NOT NULL,
    fast_answers integer NOT NULL,
    attention_checks integer NOT NULL,
    attention_failures integer NOT NULL,
    work_seconds double precision NOT NULL,
    waited_seconds double precision NOT NULL,
    waiting_since double precision,
    waiting_until double precision,
    bias double precision,
    reliability double precision,
    stop_reason text,
    trusted boolean NOT NULL,
    excluded boolean NOT NULL,
    returned boolean NOT NULL,
    erased boolean NOT NULL,
    segments json,
    terms json,
    waited_to_end boolean DEFAULT false NOT NULL,
    model text,
    seen bytea
);
ALTER TABLE ONLY public.accounts ALTER COLUMN id SET DEFAULT nextval('public.accounts_id_seq'::regclass);
ALTER TABLE ONLY public.actions ALTER COLUMN id SET DEFAULT nextval('public.actions_id_seq'::regclass);
ALTER TABLE ONLY public.api_tokens ALTER COLUMN id SET DEFAULT nextval('public.api_tokens_id_seq'::regclass);
ALTER TABLE ONLY public.campaigns ALTER COLUMN id SET DEFAULT nextval('public.campaigns_id_seq'::regclass);
ALTER TABLE ONLY public.team_invites ALTER COLUMN id SET DEFAULT nextval('public.team_invites_id_seq'::regclass);
INSERT INTO public.actions VALUES (1, 1, 1798596693.6012592, 'Owner', 'Pinned item "c1"');
INSERT INTO public.actions VALUES (2, 1, 1798596693.650655, 'Owner', 'Started');
INSERT INTO public.actions VALUES (3, 1, 1798596693.9750545, 'Owner', 'Barred item "c2"');
INSERT INTO public.actions VALUES (4, 1, 1798596694.010506, 'Owner', 'Excluded worker 2');
INSERT INTO public.actions VALUES (5, 1, 1798596694.031952, 'Owner', 'Added 1 item');
INSERT INTO public.actions VALUES (6, 2, 1798596694.393838, 'Owner', 'Pinned item "c1"');
INSERT INTO public.actions VALUES (7, 2, 1798596694.4219723, 'Owner', 'Started');
INSERT INTO public.actions VALUES (8, 2, 1798596694.6404548, 'Owner', 'Barred item "c2"');
INSERT INTO public.actions VALUES (9, 2, 1798596694.673331, 'Owner', 'Excluded worker 2');
INSERT INTO public.actions VALUES (10, 2, 1798596694.687811, 'Owner', 'Added 1 item');
INSERT INTO public.actions VALUES (11, 3, 1798596695.1514156, 'Owner', 'Pinned item "c1"');
INSERT INTO public.actions VALUES (12, 3, 1798596695.1747553, 'Owner', 'Started');
INSERT INTO public.actions VALUES (13, 3, 1798596696.5480208, 'Owner', 'Bought a check of 12 answers');
INSERT INTO public.actions VALUES (14, 4, 1798596696.7507265, 'Owner', 'Pinned item "c1"');
INSERT INTO public.actions VALUES (15, 4, 1798596696.7723844, 'Owner', 'Started');
INSERT INTO public.actions VALUES (16, 5, 1798596698.9779146, 'Owner', 'Started');
INSERT INTO public.alembic_version VALUES ('0002');
INSERT INTO public.answers VALUES (1, 1, 1, 1, 1, 1, 0, 1798596693.766316, 0.018932580947875977, '[]');
INSERT INTO public.answers VALUES (1, 2, 2, 1, 2, 1, 1, 1798596693.7977633, 0.031447410583496094, '[21]');
INSERT INTO public.answers VALUES (1, 3, 3, 1, 3, 1, 1, 1798596693.8233316, 0.025568246841430664, '[1, 5, 13, 17]');
INSERT INTO public.answers VALUES (1, 4, 4, 2, 4, 1, 1, 1798596693.856862, 0.010971546173095703, '[18]');
INSERT INTO public.answers VALUES (1, 5, 5, 2, 5, 1, 1, 1798596693.878993, 0.022130966186523438, '[6, 10]');
INSERT INTO public.answers VALUES (1, 6, 6, 2, 6, 1, 1, 1798596693.901222, 0.02222895622253418, '[2, 14, 22]');
INSERT INTO public.answers VALUES (1, 7, 7, 3, 7, 1, 1, 1798596693.927122, 0.008913040161132812, '[3]');
INSERT INTO public.answers VALUES (1, 8, 8, 3, 8, 1, 1, 1798596693.9471016, 0.019979476928710938, '[19]');
INSERT INTO public.answers VALUES (1, 9, 9, 3, 9, 1, 1, 1798596693.9659398, 0.018838167190551758, '[15]');
INSERT INTO public.answers VALUES (1, 10, 10, 4, 11, 1, 1, 1798596694.0661929, 0.009203433990478516, '[12]');
INSERT INTO public.answers VALUES (1, 11, 11, 4, 12, 1, 1, 1798596694.0816839, 0.015491008758544922, '[16, 20]');
INSERT INTO public.answers VALUES (1, 12, 12, 4, 13, 1, 1, 1798596694.0973508, 0.015666961669921875, '[8]');
INSERT INTO public.answers VALUES (1, 13, 13, 5, 14, 1, 1, 1798596694.127856, 0.011425495147705078, '[1, 13]');
INSERT INTO public.answers VALUES (1, 14, 14, 5, 15, 1, 1, 1798596694.146557, 0.01870107650756836, '[5, 9, 21]');
INSERT INTO public.answers VALUES (1, 15, 15, 5, 16, 1, 1, 1798596694.164915, 0.01835799217224121, '[17]');
INSERT INTO public.answers VALUES (1, 16, 16, 6, 17, 2, 1, 1798596694.2978187, 0.010893821716308594, '[14]');
INSERT INTO public.answers VALUES (1, 17, 17, 6, 18, 2, 1, 1798596694.316306, 0.01848745346069336, '[10]');
INSERT INTO public.answers VALUES (2, 1, 1, 1, 1, 1, 1, 1798596694.4874458, 0.009907007217407227, '[4, 20]');
INSERT INTO public.answers VALUES (2, 2, 2, 1, 2, 1, 1, 1798596694.5047112, 0.01726531982421875, '[2, 6, 14, 18, 22]');
INSERT INTO public.answers VALUES (2, 3, 3, 1, 3, 1, 1, 1798596694.5213213, 0.016610145568847656, '[4, 8, 20]');
INSERT INTO public.answers VALUES (2, 4, 4, 2, 4, 1, 1, 1798596694.5473516, 0.00857853889465332, '[3, 7, 15, 19]');
INSERT INTO public.answers VALUES (2, 5, 5, 2, 5, 1, 1, 1798596694.56407, 0.016718387603759766, '[4, 8, 16, 20]');
INSERT INTO public.answers VALUES (2, 6, 6, 2, 6, 1, 1, 1798596694.5810313, 0.016961336135864258, '[1, 5, 9]');
INSERT INTO public.answers VALUES (2, 7, 7, 3, 7, 1, 0, 1798596694.6038258, 0.007764339447021484, '[]');
INSERT INTO public.answers VALUES (2, 8, 8, 3, 8, 1, 1, 1798596694.617211, 0.013385295867919922, '[1, 5, 9, 17]');
INSERT INTO public.answers VALUES (2, 9, 9, 3, 9, 1, 1, 1798596694.6321187, 0.014907598495483398, '[1, 5]');
INSERT INTO public.answers VALUES (2, 10, 10, 4, 13, 1, 1, 1798596694.7202723, 0.007676362991333008, '[0, 4, 8, 16, 20]');
INSERT INTO public.answers VALUES (2, 11, 11, 4, 15, 1, 1, 1798596694.7335696, 0.013297319412231445, '[1, 5, 9, 17, 21]');
INSERT INTO public.answers VALUES (2, 12, 12, 4, 16, 1, 1, 1798596694.7510543, 0.017484664916992188, '[6, 14, 22]');
INSERT INTO public.answers VALUES (2, 13, 13, 5, 17, 1, 1, 1798596694.777131, 0.008385658264160156, '[14, 22]');
INSERT INTO public.answers VALUES (2, 14, 14, 5, 18, 1, 1, 1798596694.8026896, 0.0255584716796875, '[3, 15, 19]');
INSERT INTO public.answers VALUES (2, 15, 15, 5, 19, 1, 1, 1798596694.8294969, 0.026807308197021484, '[6, 14]');
INSERT INTO public.answers VALUES (2, 16, 16, 6, 20, 2, 0, 1798596695.062835, 0.008633852005004883, '[]');
INSERT INTO public.answers VALUES (2, 17, 17, 6, 21, 2, 1, 1798596695.0788784, 0.016043424606323242, '[12, 20]');
INSERT INTO public.answers VALUES (3, 1, 1, 1, 1, 1, 1, 1798596695.230272, 0.00797891616821289, '[11, 15]');
INSERT INTO public.answers VALUES (3, 2, 2, 1, 2, 1, 0, 1798596695.245561, 0.015288829803466797, '[]');
INSERT INTO public.answers VALUES (3, 3, 3, 1, 3, 1, 0, 1798596695.2627814, 0.017220497131347656, '[]');
INSERT INTO public.answers VALUES (3, 4, 4, 2, 4, 1, 1, 1798596695.2847624, 0.007575035095214844, '[20]');
INSERT INTO public.answers VALUES (3, 5, 5, 2, 5, 1, 1, 1798596695.2992144, 0.014451980590820312, '[0, 4]');
INSERT INTO public.answers VALUES (3, 6, 6, 2, 6, 1, 1, 1798596695.3170311, 0.017816781997680664, '[8, 16]');
INSERT INTO public.answers VALUES (3, 7, 7, 3, 7, 1, 1, 1798596695.3404846, 0.007189273834228516, '[9, 13]');
INSERT INTO public.answers VALUES (3, 8, 8, 3, 8, 1, 1, 1798596695.357433, 0.016948461532592773, '[5, 21]');
INSERT INTO public.answers VALUES (3, 9, 9, 3, 9, 1, 1, 1798596695.3730392, 0.015606164932250977, '[17]');
INSERT INTO public.answers VALUES (3, 10, 10, 4, 10, 1, 1, 1798596695.3942587, 0.0069255828857421875, '[2]');
INSERT INTO public.answers VALUES (3, 11, 11, 4, 11, 1, 1, 1798596695.4064755, 0.012216806411743164, '[6, 18]');
INSERT INTO public.answers VALUES (3, 12, 12, 4, 12, 1, 1, 1798596695.421965, 0.015489339828491211, '[10]');
INSERT INTO public.answers VALUES (3, 13, 13, 5, 13, 1, 1, 1798596695.4446373, 0.007622957229614258, '[11, 15]');
INSERT INTO public.answers VALUES (3, 14, 14, 5, 14, 1, 1, 1798596695.4679644, 0.023327112197875977, '[3, 7, 19]');
INSERT INTO public.answers VALUES (3, 15, 15, 5, 15, 1, 0, 1798596695.4983795, 0.030415058135986328, '[]');
INSERT INTO public.answers VALUES (3, 16, 16, 6, 16, 2, 1, 1798596695.6243758, 0.00897526741027832, '[8, 16]');
INSERT INTO public.answers VALUES (3, 17, 17, 6, 17, 2, 1, 1798596695.6401563, 0.01578044891357422, '[20]');
INSERT INTO public.answers VALUES (3, 18, 18, 6, 18, 2, 1, 1798596695.657317, 0.017160654067993164, '[0, 12]');
INSERT INTO public.answers VALUES (3, 19, 19, 7, 19, 2, 1, 1798596695.6819947, 0.008334159851074219, '[5]');
INSERT INTO public.answers VALUES (3, 20, 20, 7, 20, 2, 1, 1798596695.6989982, 0.017003536224365234, '[1]');
INSERT INTO public.answers VALUES (3, 21, 21, 7, 21, 2, 1, 1798596695.7165325, 0.017534255981445312, '[17]');
INSERT INTO public.answers VALUES (3, 22, 22, 8, 22, 2, 1, 1798596695.7383628, 0.007169485092163086, '[22]');
INSERT INTO public.answers VALUES (3, 23, 23, 8, 23, 2, 1, 1798596695.7558007, 0.01743793487548828, '[2, 6, 18]');
INSERT INTO public.answers VALUES (3, 24, 24, 8, 24, 2, 1, 1798596695.771645, 0.015844345092773438, '[10, 14]');
INSERT INTO public.answers VALUES (3, 25, 25, 9, 25, 2, 1, 1798596695.790742, 0.00582575798034668, '[3, 15]');
INSERT INTO public.answers VALUES (3, 26, 26, 9, 26, 2, 1, 1798596695.8060553, 0.015313386917114258, '[7]');
INSERT INTO public.answers VALUES (3, 27, 27, 9, 27, 2, 1, 1798596695.821742, 0.015686750411987305, '[11]');
INSERT INTO public.answers VALUES (3, 28, 28, 10, 28, 2, 1, 1798596695.840352, 0.005820274353027344, '[0]');
INSERT INTO public.answers VALUES (3, 29, 29, 10, 29, 2, 1, 1798596695.855072, 0.014719963073730469, '[12]');
INSERT INTO public.answers VALUES (3, 30, 30, 10, 30, 2, 1, 1798596695.869345, 0.014272928237915039, '[8, 20]');
INSERT INTO public.answers VALUES (3, 31, 31, 11, 31, 3, 0, 1798596695.9809616, 0.008295774459838867, '[]');
INSERT INTO public.answers VALUES (3, 32, 32, 11, 32, 3, 1, 1798596696.0002081, 0.019246578216552734, '[1, 5]');
INSERT INTO public.answers VALUES (3, 33, 33, 11, 33, 3, 1, 1798596696.017253, 0.017044782638549805, '[5]');
INSERT INTO public.answers VALUES (3, 34, 34, 12, 34, 3, 1, 1798596696.036977, 0.006716489791870117, '[6, 18, 22]');
INSERT INTO public.answers VALUES (3, 35, 35, 12, 35, 3, 0, 1798596696.051213, 0.014235973358154297, '[]');
INSERT INTO public.answers VALUES (3, 36, 36, 12, 36, 3, 1, 1798596696.0658884, 0.014675378799438477, '[2, 10, 14]');
INSERT INTO public.answers VALUES (3, 37, 37, 13, 37, 3, 0, 1798596696.084577, 0.0060536861419677734, '[]');
INSERT INTO public.answers VALUES (3, 38, 38, 13, 38, 3, 1, 1798596696.0977895, 0.013212442398071289, '[7]');
INSERT INTO public.answers VALUES (3, 39, 39, 13, 39, 3, 1, 1798596696.1131165, 0.015326976776123047, '[3, 11, 15, 19]');
INSERT INTO public.answers VALUES (3, 40, 40, 14, 40, 3, 1, 1798596696.1372435, 0.00701141357421875, '[0]');
INSERT INTO public.answers VALUES (3, 41, 41, 14, 41, 3, 1, 1798596696.1540322, 0.016788721084594727, '[8, 20]');
INSERT INTO public.answers VALUES (3, 42, 42, 14, 42, 3, 1, 1798596696.1720302, 0.01799798011779785, '[16]');
INSERT INTO public.answers VALUES (3, 43, 43, 15, 43, 3, 1, 1798596696.1977882, 0.008616924285888672, '[17]');
INSERT INTO public.answers VALUES (3, 44, 44, 15, 44, 3, 1, 1798596696.2149782, 0.017189979553222656, '[1, 5]');
INSERT INTO public.answers VALUES (3, 45, 45, 16, 45, 4, 0, 1798596696.654469, 0.007363080978393555, '[]');
INSERT INTO public.answers VALUES (3, 46, 46, 16, 46, 4, 0, 1798596696.6702104, 0.015741348266601562, '[]');
INSERT INTO public.answers VALUES (3, 47, 47, 16, 47, 4, 1, 1798596696.6866486, 0.01643824577331543, '[18]');
INSERT INTO public.answers VALUES (4, 1, 1, 1, 1, 1, 1, 1798596696.8465602, 0.010904073715209961, '[4, 20]');
INSERT INTO public.answers VALUES (4, 2, 2, 1, 2, 1, 1, 1798596696.8645504, 0.0179901123046875, '[2, 6, 14, 18, 22]');
INSERT INTO public.answers VALUES (4, 3, 3, 1, 3, 1, 1, 1798596696.8830628, 0.018512487411499023, '[4, 8, 20]');
INSERT INTO public.answers VALUES (4, 4, 4, 2, 4, 1, 1, 1798596696.9076142, 0.008056640625, '[3, 7, 15, 19]');
INSERT INTO public.answers VALUES (4, 5, 5, 2, 5, 1, 1, 1798596696.9243891, 0.016774892807006836, '[4, 8, 16, 20]');
INSERT INTO public.answers VALUES (4, 6, 6, 2, 6, 1, 1, 1798596696.9399912, 0.01560211181640625, '[1, 5, 9]');
INSERT INTO public.answers VALUES (4, 7, 7, 3, 7, 1, 0, 1798596696.962264, 0.008172273635864258, '[]');
INSERT INTO public.answers VALUES (4, 8, 8, 3, 8, 1, 1, 1798596696.979091, 0.016826868057250977, '[1, 5, 9, 17]');
INSERT INTO public.answers VALUES (4, 9, 9, 3, 9, 1, 1, 1798596696.9937327, 0.014641761779785156, '[1, 5]');
INSERT INTO public.answers VALUES (4, 10, 10, 4, 10, 1, 1, 1798596697.017328, 0.006791353225708008, '[2, 6, 14, 22]');
INSERT INTO public.answers VALUES (4, 11, 11, 4, 11, 1, 1, 1798596697.030794, 0.01346588134765625, '[2, 14, 22]');
INSERT INTO public.answers VALUES (4, 12, 12, 4, 12, 1, 1, 1798596697.044172, 0.013378143310546875, '[3, 15, 19]');
INSERT INTO public.answers VALUES (4, 13, 13, 5, 13, 1, 1, 1798596697.06439, 0.006926059722900391, '[0, 4, 8, 16, 20]');
INSERT INTO public.answers VALUES (4, 14, 14, 5, 14, 1, 1, 1798596697.0781212, 0.013731241226196289, '[2, 14]');
INSERT INTO public.answers VALUES (4, 15, 15, 5, 15, 1, 1, 1798596697.0901783, 0.012057065963745117, '[1, 5, 9, 17, 21]');
INSERT INTO public.answers VALUES (4, 16, 16, 6, 16, 2, 1, 1798596697.3219469, 0.013559103012084961, '[2, 6, 10, 22]');
INSERT INTO public.answers VALUES (4, 17, 17, 6, 17, 2, 1, 1798596697.3499837, 0.028036832809448242, '[18]');
INSERT INTO public.answers VALUES (4, 18, 18, 6, 18, 2, 1, 1798596697.3759847, 0.0260009765625, '[2, 14]');
INSERT INTO public.answers VALUES (4, 19, 19, 7, 19, 2, 1, 1798596697.4168575, 0.013322591781616211, '[1]');
INSERT INTO public.answers VALUES (4, 20, 20, 7, 20, 2, 1, 1798596697.4391046, 0.0222470760345459, '[6, 10, 18, 22]');
INSERT INTO public.answers VALUES (4, 21, 21, 7, 21, 2, 1, 1798596697.4661775, 0.027072906494140625, '[14]');
INSERT INTO public.answers VALUES (4, 22, 22, 8, 22, 2, 1, 1798596697.5017614, 0.013025522232055664, '[6, 22]');
INSERT INTO public.answers VALUES (4, 23, 23, 8, 23, 2, 0, 1798596697.5299327, 0.028171300888061523, '[]');
INSERT INTO public.answers VALUES (4, 24, 24, 8, 24, 2, 1, 1798596697.5541341, 0.024201393127441406, '[6]');
INSERT INTO public.answers VALUES (4, 25, 25, 9, 25, 2, 1, 1798596697.593936, 0.012805938720703125, '[2, 14, 18]');
INSERT INTO public.answers VALUES (4, 26, 26, 9, 26, 2, 0, 1798596697.6202943, 0.026358366012573242, '[]');
INSERT INTO public.answers VALUES (4, 27, 27, 9, 27, 2, 1, 1798596697.6402683, 0.0199739933013916, '[6, 10, 14, 22]');
INSERT INTO public.answers VALUES (4, 28, 28, 10, 28, 2, 0, 1798596697.666556, 0.007949113845825195, '[]');
INSERT INTO public.answers VALUES (4, 29, 29, 10, 29, 2, 0, 1798596697.6847012, 0.018145322799682617, '[]');
INSERT INTO public.answers VALUES (4, 30, 30, 10, 30, 2, 0, 1798596697.7018878, 0.017186641693115234, '[]');
INSERT INTO public.answers VALUES (4, 31, 31, 11, 31, 3, 0, 1798596697.8797934, 0.007902860641479492, '[]');
INSERT INTO public.answers VALUES (4, 32, 32, 11, 32, 3, 1, 1798596697.8929772, 0.013183832168579102, '[8]');
INSERT INTO public.answers VALUES (4, 33, 33, 11, 33, 3, 1, 1798596697.9058082, 0.012830972671508789, '[8]');
INSERT INTO public.answers VALUES (4, 34, 34, 12, 34, 3, 1, 1798596697.9244704, 0.006372213363647461, '[1, 5]');
INSERT INTO public.answers VALUES (4, 35, 35, 12, 35, 3, 1, 1798596697.9389925, 0.014522075653076172, '[3, 19]');
INSERT INTO public.answers VALUES (4, 36, 36, 12, 36, 3, 1, 1798596697.9503925, 0.011399984359741211, '[3]');
INSERT INTO public.answers VALUES (4, 37, 37, 13, 37, 3, 1, 1798596697.97294, 0.008584976196289062, '[1, 5]');
INSERT INTO public.answers VALUES (4, 38, 38, 13, 38, 3, 1, 1798596697.987902, 0.014961957931518555, '[8]');
INSERT INTO public.answers VALUES (4, 39, 39, 13, 39, 3, 1, 1798596698.002216, 0.01431417465209961, '[8]');
INSERT INTO public.answers VALUES (4, 40, 40, 14, 40, 3, 1, 1798596698.022134, 0.007445573806762695, '[1]');
INSERT INTO public.answers VALUES (4, 41, 41, 14, 41, 3, 1, 1798596698.0459821, 0.02384805679321289, '[5]');
INSERT INTO public.answers VALUES (4, 42, 42, 14, 42, 3, 1, 1798596698.073641, 0.027658939361572266, '[8]');
INSERT INTO public.answers VALUES (4, 43, 43, 15, 43, 3, 1, 1798596698.1104832, 0.011637449264526367, '[15, 19]');
INSERT INTO public.answers VALUES (4, 44, 44, 15, 44, 3, 0, 1798596698.1363795, 0.025896310806274414, '[]');
INSERT INTO public.assignments VALUES (1, 1, 1, 1, 1, 1, '[15, 0, 8, 11, 16, 2]', false, NULL, 'answered', 1798596693.7473834, 1798596873.7473834, NULL);
INSERT INTO public.assignments VALUES (1, 2, 1, 2, 2, 1, '[20, 6, 21, 18, 14, 22]', false, NULL, 'answered', 1798596693.766316, 1798596873.766316, NULL);
INSERT INTO public.assignments VALUES (1, 3, 1, 3, 3, 1, '[1, 4, 5, 13, 10, 17]', false, NULL, 'answered', 1798596693.7977633, 1798596873.7977633, NULL);
INSERT INTO public.assignments VALUES (1, 4, 2, 4, 4, 1, '[13, 7, 20, 18, 1, 21]', false, NULL, 'answered', 1798596693.8458905, 1798596873.8458905, NULL);
INSERT INTO public.assignments VALUES (1, 5, 2, 5, 5, 1, '[17, 10, 3, 0, 6, 4]', false, NULL, 'answered', 1798596693.856862, 1798596873.856862, NULL);
INSERT INTO public.assignments VALUES (1, 6, 2, 6, 6, 1, '[8, 2, 22, 16, 5, 14]', false, NULL, 'answered', 1798596693.878993, 1798596873.878993, NULL);
INSERT INTO public.assignments VALUES (1, 7, 3, 7, 7, 1, '[10, 9, 14, 3, 20, 13]', false, NULL, 'answered', 1798596693.918209, 1798596873.918209, NULL);
INSERT INTO public.assignments VALUES (1, 8, 3, 8, 8, 1, '[2, 19, 4, 21, 5, 16]', false, NULL, 'answered', 1798596693.927122, 1798596873.927122, NULL);
INSERT INTO public.assignments VALUES (1, 9, 3, 9, 9, 1, '[16, 22, 18, 15, 17, 6]', false, NULL, 'answered', 1798596693.9471016, 1798596873.9471016, NULL);
INSERT INTO public.assignments VALUES (1, 10, 4, 11, 11, 1, '[18, 17, 7, 19, 12, 5]', false, NULL, 'answered', 1798596694.0569894, 1798596874.0569894, NULL);
INSERT INTO public.assignments VALUES (1, 11, 4, 12, 12, 1, '[21, 9, 16, 11, 20, 1]', false, NULL, 'answered', 1798596694.0661929, 1798596874.0661929, NULL);
INSERT INTO public.assignments VALUES (1, 12, 4, 13, 13, 1, '[13, 6, 22, 15, 10, 8]', false, NULL, 'answered', 1798596694.0816839, 1798596874.0816839, NULL);
INSERT INTO public.assignments VALUES (1, 13, 5, 14, 14, 1, '[19, 1, 3, 13, 4, 7]', false, NULL, 'answered', 1798596694.1164305, 1798596874.1164305, NULL);
INSERT INTO public.assignments VALUES (1, 14, 5, 15, 15, 1, '[22, 21, 12, 14, 5, 9]', false, NULL, 'answered', 1798596694.127856, 1798596874.127856, NULL);
INSERT INTO public.assignments VALUES (1, 15, 5, 16, 16, 1, '[17, 20, 18, 22, 8, 0]', false, NULL, 'answered', 1798596694.146557, 1798596874.146557, NULL);
INSERT INTO public.assignments VALUES (1, 16, 6, 17, 17, 2, '[8, 0, 16, 19, 14, 15]', false, NULL, 'answered', 1798596694.2869248, 1798596874.2869248, NULL);
INSERT INTO public.assignments VALUES (1, 17, 6, 18, 18, 2, '[10, 1, 3, 7, 20, 17]', false, NULL, 'answered', 1798596694.2978187, 1798596874.2978187, NULL);
INSERT INTO public.assignments VALUES (1, 18, 7, 19, 19, 2, '[23, 5, 18, 15, 3, 1]', false, NULL, 'leased', 1798596694.3323927, 1798596874.3323927, NULL);
INSERT INTO public.assignments VALUES (2, 1, 1, 1, 1, 1, '[15, 14, 1, 5, 4, 20]', false, NULL, 'answered', 1798596694.4775388, 1798596874.4775388, 8);
INSERT INTO public.assignments VALUES (2, 2, 1, 2, 2, 1, '[2, 14, 6, 22, 5, 18]', false, NULL, 'answered', 1798596694.4874458, 1798596874.4874458, 10);
INSERT INTO public.assignments VALUES (2, 3, 1, 3, 3, 1, '[4, 20, 19, 15, 7, 8]', false, NULL, 'answered', 1798596694.5047112, 1798596874.5047112, 16);
INSERT INTO public.assignments VALUES (2, 4, 2, 4, 4, 1, '[19, 3, 7, 22, 4, 15]', false, NULL, 'answered', 1798596694.538773, 1798596874.538773, 11);
INSERT INTO public.assignments VALUES (2, 5, 2, 5, 5, 1, '[4, 1, 16, 8, 19, 20]', false, NULL, 'answered', 1798596694.5473516, 1798596874.5473516, 0);
INSERT INTO public.assignments VALUES (2, 6, 2, 6, 6, 1, '[9, 3, 1, 5, 14, 19]', false, NULL, 'answered', 1798596694.56407, 1798596874.56407, 17);
INSERT INTO public.assignments VALUES (2, 7, 3, 7, 7, 1, '[13, 20, 12, 1, 2, 10]', false, NULL, 'answered', 1798596694.5960615, 1798596874.5960615, 11);
INSERT INTO public.assignments VALUES (2, 8, 3, 8, 8, 1, '[17, 3, 9, 15, 1, 5]', false, NULL, 'answered', 1798596694.6038258, 1798596874.6038258, 21);
INSERT INTO public.assignments VALUES (2, 9, 3, 9, 9, 1, '[7, 19, 5, 2, 15, 1]', false, NULL, 'answered', 1798596694.617211, 1798596874.617211, 9);
INSERT INTO public.assignments VALUES (2, 10, 4, 13, 13, 1, '[4, 16, 0, 7, 20, 8]', false, NULL, 'answered', 1798596694.712596, 1798596874.712596, 12);
INSERT INTO public.assignments VALUES (2, 11, 4, 15, 15, 1, '[5, 9, 17, 16, 1, 21]', false, NULL, 'answered', 1798596694.7202723, 1798596874.7202723, 13);
INSERT INTO public.assignments VALUES (2, 12, 4, 16, 16, 1, '[22, 6, 12, 7, 15, 14]', false, NULL, 'answered', 1798596694.7335696, 1798596874.7335696, 18);
INSERT INTO public.assignments VALUES (2, 13, 5, 17, 17, 1, '[20, 3, 22, 8, 14, 19]', false, NULL, 'answered', 1798596694.7687454, 1798596874.7687454, 6);
INSERT INTO public.assignments VALUES (2, 14, 5, 18, 18, 1, '[14, 4, 3, 15, 5, 19]', false, NULL, 'answered', 1798596694.777131, 1798596874.777131, 7);
INSERT INTO public.assignments VALUES (2, 15, 5, 19, 19, 1, '[19, 3, 4, 14, 20, 6]', false, NULL, 'answered', 1798596694.8026896, 1798596874.8026896, 22);
INSERT INTO public.assignments VALUES (2, 16, 6, 20, 20, 2, '[14, 8, 20, 23, 12, 16]', false, NULL, 'answered', 1798596695.0542011, 1798596875.0542011, 1);
INSERT INTO public.assignments VALUES (2, 17, 6, 21, 21, 2, '[20, 12, 10, 23, 11, 14]', false, NULL, 'answered', 1798596695.062835, 1798596875.062835, 4);
INSERT INTO public.assignments VALUES (2, 18, 7, 22, 22, 2, '[8, 20, 23, 4, 0, 14]', false, NULL, 'leased', 1798596695.0970583, 1798596875.0970583, 13);
INSERT INTO public.assignments VALUES (3, 1, 1, 1, 1, 1, '[15, 0, 8, 11, 16, 2]', false, NULL, 'answered', 1798596695.2222931, 1798596875.2222931, NULL);
INSERT INTO public.assignments VALUES (3, 2, 1, 2, 2, 1, '[20, 6, 21, 18, 14, 22]', false, NULL, 'answered', 1798596695.230272, 1798596875.230272, NULL);
INSERT INTO public.assignments VALUES (3, 3, 1, 3, 3, 1, '[1, 4, 5, 13, 10, 17]', false, NULL, 'answered', 1798596695.245561, 1798596875.245561, NULL);
INSERT INTO public.assignments VALUES (3, 4, 2, 4, 4, 1, '[13, 7, 20, 18, 1, 21]', false, NULL, 'answered', 1798596695.2771873, 1798596875.2771873, NULL);
INSERT INTO public.assignments VALUES (3, 5, 2, 5, 5, 1, '[17, 10, 3, 0, 6, 4]', false, NULL, 'answered', 1798596695.2847624, 1798596875.2847624, NULL);
INSERT INTO public.assignments VALUES (3, 6, 2, 6, 6, 1, '[8, 2, 22, 16, 5, 14]', false, NULL, 'answered', 1798596695.2992144, 1798596875.2992144, NULL);
INSERT INTO public.assignments VALUES (3, 7, 3, 7, 7, 1, '[10, 9, 14, 3, 20, 13]', false, NULL, 'answered', 1798596695.3332953, 1798596875.3332953, NULL);
INSERT INTO public.assignments VALUES (3, 8, 3, 8, 8, 1, '[2, 19, 4, 21, 5, 16]', false, NULL, 'answered', 1798596695.3404846, 1798596875.3404846, NULL);
INSERT INTO public.assignments VALUES (3, 9, 3, 9, 9, 1, '[16, 22, 18, 15, 17, 6]', false, NULL, 'answered', 1798596695.357433, 1798596875.357433, NULL);
INSERT INTO public.assignments VALUES (3, 10, 4, 10, 10, 1, '[5, 2, 21, 8, 7, 0]', false, NULL, 'answered', 1798596695.3873332, 1798596875.3873332, NULL);
INSERT INTO public.assignments VALUES (3, 11, 4, 11, 11, 1, '[20, 12, 17, 19, 6, 18]', false, NULL, 'answered', 1798596695.3942587, 1798596875.3942587, NULL);
INSERT INTO public.assignments VALUES (3, 12, 4, 12, 12, 1, '[13, 16, 10, 1, 9, 11]', false, NULL, 'answered', 1798596695.4064755, 1798596875.4064755, NULL);
INSERT INTO public.assignments VALUES (3, 13, 5, 13, 13, 1, '[15, 8, 11, 10, 12, 17]', false, NULL, 'answered', 1798596695.4370143, 1798596875.4370143, NULL);
INSERT INTO public.assignments VALUES (3, 14, 5, 14, 14, 1, '[1, 7, 4, 3, 13, 19]', false, NULL, 'answered', 1798596695.4446373, 1798596875.4446373, NULL);
INSERT INTO public.assignments VALUES (3, 15, 5, 15, 15, 1, '[9, 21, 14, 17, 5, 22]', false, NULL, 'answered', 1798596695.4679644, 1798596875.4679644, NULL);
INSERT INTO public.assignments VALUES (3, 16, 6, 16, 16, 2, '[8, 16, 17, 11, 1, 2]', false, NULL, 'answered', 1798596695.6154006, 1798596875.6154006, NULL);
INSERT INTO public.assignments VALUES (3, 17, 6, 17, 17, 2, '[15, 19, 20, 5, 14, 21]', false, NULL, 'answered', 1798596695.6243758, 1798596875.6243758, NULL);
INSERT INTO public.assignments VALUES (3, 18, 6, 18, 18, 2, '[10, 7, 0, 3, 12, 6]', false, NULL, 'answered', 1798596695.6401563, 1798596875.6401563, NULL);
INSERT INTO public.assignments VALUES (3, 19, 7, 19, 19, 2, '[20, 15, 0, 5, 6, 11]', false, NULL, 'answered', 1798596695.6736605, 1798596875.6736605, NULL);
INSERT INTO public.assignments VALUES (3, 20, 7, 20, 20, 2, '[2, 12, 8, 22, 1, 19]', false, NULL, 'answered', 1798596695.6819947, 1798596875.6819947, NULL);
INSERT INTO public.assignments VALUES (3, 21, 7, 21, 21, 2, '[18, 17, 14, 10, 7, 3]', false, NULL, 'answered', 1798596695.6989982, 1798596875.6989982, NULL);
INSERT INTO public.assignments VALUES (3, 22, 8, 22, 22, 2, '[20, 17, 19, 3, 0, 22]', false, NULL, 'answered', 1798596695.7311933, 1798596875.7311933, NULL);
INSERT INTO public.assignments VALUES (3, 23, 8, 23, 23, 2, '[15, 2, 6, 18, 8, 1]', false, NULL, 'answered', 1798596695.7383628, 1798596875.7383628, NULL);
INSERT INTO public.assignments VALUES (3, 24, 8, 24, 24, 2, '[5, 14, 7, 16, 10, 11]', false, NULL, 'answered', 1798596695.7558007, 1798596875.7558007, NULL);
INSERT INTO public.assignments VALUES (3, 25, 9, 25, 25, 2, '[10, 6, 20, 15, 21, 3]', false, NULL, 'answered', 1798596695.7849162, 1798596875.7849162, NULL);
INSERT INTO public.assignments VALUES (3, 26, 9, 26, 26, 2, '[14, 2, 18, 8, 1, 7]', false, NULL, 'answered', 1798596695.790742, 1798596875.790742, NULL);
INSERT INTO public.assignments VALUES (3, 27, 9, 27, 27, 2, '[16, 17, 11, 5, 22, 0]', false, NULL, 'answered', 1798596695.8060553, 1798596875.8060553, NULL);
INSERT INTO public.assignments VALUES (3, 28, 10, 28, 28, 2, '[1, 2, 22, 0, 17, 6]', false, NULL, 'answered', 1798596695.8345318, 1798596875.8345318, NULL);
INSERT INTO public.assignments VALUES (3, 29, 10, 29, 29, 2, '[10, 11, 5, 15, 7, 12]', false, NULL, 'answered', 1798596695.840352, 1798596875.840352, NULL);
INSERT INTO public.assignments VALUES (3, 30, 10, 30, 30, 2, '[18, 8, 20, 3, 19, 14]', false, NULL, 'answered', 1798596695.855072, 1798596875.855072, NULL);
INSERT INTO public.assignments VALUES (3, 31, 11, 31, 31, 3, '[0, 19, 18, 22, 20, 10]', false, NULL, 'answered', 1798596695.9726658, 1798596875.9726658, NULL);
INSERT INTO public.assignments VALUES (3, 32, 11, 32, 32, 3, '[16, 1, 2, 8, 15, 5]', false, NULL, 'answered', 1798596695.9809616, 1798596875.9809616, NULL);
INSERT INTO public.assignments VALUES (3, 33, 11, 33, 33, 3, '[3, 11, 7, 6, 5, 14]', false, NULL, 'answered', 1798596696.0002081, 1798596876.0002081, NULL);
INSERT INTO public.assignments VALUES (3, 34, 12, 34, 34, 3, '[18, 0, 8, 5, 22, 6]', false, NULL, 'answered', 1798596696.0302606, 1798596876.0302606, NULL);
INSERT INTO public.assignments VALUES (3, 35, 12, 35, 35, 3, '[15, 1, 3, 11, 20, 16]', false, NULL, 'answered', 1798596696.036977, 1798596876.036977, NULL);
INSERT INTO public.assignments VALUES (3, 36, 12, 36, 36, 3, '[10, 14, 19, 7, 17, 2]', false, NULL, 'answered', 1798596696.051213, 1798596876.051213, NULL);
INSERT INTO public.assignments VALUES (3, 37, 13, 37, 37, 3, '[10, 16, 5, 2, 17, 6]', false, NULL, 'answered', 1798596696.0785234, 1798596876.0785234, NULL);
INSERT INTO public.assignments VALUES (3, 38, 13, 38, 38, 3, '[1, 22, 7, 20, 14, 0]', false, NULL, 'answered', 1798596696.084577, 1798596876.084577, NULL);
INSERT INTO public.assignments VALUES (3, 39, 13, 39, 39, 3, '[11, 8, 3, 15, 19, 18]', false, NULL, 'answered', 1798596696.0977895, 1798596876.0977895, NULL);
INSERT INTO public.assignments VALUES (3, 40, 14, 40, 40, 3, '[14, 3, 2, 10, 19, 0]', false, NULL, 'answered', 1798596696.130232, 1798596876.130232, NULL);
INSERT INTO public.assignments VALUES (3, 41, 14, 41, 41, 3, '[20, 1, 6, 8, 11, 5]', false, NULL, 'answered', 1798596696.1372435, 1798596876.1372435, NULL);
INSERT INTO public.assignments VALUES (3, 42, 14, 42, 42, 3, '[17, 16, 22, 7, 18, 15]', false, NULL, 'answered', 1798596696.1540322, 1798596876.1540322, NULL);
INSERT INTO public.assignments VALUES (3, 43, 15, 43, 43, 3, '[17, 11, 10, 20, 15, 18]', false, NULL, 'answered', 1798596696.1891713, 1798596876.1891713, NULL);
INSERT INTO public.assignments VALUES (3, 44, 15, 44, 44, 3, '[1, 8, 14, 2, 6, 5]', false, NULL, 'answered', 1798596696.1977882, 1798596876.1977882, NULL);
INSERT INTO public.assignments VALUES (3, 45, 16, 45, 45, 4, '[8, 15, 19, 7, 1, 4]', false, NULL, 'answered', 1798596696.647106, 1798596876.647106, NULL);
INSERT INTO public.assignments VALUES (3, 46, 16, 46, 46, 4, '[9, 12, 20, 0, 16, 5]', false, NULL, 'answered', 1798596696.654469, 1798596876.654469, NULL);
INSERT INTO public.assignments VALUES (3, 47, 16, 47, 47, 4, '[13, 21, 3, 17, 11, 18]', false, NULL, 'answered', 1798596696.6702104, 1798596876.6702104, NULL);
INSERT INTO public.assignments VALUES (3, 48, 17, 48, 48, 4, '[20, 5, 7, 1, 12, 16]', false, NULL, 'leased', 1798596696.6999495, 1798596876.6999495, NULL);
INSERT INTO public.assignments VALUES (4, 1, 1, 1, 1, 1, '[15, 14, 1, 5, 4, 20]', false, NULL, 'answered', 1798596696.8356562, 1798596876.8356562, 8);
INSERT INTO public.assignments VALUES (4, 2, 1, 2, 2, 1, '[2, 14, 6, 22, 5, 18]', false, NULL, 'answered', 1798596696.8465602, 1798596876.8465602, 10);
INSERT INTO public.assignments VALUES (4, 3, 1, 3, 3, 1, '[4, 20, 19, 15, 7, 8]', false, NULL, 'answered', 1798596696.8645504, 1798596876.8645504, 16);
INSERT INTO public.assignments VALUES (4, 4, 2, 4, 4, 1, '[19, 3, 7, 22, 4, 15]', false, NULL, 'answered', 1798596696.8995576, 1798596876.8995576, 11);
INSERT INTO public.assignments VALUES (4, 5, 2, 5, 5, 1, '[4, 1, 16, 8, 19, 20]', false, NULL, 'answered', 1798596696.9076142, 1798596876.9076142, 0);
INSERT INTO public.assignments VALUES (4, 6, 2, 6, 6, 1, '[9, 3, 1, 5, 14, 19]', false, NULL, 'answered', 1798596696.9243891, 1798596876.9243891, 17);
INSERT INTO public.assignments VALUES (4, 7, 3, 7, 7, 1, '[13, 20, 12, 1, 2, 10]', false, NULL, 'answered', 1798596696.9540918, 1798596876.9540918, 11);
INSERT INTO public.assignments VALUES (4, 8, 3, 8, 8, 1, '[17, 3, 9, 15, 1, 5]', false, NULL, 'answered', 1798596696.962264, 1798596876.962264, 21);
INSERT INTO public.assignments VALUES (4, 9, 3, 9, 9, 1, '[7, 19, 5, 2, 15, 1]', false, NULL, 'answered', 1798596696.979091, 1798596876.979091, 9);
INSERT INTO public.assignments VALUES (4, 10, 4, 10, 10, 1, '[14, 22, 2, 7, 15, 6]', false, NULL, 'answered', 1798596697.0105367, 1798596877.0105367, 18);
INSERT INTO public.assignments VALUES (4, 11, 4, 11, 11, 1, '[20, 8, 2, 14, 22, 3]', false, NULL, 'answered', 1798596697.017328, 1798596877.017328, 6);
INSERT INTO public.assignments VALUES (4, 12, 4, 12, 12, 1, '[19, 2, 15, 3, 5, 14]', false, NULL, 'answered', 1798596697.030794, 1798596877.030794, 7);
INSERT INTO public.assignments VALUES (4, 13, 5, 13, 13, 1, '[4, 0, 16, 20, 7, 8]', false, NULL, 'answered', 1798596697.057464, 1798596877.057464, 12);
INSERT INTO public.assignments VALUES (4, 14, 5, 14, 14, 1, '[4, 3, 2, 14, 19, 20]', false, NULL, 'answered', 1798596697.06439, 1798596877.06439, 22);
INSERT INTO public.assignments VALUES (4, 15, 5, 15, 15, 1, '[9, 5, 16, 17, 21, 1]', false, NULL, 'answered', 1798596697.0781212, 1798596877.0781212, 13);
INSERT INTO public.assignments VALUES (4, 16, 6, 16, 16, 2, '[16, 21, 6, 10, 2, 22]', false, NULL, 'answered', 1798596697.3083878, 1798596877.3083878, 14);
INSERT INTO public.assignments VALUES (4, 17, 6, 17, 17, 2, '[18, 21, 19, 0, 12, 16]', false, NULL, 'answered', 1798596697.3219469, 1798596877.3219469, 6);
INSERT INTO public.assignments VALUES (4, 18, 6, 18, 18, 2, '[12, 0, 2, 16, 13, 14]', false, NULL, 'answered', 1798596697.3499837, 1798596877.3499837, 18);
INSERT INTO public.assignments VALUES (4, 19, 7, 19, 19, 2, '[1, 6, 22, 14, 18, 2]', false, NULL, 'answered', 1798596697.403535, 1798596877.403535, 5);
INSERT INTO public.assignments VALUES (4, 20, 7, 20, 20, 2, '[21, 22, 16, 18, 10, 6]', false, NULL, 'answered', 1798596697.4168575, 1798596877.4168575, 2);
INSERT INTO public.assignments VALUES (4, 21, 7, 21, 21, 2, '[4, 20, 13, 0, 3, 14]', false, NULL, 'answered', 1798596697.4391046, 1798596877.4391046, 2);
INSERT INTO public.assignments VALUES (4, 22, 8, 22, 22, 2, '[13, 12, 16, 6, 21, 22]', false, NULL, 'answered', 1798596697.488736, 1798596877.488736, 10);
INSERT INTO public.assignments VALUES (4, 23, 8, 23, 23, 2, '[21, 1, 15, 4, 3, 19]', false, NULL, 'answered', 1798596697.5017614, 1798596877.5017614, 10);
INSERT INTO public.assignments VALUES (4, 24, 8, 24, 24, 2, '[12, 13, 16, 21, 6, 0]', false, NULL, 'answered', 1798596697.5299327, 1798596877.5299327, 22);
INSERT INTO public.assignments VALUES (4, 25, 9, 25, 25, 2, '[0, 2, 18, 20, 16, 14]', false, NULL, 'answered', 1798596697.58113, 1798596877.58113, 10);
INSERT INTO public.assignments VALUES (4, 26, 9, 26, 26, 2, '[18, 6, 2, 14, 10, 22]', false, NULL, 'answered', 1798596697.593936, 1798596877.593936, 17);
INSERT INTO public.assignments VALUES (4, 27, 9, 27, 27, 2, '[6, 10, 21, 22, 16, 14]', false, NULL, 'answered', 1798596697.6202943, 1798596877.6202943, 18);
INSERT INTO public.assignments VALUES (4, 28, 10, 28, 28, 2, '[2, 22, 14, 18, 6, 10]', false, NULL, 'answered', 1798596697.6586068, 1798596877.6586068, 1);
INSERT INTO public.assignments VALUES (4, 29, 10, 29, 29, 2, '[10, 18, 14, 22, 6, 2]', false, NULL, 'answered', 1798596697.666556, 1798596877.666556, 13);
INSERT INTO public.assignments VALUES (4, 30, 10, 30, 30, 2, '[18, 6, 10, 14, 2, 22]', false, NULL, 'answered', 1798596697.6847012, 1798596877.6847012, 9);
INSERT INTO public.assignments VALUES (4, 31, 11, 31, 31, 3, '[9, 13, 3, 21, 5, 17]', false, NULL, 'answered', 1798596697.8718905, 1798596877.8718905, 8);
INSERT INTO public.assignments VALUES (4, 32, 11, 32, 32, 3, '[5, 17, 8, 9, 3, 21]', false, NULL, 'answered', 1798596697.8797934, 1798596877.8797934, 4);
INSERT INTO public.assignments VALUES (4, 33, 11, 33, 33, 3, '[5, 17, 8, 3, 9, 21]', false, NULL, 'answered', 1798596697.8929772, 1798596877.8929772, 20);
INSERT INTO public.assignments VALUES (4, 34, 12, 34, 34, 3, '[0, 12, 4, 1, 5, 20]', false, NULL, 'answered', 1798596697.9180982, 1798596877.9180982, 13);
INSERT INTO public.assignments VALUES (4, 35, 12, 35, 35, 3, '[3, 17, 14, 5, 19, 13]', false, NULL, 'answered', 1798596697.9244704, 1798596877.9244704, 15);
INSERT INTO public.assignments VALUES (4, 36, 12, 36, 36, 3, '[14, 20, 4, 5, 13, 3]', false, NULL, 'answered', 1798596697.9389925, 1798596877.9389925, 19);
INSERT INTO public.assignments VALUES (4, 37, 13, 37, 37, 3, '[4, 11, 20, 1, 5, 12]', false, NULL, 'answered', 1798596697.964355, 1798596877.964355, 9);
INSERT INTO public.assignments VALUES (4, 38, 13, 38, 38, 3, '[5, 9, 21, 17, 3, 8]', false, NULL, 'answered', 1798596697.97294, 1798596877.97294, 12);
INSERT INTO public.assignments VALUES (4, 39, 13, 39, 39, 3, '[17, 8, 5, 9, 3, 21]', false, NULL, 'answered', 1798596697.987902, 1798596877.987902, 0);
INSERT INTO public.assignments VALUES (4, 40, 14, 40, 40, 3, '[20, 11, 1, 7, 4, 12]', false, NULL, 'answered', 1798596698.0146885, 1798596878.0146885, 21);
INSERT INTO public.assignments VALUES (4, 41, 14, 41, 41, 3, '[4, 20, 12, 16, 3, 5]', false, NULL, 'answered', 1798596698.022134, 1798596878.022134, 1);
INSERT INTO public.assignments VALUES (4, 42, 14, 42, 42, 3, '[9, 8, 21, 5, 3, 17]', false, NULL, 'answered', 1798596698.0459821, 1798596878.0459821, 16);
INSERT INTO public.assignments VALUES (4, 43, 15, 43, 43, 3, '[13, 17, 19, 14, 5, 15]', false, NULL, 'answered', 1798596698.0988457, 1798596878.0988457, 3);
INSERT INTO public.assignments VALUES (4, 44, 15, 44, 44, 3, '[17, 10, 3, 5, 18, 2]', false, NULL, 'answered', 1798596698.1104832, 1798596878.1104832, 8);
INSERT INTO public.campaigns VALUES (1, false, '{"title":"Park","question":"What matters?","k":3,"answers":48,"rounds":3,"algorithm":"pooled-filtering","options":{},"seed":0,"check_round":false,"lease_seconds":180.0,"hedging":true,"ask":"agree","opinions":true,"task_size":6,"scale":{"kind":"rating","low":null,"high":null,"low_label":"","high_label":"","unit":""},"language":"en","context":"","consent":"","instructions":"","practice":false,"cost_limit":12.0,"quotas":[{"attribute":"ward","value":"S","at_least":1,"at_most":null}],"public_attributes":[],"segments":[{"name":"age","question":"","choices":["young","old"],"population":{}}],"suggestions":null,"introduction":"","platform":null,"pay":{"currency":"USD","per_answer":"0","base":"0","base_without_answers":false,"per_waiting_hour":"0","fee_percent":"0"},"spending_limit":null,"max_workers":null,"max_answers_per_worker":null,"joins_per_minute":null,"longest_wait_seconds":null,"closes_at":null,"time_zone":"UTC","attention_every":null,"min_answer_seconds":null}', 'running', NULL, 'pooled-filtering', 24, 1798596693.5818472, 1798596693.650655, NULL, NULL, 6, false, NULL, 2, 13, 17, 30, 34, 31, 18, 7, '[0.019, 0.031, 0.026, 0.011, 0.022, 0.022, 0.009, 0.02, 0.019, 0.009, 0.015, 0.016, 0.011, 0.019, 0.018, 0.011, 0.018]', NULL, NULL, NULL, false, NULL, NULL, NULL);
INSERT INTO public.campaigns VALUES (2, false, '{"title":"Park","question":"What matters?","k":3,"answers":48,"rounds":3,"algorithm":"pooled-filtering","options":{},"seed":0,"check_round":false,"lease_seconds":180.0,"hedging":true,"ask":"same-point","opinions":true,"task_size":6,"scale":{"kind":"rating","low":null,"high":null,"low_label":"","high_label":"","unit":""},"language":"en","context":"","consent":"","instructions":"","practice":false,"cost_limit":12.0,"quotas":[{"attribute":"ward","value":"S","at_least":1,"at_most":null}],"public_attributes":[],"segments":[{"name":"age","question":"","choices":["young","old"],"population":{}}],"suggestions":null,"introduction":"","platform":null,"pay":{"currency":"USD","per_answer":"0","base":"0","base_without_answers":false,"per_waiting_hour":"0","fee_percent":"0"},"spending_limit":null,"max_workers":null,"max_answers_per_worker":null,"joins_per_minute":null,"longest_wait_seconds":null,"closes_at":null,"time_zone":"UTC","attention_every":null,"min_answer_seconds":null}', 'running', NULL, 'pooled-filtering', 24, 1798596694.3831193, 1798596694.4219723, NULL, NULL, 6, false, NULL, 2, 13, 17, 30, 34, 34, 18, 7, '[0.01, 0.017, 0.017, 0.009, 0.017, 0.017, 0.008, 0.013, 0.015, 0.008, 0.013, 0.017, 0.008, 0.026, 0.027, 0.009, 0.016]', NULL, NULL, NULL, false, NULL, NULL, NULL);
INSERT INTO public.campaigns VALUES (3, false, '{"title":"Park","question":"What matters?","k":3,"answers":56,"rounds":4,"algorithm":"pooled-filtering","options":{},"seed":0,"check_round":false,"lease_seconds":180.0,"hedging":true,"ask":"agree","opinions":true,"task_size":6,"scale":{"kind":"rating","low":null,"high":null,"low_label":"","high_label":"","unit":""},"language":"en","context":"","consent":"","instructions":"","practice":false,"cost_limit":12.0,"quotas":[{"attribute":"ward","value":"S","at_least":1,"at_most":null}],"public_attributes":[],"segments":[{"name":"age","question":"","choices":["young","old"],"population":{}}],"suggestions":null,"introduction":"","platform":null,"pay":{"currency":"USD","per_answer":"0","base":"0","base_without_answers":false,"per_waiting_hour":"0","fee_percent":"0"},"spending_limit":null,"max_workers":null,"max_answers_per_worker":null,"joins_per_minute":null,"longest_wait_seconds":null,"closes_at":null,"time_zone":"UTC","attention_every":null,"min_answer_seconds":null}', 'running', NULL, 'pooled-filtering', 23, 1798596695.1399117, 1798596695.1747553, NULL, NULL, 7, true, NULL, 4, 8, 47, 55, 56, 55, 48, 17, '[0.008, 0.015, 0.017, 0.008, 0.014, 0.018, 0.007, 0.017, 0.016, 0.007, 0.012, 0.015, 0.008, 0.023, 0.03, 0.009, 0.016, 0.017, 0.008, 0.017, 0.018, 0.007, 0.017, 0.016, 0.006, 0.015, 0.016, 0.006, 0.015, 0.014, 0.008, 0.019, 0.017, 0.007, 0.014, 0.015, 0.006, 0.013, 0.015, 0.007, 0.017, 0.018, 0.009, 0.017, 0.007, 0.016, 0.016]', NULL, NULL, NULL, false, NULL, NULL, NULL);
INSERT INTO public.campaigns VALUES (4, false, '{"title":"Park","question":"What matters?","k":3,"answers":48,"rounds":3,"algorithm":"pooled-filtering","options":{},"seed":0,"check_round":false,"lease_seconds":180.0,"hedging":true,"ask":"same-point","opinions":true,"task_size":6,"scale":{"kind":"rating","low":null,"high":null,"low_label":"","high_label":"","unit":""},"language":"en","context":"","consent":"","instructions":"","practice":false,"cost_limit":12.0,"quotas":[{"attribute":"ward","value":"S","at_least":1,"at_most":null}],"public_attributes":[],"segments":[{"name":"age","question":"","choices":["young","old"],"population":{}}],"suggestions":null,"introduction":"","platform":null,"pay":{"currency":"USD","per_answer":"0","base":"0","base_without_answers":false,"per_waiting_hour":"0","fee_percent":"0"},"spending_limit":null,"max_workers":null,"max_answers_per_worker":null,"joins_per_minute":null,"longest_wait_seconds":null,"closes_at":null,"time_zone":"UTC","attention_every":null,"min_answer_seconds":null}', 'finished', NULL, 'pooled-filtering', 23, 1798596696.7417417, 1798596696.7723844, 1798596698.868658, NULL, 5, false, NULL, 3, 0, 44, 44, 48, 44, 44, 15, '[0.011, 0.018, 0.019, 0.008, 0.017, 0.016, 0.008, 0.017, 0.015, 0.007, 0.013, 0.013, 0.007, 0.014, 0.012, 0.014, 0.028, 0.026, 0.013, 0.022, 0.027, 0.013, 0.028, 0.024, 0.013, 0.026, 0.02, 0.008, 0.018, 0.017, 0.008, 0.013, 0.013, 0.006, 0.015, 0.011, 0.009, 0.015, 0.014, 0.007, 0.024, 0.028, 0.012, 0.026]', '[1, 10, 8]', '{"value": {"value": 0.7576722153547949, "low": 0.7062200971992059, "high": 0.8091243335103839}, "items": [{"item": 1, "contribution": {"value": 0.2480626746204377, "low": 0.2136749961206185, "high": 0.28245035312025696}, "stand_ins": [5, 13, 9], "speaks_for": {"value": 0.25329588351577015, "low": 0.21828618128332777, "high": 0.2883055857482125}}, {"item": 10, "contribution": {"value": 0.25005951955962663, "low": 0.21433715579954976, "high": 0.2857818833197035}, "stand_ins": [18, 6, 22], "speaks_for": {"value": 0.2567234342078887, "low": 0.22134579397363557, "high": 0.2921010744421418}}, {"item": 8, "contribution": {"value": 0.25007174847239555, "low": 0.2123470754388936, "high": 0.2877964215058975}, "stand_ins": [20], "speaks_for": {"value": 0.25716125777624255, "low": 0.2170301051913933, "high": 0.2972924103610918}}], "check": null, "has_signal": true, "brief": {"curve": [{"items": [1, 14], "reach": {"value": 0.5154903177616977, "low": 0.43204941970164457, "high": 0.5989312158217509}}, {"items": [1, 10, 8], "reach": {"value": 0.7576722153547949, "low": 0.7062200971992059, "high": 0.8091243335103839}}, {"items": [1, 10, 8, 3], "reach": {"value": 0.9588618838531745, "low": 0.9118616511101816, "high": 1.0}}, {"items": [1, 10, 8, 3, 15], "reach": {"value": 0.9681086847129257, "low": 0.9273564922707335, "high": 1.0}}, {"items": [1, 10, 8, 15, 11, 5], "reach": {"value": 0.9783450989831837, "low": 0.9446783715100708, "high": 1.0}}, {"items": [1, 10, 16, 3, 0, 15, 5], "reach": {"value": 0.9887704753872989, "low": 0.964973551593571, "high": 1.0}}, {"items": [1, 10, 16, 15, 11, 0, 5, 6], "reach": {"value": 0.9975814234603866, "low": 0.9864090448209805, "high": 1.0}}], "plain_voting": {"items": [1, 14, 10], "reach": {"value": 0.5316148808300502, "low": 0.444768433299762, "high": 0.6184613283603383}}, "over_plain_voting": {"value": 0.22605733452474464, "low": 0.13863865242130663, "high": 0.31347601662818264}, "next_best": [{"items": [1, 18, 8], "reach": {"value": 0.7561535712938802, "low": 0.7026974804418493, "high": 0.809609662145911}}, {"items": [1, 10, 20], "reach": {"value": 0.7575511893527768, "low": 0.707501911754795, "high": 0.8076004669507585}}], "left_out": [{"item": 3, "share": {"value": 0.20118966849837963, "low": 0.16499760250493686, "high": 0.2373817344918224}}], "themes": [{"share": {"value": 0.26128262281417847, "low": 0.23944085764723755, "high": 0.2831243879811194}, "items": [8, 16, 12, 0, 4, 20], "said_by": 8}, {"share": {"value": 0.26087844371795654, "low": 0.23921006237932335, "high": 0.28254682505658973}, "items": [10, 18, 22, 6, 2, 14], "said_by": 10}, {"share": {"value": 0.2607511878013611, "low": 0.23907932601020485, "high": 0.2824230495925173}, "items": [5, 1, 13, 9, 21, 17], "said_by": 1}, {"share": {"value": 0.21747346222400665, "low": 0.19711280270911155, "high": 0.23783412173890175}, "items": [3, 15, 19, 7, 11], "said_by": null}], "segments": [], "weighted": false, "proven": null}, "people": 15, "shown": 23}', NULL, false, NULL, NULL, NULL);
INSERT INTO public.campaigns VALUES (5, false, '{"title":"Have your say","question":"Tick any that speak for you.","k":2,"answers":0,"rounds":0,"algorithm":"pooled-filtering","options":{},"seed":0,"check_round":false,"lease_seconds":180.0,"hedging":true,"ask":"agree","opinions":true,"task_size":8,"scale":{"kind":"rating","low":null,"high":null,"low_label":"","high_label":"","unit":""},"language":"en","context":"","consent":"","instructions":"","practice":false,"cost_limit":null,"quotas":[],"public_attributes":[],"segments":[],"suggestions":null,"introduction":"","platform":null,"pay":{"currency":"USD","per_answer":"0","base":"0","base_without_answers":false,"per_waiting_hour":"0","fee_percent":"0"},"spending_limit":null,"max_workers":null,"max_answers_per_worker":1,"joins_per_minute":300,"longest_wait_seconds":null,"closes_at":null,"time_zone":"UTC","attention_every":null,"min_answer_seconds":null}', 'finished', NULL, 'pooled-filtering', 3, 1798596698.9697871, 1798596698.9779146, 1798596699.094568, NULL, 1, false, NULL, 0, 0, 0, 0, 0, 0, 0, 0, '[]', '[0, 2]', '{"value": {"value": 0.7720128771005166, "low": 0.5119315051045877, "high": 0.9161913548924879}, "items": [{"item": 0, "contribution": {"value": 0.4590700274778378, "low": 0.2704269033390901, "high": 0.6602219819183209}, "stand_ins": [1], "speaks_for": {"value": 0.5083953429605731, "low": 0.27590504313504, "high": 0.7373102010470055}}, {"item": 2, "contribution": {"value": 0.2636175341399435, "low": 0.12370173372606717, "high": 0.47585194769359224}, "stand_ins": [], "speaks_for": {"value": 0.31294284962267876, "low": 0.1350545218819944, "high": 0.5705741686106611}}], "check": null, "has_signal": true, "brief": {"curve": [{"items": [0], "reach": {"value": 0.5083953429605731, "low": 0.27590504313504, "high": 0.7373102010470055}}, {"items": [0, 2], "reach": {"value": 0.7720128771005166, "low": 0.5119315051045877, "high": 0.9161913548924879}}, {"items": [0, 2, 1], "reach": {"value": 0.8481168173768809, "low": 0.5924173219547099, "high": 0.9554617289392006}}], "plain_voting": {"items": [0, 1], "reach": {"value": 0.6115653225055433, "low": 0.3615780662418524, "high": 0.8140153301322437}}, "over_plain_voting": {"value": 0.16044755459497329, "low": -0.0742246034087477, "high": 0.3951197125986943}, "next_best": [{"items": [2, 1], "reach": {"value": 0.7516778454204982, "low": 0.49147894930962793, "high": 0.9045857655701587}}, {"items": [0, 1], "reach": {"value": 0.6115653225055433, "low": 0.3615780662418524, "high": 0.8140153301322437}}], "left_out": [], "themes": [], "segments": [], "weighted": false, "proven": null}, "people": 10, "shown": 3}', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.invites VALUES (1, 1, 'a6a449ac1420a590d724817340e2af319049c0aabcf3aab786aa792baa85d4f0', 'ffa545f91a22f3d8e9af33e4', '', NULL, 1798596693.5906856, NULL);
INSERT INTO public.invites VALUES (2, 1, 'bea45e119d0560d539aeed5cf910a8dbfae70d21e7361fa9a429cfbd92fd3756', '7d377738ff5edfb7962399d4', '', NULL, 1798596694.387516, NULL);
INSERT INTO public.invites VALUES (3, 1, 'ab5e5cc8779f0bf0fd8448ca6a1487deb1a26f9296b0f3f634e80ac25bbc9670', '028c42a0eee2592c31665e97', '', NULL, 1798596695.1454759, NULL);
INSERT INTO public.invites VALUES (4, 1, '8aef7d3345d1afddee6e57da6f8b46a76b4f0d1c2f8993b80bc7db735f278196', 'd7fd58f827c3c569070e9b07', '', NULL, 1798596696.7454643, NULL);
INSERT INTO public.invites VALUES (5, 1, 'a3f53ee300ca8bb7605ed06aa007afde2be8256a9d7aa05b51be1b84c6a56a1a', 'd075be220aff52af9a530596', '', NULL, 1798596698.9740744, NULL);
INSERT INTO public.items VALUES (1, 0, 'c0', 'Idée 0 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 1, '{"ward": "N"}', NULL, NULL, 6, false, 1378370851683108903);
INSERT INTO public.items VALUES (1, 3, 'c3', 'Idée 3 🌳 wants better shops', NULL, NULL, NULL, false, false, false, 4, '{"ward": "N"}', NULL, NULL, 6, false, 6109796447441725811);
INSERT INTO public.items VALUES (1, 4, 'c4', 'Idée 4 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 5, '{"ward": "N"}', NULL, NULL, 6, false, 7819425114450846784);
INSERT INTO public.items VALUES (1, 5, 'c5', 'Idée 5 🌳 wants better parks', NULL, NULL, NULL, false, false, false, 1, '{"ward": "S"}', NULL, NULL, 6, false, -4738913262764199885);
INSERT INTO public.items VALUES (1, 6, 'c6', 'Idée 6 🌳 wants better homes', NULL, NULL, NULL, false, false, false, 2, '{"ward": "N"}', NULL, NULL, 6, false, 843298770692091875);
INSERT INTO public.items VALUES (1, 7, 'c7', 'Idée 7 🌳 wants better shops', NULL, NULL, NULL, false, false, false, 3, '{"ward": "N"}', NULL, NULL, 6, false, 5594217388760237815);
INSERT INTO public.items VALUES (1, 8, 'c8', 'Idée 8 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 4, '{"ward": "S"}', NULL, NULL, 6, false, -5959815141306646638);
INSERT INTO public.items VALUES (1, 9, 'c9', 'Idée 9 🌳 wants better parks', NULL, NULL, NULL, false, false, false, 5, '{"ward": "N"}', NULL, NULL, 6, false, 1814028452459602190);
INSERT INTO public.items VALUES (1, 10, 'c10', 'Idée 10 🌳 wants better homes', NULL, NULL, NULL, false, false, false, 1, '{"ward": "N"}', NULL, NULL, 6, false, 6967931920930023576);
INSERT INTO public.items VALUES (1, 11, 'c11', 'Idée 11 🌳 wants better shops', NULL, NULL, NULL, false, false, false, 2, '{"ward": "S"}', NULL, NULL, 6, false, 7544290577854866648);
INSERT INTO public.items VALUES (1, 12, 'c12', 'Idée 12 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 3, '{"ward": "N"}', NULL, NULL, 6, false, 2471569366503722304);
INSERT INTO public.items VALUES (1, 13, 'c13', 'Idée 13 🌳 wants better parks', NULL, NULL, NULL, false, false, false, 4, '{"ward": "N"}', NULL, NULL, 6, false, -8744048110314316340);
INSERT INTO public.items VALUES (1, 14, 'c14', 'Idée 14 🌳 wants better homes', NULL, NULL, NULL, false, false, false, 5, '{"ward": "S"}', NULL, NULL, 6, false, 3922552744774005635);
INSERT INTO public.items VALUES (1, 15, 'c15', 'Idée 15 🌳 wants better shops', NULL, NULL, NULL, false, false, false, 1, '{"ward": "N"}', NULL, NULL, 6, false, -565051165770862182);
INSERT INTO public.items VALUES (1, 16, 'c16', 'Idée 16 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 2, '{"ward": "N"}', NULL, NULL, 6, false, 4745010049650145334);
INSERT INTO public.items VALUES (1, 17, 'c17', 'Idée 17 🌳 wants better parks', NULL, NULL, NULL, false, false, false, 3, '{"ward": "S"}', NULL, NULL, 6, false, 947281578968256065);
INSERT INTO public.items VALUES (1, 18, 'c18', 'Idée 18 🌳 wants better homes', NULL, NULL, NULL, false, false, false, 4, '{"ward": "N"}', NULL, NULL, 6, false, -1431417245201720480);
INSERT INTO public.items VALUES (1, 19, 'c19', 'Idée 19 🌳 wants better shops', NULL, NULL, NULL, false, false, false, 5, '{"ward": "N"}', NULL, NULL, 6, false, -3373218258678203981);
INSERT INTO public.items VALUES (1, 20, 'c20', 'Idée 20 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 1, '{"ward": "S"}', NULL, NULL, 6, false, 2277002167902511585);
INSERT INTO public.items VALUES (1, 21, 'c21', 'Idée 21 🌳 wants better parks', NULL, NULL, NULL, false, false, false, 2, '{"ward": "N"}', NULL, NULL, 6, false, 8103262626227180694);
INSERT INTO public.items VALUES (1, 22, 'c22', 'Idée 22 🌳 wants better homes', NULL, NULL, NULL, false, false, false, 3, '{"ward": "N"}', NULL, NULL, 6, false, 7484857081811661591);
INSERT INTO public.items VALUES (1, 1, 'c1', 'Idée 1 🌳 wants better parks', NULL, NULL, NULL, true, false, false, 2, '{"ward": "N"}', NULL, NULL, 6, false, 3966014529678095783);
INSERT INTO public.items VALUES (1, 2, 'c2', 'Idée 2 🌳 wants better homes', NULL, NULL, NULL, false, true, false, 3, '{"ward": "S"}', NULL, NULL, 6, false, 2634455277583825273);
INSERT INTO public.items VALUES (1, 23, 'c23', 'Idée 23 🌳 wants better shops', NULL, NULL, NULL, false, false, false, 4, '{"ward": "S"}', 1, NULL, 6, false, 3531695333603161290);
INSERT INTO public.items VALUES (2, 0, 'c0', 'Idée 0 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 1, '{"ward": "N"}', NULL, NULL, 6, false, 1378370851683108903);
INSERT INTO public.items VALUES (2, 3, 'c3', 'Idée 3 🌳 wants better shops', NULL, NULL, NULL, false, false, false, 4, '{"ward": "N"}', NULL, NULL, 6, false, 6109796447441725811);
INSERT INTO public.items VALUES (2, 4, 'c4', 'Idée 4 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 5, '{"ward": "N"}', NULL, NULL, 6, false, 7819425114450846784);
INSERT INTO public.items VALUES (2, 5, 'c5', 'Idée 5 🌳 wants better parks', NULL, NULL, NULL, false, false, false, 1, '{"ward": "S"}', NULL, NULL, 6, false, -4738913262764199885);
INSERT INTO public.items VALUES (2, 6, 'c6', 'Idée 6 🌳 wants better homes', NULL, NULL, NULL, false, false, false, 2, '{"ward": "N"}', NULL, NULL, 6, false, 843298770692091875);
INSERT INTO public.items VALUES (2, 7, 'c7', 'Idée 7 🌳 wants better shops', NULL, NULL, NULL, false, false, false, 3, '{"ward": "N"}', NULL, NULL, 6, false, 5594217388760237815);
INSERT INTO public.items VALUES (2, 8, 'c8', 'Idée 8 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 4, '{"ward": "S"}', NULL, NULL, 6, false, -5959815141306646638);
INSERT INTO public.items VALUES (2, 9, 'c9', 'Idée 9 🌳 wants better parks', NULL, NULL, NULL, false, false, false, 5, '{"ward": "N"}', NULL, NULL, 6, false, 1814028452459602190);
INSERT INTO public.items VALUES (2, 10, 'c10', 'Idée 10 🌳 wants better homes', NULL, NULL, NULL, false, false, false, 1, '{"ward": "N"}', NULL, NULL, 6, false, 6967931920930023576);
INSERT INTO public.items VALUES (2, 11, 'c11', 'Idée 11 🌳 wants better shops', NULL, NULL, NULL, false, false, false, 2, '{"ward": "S"}', NULL, NULL, 6, false, 7544290577854866648);
INSERT INTO public.items VALUES (2, 12, 'c12', 'Idée 12 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 3, '{"ward": "N"}', NULL, NULL, 6, false, 2471569366503722304);
INSERT INTO public.items VALUES (2, 13, 'c13', 'Idée 13 🌳 wants better parks', NULL, NULL, NULL, false, false, false, 4, '{"ward": "N"}', NULL, NULL, 6, false, -8744048110314316340);
INSERT INTO public.items VALUES (2, 14, 'c14', 'Idée 14 🌳 wants better homes', NULL, NULL, NULL, false, false, false, 5, '{"ward": "S"}', NULL, NULL, 6, false, 3922552744774005635);
INSERT INTO public.items VALUES (2, 15, 'c15', 'Idée 15 🌳 wants better shops', NULL, NULL, NULL, false, false, false, 1, '{"ward": "N"}', NULL, NULL, 6, false, -565051165770862182);
INSERT INTO public.items VALUES (2, 16, 'c16', 'Idée 16 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 2, '{"ward": "N"}', NULL, NULL, 6, false, 4745010049650145334);
INSERT INTO public.items VALUES (2, 17, 'c17', 'Idée 17 🌳 wants better parks', NULL, NULL, NULL, false, false, false, 3, '{"ward": "S"}', NULL, NULL, 6, false, 947281578968256065);
INSERT INTO public.items VALUES (2, 18, 'c18', 'Idée 18 🌳 wants better homes', NULL, NULL, NULL, false, false, false, 4, '{"ward": "N"}', NULL, NULL, 6, false, -1431417245201720480);
INSERT INTO public.items VALUES (2, 19, 'c19', 'Idée 19 🌳 wants better shops', NULL, NULL, NULL, false, false, false, 5, '{"ward": "N"}', NULL, NULL, 6, false, -3373218258678203981);
INSERT INTO public.items VALUES (2, 20, 'c20', 'Idée 20 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 1, '{"ward": "S"}', NULL, NULL, 6, false, 2277002167902511585);
INSERT INTO public.items VALUES (2, 21, 'c21', 'Idée 21 🌳 wants better parks', NULL, NULL, NULL, false, false, false, 2, '{"ward": "N"}', NULL, NULL, 6, false, 8103262626227180694);
INSERT INTO public.items VALUES (2, 22, 'c22', 'Idée 22 🌳 wants better homes', NULL, NULL, NULL, false, false, false, 3, '{"ward": "N"}', NULL, NULL, 6, false, 7484857081811661591);
INSERT INTO public.items VALUES (2, 1, 'c1', 'Idée 1 🌳 wants better parks', NULL, NULL, NULL, true, false, false, 2, '{"ward": "N"}', NULL, NULL, 6, false, 3966014529678095783);
INSERT INTO public.items VALUES (2, 2, 'c2', 'Idée 2 🌳 wants better homes', NULL, NULL, NULL, false, true, false, 3, '{"ward": "S"}', NULL, NULL, 6, false, 2634455277583825273);
INSERT INTO public.items VALUES (2, 23, 'c23', 'Idée 23 🌳 wants better shops', NULL, NULL, NULL, false, false, false, 4, '{"ward": "S"}', 1, NULL, 6, false, 3531695333603161290);
INSERT INTO public.items VALUES (3, 0, 'c0', 'Idée 0 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 1, '{"ward": "N"}', NULL, NULL, 6, false, 1378370851683108903);
INSERT INTO public.items VALUES (3, 2, 'c2', 'Idée 2 🌳 wants better homes', NULL, NULL, NULL, false, false, false, 3, '{"ward": "S"}', NULL, NULL, 6, false, 2634455277583825273);
INSERT INTO public.items VALUES (3, 3, 'c3', 'Idée 3 🌳 wants better shops', NULL, NULL, NULL, false, false, false, 4, '{"ward": "N"}', NULL, NULL, 6, false, 6109796447441725811);
INSERT INTO public.items VALUES (3, 4, 'c4', 'Idée 4 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 5, '{"ward": "N"}', NULL, NULL, 6, false, 7819425114450846784);
INSERT INTO public.items VALUES (3, 5, 'c5', 'Idée 5 🌳 wants better parks', NULL, NULL, NULL, false, false, false, 1, '{"ward": "S"}', NULL, NULL, 6, false, -4738913262764199885);
INSERT INTO public.items VALUES (3, 6, 'c6', 'Idée 6 🌳 wants better homes', NULL, NULL, NULL, false, false, false, 2, '{"ward": "N"}', NULL, NULL, 6, false, 843298770692091875);
INSERT INTO public.items VALUES (3, 7, 'c7', 'Idée 7 🌳 wants better shops', NULL, NULL, NULL, false, false, false, 3, '{"ward": "N"}', NULL, NULL, 6, false, 5594217388760237815);
INSERT INTO public.items VALUES (3, 8, 'c8', 'Idée 8 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 4, '{"ward": "S"}', NULL, NULL, 6, false, -5959815141306646638);
INSERT INTO public.items VALUES (3, 9, 'c9', 'Idée 9 🌳 wants better parks', NULL, NULL, NULL, false, false, false, 5, '{"ward": "N"}', NULL, NULL, 6, false, 1814028452459602190);
INSERT INTO public.items VALUES (3, 10, 'c10', 'Idée 10 🌳 wants better homes', NULL, NULL, NULL, false, false, false, 1, '{"ward": "N"}', NULL, NULL, 6, false, 6967931920930023576);
INSERT INTO public.items VALUES (3, 1, 'c1', 'Idée 1 🌳 wants better parks', NULL, NULL, NULL, true, false, false, 2, '{"ward": "N"}', NULL, NULL, 6, false, 3966014529678095783);
INSERT INTO public.items VALUES (3, 11, 'c11', 'Idée 11 🌳 wants better shops', NULL, NULL, NULL, false, false, false, 2, '{"ward": "S"}', NULL, NULL, 6, false, 7544290577854866648);
INSERT INTO public.items VALUES (3, 12, 'c12', 'Idée 12 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 3, '{"ward": "N"}', NULL, NULL, 6, false, 2471569366503722304);
INSERT INTO public.items VALUES (3, 13, 'c13', 'Idée 13 🌳 wants better parks', NULL, NULL, NULL, false, false, false, 4, '{"ward": "N"}', NULL, NULL, 6, false, -8744048110314316340);
INSERT INTO public.items VALUES (3, 14, 'c14', 'Idée 14 🌳 wants better homes', NULL, NULL, NULL, false, false, false, 5, '{"ward": "S"}', NULL, NULL, 6, false, 3922552744774005635);
INSERT INTO public.items VALUES (3, 15, 'c15', 'Idée 15 🌳 wants better shops', NULL, NULL, NULL, false, false, false, 1, '{"ward": "N"}', NULL, NULL, 6, false, -565051165770862182);
INSERT INTO public.items VALUES (3, 16, 'c16', 'Idée 16 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 2, '{"ward": "N"}', NULL, NULL, 6, false, 4745010049650145334);
INSERT INTO public.items VALUES (3, 17, 'c17', 'Idée 17 🌳 wants better parks', NULL, NULL, NULL, false, false, false, 3, '{"ward": "S"}', NULL, NULL, 6, false, 947281578968256065);
INSERT INTO public.items VALUES (3, 18, 'c18', 'Idée 18 🌳 wants better homes', NULL, NULL, NULL, false, false, false, 4, '{"ward": "N"}', NULL, NULL, 6, false, -1431417245201720480);
INSERT INTO public.items VALUES (3, 19, 'c19', 'Idée 19 🌳 wants better shops', NULL, NULL, NULL, false, false, false, 5, '{"ward": "N"}', NULL, NULL, 6, false, -3373218258678203981);
INSERT INTO public.items VALUES (3, 20, 'c20', 'Idée 20 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 1, '{"ward": "S"}', NULL, NULL, 6, false, 2277002167902511585);
INSERT INTO public.items VALUES (3, 21, 'c21', 'Idée 21 🌳 wants better parks', NULL, NULL, NULL, false, false, false, 2, '{"ward": "N"}', NULL, NULL, 6, false, 8103262626227180694);
INSERT INTO public.items VALUES (3, 22, 'c22', 'Idée 22 🌳 wants better homes', NULL, NULL, NULL, false, false, false, 3, '{"ward": "N"}', NULL, NULL, 6, false, 7484857081811661591);
INSERT INTO public.items VALUES (4, 0, 'c0', 'Idée 0 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 1, '{"ward": "N"}', NULL, NULL, 6, false, 1378370851683108903);
INSERT INTO public.items VALUES (4, 2, 'c2', 'Idée 2 🌳 wants better homes', NULL, NULL, NULL, false, false, false, 3, '{"ward": "S"}', NULL, NULL, 6, false, 2634455277583825273);
INSERT INTO public.items VALUES (4, 3, 'c3', 'Idée 3 🌳 wants better shops', NULL, NULL, NULL, false, false, false, 4, '{"ward": "N"}', NULL, NULL, 6, false, 6109796447441725811);
INSERT INTO public.items VALUES (4, 4, 'c4', 'Idée 4 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 5, '{"ward": "N"}', NULL, NULL, 6, false, 7819425114450846784);
INSERT INTO public.items VALUES (4, 5, 'c5', 'Idée 5 🌳 wants better parks', NULL, NULL, NULL, false, false, false, 1, '{"ward": "S"}', NULL, NULL, 6, false, -4738913262764199885);
INSERT INTO public.items VALUES (4, 6, 'c6', 'Idée 6 🌳 wants better homes', NULL, NULL, NULL, false, false, false, 2, '{"ward": "N"}', NULL, NULL, 6, false, 843298770692091875);
INSERT INTO public.items VALUES (4, 7, 'c7', 'Idée 7 🌳 wants better shops', NULL, NULL, NULL, false, false, false, 3, '{"ward": "N"}', NULL, NULL, 6, false, 5594217388760237815);
INSERT INTO public.items VALUES (4, 8, 'c8', 'Idée 8 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 4, '{"ward": "S"}', NULL, NULL, 6, false, -5959815141306646638);
INSERT INTO public.items VALUES (4, 9, 'c9', 'Idée 9 🌳 wants better parks', NULL, NULL, NULL, false, false, false, 5, '{"ward": "N"}', NULL, NULL, 6, false, 1814028452459602190);
INSERT INTO public.items VALUES (4, 10, 'c10', 'Idée 10 🌳 wants better homes', NULL, NULL, NULL, false, false, false, 1, '{"ward": "N"}', NULL, NULL, 6, false, 6967931920930023576);
INSERT INTO public.items VALUES (4, 11, 'c11', 'Idée 11 🌳 wants better shops', NULL, NULL, NULL, false, false, false, 2, '{"ward": "S"}', NULL, NULL, 6, false, 7544290577854866648);
INSERT INTO public.items VALUES (4, 12, 'c12', 'Idée 12 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 3, '{"ward": "N"}', NULL, NULL, 6, false, 2471569366503722304);
INSERT INTO public.items VALUES (4, 13, 'c13', 'Idée 13 🌳 wants better parks', NULL, NULL, NULL, false, false, false, 4, '{"ward": "N"}', NULL, NULL, 6, false, -8744048110314316340);
INSERT INTO public.items VALUES (4, 14, 'c14', 'Idée 14 🌳 wants better homes', NULL, NULL, NULL, false, false, false, 5, '{"ward": "S"}', NULL, NULL, 6, false, 3922552744774005635);
INSERT INTO public.items VALUES (4, 15, 'c15', 'Idée 15 🌳 wants better shops', NULL, NULL, NULL, false, false, false, 1, '{"ward": "N"}', NULL, NULL, 6, false, -565051165770862182);
INSERT INTO public.items VALUES (4, 16, 'c16', 'Idée 16 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 2, '{"ward": "N"}', NULL, NULL, 6, false, 4745010049650145334);
INSERT INTO public.items VALUES (4, 17, 'c17', 'Idée 17 🌳 wants better parks', NULL, NULL, NULL, false, false, false, 3, '{"ward": "S"}', NULL, NULL, 6, false, 947281578968256065);
INSERT INTO public.items VALUES (4, 18, 'c18', 'Idée 18 🌳 wants better homes', NULL, NULL, NULL, false, false, false, 4, '{"ward": "N"}', NULL, NULL, 6, false, -1431417245201720480);
INSERT INTO public.items VALUES (4, 19, 'c19', 'Idée 19 🌳 wants better shops', NULL, NULL, NULL, false, false, false, 5, '{"ward": "N"}', NULL, NULL, 6, false, -3373218258678203981);
INSERT INTO public.items VALUES (4, 20, 'c20', 'Idée 20 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 1, '{"ward": "S"}', NULL, NULL, 6, false, 2277002167902511585);
INSERT INTO public.items VALUES (4, 21, 'c21', 'Idée 21 🌳 wants better parks', NULL, NULL, NULL, false, false, false, 2, '{"ward": "N"}', NULL, NULL, 6, false, 8103262626227180694);
INSERT INTO public.items VALUES (4, 22, 'c22', 'Idée 22 🌳 wants better homes', NULL, NULL, NULL, false, false, false, 3, '{"ward": "N"}', NULL, NULL, 6, false, 7484857081811661591);
INSERT INTO public.items VALUES (4, 1, 'c1', 'Idée 1 🌳 wants better parks', NULL, NULL, NULL, true, false, false, 2, '{"ward": "N"}', NULL, 'Parks', 6, false, 3966014529678095783);
INSERT INTO public.items VALUES (5, 0, 'park', 'park', NULL, NULL, NULL, false, false, false, NULL, NULL, NULL, NULL, 1, false, -980940072874938536);
INSERT INTO public.items VALUES (5, 1, 'pond', 'pond', NULL, NULL, NULL, false, false, false, NULL, NULL, NULL, NULL, 1, false, 8536496474873479226);
INSERT INTO public.items VALUES (5, 2, 'gym', 'gym', NULL, NULL, NULL, false, false, false, NULL, NULL, NULL, NULL, 1, false, 5402560024385130598);
INSERT INTO public.rounds VALUES (1, 1, 'pooled-filtering', 0, 44, 3, 1, 16, '[]', 23, '{}', 0.011628985000015746, 1798596693.7117012, 1798596694.164915, '[21, 18, 20, 6, 13, 17, 16, 10, 22, 5, 14, 0, 1, 4, 8, 12, 9, 19, 11, 7, 15, 3]');
INSERT INTO public.rounds VALUES (1, 2, 'pooled-filtering', 15, 29, 2, 17, 15, '[1, 8, 3]', 21, '{}', 0.06685134999997899, 1798596694.260395, NULL, '[1, 8, 3, 20, 15, 10, 6, 11, 22, 0, 14, 16, 7, 18, 12, 4, 17, 5, 13, 19, 23, 21, 9]');
INSERT INTO public.rounds VALUES (2, 1, 'pooled-filtering', 0, 44, 3, 1, 19, '[]', 23, '{}', 0.009911175000013372, 1798596694.459421, 1798596694.8294969, NULL);
INSERT INTO public.rounds VALUES (2, 2, 'pooled-filtering', 15, 29, 2, 20, 15, '[1, 10, 20]', 17, '{}', 0.16650091899998642, 1798596695.0292668, NULL, NULL);
INSERT INTO public.rounds VALUES (3, 1, 'pooled-filtering', 0, 44, 3, 1, 15, '[]', 23, '{}', 0.008215666000012334, 1798596695.2057512, 1798596695.4983795, '[21, 18, 20, 6, 13, 17, 16, 10, 22, 2, 5, 14, 0, 1, 4, 8, 12, 9, 19, 11, 7, 15, 3]');
INSERT INTO public.rounds VALUES (3, 2, 'pooled-filtering', 15, 29, 2, 16, 15, '[1, 15, 8]', 20, '{}', 0.060758436000014626, 1798596695.5958152, 1798596695.869345, '[1, 15, 8, 20, 2, 14, 10, 6, 5, 11, 0, 17, 7, 22, 3, 18, 16, 19, 21, 12, 13, 4, 9]');
INSERT INTO public.rounds VALUES (3, 3, 'pooled-filtering', 30, 14, 1, 31, 14, '[1, 8, 15]', 18, '{}', 0.05683250499998849, 1798596695.9510107, 1798596696.2149782, '[1, 8, 15, 20, 2, 10, 14, 6, 11, 5, 0, 7, 22, 17, 3, 18, 19, 16, 21, 12, 13, 4, 9]');
INSERT INTO public.rounds VALUES (3, 4, 'pooled-filtering', 44, 12, 1, 45, 11, '[1, 8, 15]', 3, '{"check": {"selection": [1, 8, 15], "top_singles": [1, 0, 8], "random": [1, 16, 20]}}', 0.050173143999984404, 1798596696.629274, NULL, '[1, 8, 15, 0, 16, 20, 12, 5, 4, 9, 17, 13, 21, 11, 3, 7, 19, 18, 2, 6, 10, 22, 14]');
INSERT INTO public.rounds VALUES (4, 1, 'pooled-filtering', 0, 44, 3, 1, 15, '[]', 23, '{}', 0.010590334000028179, 1798596696.811363, 1798596697.0901783, NULL);
INSERT INTO public.rounds VALUES (4, 2, 'pooled-filtering', 15, 29, 2, 16, 15, '[1, 16, 11]', 18, '{}', 0.16654899200000273, 1798596697.280416, 1798596697.7018878, NULL);
INSERT INTO public.rounds VALUES (4, 3, 'pooled-filtering', 30, 14, 1, 31, 14, '[1, 14, 8]', 21, '{}', 0.12324029300003758, 1798596697.8527818, 1798596698.1363795, NULL);
INSERT INTO public.tasks VALUES (1, 1, 1, 12, '[8, 11, 16, 15, 2, 0]', NULL, 'answered', 0, 1798596693.7473834, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 2, 1, 1, '[21, 20, 22, 14, 6, 18]', NULL, 'answered', 0, 1798596693.766316, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 3, 1, 9, '[6, 0, 14, 8, 20, 1]', NULL, 'answered', 0, 1798596693.7977633, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 4, 1, 0, '[21, 13, 1, 18, 7, 20]', NULL, 'answered', 0, 1798596693.8458905, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 5, 1, 4, '[3, 17, 10, 4, 0, 6]', NULL, 'answered', 0, 1798596693.856862, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 6, 1, 7, '[4, 3, 13, 21, 22, 10]', NULL, 'answered', 0, 1798596693.878993, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 7, 1, 14, '[9, 3, 13, 14, 10, 20]', NULL, 'answered', 0, 1798596693.918209, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 8, 1, 5, '[5, 19, 2, 4, 16, 9]', NULL, 'answered', 0, 1798596693.927122, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 9, 1, 10, '[19, 22, 15, 6, 18, 4]', NULL, 'answered', 0, 1798596693.9471016, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 10, 1, 6, '[7, 8, 21, 5, 2, 0]', NULL, 'withdrawn', 0, NULL, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 11, 1, 8, '[12, 19, 7, 18, 17, 5]', NULL, 'answered', 0, 1798596694.0569894, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 12, 1, 13, '[9, 11, 1, 12, 17, 16]', NULL, 'answered', 0, 1798596694.0661929, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 13, 1, 3, '[10, 12, 8, 15, 11, 17]', NULL, 'answered', 0, 1798596694.0816839, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 14, 1, 11, '[13, 4, 1, 19, 3, 7]', NULL, 'answered', 0, 1798596694.1164305, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 15, 1, 2, '[5, 12, 22, 9, 19, 14]', NULL, 'answered', 0, 1798596694.127856, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 16, 1, 15, '[7, 8, 21, 5, 0, 17]', NULL, 'answered', 0, 1798596694.146557, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 20, 2, 5, '[1, 3, 20, 11, 0, 23]', NULL, 'open', 0, NULL, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 21, 2, 6, '[17, 18, 16, 3, 11, 7]', NULL, 'open', 0, NULL, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 22, 2, 1, '[6, 18, 13, 20, 4, 11]', NULL, 'open', 0, NULL, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 23, 2, 9, '[23, 22, 0, 15, 4, 18]', NULL, 'open', 0, NULL, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 24, 2, 0, '[22, 18, 6, 23, 12, 8]', NULL, 'open', 0, NULL, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 25, 2, 10, '[4, 23, 12, 19, 10, 17]', NULL, 'open', 0, NULL, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 26, 2, 14, '[8, 23, 20, 11, 22, 14]', NULL, 'open', 0, NULL, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 27, 2, 3, '[5, 16, 4, 0, 7, 23]', NULL, 'open', 0, NULL, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 28, 2, 4, '[6, 7, 12, 8, 5, 13]', NULL, 'open', 0, NULL, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 29, 2, 7, '[6, 17, 3, 12, 11, 1]', NULL, 'open', 0, NULL, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 30, 2, 12, '[7, 19, 18, 20, 1, 10]', NULL, 'open', 0, NULL, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 31, 2, 2, '[3, 7, 22, 10, 17, 20]', NULL, 'open', 0, NULL, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 17, 2, 8, '[0, 8, 14, 19, 16, 15]', NULL, 'answered', 0, 1798596694.2869248, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 18, 2, 13, '[17, 14, 15, 16, 7, 10]', NULL, 'answered', 0, 1798596694.2978187, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 19, 2, 11, '[1, 15, 18, 5, 23, 3]', NULL, 'leased', 1, 1798596694.3323927, NULL, NULL);
INSERT INTO public.tasks VALUES (2, 1, 1, 12, '[1, 5, 4, 15, 20, 14]', NULL, 'answered', 0, 1798596694.4775388, 8, NULL);
INSERT INTO public.tasks VALUES (2, 2, 1, 1, '[6, 2, 18, 5, 14, 22]', NULL, 'answered', 0, 1798596694.4874458, 10, NULL);
INSERT INTO public.tasks VALUES (2, 3, 1, 9, '[4, 15, 8, 7, 19, 20]', NULL, 'answered', 0, 1798596694.5047112, 16, NULL);
INSERT INTO public.tasks VALUES (2, 4, 1, 0, '[15, 19, 4, 22, 3, 7]', NULL, 'answered', 0, 1798596694.538773, 11, NULL);
INSERT INTO public.tasks VALUES (2, 5, 1, 4, '[16, 4, 1, 20, 8, 19]', NULL, 'answered', 0, 1798596694.5473516, 0, NULL);
INSERT INTO public.tasks VALUES (2, 6, 1, 7, '[14, 19, 3, 5, 9, 1]', NULL, 'answered', 0, 1798596694.56407, 17, NULL);
INSERT INTO public.tasks VALUES (2, 7, 1, 14, '[20, 1, 10, 12, 13, 2]', NULL, 'answered', 0, 1798596694.5960615, 11, NULL);
INSERT INTO public.tasks VALUES (2, 8, 1, 5, '[1, 3, 17, 9, 5, 15]', NULL, 'answered', 0, 1798596694.6038258, 21, NULL);
INSERT INTO public.tasks VALUES (2, 9, 1, 10, '[2, 7, 19, 5, 15, 1]', NULL, 'answered', 0, 1798596694.617211, 9, NULL);
INSERT INTO public.tasks VALUES (2, 10, 1, 6, '[15, 7, 2, 14, 22, 6]', NULL, 'withdrawn', 0, NULL, 18, NULL);
INSERT INTO public.tasks VALUES (2, 11, 1, 8, '[8, 14, 3, 2, 20, 22]', NULL, 'withdrawn', 0, NULL, 6, NULL);
INSERT INTO public.tasks VALUES (2, 12, 1, 13, '[5, 3, 14, 19, 2, 15]', NULL, 'withdrawn', 0, NULL, 7, NULL);
INSERT INTO public.tasks VALUES (2, 14, 1, 11, '[19, 2, 4, 20, 14, 3]', NULL, 'withdrawn', 0, NULL, 22, NULL);
INSERT INTO public.tasks VALUES (2, 13, 1, 3, '[20, 7, 0, 4, 16, 8]', NULL, 'answered', 0, 1798596694.712596, 12, NULL);
INSERT INTO public.tasks VALUES (2, 15, 1, 2, '[9, 16, 21, 17, 5, 1]', NULL, 'answered', 0, 1798596694.7202723, 13, NULL);
INSERT INTO public.tasks VALUES (2, 16, 1, 15, '[15, 7, 14, 22, 6, 12]', NULL, 'answered', 0, 1798596694.7335696, 18, NULL);
INSERT INTO public.tasks VALUES (2, 17, 1, 16, '[8, 14, 3, 20, 22, 19]', NULL, 'answered', 0, 1798596694.7687454, 6, NULL);
INSERT INTO public.tasks VALUES (2, 18, 1, 17, '[5, 3, 14, 19, 15, 4]', NULL, 'answered', 0, 1798596694.777131, 7, NULL);
INSERT INTO public.tasks VALUES (2, 19, 1, 18, '[19, 4, 20, 14, 3, 6]', NULL, 'answered', 0, 1798596694.8026896, 22, NULL);
INSERT INTO public.tasks VALUES (2, 23, 2, 5, '[0, 20, 23, 4, 22, 17]', NULL, 'open', 0, NULL, 8, NULL);
INSERT INTO public.tasks VALUES (2, 24, 2, 6, '[0, 4, 12, 1, 16, 20]', NULL, 'open', 0, NULL, 5, NULL);
INSERT INTO public.tasks VALUES (2, 25, 2, 1, '[20, 8, 16, 17, 4, 1]', NULL, 'open', 0, NULL, 0, NULL);
INSERT INTO public.tasks VALUES (2, 26, 2, 9, '[4, 22, 0, 17, 23, 20]', NULL, 'open', 0, NULL, 16, NULL);
INSERT INTO public.tasks VALUES (2, 27, 2, 0, '[7, 15, 19, 0, 11, 3]', NULL, 'open', 0, NULL, 23, NULL);
INSERT INTO public.tasks VALUES (2, 28, 2, 10, '[3, 11, 0, 15, 14, 23]', NULL, 'open', 0, NULL, 19, NULL);
INSERT INTO public.tasks VALUES (2, 29, 2, 14, '[23, 16, 20, 14, 1, 12]', NULL, 'open', 0, NULL, 17, NULL);
INSERT INTO public.tasks VALUES (2, 30, 2, 3, '[16, 0, 8, 4, 20, 12]', NULL, 'open', 0, NULL, 9, NULL);
INSERT INTO public.tasks VALUES (2, 31, 2, 4, '[20, 4, 16, 0, 8, 12]', NULL, 'open', 0, NULL, 21, NULL);
INSERT INTO public.tasks VALUES (2, 32, 2, 7, '[17, 16, 8, 23, 20, 22]', NULL, 'open', 0, NULL, 12, NULL);
INSERT INTO public.tasks VALUES (2, 33, 2, 12, '[20, 22, 12, 14, 3, 4]', NULL, 'open', 0, NULL, 0, NULL);
INSERT INTO public.tasks VALUES (2, 34, 2, 2, '[1, 23, 17, 3, 20, 19]', NULL, 'open', 0, NULL, 4, NULL);
INSERT INTO public.tasks VALUES (2, 20, 2, 8, '[8, 14, 12, 23, 20, 16]', NULL, 'answered', 0, 1798596695.0542011, 1, NULL);
INSERT INTO public.tasks VALUES (2, 21, 2, 13, '[14, 23, 20, 12, 10, 11]', NULL, 'answered', 0, 1798596695.062835, 4, NULL);
INSERT INTO public.tasks VALUES (2, 22, 2, 11, '[14, 4, 23, 20, 8, 0]', NULL, 'leased', 1, 1798596695.0970583, 13, NULL);
INSERT INTO public.tasks VALUES (3, 1, 1, 12, '[8, 11, 16, 15, 2, 0]', NULL, 'answered', 0, 1798596695.2222931, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 2, 1, 1, '[21, 20, 22, 14, 6, 18]', NULL, 'answered', 0, 1798596695.230272, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 3, 1, 9, '[6, 0, 14, 8, 20, 1]', NULL, 'answered', 0, 1798596695.245561, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 4, 1, 0, '[21, 13, 1, 18, 7, 20]', NULL, 'answered', 0, 1798596695.2771873, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 5, 1, 4, '[3, 17, 10, 4, 0, 6]', NULL, 'answered', 0, 1798596695.2847624, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 6, 1, 7, '[4, 3, 13, 21, 22, 10]', NULL, 'answered', 0, 1798596695.2992144, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 7, 1, 14, '[9, 3, 13, 14, 10, 20]', NULL, 'answered', 0, 1798596695.3332953, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 8, 1, 5, '[5, 19, 2, 4, 16, 9]', NULL, 'answered', 0, 1798596695.3404846, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 9, 1, 10, '[19, 22, 15, 6, 18, 4]', NULL, 'answered', 0, 1798596695.357433, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 10, 1, 6, '[7, 8, 21, 5, 2, 0]', NULL, 'answered', 0, 1798596695.3873332, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 11, 1, 8, '[12, 19, 7, 18, 17, 5]', NULL, 'answered', 0, 1798596695.3942587, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 12, 1, 13, '[9, 11, 1, 12, 17, 16]', NULL, 'answered', 0, 1798596695.4064755, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 13, 1, 3, '[10, 12, 8, 15, 11, 17]', NULL, 'answered', 0, 1798596695.4370143, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 14, 1, 11, '[13, 4, 1, 19, 3, 7]', NULL, 'answered', 0, 1798596695.4446373, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 15, 1, 2, '[5, 12, 22, 9, 19, 14]', NULL, 'answered', 0, 1798596695.4679644, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 16, 2, 8, '[16, 8, 1, 11, 17, 2]', NULL, 'answered', 0, 1798596695.6154006, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 17, 2, 13, '[21, 11, 8, 5, 15, 19]', NULL, 'answered', 0, 1798596695.6243758, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 18, 2, 11, '[14, 15, 11, 3, 12, 8]', NULL, 'answered', 0, 1798596695.6401563, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 19, 2, 5, '[15, 20, 11, 0, 6, 5]', NULL, 'answered', 0, 1798596695.6736605, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 20, 2, 6, '[12, 11, 15, 5, 19, 22]', NULL, 'answered', 0, 1798596695.6819947, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 21, 2, 1, '[7, 17, 6, 1, 5, 0]', NULL, 'answered', 0, 1798596695.6989982, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 22, 2, 9, '[22, 20, 3, 17, 19, 0]', NULL, 'answered', 0, 1798596695.7311933, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 23, 2, 0, '[0, 6, 15, 19, 18, 3]', NULL, 'answered', 0, 1798596695.7383628, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 24, 2, 10, '[14, 20, 2, 22, 0, 8]', NULL, 'answered', 0, 1798596695.7558007, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 25, 2, 14, '[15, 20, 21, 6, 3, 10]', NULL, 'answered', 0, 1798596695.7849162, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 26, 2, 3, '[2, 18, 10, 1, 14, 7]', NULL, 'answered', 0, 1798596695.790742, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 27, 2, 4, '[20, 14, 22, 8, 16, 3]', NULL, 'answered', 0, 1798596695.8060553, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 28, 2, 7, '[17, 0, 22, 2, 6, 1]', NULL, 'answered', 0, 1798596695.8345318, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 29, 2, 12, '[17, 10, 11, 7, 12, 5]', NULL, 'answered', 0, 1798596695.840352, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 30, 2, 2, '[3, 19, 18, 14, 10, 7]', NULL, 'answered', 0, 1798596695.855072, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 31, 3, 2, '[18, 10, 19, 20, 0, 22]', NULL, 'answered', 0, 1798596695.9726658, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 32, 3, 4, '[18, 19, 16, 8, 5, 1]', NULL, 'answered', 0, 1798596695.9809616, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 33, 3, 6, '[11, 1, 14, 3, 2, 7]', NULL, 'answered', 0, 1798596696.0002081, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 34, 3, 9, '[6, 0, 22, 5, 18, 8]', NULL, 'answered', 0, 1798596696.0302606, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 35, 3, 5, '[6, 3, 22, 16, 1, 11]', NULL, 'answered', 0, 1798596696.036977, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 36, 3, 7, '[22, 3, 6, 5, 18, 15]', NULL, 'answered', 0, 1798596696.051213, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 37, 3, 10, '[16, 2, 10, 17, 5, 6]', NULL, 'answered', 0, 1798596696.0785234, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 38, 3, 3, '[17, 7, 0, 20, 14, 22]', NULL, 'answered', 0, 1798596696.084577, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 39, 3, 1, '[8, 5, 15, 19, 17, 2]', NULL, 'answered', 0, 1798596696.0977895, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 40, 3, 13, '[10, 14, 3, 2, 19, 0]', NULL, 'answered', 0, 1798596696.130232, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 41, 3, 8, '[6, 2, 11, 5, 3, 20]', NULL, 'answered', 0, 1798596696.1372435, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 42, 3, 0, '[15, 17, 7, 19, 2, 1]', NULL, 'answered', 0, 1798596696.1540322, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 43, 3, 12, '[11, 15, 20, 18, 10, 17]', NULL, 'answered', 0, 1798596696.1891713, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 44, 3, 11, '[15, 1, 14, 20, 8, 17]', NULL, 'answered', 0, 1798596696.1977882, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 49, 4, 3, '[12, 19, 8, 1, 3, 15]', NULL, 'open', 0, NULL, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 50, 4, 7, '[4, 17, 16, 20, 15, 1]', NULL, 'open', 0, NULL, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 51, 4, 9, '[0, 4, 1, 19, 8, 9]', NULL, 'open', 0, NULL, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 52, 4, 0, '[21, 16, 8, 7, 15, 1]', NULL, 'open', 0, NULL, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 53, 4, 4, '[5, 20, 0, 8, 19, 1]', NULL, 'open', 0, NULL, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 54, 4, 6, '[0, 1, 5, 3, 17, 8]', NULL, 'open', 0, NULL, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 55, 4, 10, '[21, 20, 15, 0, 8, 1]', NULL, 'open', 0, NULL, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 45, 4, 8, '[19, 1, 4, 8, 15, 7]', NULL, 'answered', 0, 1798596696.647106, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 46, 4, 1, '[1, 16, 8, 0, 9, 12]', NULL, 'answered', 0, 1798596696.654469, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 47, 4, 5, '[8, 15, 1, 21, 3, 5]', NULL, 'answered', 0, 1798596696.6702104, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 48, 4, 2, '[5, 12, 20, 7, 16, 1]', NULL, 'leased', 1, 1798596696.6999495, NULL, NULL);
INSERT INTO public.tasks VALUES (4, 1, 1, 12, '[1, 5, 4, 15, 20, 14]', NULL, 'answered', 0, 1798596696.8356562, 8, NULL);
INSERT INTO public.tasks VALUES (4, 2, 1, 1, '[6, 2, 18, 5, 14, 22]', NULL, 'answered', 0, 1798596696.8465602, 10, NULL);
INSERT INTO public.tasks VALUES (4, 3, 1, 9, '[4, 15, 8, 7, 19, 20]', NULL, 'answered', 0, 1798596696.8645504, 16, NULL);
INSERT INTO public.tasks VALUES (4, 4, 1, 0, '[15, 19, 4, 22, 3, 7]', NULL, 'answered', 0, 1798596696.8995576, 11, NULL);
INSERT INTO public.tasks VALUES (4, 5, 1, 4, '[16, 4, 1, 20, 8, 19]', NULL, 'answered', 0, 1798596696.9076142, 0, NULL);
INSERT INTO public.tasks VALUES (4, 6, 1, 7, '[14, 19, 3, 5, 9, 1]', NULL, 'answered', 0, 1798596696.9243891, 17, NULL);
INSERT INTO public.tasks VALUES (4, 7, 1, 14, '[20, 1, 10, 12, 13, 2]', NULL, 'answered', 0, 1798596696.9540918, 11, NULL);
INSERT INTO public.tasks VALUES (4, 8, 1, 5, '[1, 3, 17, 9, 5, 15]', NULL, 'answered', 0, 1798596696.962264, 21, NULL);
INSERT INTO public.tasks VALUES (4, 9, 1, 10, '[2, 7, 19, 5, 15, 1]', NULL, 'answered', 0, 1798596696.979091, 9, NULL);
INSERT INTO public.tasks VALUES (4, 10, 1, 6, '[15, 7, 2, 14, 22, 6]', NULL, 'answered', 0, 1798596697.0105367, 18, NULL);
INSERT INTO public.tasks VALUES (4, 11, 1, 8, '[8, 14, 3, 2, 20, 22]', NULL, 'answered', 0, 1798596697.017328, 6, NULL);
INSERT INTO public.tasks VALUES (4, 12, 1, 13, '[5, 3, 14, 19, 2, 15]', NULL, 'answered', 0, 1798596697.030794, 7, NULL);
INSERT INTO public.tasks VALUES (4, 13, 1, 3, '[20, 7, 0, 4, 16, 8]', NULL, 'answered', 0, 1798596697.057464, 12, NULL);
INSERT INTO public.tasks VALUES (4, 14, 1, 11, '[19, 2, 4, 20, 14, 3]', NULL, 'answered', 0, 1798596697.06439, 22, NULL);
INSERT INTO public.tasks VALUES (4, 15, 1, 2, '[9, 16, 21, 17, 5, 1]', NULL, 'answered', 0, 1798596697.0781212, 13, NULL);
INSERT INTO public.tasks VALUES (4, 16, 2, 8, '[21, 16, 2, 10, 6, 22]', NULL, 'answered', 0, 1798596697.3083878, 14, NULL);
INSERT INTO public.tasks VALUES (4, 17, 2, 13, '[16, 0, 18, 21, 19, 12]', NULL, 'answered', 0, 1798596697.3219469, 6, NULL);
INSERT INTO public.tasks VALUES (4, 18, 2, 11, '[14, 16, 2, 0, 12, 13]', NULL, 'answered', 0, 1798596697.3499837, 18, NULL);
INSERT INTO public.tasks VALUES (4, 19, 2, 5, '[6, 1, 2, 22, 18, 14]', NULL, 'answered', 0, 1798596697.403535, 5, NULL);
INSERT INTO public.tasks VALUES (4, 20, 2, 6, '[22, 6, 18, 10, 16, 21]', NULL, 'answered', 0, 1798596697.4168575, 2, NULL);
INSERT INTO public.tasks VALUES (4, 21, 2, 1, '[3, 20, 13, 0, 14, 4]', NULL, 'answered', 0, 1798596697.4391046, 2, NULL);
INSERT INTO public.tasks VALUES (4, 22, 2, 9, '[22, 13, 6, 12, 16, 21]', NULL, 'answered', 0, 1798596697.488736, 10, NULL);
INSERT INTO public.tasks VALUES (4, 23, 2, 0, '[15, 21, 4, 19, 3, 1]', NULL, 'answered', 0, 1798596697.5017614, 10, NULL);
INSERT INTO public.tasks VALUES (4, 24, 2, 10, '[13, 6, 12, 0, 16, 21]', NULL, 'answered', 0, 1798596697.5299327, 22, NULL);
INSERT INTO public.tasks VALUES (4, 25, 2, 14, '[20, 18, 16, 2, 14, 0]', NULL, 'answered', 0, 1798596697.58113, 10, NULL);
INSERT INTO public.tasks VALUES (4, 26, 2, 3, '[6, 2, 10, 18, 22, 14]', NULL, 'answered', 0, 1798596697.593936, 17, NULL);
INSERT INTO public.tasks VALUES (4, 27, 2, 4, '[16, 10, 14, 22, 21, 6]', NULL, 'answered', 0, 1798596697.6202943, 18, NULL);
INSERT INTO public.tasks VALUES (4, 28, 2, 7, '[6, 18, 14, 22, 10, 2]', NULL, 'answered', 0, 1798596697.6586068, 1, NULL);
INSERT INTO public.tasks VALUES (4, 29, 2, 12, '[10, 18, 6, 2, 14, 22]', NULL, 'answered', 0, 1798596697.666556, 13, NULL);
INSERT INTO public.tasks VALUES (4, 30, 2, 2, '[6, 2, 10, 14, 18, 22]', NULL, 'answered', 0, 1798596697.6847012, 9, NULL);
INSERT INTO public.tasks VALUES (4, 32, 3, 4, '[5, 9, 21, 17, 3, 8]', NULL, 'answered', 0, 1798596697.8797934, 4, NULL);
INSERT INTO public.tasks VALUES (4, 31, 3, 2, '[3, 17, 13, 5, 9, 21]', NULL, 'answered', 0, 1798596697.8718905, 8, NULL);
INSERT INTO public.tasks VALUES (4, 33, 3, 6, '[5, 17, 21, 3, 8, 9]', NULL, 'answered', 0, 1798596697.8929772, 20, NULL);
INSERT INTO public.tasks VALUES (4, 34, 3, 9, '[20, 12, 5, 1, 0, 4]', NULL, 'answered', 0, 1798596697.9180982, 13, NULL);
INSERT INTO public.tasks VALUES (4, 35, 3, 5, '[14, 13, 17, 5, 3, 19]', NULL, 'answered', 0, 1798596697.9244704, 15, NULL);
INSERT INTO public.tasks VALUES (4, 36, 3, 7, '[3, 4, 20, 13, 14, 5]', NULL, 'answered', 0, 1798596697.9389925, 19, NULL);
INSERT INTO public.tasks VALUES (4, 37, 3, 10, '[11, 1, 4, 5, 20, 12]', NULL, 'answered', 0, 1798596697.964355, 9, NULL);
INSERT INTO public.tasks VALUES (4, 38, 3, 3, '[21, 8, 17, 3, 9, 5]', NULL, 'answered', 0, 1798596697.97294, 12, NULL);
INSERT INTO public.tasks VALUES (4, 39, 3, 1, '[3, 21, 9, 8, 5, 17]', NULL, 'answered', 0, 1798596697.987902, 0, NULL);
INSERT INTO public.tasks VALUES (4, 40, 3, 13, '[7, 20, 11, 1, 4, 12]', NULL, 'answered', 0, 1798596698.0146885, 21, NULL);
INSERT INTO public.tasks VALUES (4, 41, 3, 8, '[12, 3, 5, 4, 20, 16]', NULL, 'answered', 0, 1798596698.022134, 1, NULL);
INSERT INTO public.tasks VALUES (4, 42, 3, 0, '[5, 21, 8, 9, 17, 3]', NULL, 'answered', 0, 1798596698.0459821, 16, NULL);
INSERT INTO public.tasks VALUES (4, 43, 3, 12, '[17, 5, 14, 15, 19, 13]', NULL, 'answered', 0, 1798596698.0988457, 3, NULL);
INSERT INTO public.tasks VALUES (4, 44, 3, 11, '[17, 3, 10, 5, 18, 2]', NULL, 'answered', 0, 1798596698.1104832, 8, NULL);
INSERT INTO public.votes VALUES (5, 10, '\x78016364646044460cff191818a1e83f0300101e020d');
INSERT INTO public.worker_tokens VALUES ('6d0eabab1aa10666296324ba98b3ab4f4d9e001d224592cf6520138ef3fe0546', 1, 1);
INSERT INTO public.worker_tokens VALUES ('0ef74e234b21e7195831b15b5ff57c670520b4fe158937282ede06b3a2085457', 1, 2);
INSERT INTO public.worker_tokens VALUES ('14db5e0efc11425fb49798de15abe3762131465c3e05619f678113c8e14cf1af', 1, 3);
INSERT INTO public.worker_tokens VALUES ('e2d5aae7f0dfe2201dcef9ef9eff065a6f1d85ddba5aa61e4ba8ebab342ec0bc', 1, 4);
INSERT INTO public.worker_tokens VALUES ('f7b989fbd23439c396043e4c6370e4b8aaacce7512c6f9d1eb26fd38bc4ce5fc', 1, 5);
INSERT INTO public.worker_tokens VALUES ('9fa3814fa022798a012be0337a940a604a00fb9c27539b1c7467eb137aeddecf', 1, 6);
INSERT INTO public.worker_tokens VALUES ('334b10f21feeb41b2b2dbf3721036f59dc00787decaf4ee8392b2f6003283598', 1, 7);
INSERT INTO public.worker_tokens VALUES ('b1331f971a8f13dba4f9a2d8d0e1991c0b90a3ef133f62356d83de42d19b331a', 2, 1);
INSERT INTO public.worker_tokens VALUES ('1075feb68aa1d4f284ec03dd13518eab301943e4c9dfb24883ff06d1d78eaf5c', 2, 2);
INSERT INTO public.worker_tokens VALUES ('c6a9be64532a46e460804e4afd1e84f688d421c8c64c469749d7479733fdc7ca', 2, 3);
INSERT INTO public.worker_tokens VALUES ('59b8ebe0ec371c96d38f11d23275d147ac6edfd470b12b5a8173f1e8b3c8ce23', 2, 4);
INSERT INTO public.worker_tokens VALUES ('89612b1ee439180ed5207ad3f1097a8366f14c903cd331ec415f23d4137f5d39', 2, 5);
INSERT INTO public.worker_tokens VALUES ('d02b860a8cc1f0884224a7ad6c2051b64c74b99ea84f4838fad00566230db847', 2, 6);
INSERT INTO public.worker_tokens VALUES ('c571709b76208ae29f1e00d6a12a99ad32eef3cf824157dd5bf5d531cca6d7f3', 2, 7);
INSERT INTO public.worker_tokens VALUES ('9d80583b878c41c71cac987abba1d50dce91d826b3e60bfa90b9a9d9234ebfa2', 3, 1);
INSERT INTO public.worker_tokens VALUES ('7fa4e559775d0aa9fc077c1b7157f952997704d395e5ce11bf43029dce1fc3b5', 3, 2);
INSERT INTO public.worker_tokens VALUES ('3bc9e0f892c8e6c50d2c4641ea1fb0a2d06f4cc4d6ea0741371b8f34b63964c8', 3, 3);
INSERT INTO public.worker_tokens VALUES ('40777f68abd1d7daa82ab99b7f9620508b7aab591eccf3caa4aed0db50e53431', 3, 4);
INSERT INTO public.worker_tokens VALUES ('7b769a9c8ee55d2c70ded110e8607bcc09bee2d67f02955d6eb1b78f94822ec4', 3, 5);
INSERT INTO public.worker_tokens VALUES ('180530a1e554d717a239b2a19b284bc48511d26bd66e4ceabf684acb43afd2ce', 3, 6);
INSERT INTO public.worker_tokens VALUES ('62f8d69ca2b19618427b5ad16398c81e61ff579fc9f2825acdc7ab5f508aba43', 3, 7);
INSERT INTO public.worker_tokens VALUES ('b6758fa29457e8b5a7d523d3692108caedca4d105f80ebc60ebb45fbd8c9bd01', 3, 8);
INSERT INTO public.worker_tokens VALUES ('ec683c9c869f2fd8e94193b0620e3d3c23b6bd3d0c7ce3650a50215e9fc77d52', 3, 9);
INSERT INTO public.worker_tokens VALUES ('0f05a4da70727405b236cca131c88697c44c9311d8d0df7062e3595fc8e27b69', 3, 10);
INSERT INTO public.worker_tokens VALUES ('dbb830fc9d5553324be3b803154e283a199caf763354e8cf359ecfecc6191a4c', 3, 11);
INSERT INTO public.worker_tokens VALUES ('b8fbaf2e37e390d8b76f2d2d03bfcb8af6713fb47695c0102465e77c60b12b45', 3, 12);
INSERT INTO public.worker_tokens VALUES ('b7278a6d30c21f76bccf4423ac4f74d20aa1bb21882d16d848bb27b822d3e44e', 3, 13);
INSERT INTO public.worker_tokens VALUES ('9d56cb18d3514ada24871d6d07b85b13ead7b7d711c18cb98e9c64775806a073', 3, 14);
INSERT INTO public.worker_tokens VALUES ('f8cf8da5aae975d62f1d6f95a76bd8d08918c904eedb73276e8eb1452a579fdb', 3, 15);
INSERT INTO public.worker_tokens VALUES ('1a33b7cd2f6ace2a23d4d5a45779ba73b49320bdf8864ff83a0db1dd1b7530aa', 3, 16);
INSERT INTO public.worker_tokens VALUES ('8a2272fd25c8f79d1a07d7b8898c0a57cb69f1cfd2d616973001a5d3a2f529a7', 3, 17);
INSERT INTO public.worker_tokens VALUES ('09b8c9877c47e642a629d0e498f9e7e9e1beb64801d82e64c67fd599648d8c08', 4, 1);
INSERT INTO public.worker_tokens VALUES ('711a01f3f40c23fb77297bdba7e615b5c5e984d6614ab696822eae4968149ab6', 4, 2);
INSERT INTO public.worker_tokens VALUES ('b020cb95833369949e54b79bda3fa7b60adcc1122fc524b685f17ac8142ff7fb', 4, 3);
INSERT INTO public.worker_tokens VALUES ('6863895c1bda883242049633c7280442055702a54cb083518e6ecb321b99a4f4', 4, 4);
INSERT INTO public.worker_tokens VALUES ('9bb2d6ea5719da41df11197b07a9363f93c4e5512aa1795e7939f85e6b1ffab5', 4, 5);
INSERT INTO public.worker_tokens VALUES ('ae08680a649cbdee9e27b743f9fb62d5a1460df308b4fd68a1b7d2a18cedba2e', 4, 6);
INSERT INTO public.worker_tokens VALUES ('330e879753480d16fbbd2453e368bedd401d21eb5a835fd6ba566b40649427e0', 4, 7);
INSERT INTO public.worker_tokens VALUES ('06e3ab12bd5bd455e95a63be708a5399c2a8ae5586c15242da129d5773e6d5b5', 4, 8);
INSERT INTO public.worker_tokens VALUES ('93fa6913dd9bfc0e31c5b70f57a545e2c49f5ab6d2531bc24429a4aeb6c4183b', 4, 9);
INSERT INTO public.worker_tokens VALUES ('39912d591fa44f969fc0c86fa0918b030b6e826adfd40a57dd97fa7382695336', 4, 10);
INSERT INTO public.worker_tokens VALUES ('de75125fa6acb9fb42deccf6c850ea480d6425b8f3ba5d5848160a1fb67b218e', 4, 11);
INSERT INTO public.worker_tokens VALUES ('d9b243b4e8a528fe0d05cc70b64aa8386d8cfdcf60e0c79dac868ea7096bd0a9', 4, 12);
INSERT INTO public.worker_tokens VALUES ('6bffb956470848ff3d8ce96a9562d06b6b7a101c64f9ded7d1ab96d90040494f', 4, 13);
INSERT INTO public.worker_tokens VALUES ('e920973b007bb394093bc1a1956238460064ea52dc8ed33eb8a06686e631888f', 4, 14);
INSERT INTO public.worker_tokens VALUES ('491e13f5b56548ef3b7a39f3fc13654d007da4ebaeff998080140a84e9168011', 4, 15);
INSERT INTO public.workers VALUES (3, 15, '', false, 1, NULL, NULL, NULL, 1798596696.181056, NULL, NULL, 1798596696.541415, NULL, NULL, 2, 0, 0, 0, 0.025806903839111328, 0.3094604015350342, NULL, NULL, 0, 1, NULL, false, false, false, false, '{"age": "young"}', NULL, true, NULL, '\x230000001600000014000000280000001e0000002400000003000000100000001c000000040000000c0000000b000000');
INSERT INTO public.workers VALUES (2, 1, '', false, 1, NULL, NULL, NULL, 1798596694.4700916, NULL, NULL, 1798596694.5213213, 'left', NULL, 3, 0, 0, 0, 0.04378247261047363, 0, NULL, NULL, -0.0020695350960724885, 0.9999998081089099, NULL, false, false, false, false, '{"age": "old"}', NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (2, 3, '', false, 1, NULL, NULL, NULL, 1798596694.5884793, NULL, NULL, 1798596694.6321187, 'left', NULL, 3, 0, 0, 0, 0.036057233810424805, 0, NULL, NULL, 0.0068258362718754345, 0.9999996618741531, NULL, false, false, false, false, '{"age": "old"}', NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (2, 4, '', false, 1, NULL, NULL, NULL, 1798596694.7055533, NULL, NULL, 1798596694.7510543, 'left', NULL, 3, 0, 0, 0, 0.03845834732055664, 0, NULL, NULL, 0.030191690971453983, 0.9999989406394223, NULL, false, false, false, false, '{"age": "young"}', NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (1, 6, '', false, 1, NULL, NULL, NULL, 1798596694.2776005, NULL, NULL, 1798596694.316306, 'left', NULL, 2, 0, 0, 0, 0.029381275177001953, 0, NULL, NULL, NULL, NULL, NULL, false, false, false, false, '{"age": "old"}', NULL, false, NULL, '\x100000000000000020000000260000001d0000001e0000001500000002000000060000000e0000002800000022000000');
INSERT INTO public.workers VALUES (2, 5, '', false, 1, NULL, NULL, NULL, 1798596694.7606738, NULL, NULL, 1798596694.8294969, 'left', NULL, 3, 0, 0, 0, 0.06075143814086914, 0, NULL, NULL, 0.010889895105113586, 0.9999998232169959, NULL, false, false, false, false, '{"age": "old"}', NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (1, 7, '', false, 1, NULL, NULL, NULL, 1798596694.3243496, NULL, NULL, 1798596694.3323927, NULL, 18, 0, 0, 0, 0, 0, 0, NULL, NULL, NULL, NULL, NULL, false, false, false, false, '{"age": "young"}', NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (3, 17, '', false, 1, NULL, NULL, NULL, 1798596696.6931546, NULL, NULL, 1798596696.6999495, NULL, 48, 0, 0, 0, 0, 0, 0, NULL, NULL, NULL, NULL, NULL, false, false, false, false, '{"age": "young"}', NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (2, 6, '', false, 1, NULL, NULL, NULL, 1798596695.046551, NULL, NULL, 1798596695.0788784, 'left', NULL, 2, 0, 0, 0, 0.024677276611328125, 0, NULL, NULL, NULL, NULL, NULL, false, false, false, false, '{"age": "young"}', NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (4, 1, '', false, 1, NULL, NULL, NULL, 1798596696.825131, NULL, NULL, 1798596696.8830628, 'left', NULL, 3, 0, 0, 0, 0.047406673431396484, 0, NULL, NULL, 0.03223418529766301, 0.999999864002845, NULL, false, false, false, false, '{"age": "old"}', NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (2, 7, '', false, 1, NULL, NULL, NULL, 1798596695.0881326, NULL, NULL, 1798596695.0970583, NULL, 18, 0, 0, 0, 0, 0, 0, NULL, NULL, NULL, NULL, NULL, false, false, false, false, '{"age": "old"}', NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (1, 2, '', false, 1, NULL, NULL, NULL, 1798596693.836246, NULL, NULL, 1798596693.901222, 'left', NULL, 3, 0, 0, 0, 0.05533146858215332, 0, NULL, NULL, NULL, NULL, NULL, false, true, false, false, '{"age": "old"}', NULL, false, NULL, '\x1a0000000e0000002800000025000000020000002a000000220000001500000006000000000000000d0000000800000010000000050000002d000000200000000a0000001d000000');
INSERT INTO public.workers VALUES (4, 5, '', false, 1, NULL, NULL, NULL, 1798596697.0506082, NULL, NULL, 1798596697.0901783, 'left', NULL, 3, 0, 0, 0, 0.0327143669128418, 0, NULL, NULL, 0.03595689539280203, 0.9999996755396834, NULL, false, false, false, false, '{"age": "old"}', NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (3, 12, '', false, 1, NULL, NULL, NULL, 1798596696.0239158, NULL, NULL, 1798596696.0658884, 'left', NULL, 3, 0, 0, 0, 0.03562784194946289, 0, NULL, NULL, 0, 1, NULL, false, false, false, false, '{"age": "old"}', NULL, false, NULL, '\x2500000000000000100000000a0000002d0000000d0000001e0000000200000006000000160000002800000020000000150000001d000000260000000e0000002200000005000000');
INSERT INTO public.workers VALUES (3, 14, '', false, 1, NULL, NULL, NULL, 1798596696.1206083, NULL, NULL, 1798596696.1720302, 'left', NULL, 3, 0, 0, 0, 0.04179811477661133, 0, NULL, NULL, 0, 1, NULL, false, false, false, false, '{"age": "old"}', NULL, false, NULL, '\x1c000000060000000400000014000000260000000100000029000000020000000c00000011000000160000000a00000022000000210000002c0000000e000000240000001e000000');
INSERT INTO public.workers VALUES (2, 2, '', false, 1, NULL, NULL, NULL, 1798596694.5304348, NULL, NULL, 1798596694.5810313, 'left', NULL, 3, 0, 0, 0, 0.042258262634277344, 0, NULL, NULL, NULL, NULL, NULL, false, true, false, false, '{"age": "young"}', NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (3, 11, '', false, 1, NULL, NULL, NULL, 1798596695.9637344, NULL, NULL, 1798596696.017253, 'left', NULL, 3, 0, 0, 0, 0.044587135314941406, 0, NULL, NULL, 0, 1, NULL, false, false, false, false, '{"age": "young"}', NULL, false, NULL, '\x0000000026000000240000002c0000002800000014000000200000000300000004000000100000001e0000000b00000006000000160000000e0000000c0000001c000000');
INSERT INTO public.workers VALUES (1, 1, '', false, 1, NULL, NULL, NULL, 1798596693.7289615, NULL, NULL, 1798596693.8233316, 'left', NULL, 3, 0, 0, 0, 0.07594823837280273, 0, NULL, NULL, 0, 1, NULL, false, false, false, false, '{"age": "young"}', NULL, false, NULL, '\x1e0000000000000010000000160000002000000004000000280000000c0000002b000000240000001c0000002c00000003000000080000000b0000001b0000001400000023000000');
INSERT INTO public.workers VALUES (1, 3, '', false, 1, NULL, NULL, NULL, 1798596693.9093027, NULL, NULL, 1798596693.9659398, 'left', NULL, 3, 0, 0, 0, 0.04773068428039551, 0, NULL, NULL, 0, 1, NULL, false, false, false, false, '{"age": "young"}', NULL, false, NULL, '\x14000000120000001c00000007000000280000001a0000000400000027000000080000002a0000000a000000200000002c000000240000001f000000220000000c000000');
INSERT INTO public.workers VALUES (1, 4, '', false, 1, NULL, NULL, NULL, 1798596694.0487254, NULL, NULL, 1798596694.0973508, 'left', NULL, 3, 0, 0, 0, 0.04036140441894531, 0, NULL, NULL, 0, 1, NULL, false, false, false, false, '{"age": "old"}', NULL, false, NULL, '\x24000000220000000e00000026000000190000000a0000002a00000012000000210000001600000029000000020000001a0000000c0000002c0000001e0000001400000011000000');
INSERT INTO public.workers VALUES (1, 5, '', false, 1, NULL, NULL, NULL, 1798596694.1076028, NULL, NULL, 1798596694.164915, 'left', NULL, 3, 0, 0, 0, 0.04848456382751465, 0, NULL, NULL, 0, 1, NULL, false, false, false, false, '{"age": "young"}', NULL, false, NULL, '\x2600000003000000060000001b000000080000000e0000002c0000002b000000180000001c0000000b000000130000002300000028000000240000001000000000000000');
INSERT INTO public.workers VALUES (3, 13, '', false, 1, NULL, NULL, NULL, 1798596696.071965, NULL, NULL, 1798596696.1131165, 'left', NULL, 3, 0, 0, 0, 0.03459310531616211, 0, NULL, NULL, 0, 1, NULL, false, false, false, false, '{"age": "young"}', NULL, false, NULL, '\x14000000200000000a00000004000000220000000c000000020000002c0000000f000000280000001c000000000000001700000010000000070000001f0000002700000024000000');
INSERT INTO public.workers VALUES (3, 4, '', false, 1, NULL, NULL, NULL, 1798596695.3804834, NULL, NULL, 1798596695.421965, 'left', NULL, 3, 0, 0, 0, 0.03463172912597656, 0, NULL, NULL, 0, 1, NULL, false, false, false, false, '{"age": "old"}', NULL, false, NULL, '\x0a000000050000002a000000100000000e00000000000000280000001800000022000000260000000d000000250000001a0000002000000015000000020000001200000016000000');
INSERT INTO public.workers VALUES (3, 1, '', false, 1, NULL, NULL, NULL, 1798596695.2149951, NULL, NULL, 1798596695.2627814, 'left', NULL, 3, 0, 0, 0, 0.040488243103027344, 0, NULL, NULL, 0, 1, NULL, false, false, false, false, '{"age": "young"}', NULL, false, NULL, '\x1f0000000000000010000000170000002000000004000000280000000c0000002a000000240000001c0000002c00000002000000080000000a0000001a0000001400000022000000');
INSERT INTO public.workers VALUES (3, 5, '', false, 1, NULL, NULL, NULL, 1798596695.430066, NULL, NULL, 1798596695.4983795, 'left', NULL, 3, 0, 0, 0, 0.06136512756347656, 0, NULL, NULL, 0, 1, NULL, false, false, false, false, '{"age": "young"}', NULL, false, NULL, '\x1f0000001000000017000000140000001800000022000000020000000f00000008000000070000001a00000027000000120000002a0000001c0000000a0000002c000000');
INSERT INTO public.workers VALUES (3, 7, '', false, 1, NULL, NULL, NULL, 1798596695.6652582, NULL, NULL, 1798596695.7165325, 'left', NULL, 3, 0, 0, 0, 0.042871952056884766, 0, NULL, NULL, 0, 1, NULL, false, false, false, false, '{"age": "young"}', NULL, false, NULL, '\x280000001e000000000000000b0000000c000000160000000400000018000000100000002c000000030000002600000024000000230000001c000000140000000e00000006000000');
INSERT INTO public.workers VALUES (3, 2, '', false, 1, NULL, NULL, NULL, 1798596695.2705688, NULL, NULL, 1798596695.3170311, 'left', NULL, 3, 0, 0, 0, 0.03984379768371582, 0, NULL, NULL, 0, 1, NULL, false, false, false, false, '{"age": "old"}', NULL, false, NULL, '\x1a0000000e0000002900000024000000020000002a000000220000001400000006000000010000000c0000000900000011000000040000002c000000210000000a0000001c000000');
INSERT INTO public.workers VALUES (3, 3, '', false, 1, NULL, NULL, NULL, 1798596695.3250995, NULL, NULL, 1798596695.3730392, 'left', NULL, 3, 0, 0, 0, 0.039743900299072266, 0, NULL, NULL, 0, 1, NULL, false, false, false, false, '{"age": "young"}', NULL, false, NULL, '\x14000000130000001c00000006000000280000001b0000000400000026000000080000002b0000000b000000200000002c000000240000001e000000230000000c000000');
INSERT INTO public.workers VALUES (3, 10, '', false, 1, NULL, NULL, NULL, 1798596695.8286028, NULL, NULL, 1798596695.869345, 'left', NULL, 3, 0, 0, 0, 0.03481316566467285, 0, NULL, NULL, 0, 1, NULL, false, false, false, false, '{"age": "old"}', NULL, false, NULL, '\x02000000040000002c00000001000000220000000c00000014000000160000000a0000001e0000000e0000001900000024000000110000002900000006000000260000001c000000');
INSERT INTO public.workers VALUES (3, 8, '', false, 1, NULL, NULL, NULL, 1798596695.7235453, NULL, NULL, 1798596695.771645, 'left', NULL, 3, 0, 0, 0, 0.040451765060424805, 0, NULL, NULL, 0, 1, NULL, false, false, false, false, '{"age": "old"}', NULL, false, NULL, '\x28000000220000002600000006000000000000002d0000001e000000050000000d0000002500000010000000020000000a0000001d0000000e000000200000001500000016000000');
INSERT INTO public.workers VALUES (3, 6, '', false, 1, NULL, NULL, NULL, 1798596695.6086197, NULL, NULL, 1798596695.657317, 'left', NULL, 3, 0, 0, 0, 0.0419163703918457, 0, NULL, NULL, 0, 1, NULL, false, false, false, false, '{"age": "old"}', NULL, false, NULL, '\x1100000021000000220000001600000002000000040000001e00000026000000290000000a0000001c0000002a000000140000000e0000000100000006000000190000000c000000');
INSERT INTO public.workers VALUES (4, 7, '', false, 1, NULL, NULL, NULL, 1798596697.3915854, NULL, NULL, 1798596697.4661775, 'left', NULL, 3, 0, 0, 0, 0.06264257431030273, 0, NULL, NULL, 0.012005529573394192, 0.9999997531186228, NULL, false, false, false, false, '{"age": "old"}', NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (3, 9, '', false, 1, NULL, NULL, NULL, 1798596695.777396, NULL, NULL, 1798596695.821742, 'left', NULL, 3, 0, 0, 0, 0.03682589530944824, 0, NULL, NULL, 0, 1, NULL, false, false, false, false, '{"age": "young"}', NULL, false, NULL, '\x140000000c000000280000001f0000002a000000070000001c000000040000002400000010000000020000000f0000002000000022000000170000000a0000002c00000000000000');
INSERT INTO public.workers VALUES (3, 16, '', false, 1, NULL, NULL, NULL, 1798596696.6400926, NULL, NULL, 1798596696.6866486, 'left', NULL, 3, 0, 0, 0, 0.03954267501831055, 0, NULL, NULL, NULL, NULL, NULL, false, false, false, false, '{"age": "old"}', NULL, false, NULL, '\x100000001e000000260000000e000000020000000800000012000000180000002800000000000000200000000a0000001a0000002a00000006000000220000001600000025000000');
INSERT INTO public.workers VALUES (4, 2, '', false, 1, NULL, NULL, NULL, 1798596696.891599, NULL, NULL, 1798596696.9399912, 'left', NULL, 3, 0, 0, 0, 0.040433645248413086, 0, NULL, NULL, 0.03296763553387589, 0.9999998162927894, NULL, false, false, false, false, '{"age": "young"}', NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (4, 15, '', false, 1, NULL, NULL, NULL, 1798596698.0875843, NULL, NULL, 1798596698.8840885, NULL, NULL, 2, 0, 0, 0, 0.03753376007080078, 0.73227858543396, NULL, NULL, 0.0018267130944877863, 0.9999202302003983, NULL, false, false, false, false, '{"age": "old"}', NULL, true, NULL, NULL);
INSERT INTO public.workers VALUES (4, 3, '', false, 1, NULL, NULL, NULL, 1798596696.9465666, NULL, NULL, 1798596696.9937327, 'left', NULL, 3, 0, 0, 0, 0.03964090347290039, 0, NULL, NULL, 0.012321890487025181, 0.999999754926374, NULL, false, false, false, false, '{"age": "old"}', NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (4, 4, '', false, 1, NULL, NULL, NULL, 1798596697.000538, NULL, NULL, 1798596697.044172, 'left', NULL, 3, 0, 0, 0, 0.03363537788391113, 0, NULL, NULL, 0.029218362592574623, 0.9999998712127341, NULL, false, false, false, false, '{"age": "young"}', NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (4, 6, '', false, 1, NULL, NULL, NULL, 1798596697.2989788, NULL, NULL, 1798596697.3759847, 'left', NULL, 3, 0, 0, 0, 0.0675969123840332, 0, NULL, NULL, 0.014738684468385246, 0.9999998503490235, NULL, false, false, false, false, '{"age": "young"}', NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (4, 8, '', false, 1, NULL, NULL, NULL, 1798596697.4779396, NULL, NULL, 1798596697.5541341, 'left', NULL, 3, 0, 0, 0, 0.0653982162475586, 0, NULL, NULL, 0.0039006352114180722, 0.9999948134519844, NULL, false, false, false, false, '{"age": "young"}', NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (4, 9, '', false, 1, NULL, NULL, NULL, 1798596697.5675104, NULL, NULL, 1798596697.6402683, 'left', NULL, 3, 0, 0, 0, 0.05913829803466797, 0, NULL, NULL, 0.01734299908599092, 0.9999998441245944, NULL, false, false, false, false, '{"age": "old"}', NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (4, 10, '', false, 1, NULL, NULL, NULL, 1798596697.6502156, NULL, NULL, 1798596697.7018878, 'left', NULL, 3, 0, 0, 0, 0.04328107833862305, 0, NULL, NULL, -0.005355105036869645, 0.9962445723419733, NULL, false, false, false, false, '{"age": "young"}', NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (4, 11, '', false, 1, NULL, NULL, NULL, 1798596697.8654094, NULL, NULL, 1798596697.9058082, 'left', NULL, 3, 0, 0, 0, 0.03391766548156738, 0, NULL, NULL, -0.0019411798049178389, 0.9999730369721294, NULL, false, false, false, false, '{"age": "old"}', NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (4, 12, '', false, 1, NULL, NULL, NULL, 1798596697.9119186, NULL, NULL, 1798596697.9503925, 'left', NULL, 3, 0, 0, 0, 0.032294273376464844, 0, NULL, NULL, 0.007788861894773113, 0.9999994831301922, NULL, false, false, false, false, '{"age": "young"}', NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (4, 13, '', false, 1, NULL, NULL, NULL, 1798596697.9572525, NULL, NULL, 1798596698.002216, 'left', NULL, 3, 0, 0, 0, 0.03786110877990723, 0, NULL, NULL, 0.00771119365365141, 0.9999985365003672, NULL, false, false, false, false, '{"age": "old"}', NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (4, 14, '', false, 1, NULL, NULL, NULL, 1798596698.0082347, NULL, NULL, 1798596698.073641, 'left', NULL, 3, 0, 0, 0, 0.05895256996154785, 0, NULL, NULL, 0.00042052742921643786, 0.9999948855288883, NULL, false, false, false, false, '{"age": "young"}', NULL, false, NULL, NULL);
SELECT pg_catalog.setval('public.accounts_id_seq', 1, false);
SELECT pg_catalog.setval('public.actions_id_seq', 16, true);
SELECT pg_catalog.setval('public.api_tokens_id_seq', 1, false);
SELECT pg_catalog.setval('public.campaigns_id_seq', 5, true);
SELECT pg_catalog.setval('public.team_invites_id_seq', 1, false);
ALTER TABLE ONLY public.alembic_version
    ADD CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num);
ALTER TABLE ONLY public.accounts
    ADD CONSTRAINT pk_accounts PRIMARY KEY (id);
ALTER TABLE ONLY public.actions
    ADD CONSTRAINT pk_actions PRIMARY KEY (id);
ALTER TABLE ONLY public.answers
    ADD CONSTRAINT pk_answers PRIMARY KEY (campaign_id, number);
ALTER TABLE ONLY public.api_tokens
    ADD CONSTRAINT pk_api_tokens PRIMARY KEY (id);
ALTER TABLE ONLY public.assignments
    ADD CONSTRAINT pk_assignments PRIMARY KEY (campaign_id, number);
ALTER TABLE ONLY public.campaigns
    ADD CONSTRAINT pk_campaigns PRIMARY KEY (id);
ALTER TABLE ONLY public.crowds
    ADD CONSTRAINT pk_crowds PRIMARY KEY (campaign_id);
ALTER TABLE ONLY public.invites
    ADD CONSTRAINT pk_invites PRIMARY KEY (campaign_id, number);
ALTER TABLE ONLY public.items
    ADD CONSTRAINT pk_items PRIMARY KEY (campaign_id, "position");
ALTER TABLE ONLY public.members
    ADD CONSTRAINT pk_members PRIMARY KEY (campaign_id, account);
ALTER TABLE ONLY public.models
    ADD CONSTRAINT pk_models PRIMARY KEY (campaign_id);
ALTER TABLE ONLY public.operator_sessions
    ADD CONSTRAINT pk_operator_sessions PRIMARY KEY (hash);
ALTER TABLE ONLY public.operator_tokens
    ADD CONSTRAINT pk_operator_tokens PRIMARY KEY (id);
ALTER TABLE ONLY public.payments
    ADD CONSTRAINT pk_payments PRIMARY KEY (campaign_id, payout, worker);
ALTER TABLE ONLY public.payouts
    ADD CONSTRAINT pk_payouts PRIMARY KEY (campaign_id, number);
ALTER TABLE ONLY public.pictures
    ADD CONSTRAINT pk_pictures PRIMARY KEY (campaign_id, "position");
ALTER TABLE ONLY public.report_links
    ADD CONSTRAINT pk_report_links PRIMARY KEY (campaign_id);
ALTER TABLE ONLY public.reports
    ADD CONSTRAINT pk_reports PRIMARY KEY (campaign_id, "position", worker);
ALTER TABLE ONLY public.rounds
    ADD CONSTRAINT pk_rounds PRIMARY KEY (campaign_id, number);
ALTER TABLE ONLY public.suggestions
    ADD CONSTRAINT pk_suggestions PRIMARY KEY (campaign_id, number);
ALTER TABLE ONLY public.tasks
    ADD CONSTRAINT pk_tasks PRIMARY KEY (campaign_id, number);
ALTER TABLE ONLY public.team_invites
    ADD CONSTRAINT pk_team_invites PRIMARY KEY (id);
ALTER TABLE ONLY public.uploads
    ADD CONSTRAINT pk_uploads PRIMARY KEY (key, part);
ALTER TABLE ONLY public.votes
    ADD CONSTRAINT pk_votes PRIMARY KEY (campaign_id);
ALTER TABLE ONLY public.webhooks
    ADD CONSTRAINT pk_webhooks PRIMARY KEY (campaign_id);
ALTER TABLE ONLY public.worker_tokens
    ADD CONSTRAINT pk_worker_tokens PRIMARY KEY (hash);
ALTER TABLE ONLY public.workers
    ADD CONSTRAINT pk_workers PRIMARY KEY (campaign_id, number);
ALTER TABLE ONLY public.accounts
    ADD CONSTRAINT uq_accounts_folded_name UNIQUE (folded_name);
ALTER TABLE ONLY public.answers
    ADD CONSTRAINT uq_answers_campaign_id_assignment UNIQUE (campaign_id, assignment);
ALTER TABLE ONLY public.api_tokens
    ADD CONSTRAINT uq_api_tokens_hash UNIQUE (hash);
ALTER TABLE ONLY public.invites
    ADD CONSTRAINT uq_invites_hash UNIQUE (hash);
ALTER TABLE ONLY public.report_links
    ADD CONSTRAINT uq_report_links_code UNIQUE (code);
ALTER TABLE ONLY public.team_invites
    ADD CONSTRAINT uq_team_invites_hash UNIQUE (hash);
CREATE INDEX ix_actions_campaign ON public.actions USING btree (campaign);
CREATE INDEX ix_assignments_campaign_id_set_key_worker_state ON public.assignments USING btree (campaign_id, set_key, worker, state);
CREATE INDEX ix_assignments_campaign_id_state_expires_at ON public.assignments USING btree (campaign_id, state, expires_at);
CREATE INDEX ix_campaigns_state ON public.campaigns USING btree (state);
CREATE INDEX ix_tasks_campaign_id_state_number ON public.tasks USING btree (campaign_id, state, number);
CREATE INDEX ix_worker_tokens_campaign_id ON public.worker_tokens USING btree (campaign_id);
CREATE INDEX ix_workers_campaign_id_participant_id ON public.workers USING btree (campaign_id, participant_id);
ALTER TABLE ONLY public.answers
    ADD CONSTRAINT fk_answers_campaign_id FOREIGN KEY (campaign_id) REFERENCES public.campaigns(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.api_tokens
    ADD CONSTRAINT fk_api_tokens_account FOREIGN KEY (account) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.assignments
    ADD CONSTRAINT fk_assignments_campaign_id FOREIGN KEY (campaign_id) REFERENCES public.campaigns(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.crowds
    ADD CONSTRAINT fk_crowds_campaign_id FOREIGN KEY (campaign_id) REFERENCES public.campaigns(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.invites
    ADD CONSTRAINT fk_invites_campaign_id FOREIGN KEY (campaign_id) REFERENCES public.campaigns(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.items
    ADD CONSTRAINT fk_items_campaign_id FOREIGN KEY (campaign_id) REFERENCES public.campaigns(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.members
    ADD CONSTRAINT fk_members_account FOREIGN KEY (account) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.members
    ADD CONSTRAINT fk_members_campaign_id FOREIGN KEY (campaign_id) REFERENCES public.campaigns(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.models
    ADD CONSTRAINT fk_models_campaign_id FOREIGN KEY (campaign_id) REFERENCES public.campaigns(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.payments
    ADD CONSTRAINT fk_payments_campaign_id FOREIGN KEY (campaign_id) REFERENCES public.campaigns(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.payouts
    ADD CONSTRAINT fk_payouts_campaign_id FOREIGN KEY (campaign_id) REFERENCES public.campaigns(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.pictures
    ADD CONSTRAINT fk_pictures_campaign_id FOREIGN KEY (campaign_id) REFERENCES public.campaigns(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.report_links
    ADD CONSTRAINT fk_report_links_campaign_id FOREIGN KEY (campaign_id) REFERENCES public.campaigns(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.reports
    ADD CONSTRAINT fk_reports_campaign_id FOREIGN KEY (campaign_id) REFERENCES public.campaigns(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.rounds
    ADD CONSTRAINT fk_rounds_campaign_id FOREIGN KEY (campaign_id) REFERENCES public.campaigns(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.suggestions
    ADD CONSTRAINT fk_suggestions_campaign_id FOREIGN KEY (campaign_id) REFERENCES public.campaigns(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.tasks
    ADD CONSTRAINT fk_tasks_campaign_id FOREIGN KEY (campaign_id) REFERENCES public.campaigns(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.team_invites
    ADD CONSTRAINT fk_team_invites_campaign_id FOREIGN KEY (campaign_id) REFERENCES public.campaigns(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.votes
    ADD CONSTRAINT fk_votes_campaign_id FOREIGN KEY (campaign_id) REFERENCES public.campaigns(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.webhooks
    ADD CONSTRAINT fk_webhooks_campaign_id FOREIGN KEY (campaign_id) REFERENCES public.campaigns(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.worker_tokens
    ADD CONSTRAINT fk_worker_tokens_campaign_id FOREIGN KEY (campaign_id) REFERENCES public.campaigns(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.workers
    ADD CONSTRAINT fk_workers_campaign_id FOREIGN KEY (campaign_id) REFERENCES public.campaigns(id) ON DELETE CASCADE;
