-- {"running": {"agree": {"id": 1, "invite": "5a0d5bbb29c4b8c487b6960c", "token": "fef91fe6d369483712a38566904fbc2c9fe727558db31e75", "task": {"status": "task", "assignment": 18, "items": [{"id": "c7", "text": "Id\u00e9e 7 \ud83c\udf33 wants better shops"}, {"id": "c20", "text": "Id\u00e9e 20 \ud83c\udf33 wants better buses"}, {"id": "c11", "text": "Id\u00e9e 11 \ud83c\udf33 wants better shops"}, {"id": "c19", "text": "Id\u00e9e 19 \ud83c\udf33 wants better shops"}, {"id": "c23", "text": "Id\u00e9e 23 \ud83c\udf33 wants better shops"}, {"id": "c0", "text": "Id\u00e9e 0 \ud83c\udf33 wants better buses"}]}, "stage": ["running", 2, 17], "items": [["c0", "Id\u00e9e 0 \ud83c\udf33 wants better buses", 1.0, {"ward": "N"}, false, false], ["c1", "Id\u00e9e 1 \ud83c\udf33 wants better parks", 2.0, {"ward": "N"}, true, false], ["c2", "Id\u00e9e 2 \ud83c\udf33 wants better homes", 3.0, {"ward": "S"}, false, true], ["c3", "Id\u00e9e 3 \ud83c\udf33 wants better shops", 4.0, {"ward": "N"}, false, false], ["c4", "Id\u00e9e 4 \ud83c\udf33 wants better buses", 5.0, {"ward": "N"}, false, false], ["c5", "Id\u00e9e 5 \ud83c\udf33 wants better parks", 1.0, {"ward": "S"}, false, false], ["c6", "Id\u00e9e 6 \ud83c\udf33 wants better homes", 2.0, {"ward": "N"}, false, false], ["c7", "Id\u00e9e 7 \ud83c\udf33 wants better shops", 3.0, {"ward": "N"}, false, false], ["c8", "Id\u00e9e 8 \ud83c\udf33 wants better buses", 4.0, {"ward": "S"}, false, false], ["c9", "Id\u00e9e 9 \ud83c\udf33 wants better parks", 5.0, {"ward": "N"}, false, false], ["c10", "Id\u00e9e 10 \ud83c\udf33 wants better homes", 1.0, {"ward": "N"}, false, false], ["c11", "Id\u00e9e 11 \ud83c\udf33 wants better shops", 2.0, {"ward": "S"}, false, false], ["c12", "Id\u00e9e 12 \ud83c\udf33 wants better buses", 3.0, {"ward": "N"}, false, false], ["c13", "Id\u00e9e 13 \ud83c\udf33 wants better parks", 4.0, {"ward": "N"}, false, false], ["c14", "Id\u00e9e 14 \ud83c\udf33 wants better homes", 5.0, {"ward": "S"}, false, false], ["c15", "Id\u00e9e 15 \ud83c\udf33 wants better shops", 1.0, {"ward": "N"}, false, false], ["c16", "Id\u00e9e 16 \ud83c\udf33 wants better buses", 2.0, {"ward": "N"}, false, false], ["c17", "Id\u00e9e 17 \ud83c\udf33 wants better parks", 3.0, {"ward": "S"}, false, false], ["c18", "Id\u00e9e 18 \ud83c\udf33 wants better homes", 4.0, {"ward": "N"}, false, false], ["c19", "Id\u00e9e 19 \ud83c\udf33 wants better shops", 5.0, {"ward": "N"}, false, false], ["c20", "Id\u00e9e 20 \ud83c\udf33 wants better buses", 1.0, {"ward": "S"}, false, false], ["c21", "Id\u00e9e 21 \ud83c\udf33 wants better parks", 2.0, {"ward": "N"}, false, false], ["c22", "Id\u00e9e 22 \ud83c\udf33 wants better homes", 3.0, {"ward": "N"}, false, false], ["c23", "Id\u00e9e 23 \ud83c\udf33 wants better shops", 4.0, {"ward": "S"}, false, false]], "answers": [["1", "1", "1", "[\"c15\", \"c0\", \"c8\", \"c11\", \"c16\", \"c2\"]", "", "[]", "0"], ["2", "1", "1", "[\"c20\", \"c6\", \"c21\", \"c18\", \"c14\", \"c22\"]", "", "[\"c21\"]", "0"], ["3", "1", "1", "[\"c1\", \"c4\", \"c5\", \"c13\", \"c10\", \"c17\"]", "", "[\"c1\", \"c5\", \"c13\", \"c17\"]", "0"], ["4", "1", "2", "[\"c13\", \"c7\", \"c20\", \"c18\", \"c1\", \"c21\"]", "", "[\"c18\"]", "1"], ["5", "1", "2", "[\"c17\", \"c10\", \"c3\", \"c0\", \"c6\", \"c4\"]", "", "[\"c6\", \"c10\"]", "1"], ["6", "1", "2", "[\"c8\", \"c2\", \"c22\", \"c16\", \"c5\", \"c14\"]", "", "[\"c2\", \"c14\", \"c22\"]", "1"], ["7", "1", "3", "[\"c10\", \"c9\", \"c14\", \"c3\", \"c20\", \"c13\"]", "", "[\"c3\"]", "0"], ["8", "1", "3", "[\"c2\", \"c19\", \"c4\", \"c21\", \"c5\", \"c16\"]", "", "[\"c19\"]", "0"], ["9", "1", "3", "[\"c16\", \"c22\", \"c18\", \"c15\", \"c17\", \"c6\"]", "", "[\"c15\"]", "0"], ["10", "1", "4", "[\"c18\", \"c17\", \"c7\", \"c19\", \"c12\", \"c5\"]", "", "[\"c12\"]", "0"], ["11", "1", "4", "[\"c21\", \"c9\", \"c16\", \"c11\", \"c20\", \"c1\"]", "", "[\"c16\", \"c20\"]", "0"], ["12", "1", "4", "[\"c13\", \"c6\", \"c22\", \"c15\", \"c10\", \"c8\"]", "", "[\"c8\"]", "0"], ["13", "1", "5", "[\"c19\", \"c1\", \"c3\", \"c13\", \"c4\", \"c7\"]", "", "[\"c1\", \"c13\"]", "0"], ["14", "1", "5", "[\"c22\", \"c21\", \"c12\", \"c14\", \"c5\", \"c9\"]", "", "[\"c5\", \"c9\", \"c21\"]", "0"], ["15", "1", "5", "[\"c17\", \"c20\", \"c18\", \"c22\", \"c8\", \"c0\"]", "", "[\"c17\"]", "0"], ["16", "2", "6", "[\"c23\", \"c11\", \"c5\", \"c6\", \"c4\", \"c19\"]", "", "[\"c6\"]", "0"], ["17", "2", "6", "[\"c3\", \"c16\", \"c1\", \"c14\", \"c8\", \"c22\"]", "", "[\"c14\", \"c22\"]", "0"]]}, "same-point": {"id": 2, "invite": "beea67295870df085f705c19", "token": "cdbd566fb91e3d4120de05bfbaea1c637fb3a1883260e6c6", "task": {"status": "task", "assignment": 18, "items": [{"id": "c5", "text": "Id\u00e9e 5 \ud83c\udf33 wants better parks"}, {"id": "c23", "text": "Id\u00e9e 23 \ud83c\udf33 wants better shops"}, {"id": "c0", "text": "Id\u00e9e 0 \ud83c\udf33 wants better buses"}, {"id": "c16", "text": "Id\u00e9e 16 \ud83c\udf33 wants better buses"}, {"id": "c3", "text": "Id\u00e9e 3 \ud83c\udf33 wants better shops"}, {"id": "c10", "text": "Id\u00e9e 10 \ud83c\udf33 wants better homes"}], "probe": {"id": "c8", "text": "Id\u00e9e 8 \ud83c\udf33 wants better buses"}}, "stage": ["running", 2, 17], "items": [["c0", "Id\u00e9e 0 \ud83c\udf33 wants better buses", 1.0, {"ward": "N"}, false, false], ["c1", "Id\u00e9e 1 \ud83c\udf33 wants better parks", 2.0, {"ward": "N"}, true, false], ["c2", "Id\u00e9e 2 \ud83c\udf33 wants better homes", 3.0, {"ward": "S"}, false, true], ["c3", "Id\u00e9e 3 \ud83c\udf33 wants better shops", 4.0, {"ward": "N"}, false, false], ["c4", "Id\u00e9e 4 \ud83c\udf33 wants better buses", 5.0, {"ward": "N"}, false, false], ["c5", "Id\u00e9e 5 \ud83c\udf33 wants better parks", 1.0, {"ward": "S"}, false, false], ["c6", "Id\u00e9e 6 \ud83c\udf33 wants better homes", 2.0, {"ward": "N"}, false, false], ["c7", "Id\u00e9e 7 \ud83c\udf33 wants better shops", 3.0, {"ward": "N"}, false, false], ["c8", "Id\u00e9e 8 \ud83c\udf33 wants better buses", 4.0, {"ward": "S"}, false, false], ["c9", "Id\u00e9e 9 \ud83c\udf33 wants better parks", 5.0, {"ward": "N"}, false, false], ["c10", "Id\u00e9e 10 \ud83c\udf33 wants better homes", 1.0, {"ward": "N"}, false, false], ["c11", "Id\u00e9e 11 \ud83c\udf33 wants better shops", 2.0, {"ward": "S"}, false, false], ["c12", "Id\u00e9e 12 \ud83c\udf33 wants better buses", 3.0, {"ward": "N"}, false, false], ["c13", "Id\u00e9e 13 \ud83c\udf33 wants better parks", 4.0, {"ward": "N"}, false, false], ["c14", "Id\u00e9e 14 \ud83c\udf33 wants better homes", 5.0, {"ward": "S"}, false, false], ["c15", "Id\u00e9e 15 \ud83c\udf33 wants better shops", 1.0, {"ward": "N"}, false, false], ["c16", "Id\u00e9e 16 \ud83c\udf33 wants better buses", 2.0, {"ward": "N"}, false, false], ["c17", "Id\u00e9e 17 \ud83c\udf33 wants better parks", 3.0, {"ward": "S"}, false, false], ["c18", "Id\u00e9e 18 \ud83c\udf33 wants better homes", 4.0, {"ward": "N"}, false, false], ["c19", "Id\u00e9e 19 \ud83c\udf33 wants better shops", 5.0, {"ward": "N"}, false, false], ["c20", "Id\u00e9e 20 \ud83c\udf33 wants better buses", 1.0, {"ward": "S"}, false, false], ["c21", "Id\u00e9e 21 \ud83c\udf33 wants better parks", 2.0, {"ward": "N"}, false, false], ["c22", "Id\u00e9e 22 \ud83c\udf33 wants better homes", 3.0, {"ward": "N"}, false, false], ["c23", "Id\u00e9e 23 \ud83c\udf33 wants better shops", 4.0, {"ward": "S"}, false, false]], "answers": [["1", "1", "1", "[\"c15\", \"c14\", \"c1\", \"c5\", \"c4\", \"c20\"]", "c8", "[\"c4\", \"c20\"]", "0"], ["2", "1", "1", "[\"c2\", \"c14\", \"c6\", \"c22\", \"c5\", \"c18\"]", "c10", "[\"c2\", \"c6\", \"c14\", \"c18\", \"c22\"]", "0"], ["3", "1", "1", "[\"c4\", \"c20\", \"c19\", \"c15\", \"c7\", \"c8\"]", "c16", "[\"c4\", \"c8\", \"c20\"]", "0"], ["4", "1", "2", "[\"c19\", \"c3\", \"c7\", \"c22\", \"c4\", \"c15\"]", "c11", "[\"c3\", \"c7\", \"c15\", \"c19\"]", "1"], ["5", "1", "2", "[\"c4\", \"c1\", \"c16\", \"c8\", \"c19\", \"c20\"]", "c0", "[\"c4\", \"c8\", \"c16\", \"c20\"]", "1"], ["6", "1", "2", "[\"c9\", \"c3\", \"c1\", \"c5\", \"c14\", \"c19\"]", "c17", "[\"c1\", \"c5\", \"c9\"]", "1"], ["7", "1", "3", "[\"c13\", \"c20\", \"c12\", \"c1\", \"c2\", \"c10\"]", "c11", "[]", "0"], ["8", "1", "3", "[\"c17\", \"c3\", \"c9\", \"c15\", \"c1\", \"c5\"]", "c21", "[\"c1\", \"c5\", \"c9\", \"c17\"]", "0"], ["9", "1", "3", "[\"c7\", \"c19\", \"c5\", \"c2\", \"c15\", \"c1\"]", "c9", "[\"c1\", \"c5\"]", "0"], ["10", "1", "4", "[\"c4\", \"c16\", \"c0\", \"c7\", \"c20\", \"c8\"]", "c12", "[\"c0\", \"c4\", \"c8\", \"c16\", \"c20\"]", "0"], ["11", "1", "4", "[\"c5\", \"c9\", \"c17\", \"c16\", \"c1\", \"c21\"]", "c13", "[\"c1\", \"c5\", \"c9\", \"c17\", \"c21\"]", "0"], ["12", "1", "4", "[\"c22\", \"c6\", \"c12\", \"c7\", \"c15\", \"c14\"]", "c18", "[\"c6\", \"c14\", \"c22\"]", "0"], ["13", "1", "5", "[\"c20\", \"c3\", \"c22\", \"c8\", \"c14\", \"c19\"]", "c6", "[\"c14\", \"c22\"]", "0"], ["14", "1", "5", "[\"c14\", \"c4\", \"c3\", \"c15\", \"c5\", \"c19\"]", "c7", "[\"c3\", \"c15\", \"c19\"]", "0"], ["15", "1", "5", "[\"c19\", \"c3\", \"c4\", \"c14\", \"c20\", \"c6\"]", "c22", "[\"c6\", \"c14\"]", "0"], ["16", "2", "6", "[\"c8\", \"c0\", \"c16\", \"c23\", \"c12\", \"c20\"]", "c1", "[]", "0"], ["17", "2", "6", "[\"c23\", \"c5\", \"c10\", \"c4\", \"c3\", \"c0\"]", "c16", "[\"c0\", \"c4\"]", "0"]]}, "check": {"id": 3, "invite": "361eab228dd7d827369ad81f", "token": "e033c982a4e712fb2ba01889606f831114915475180b056f", "task": {"status": "task", "assignment": 48, "items": [{"id": "c16", "text": "Id\u00e9e 16 \ud83c\udf33 wants better buses"}, {"id": "c6", "text": "Id\u00e9e 6 \ud83c\udf33 wants better homes"}, {"id": "c1", "text": "Id\u00e9e 1 \ud83c\udf33 wants better parks"}, {"id": "c9", "text": "Id\u00e9e 9 \ud83c\udf33 wants better parks"}, {"id": "c20", "text": "Id\u00e9e 20 \ud83c\udf33 wants better buses"}, {"id": "c4", "text": "Id\u00e9e 4 \ud83c\udf33 wants better buses"}]}, "stage": ["running", 4, 47], "items": [["c0", "Id\u00e9e 0 \ud83c\udf33 wants better buses", 1.0, {"ward": "N"}, false, false], ["c1", "Id\u00e9e 1 \ud83c\udf33 wants better parks", 2.0, {"ward": "N"}, true, false], ["c2", "Id\u00e9e 2 \ud83c\udf33 wants better homes", 3.0, {"ward": "S"}, false, false], ["c3", "Id\u00e9e 3 \ud83c\udf33 wants better shops", 4.0, {"ward": "N"}, false, false], ["c4", "Id\u00e9e 4 \ud83c\udf33 wants better buses", 5.0, {"ward": "N"}, false, false], ["c5", "Id\u00e9e 5 \ud83c\udf33 wants better parks", 1.0, {"ward": "S"}, false, false], ["c6", "Id\u00e9e 6 \ud83c\udf33 wants better homes", 2.0, {"ward": "N"}, false, false], ["c7", "Id\u00e9e 7 \ud83c\udf33 wants better shops", 3.0, {"ward": "N"}, false, false], ["c8", "Id\u00e9e 8 \ud83c\udf33 wants better buses", 4.0, {"ward": "S"}, false, false], ["c9", "Id\u00e9e 9 \ud83c\udf33 wants better parks", 5.0, {"ward": "N"}, false, false], ["c10", "Id\u00e9e 10 \ud83c\udf33 wants better homes", 1.0, {"ward": "N"}, false, false], ["c11", "Id\u00e9e 11 \ud83c\udf33 wants better shops", 2.0, {"ward": "S"}, false, false], ["c12", "Id\u00e9e 12 \ud83c\udf33 wants better buses", 3.0, {"ward": "N"}, false, false], ["c13", "Id\u00e9e 13 \ud83c\udf33 wants better parks", 4.0, {"ward": "N"}, false, false], ["c14", "Id\u00e9e 14 \ud83c\udf33 wants better homes", 5.0, {"ward": "S"}, false, false], ["c15", "Id\u00e9e 15 \ud83c\udf33 wants better shops", 1.0, {"ward": "N"}, false, false], ["c16", "Id\u00e9e 16 \ud83c\udf33 wants better buses", 2.0, {"ward": "N"}, false, false], ["c17", "Id\u00e9e 17 \ud83c\udf33 wants better parks", 3.0, {"ward": "S"}, false, false], ["c18", "Id\u00e9e 18 \ud83c\udf33 wants better homes", 4.0, {"ward": "N"}, false, false], ["c19", "Id\u00e9e 19 \ud83c\udf33 wants better shops", 5.0, {"ward": "N"}, false, false], ["c20", "Id\u00e9e 20 \ud83c\udf33 wants better buses", 1.0, {"ward": "S"}, false, false], ["c21", "Id\u00e9e 21 \ud83c\udf33 wants better parks", 2.0, {"ward": "N"}, false, false], ["c22", "Id\u00e9e 22 \ud83c\udf33 wants better homes", 3.0, {"ward": "N"}, false, false]], "answers": [["1", "1", "1", "[\"c15\", \"c0\", \"c8\", \"c11\", \"c16\", \"c2\"]", "", "[\"c11\", \"c15\"]", "0"], ["2", "1", "1", "[\"c20\", \"c6\", \"c21\", \"c18\", \"c14\", \"c22\"]", "", "[]", "0"], ["3", "1", "1", "[\"c1\", \"c4\", \"c5\", \"c13\", \"c10\", \"c17\"]", "", "[]", "0"], ["4", "1", "2", "[\"c13\", \"c7\", \"c20\", \"c18\", \"c1\", \"c21\"]", "", "[\"c20\"]", "0"], ["5", "1", "2", "[\"c17\", \"c10\", \"c3\", \"c0\", \"c6\", \"c4\"]", "", "[\"c0\", \"c4\"]", "0"], ["6", "1", "2", "[\"c8\", \"c2\", \"c22\", \"c16\", \"c5\", \"c14\"]", "", "[\"c8\", \"c16\"]", "0"], ["7", "1", "3", "[\"c10\", \"c9\", \"c14\", \"c3\", \"c20\", \"c13\"]", "", "[\"c9\", \"c13\"]", "0"], ["8", "1", "3", "[\"c2\", \"c19\", \"c4\", \"c21\", \"c5\", \"c16\"]", "", "[\"c5\", \"c21\"]", "0"], ["9", "1", "3", "[\"c16\", \"c22\", \"c18\", \"c15\", \"c17\", \"c6\"]", "", "[\"c17\"]", "0"], ["10", "1", "4", "[\"c5\", \"c2\", \"c21\", \"c8\", \"c7\", \"c0\"]", "", "[\"c2\"]", "0"], ["11", "1", "4", "[\"c20\", \"c12\", \"c17\", \"c19\", \"c6\", \"c18\"]", "", "[\"c6\", \"c18\"]", "0"], ["12", "1", "4", "[\"c13\", \"c16\", \"c10\", \"c1\", \"c9\", \"c11\"]", "", "[\"c10\"]", "0"], ["13", "1", "5", "[\"c15\", \"c8\", \"c11\", \"c10\", \"c12\", \"c17\"]", "", "[\"c11\", \"c15\"]", "0"], ["14", "1", "5", "[\"c1\", \"c7\", \"c4\", \"c3\", \"c13\", \"c19\"]", "", "[\"c3\", \"c7\", \"c19\"]", "0"], ["15", "1", "5", "[\"c9\", \"c21\", \"c14\", \"c17\", \"c5\", \"c22\"]", "", "[]", "0"], ["16", "2", "6", "[\"c21\", \"c15\", \"c1\", \"c16\", \"c2\", \"c10\"]", "", "[\"c16\"]", "0"], ["17", "2", "6", "[\"c19\", \"c17\", \"c8\", \"c7\", \"c20\", \"c0\"]", "", "[\"c0\", \"c8\", \"c20\"]", "0"], ["18", "2", "6", "[\"c11\", \"c22\", \"c6\", \"c18\", \"c5\", \"c14\"]", "", "[]", "0"], ["19", "2", "7", "[\"c10\", \"c20\", \"c5\", \"c11\", \"c12\", \"c2\"]", "", "[\"c5\"]", "0"], ["20", "2", "7", "[\"c8\", \"c0\", \"c15\", \"c14\", \"c1\", \"c17\"]", "", "[\"c1\", \"c17\"]", "0"], ["21", "2", "7", "[\"c16\", \"c6\", \"c18\", \"c7\", \"c22\", \"c3\"]", "", "[]", "0"], ["22", "2", "8", "[\"c0\", \"c2\", \"c10\", \"c14\", \"c3\", \"c8\"]", "", "[\"c2\", \"c10\", \"c14\"]", "0"], ["23", "2", "8", "[\"c7\", \"c15\", \"c5\", \"c21\", \"c1\", \"c22\"]", "", "[\"c22\"]", "0"], ["24", "2", "8", "[\"c6\", \"c17\", \"c11\", \"c16\", \"c20\", \"c18\"]", "", "[\"c6\", \"c18\"]", "0"], ["25", "2", "9", "[\"c18\", \"c15\", \"c19\", \"c5\", \"c8\", \"c7\"]", "", "[\"c7\", \"c15\", \"c19\"]", "0"], ["26", "2", "9", "[\"c6\", \"c12\", \"c14\", \"c20\", \"c22\", \"c1\"]", "", "[]", "0"], ["27", "2", "9", "[\"c2\", \"c17\", \"c11\", \"c10\", \"c21\", \"c0\"]", "", "[\"c11\"]", "0"], ["28", "2", "10", "[\"c7\", \"c14\", \"c10\", \"c6\", \"c20\", \"c16\"]", "", "[\"c16\", \"c20\"]", "0"], ["29", "2", "10", "[\"c3\", \"c18\", \"c15\", \"c8\", \"c0\", \"c1\"]", "", "[\"c0\", \"c8\"]", "0"], ["30", "2", "10", "[\"c2\", \"c11\", \"c17\", \"c5\", \"c12\", \"c22\"]", "", "[\"c12\"]", "0"], ["31", "3", "11", "[\"c19\", \"c0\", \"c2\", \"c10\", \"c5\", \"c16\"]", "", "[\"c5\"]", "0"], ["32", "3", "11", "[\"c22\", \"c17\", \"c8\", \"c3\", \"c1\", \"c6\"]", "", "[\"c1\", \"c17\"]", "0"], ["33", "3", "11", "[\"c15\", \"c20\", \"c14\", \"c11\", \"c17\", \"c18\"]", "", "[\"c17\"]", "0"], ["34", "3", "12", "[\"c0\", \"c18\", \"c11\", \"c19\", \"c22\", \"c5\"]", "", "[\"c18\", \"c22\"]", "0"], ["35", "3", "12", "[\"c14\", \"c8\", \"c7\", \"c20\", \"c15\", \"c1\"]", "", "[\"c14\"]", "0"], ["36", "3", "12", "[\"c6\", \"c2\", \"c16\", \"c10\", \"c3\", \"c17\"]", "", "[\"c2\", \"c6\", \"c10\"]", "0"], ["37", "3", "13", "[\"c3\", \"c15\", \"c1\", \"c22\", \"c17\", \"c20\"]", "", "[\"c3\", \"c15\"]", "0"], ["38", "3", "13", "[\"c10\", \"c8\", \"c14\", \"c11\", \"c6\", \"c2\"]", "", "[\"c11\"]", "0"], ["39", "3", "13", "[\"c18\", \"c0\", \"c5\", \"c19\", \"c7\", \"c16\"]", "", "[\"c7\", \"c19\"]", "0"], ["40", "3", "14", "[\"c7\", \"c10\", \"c8\", \"c15\", \"c6\", \"c3\"]", "", "[\"c8\"]", "0"], ["41", "3", "14", "[\"c14\", \"c17\", \"c16\", \"c1\", \"c22\", \"c0\"]", "", "[\"c0\", \"c16\"]", "0"], ["42", "3", "14", "[\"c20\", \"c19\", \"c11\", \"c5\", \"c2\", \"c18\"]", "", "[\"c20\"]", "0"], ["43", "3", "15", "[\"c10\", \"c19\", \"c20\", \"c2\", \"c16\", \"c3\"]", "", "[]", "0"], ["44", "3", "15", "[\"c8\", \"c15\", \"c11\", \"c22\", \"c1\", \"c17\"]", "", "[\"c1\", \"c17\"]", "0"], ["45", "4", "16", "[\"c8\", \"c9\", \"c15\", \"c1\", \"c11\", \"c12\"]", "", "[]", "0"], ["46", "4", "16", "[\"c13\", \"c0\", \"c20\", \"c16\", \"c17\", \"c5\"]", "", "[]", "0"], ["47", "4", "16", "[\"c7\", \"c21\", \"c4\", \"c19\", \"c3\", \"c6\"]", "", "[\"c6\"]", "0"]]}}, "finished": {"id": 4, "result": {"title": "Park", "question": "What matters?", "state": "finished", "verdict": "unchecked", "selected": [{"id": "c1", "text": "Id\u00e9e 1 \ud83c\udf33 wants better parks", "pinned": true, "adds": {"value": 0.253474263747524, "low": 0.22124614529202347, "high": 0.2857023822030246}, "speaks_for": {"value": 0.2591353728650783, "low": 0.22528381906115763, "high": 0.292986926668999}, "stand_ins": [{"id": "c21", "text": "Id\u00e9e 21 \ud83c\udf33 wants better parks"}, {"id": "c13", "text": "Id\u00e9e 13 \ud83c\udf33 wants better parks"}, {"id": "c17", "text": "Id\u00e9e 17 \ud83c\udf33 wants better parks"}]}, {"id": "c8", "text": "Id\u00e9e 8 \ud83c\udf33 wants better buses", "pinned": false, "adds": {"value": 0.2508706882311047, "low": 0.21873193401174237, "high": 0.28300944245046705}, "speaks_for": {"value": 0.2568285278597443, "low": 0.2257029253361018, "high": 0.2879541303833868}, "stand_ins": [{"id": "c20", "text": "Id\u00e9e 20 \ud83c\udf33 wants better buses"}]}, {"id": "c6", "text": "Id\u00e9e 6 \ud83c\udf33 wants better homes", "pinned": false, "adds": {"value": 0.2531408957522781, "low": 0.2231144993935245, "high": 0.2831672921110317}, "speaks_for": {"value": 0.2552783286421983, "low": 0.22476282933417716, "high": 0.28579382795021946}, "stand_ins": [{"id": "c22", "text": "Id\u00e9e 22 \ud83c\udf33 wants better homes"}, {"id": "c10", "text": "Id\u00e9e 10 \ud83c\udf33 wants better homes"}, {"id": "c18", "text": "Id\u00e9e 18 \ud83c\udf33 wants better homes"}]}], "value": {"value": 0.7643606377517183, "low": 0.7228098746320885, "high": 0.805911400871348}, "reach": {"value": 0.7643606377517183, "low": 0.7228098746320885, "high": 0.805911400871348}, "brief": {"curve": [{"items": ["c1", "c8"], "reach": {"value": 0.5112197419994402, "low": 0.4723974047110056, "high": 0.5500420792878747}, "count": null}, {"items": ["c1", "c8", "c6"], "reach": {"value": 0.7643606377517183, "low": 0.7228098746320885, "high": 0.805911400871348}, "count": null}, {"items": ["c1", "c8", "c6", "c7"], "reach": {"value": 0.9709051164613898, "low": 0.9302672171862368, "high": 1.0}, "count": null}, {"items": ["c1", "c8", "c6", "c11", "c15"], "reach": {"value": 0.9787565700760122, "low": 0.9449300283840363, "high": 1.0}, "count": null}, {"items": ["c1", "c8", "c6", "c11", "c15", "c5"], "reach": {"value": 0.9852837182505031, "low": 0.9577167741334799, "high": 1.0}, "count": null}, {"items": ["c1", "c6", "c16", "c11", "c15", "c0", "c21"], "reach": {"value": 0.9919910903990202, "low": 0.9716252749203645, "high": 1.0}, "count": null}, {"items": ["c1", "c6", "c16", "c11", "c15", "c0", "c5", "c10"], "reach": {"value": 0.9990994513410514, "low": 0.9923807017566589, "high": 1.0}, "count": null}], "plain_voting": {"items": ["c21", "c13", "c8"], "reach": {"value": 0.5201676317592502, "low": 0.48419483486009673, "high": 0.5561404286584036}, "count": null}, "over_plain_voting": {"value": 0.24419300599246802, "low": 0.20714824122416464, "high": 0.2812377707607714}, "next_best": [{"items": ["c1", "c8", "c22"], "reach": {"value": 0.7641989068097246, "low": 0.7219421008584906, "high": 0.8064557127609585}, "count": null}, {"items": ["c1", "c20", "c6"], "reach": {"value": 0.7648071933033814, "low": 0.7221298595565397, "high": 0.8074845270502231}, "count": null}], "left_out": [{"id": "c7", "text": "Id\u00e9e 7 \ud83c\udf33 wants better shops", "share": {"value": 0.20654447870967138, "low": 0.17589579669858907, "high": 0.2371931607207537}, "count": null}], "justified_representation": null, "segments": [], "weighted": false, "proven": null, "counted": null, "saturated": false, "items": [], "groups": [], "common_ground": [], "splits": [], "contested": [], "compared": [], "unpinned": null, "best": []}, "check": null, "shown": 23, "people": 15, "too_late": [], "rounds": 3, "answers": 44, "simulated_answers": 0, "model_answers": 0, "agreement": null, "cost": {"amount": "0", "currency": "USD"}, "methods": "We used Fewbest 0.1.0 to select, from 23 items, at most 3 that together stand for the most of the list. The selection had to keep to 1 quota and a cost limit of 12. Each task showed one item, listed up to 6 items in random order and asked \u201cWhat matters?\u201d, to be answered by ticking any of them, or none. We collected 44 answers in 3 rounds from 15 workers. The algorithm was pooled-filtering (seed 0), which fits one model to all the answers so far and concentrates each round on the items that could still belong to the selection. All 23 items were shown, and 15 people answered. We fixed 1 item in the selection by hand. The share of the list that is selected or would be matched to a selected item was estimated at 76% (90% interval 72% to 81%).", "themes": [{"name": "Parks", "share": 0.2608967423439026, "low": 0.23922787999202458, "high": 0.2825656046957806, "items": ["c21", "c13", "c1", "c17", "c5", "c9"], "said_by": "c1"}, {"name": null, "share": 0.26087498664855957, "low": 0.23920674011618606, "high": 0.28254323318093305, "items": ["c8", "c16", "c12", "c0", "c20", "c4"], "said_by": "c8"}, {"name": null, "share": 0.26086708903312683, "low": 0.23919905543336809, "high": 0.2825351226328856, "items": ["c6", "c22", "c10", "c18", "c14", "c2"], "said_by": "c6"}, {"name": null, "share": 0.2172439992427826, "low": 0.1968916349085267, "high": 0.23759636357703848, "items": ["c7", "c11", "c3", "c19", "c15"], "said_by": null}]}, "stage": ["finished", 3, 44], "items": [["c0", "Id\u00e9e 0 \ud83c\udf33 wants better buses", 1.0, {"ward": "N"}, false, false], ["c1", "Id\u00e9e 1 \ud83c\udf33 wants better parks", 2.0, {"ward": "N"}, true, false], ["c2", "Id\u00e9e 2 \ud83c\udf33 wants better homes", 3.0, {"ward": "S"}, false, false], ["c3", "Id\u00e9e 3 \ud83c\udf33 wants better shops", 4.0, {"ward": "N"}, false, false], ["c4", "Id\u00e9e 4 \ud83c\udf33 wants better buses", 5.0, {"ward": "N"}, false, false], ["c5", "Id\u00e9e 5 \ud83c\udf33 wants better parks", 1.0, {"ward": "S"}, false, false], ["c6", "Id\u00e9e 6 \ud83c\udf33 wants better homes", 2.0, {"ward": "N"}, false, false], ["c7", "Id\u00e9e 7 \ud83c\udf33 wants better shops", 3.0, {"ward": "N"}, false, false], ["c8", "Id\u00e9e 8 \ud83c\udf33 wants better buses", 4.0, {"ward": "S"}, false, false], ["c9", "Id\u00e9e 9 \ud83c\udf33 wants better parks", 5.0, {"ward": "N"}, false, false], ["c10", "Id\u00e9e 10 \ud83c\udf33 wants better homes", 1.0, {"ward": "N"}, false, false], ["c11", "Id\u00e9e 11 \ud83c\udf33 wants better shops", 2.0, {"ward": "S"}, false, false], ["c12", "Id\u00e9e 12 \ud83c\udf33 wants better buses", 3.0, {"ward": "N"}, false, false], ["c13", "Id\u00e9e 13 \ud83c\udf33 wants better parks", 4.0, {"ward": "N"}, false, false], ["c14", "Id\u00e9e 14 \ud83c\udf33 wants better homes", 5.0, {"ward": "S"}, false, false], ["c15", "Id\u00e9e 15 \ud83c\udf33 wants better shops", 1.0, {"ward": "N"}, false, false], ["c16", "Id\u00e9e 16 \ud83c\udf33 wants better buses", 2.0, {"ward": "N"}, false, false], ["c17", "Id\u00e9e 17 \ud83c\udf33 wants better parks", 3.0, {"ward": "S"}, false, false], ["c18", "Id\u00e9e 18 \ud83c\udf33 wants better homes", 4.0, {"ward": "N"}, false, false], ["c19", "Id\u00e9e 19 \ud83c\udf33 wants better shops", 5.0, {"ward": "N"}, false, false], ["c20", "Id\u00e9e 20 \ud83c\udf33 wants better buses", 1.0, {"ward": "S"}, false, false], ["c21", "Id\u00e9e 21 \ud83c\udf33 wants better parks", 2.0, {"ward": "N"}, false, false], ["c22", "Id\u00e9e 22 \ud83c\udf33 wants better homes", 3.0, {"ward": "N"}, false, false]], "answers": [["1", "1", "1", "[\"c15\", \"c14\", \"c1\", \"c5\", \"c4\", \"c20\"]", "c8", "[\"c4\", \"c20\"]", "0"], ["2", "1", "1", "[\"c2\", \"c14\", \"c6\", \"c22\", \"c5\", \"c18\"]", "c10", "[\"c2\", \"c6\", \"c14\", \"c18\", \"c22\"]", "0"], ["3", "1", "1", "[\"c4\", \"c20\", \"c19\", \"c15\", \"c7\", \"c8\"]", "c16", "[\"c4\", \"c8\", \"c20\"]", "0"], ["4", "1", "2", "[\"c19\", \"c3\", \"c7\", \"c22\", \"c4\", \"c15\"]", "c11", "[\"c3\", \"c7\", \"c15\", \"c19\"]", "0"], ["5", "1", "2", "[\"c4\", \"c1\", \"c16\", \"c8\", \"c19\", \"c20\"]", "c0", "[\"c4\", \"c8\", \"c16\", \"c20\"]", "0"], ["6", "1", "2", "[\"c9\", \"c3\", \"c1\", \"c5\", \"c14\", \"c19\"]", "c17", "[\"c1\", \"c5\", \"c9\"]", "0"], ["7", "1", "3", "[\"c13\", \"c20\", \"c12\", \"c1\", \"c2\", \"c10\"]", "c11", "[]", "0"], ["8", "1", "3", "[\"c17\", \"c3\", \"c9\", \"c15\", \"c1\", \"c5\"]", "c21", "[\"c1\", \"c5\", \"c9\", \"c17\"]", "0"], ["9", "1", "3", "[\"c7\", \"c19\", \"c5\", \"c2\", \"c15\", \"c1\"]", "c9", "[\"c1\", \"c5\"]", "0"], ["10", "1", "4", "[\"c14\", \"c22\", \"c2\", \"c7\", \"c15\", \"c6\"]", "c18", "[\"c2\", \"c6\", \"c14\", \"c22\"]", "0"], ["11", "1", "4", "[\"c20\", \"c8\", \"c2\", \"c14\", \"c22\", \"c3\"]", "c6", "[\"c2\", \"c14\", \"c22\"]", "0"], ["12", "1", "4", "[\"c19\", \"c2\", \"c15\", \"c3\", \"c5\", \"c14\"]", "c7", "[\"c3\", \"c15\", \"c19\"]", "0"], ["13", "1", "5", "[\"c4\", \"c0\", \"c16\", \"c20\", \"c7\", \"c8\"]", "c12", "[\"c0\", \"c4\", \"c8\", \"c16\", \"c20\"]", "0"], ["14", "1", "5", "[\"c4\", \"c3\", \"c2\", \"c14\", \"c19\", \"c20\"]", "c22", "[\"c2\", \"c14\"]", "0"], ["15", "1", "5", "[\"c9\", \"c5\", \"c16\", \"c17\", \"c21\", \"c1\"]", "c13", "[\"c1\", \"c5\", \"c9\", \"c17\", \"c21\"]", "0"], ["16", "2", "6", "[\"c16\", \"c1\", \"c4\", \"c12\", \"c18\", \"c17\"]", "c21", "[\"c1\", \"c17\"]", "0"], ["17", "2", "6", "[\"c5\", \"c16\", \"c4\", \"c21\", \"c12\", \"c20\"]", "c9", "[\"c5\", \"c21\"]", "0"], ["18", "2", "6", "[\"c4\", \"c9\", \"c18\", \"c5\", \"c20\", \"c16\"]", "c1", "[\"c5\", \"c9\"]", "0"], ["19", "2", "7", "[\"c17\", \"c21\", \"c9\", \"c16\", \"c1\", \"c5\"]", "c6", "[]", "0"], ["20", "2", "7", "[\"c20\", \"c16\", \"c1\", \"c9\", \"c13\", \"c5\"]", "c17", "[\"c1\", \"c5\", \"c9\", \"c13\"]", "0"], ["21", "2", "7", "[\"c2\", \"c4\", \"c10\", \"c20\", \"c18\", \"c3\"]", "c13", "[]", "0"], ["22", "2", "8", "[\"c9\", \"c17\", \"c1\", \"c16\", \"c13\", \"c21\"]", "c10", "[]", "0"], ["23", "2", "8", "[\"c4\", \"c19\", \"c14\", \"c3\", \"c1\", \"c15\"]", "c5", "[\"c1\"]", "0"], ["24", "2", "8", "[\"c6\", \"c5\", \"c1\", \"c9\", \"c21\", \"c12\"]", "c13", "[\"c1\", \"c5\", \"c9\", \"c21\"]", "0"], ["25", "2", "9", "[\"c12\", \"c13\", \"c1\", \"c20\", \"c0\", \"c4\"]", "c17", "[\"c1\", \"c13\"]", "0"], ["26", "2", "9", "[\"c1\", \"c16\", \"c9\", \"c17\", \"c21\", \"c13\"]", "c14", "[]", "0"], ["27", "2", "9", "[\"c5\", \"c13\", \"c9\", \"c17\", \"c1\", \"c20\"]", "c21", "[\"c1\", \"c5\", \"c9\", \"c13\", \"c17\"]", "0"], ["28", "2", "10", "[\"c5\", \"c17\", \"c16\", \"c1\", \"c21\", \"c13\"]", "c2", "[]", "0"], ["29", "2", "10", "[\"c16\", \"c17\", \"c5\", \"c13\", \"c9\", \"c1\"]", "c18", "[]", "0"], ["30", "2", "10", "[\"c1\", \"c17\", \"c21\", \"c9\", \"c5\", \"c13\"]", "c22", "[]", "0"], ["31", "3", "11", "[\"c8\", \"c7\", \"c0\", \"c15\", \"c6\", \"c12\"]", "c22", "[\"c6\"]", "0"], ["32", "3", "11", "[\"c12\", \"c0\", \"c19\", \"c3\", \"c6\", \"c4\"]", "c18", "[\"c6\"]", "0"], ["33", "3", "11", "[\"c12\", \"c0\", \"c19\", \"c15\", \"c7\", \"c11\"]", "c6", "[]", "0"], ["34", "3", "12", "[\"c19\", \"c6\", \"c15\", \"c0\", \"c4\", \"c12\"]", "c14", "[\"c6\"]", "0"], ["35", "3", "12", "[\"c10\", \"c8\", \"c7\", \"c3\", \"c2\", \"c6\"]", "c4", "[\"c8\"]", "0"], ["36", "3", "12", "[\"c15\", \"c19\", \"c3\", \"c12\", \"c6\", \"c0\"]", "c2", "[\"c6\"]", "0"], ["37", "3", "13", "[\"c10\", \"c19\", \"c8\", \"c3\", \"c5\", \"c1\"]", "c12", "[\"c8\"]", "0"], ["38", "3", "13", "[\"c3\", \"c17\", \"c13\", \"c10\", \"c18\", \"c2\"]", "c8", "[]", "0"], ["39", "3", "13", "[\"c8\", \"c14\", \"c3\", \"c2\", \"c10\", \"c18\"]", "c20", "[\"c8\"]", "0"], ["40", "3", "14", "[\"c0\", \"c8\", \"c12\", \"c4\", \"c1\", \"c6\"]", "c22", "[\"c6\"]", "0"], ["41", "3", "14", "[\"c10\", \"c3\", \"c8\", \"c21\", \"c15\", \"c9\"]", "c0", "[\"c8\"]", "0"], ["42", "3", "14", "[\"c22\", \"c10\", \"c5\", \"c3\", \"c11\", \"c8\"]", "c16", "[\"c8\"]", "0"], ["43", "3", "15", "[\"c8\", \"c6\", \"c2\", \"c18\", \"c3\", \"c1\"]", "c16", "[\"c8\"]", "0"], ["44", "3", "15", "[\"c6\", \"c7\", \"c12\", \"c15\", \"c19\", \"c3\"]", "c10", "[\"c6\"]", "0"]]}, "votes": {"id": 5, "result": {"title": "Have your say", "question": "Tick any that speak for you.", "state": "finished", "verdict": "unchecked", "selected": [{"id": "park", "text": "park", "pinned": false, "adds": {"value": 0.5713095501065253, "low": 0.3666511198851597, "high": 0.754174682990771}, "speaks_for": {"value": 0.6, "low": 0.6, "high": 0.6}, "stand_ins": [{"id": "pond", "text": "pond"}]}, {"id": "gym", "text": "gym", "pinned": false, "adds": {"value": 0.29999999999999993, "low": 0.14877096124231529, "high": 0.5124168369952972}, "speaks_for": {"value": 0.3286904498934746, "low": 0.3, "high": 0.4}, "stand_ins": []}], "value": {"value": 0.9, "low": 0.9, "high": 0.9}, "reach": {"value": 0.9, "low": 0.9, "high": 0.9}, "brief": {"curve": [{"items": ["park"], "reach": {"value": 0.6, "low": 0.6, "high": 0.6}, "count": 6}, {"items": ["park", "gym"], "reach": {"value": 0.9, "low": 0.9, "high": 0.9}, "count": 9}, {"items": ["park", "gym", "pond"], "reach": {"value": 0.9418123222887514, "low": 0.9, "high": 0.9909880786649824}, "count": 9}], "plain_voting": {"items": ["park", "pond"], "reach": {"value": 0.6418123222887515, "low": 0.6, "high": 0.7}, "count": 6}, "over_plain_voting": {"value": 0.2581876777112484, "low": 0.027540858589883643, "high": 0.48883449683261315}, "next_best": [{"items": ["gym", "pond"], "reach": {"value": 0.870502772182226, "low": 0.8, "high": 0.9654974885038561}, "count": 8}, {"items": ["park", "pond"], "reach": {"value": 0.6418123222887515, "low": 0.6, "high": 0.7}, "count": 6}], "left_out": [], "justified_representation": "holds", "segments": [], "weighted": false, "proven": null, "counted": {"people": 10, "reached": 9, "saw_all": 9, "saw_none": 0}, "saturated": false, "items": [{"id": "park", "seen": 10, "agree": 6, "disagree": 0, "pass": 0}, {"id": "pond", "seen": 9, "agree": 5, "disagree": 0, "pass": 0}, {"id": "gym", "seen": 9, "agree": 3, "disagree": 0, "pass": 0}], "groups": [], "common_ground": [], "splits": [], "contested": [], "compared": [], "unpinned": null, "best": []}, "check": null, "shown": 3, "people": 10, "too_late": [], "rounds": 0, "answers": 0, "simulated_answers": 0, "model_answers": 0, "agreement": null, "cost": {"amount": "0", "currency": "USD"}, "methods": "We used Fewbest 0.1.0 to select, from 3 items, the 2 that together speak for the most people. We used votes already cast by 10 people. All 3 items were shown, and 10 people answered. Items with at least 10 votes came first, and among near ties (within 1% at most) we took the one that people agreed with most of. Counted: 9 of 10 people (90%) ticked at least one of them. The share of people who would tick at least one selected item, each counted once, was 90%. A latent class model, which allowed for how readily each person agrees and was tested on people held out from it, found no opinion groups."}}, "waiting": {"id": 6, "invite": "93346b3dc14ad811face1713", "stored": [["point-1", "buses", "kept", "the operator"], ["point-2", "homes", "kept", "worker 1"], ["point-3", "parks", "kept", "worker 1"]]}, "edited": {"id": 7, "invite": "e14929cb26dcd13ead9cd8de", "stored": {"parks": ["r2", "r4", "r5", "r7", "r8"], "Reworded \ud83c\udf33": ["r0", "r1", "r3", "r6"]}}, "disagreeing": {"id": 8, "invite": "8b64a872f2e167a31f1f16f5", "stored": {"r0": [6, 6, 0], "r1": [5, 5, 0], "r2": [5, 1, 0], "r3": [6, 0, 0], "r4": [6, 0, 0], "r5": [5, 0, 0], "r6": [4, 0, 0], "r7": [6, 0, 1], "r8": [5, 0, 5]}}}
BEGIN TRANSACTION;
CREATE TABLE accounts (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	name TEXT NOT NULL, 
	folded_name TEXT NOT NULL, 
	password_hash TEXT NOT NULL, reset_hash TEXT, reset_expires_at DOUBLE, 
	CONSTRAINT uq_accounts_folded_name UNIQUE (folded_name)
);
CREATE TABLE actions (
	id INTEGER NOT NULL, 
	campaign INTEGER NOT NULL, 
	done_at DOUBLE NOT NULL, 
	who TEXT NOT NULL, 
	what TEXT NOT NULL, 
	CONSTRAINT pk_actions PRIMARY KEY (id)
);
INSERT INTO "actions" VALUES(1,1,1.79860348573956656454e+09,'Owner','Made the campaign, with 23 items');
INSERT INTO "actions" VALUES(2,1,1.79860348578961586952e+09,'Owner','Pinned item "c1"');
INSERT INTO "actions" VALUES(3,1,1.79860348587257957457e+09,'Owner','Started');
INSERT INTO "actions" VALUES(4,1,1.79860348639806556705e+09,'Owner','Barred item "c2"');
INSERT INTO "actions" VALUES(5,1,1.79860348652189111712e+09,'Owner','Excluded worker 2');
INSERT INTO "actions" VALUES(6,1,1.79860348664917826647e+09,'Owner','Added 1 item');
INSERT INTO "actions" VALUES(7,2,1.79860348724257898328e+09,'Owner','Made the campaign, with 23 items');
INSERT INTO "actions" VALUES(8,2,1.79860348726463580137e+09,'Owner','Pinned item "c1"');
INSERT INTO "actions" VALUES(9,2,1.79860348733785939219e+09,'Owner','Started');
INSERT INTO "actions" VALUES(10,2,1.79860348774044609071e+09,'Owner','Barred item "c2"');
INSERT INTO "actions" VALUES(11,2,1.79860348776683235164e+09,'Owner','Excluded worker 2');
INSERT INTO "actions" VALUES(12,2,1.79860348778392100332e+09,'Owner','Added 1 item');
INSERT INTO "actions" VALUES(13,3,1.79860348837356042858e+09,'Owner','Made the campaign, with 23 items');
INSERT INTO "actions" VALUES(14,3,1.79860348839198923116e+09,'Owner','Pinned item "c1"');
INSERT INTO "actions" VALUES(15,3,1.79860348843364739419e+09,'Owner','Started');
INSERT INTO "actions" VALUES(16,3,1.79860349227672672266e+09,'Owner','Bought a check of 12 answers');
INSERT INTO "actions" VALUES(17,4,1.79860349281387734408e+09,'Owner','Made the campaign, with 23 items');
INSERT INTO "actions" VALUES(18,4,1.7986034928215405941e+09,'Owner','Pinned item "c1"');
INSERT INTO "actions" VALUES(19,4,1.79860349285165762906e+09,'Owner','Started');
INSERT INTO "actions" VALUES(20,4,1.79860349733410596843e+09,'Owner','Changed the names of themes');
INSERT INTO "actions" VALUES(21,5,1.79860349796201634403e+09,'Owner','Made the campaign, with 3 items');
INSERT INTO "actions" VALUES(22,5,1.79860349797391915315e+09,'Owner','Started');
INSERT INTO "actions" VALUES(23,6,1.79860349847160673137e+09,'Owner','Made the campaign, with 9 items');
INSERT INTO "actions" VALUES(24,6,1.79860349848704719538e+09,'Owner','Started');
INSERT INTO "actions" VALUES(25,7,1.7986034991439034939e+09,'Owner','Made the campaign, with 9 items');
INSERT INTO "actions" VALUES(26,7,1.79860349916498613357e+09,'Owner','Started');
INSERT INTO "actions" VALUES(27,7,1.7986034997980206013e+09,'Owner','Reworded point-1 as "Reworded 🌳"');
INSERT INTO "actions" VALUES(28,7,1.79860349991659736633e+09,'Owner','Merged point-3 into point-2');
INSERT INTO "actions" VALUES(29,7,1.79860349997434496886e+09,'Owner','Corrected response "r1": point-1');
INSERT INTO "actions" VALUES(30,8,1.79860350015442276008e+09,'Owner','Made the campaign, with 9 items');
INSERT INTO "actions" VALUES(31,8,1.79860350017895174023e+09,'Owner','Started');
INSERT INTO "actions" VALUES(32,1,1.79860350216513895983e+09,'Owner','Downloaded the archive');
INSERT INTO "actions" VALUES(33,2,1.79860350295439624782e+09,'Owner','Downloaded the archive');
INSERT INTO "actions" VALUES(34,3,1.79860350316601800917e+09,'Owner','Downloaded the archive');
INSERT INTO "actions" VALUES(35,6,1.79860350339715743071e+09,'Owner','Downloaded the archive');
INSERT INTO "actions" VALUES(36,7,1.79860350362905621526e+09,'Owner','Downloaded the archive');
INSERT INTO "actions" VALUES(37,8,1.79860350407060027126e+09,'Owner','Downloaded the archive');
INSERT INTO "actions" VALUES(38,5,1.79860350436578631406e+09,'Owner','Downloaded the archive');
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0003');
CREATE TABLE answers (
	campaign_id INTEGER NOT NULL, 
	number INTEGER NOT NULL, 
	assignment INTEGER NOT NULL, 
	worker INTEGER, 
	task INTEGER, 
	round INTEGER NOT NULL, 
	value DOUBLE NOT NULL, 
	answered_at DOUBLE NOT NULL, 
	seconds DOUBLE, ticked JSON, details JSON, 
	CONSTRAINT pk_answers PRIMARY KEY (campaign_id, number), 
	CONSTRAINT fk_answers_campaign_id FOREIGN KEY(campaign_id) REFERENCES campaigns (id) ON DELETE CASCADE, 
	CONSTRAINT uq_answers_campaign_id_assignment UNIQUE (campaign_id, assignment)
)
 WITHOUT ROWID

;
INSERT INTO "answers" VALUES(1,1,1,1,1,1,0.0,1.79860348599720072746e+09,1.694583892822265625e-02,'[]',NULL);
INSERT INTO "answers" VALUES(1,2,2,1,2,1,1.0,1.7986034860258228779e+09,2.8622150421142578125e-02,'[21]',NULL);
INSERT INTO "answers" VALUES(1,3,3,1,3,1,1.0,1.79860348604595232007e+09,2.01294422149658203125e-02,'[1, 5, 13, 17]',NULL);
INSERT INTO "answers" VALUES(1,4,4,2,4,1,1.0,1.79860348611172962186e+09,2.25112438201904296875e-02,'[18]',NULL);
INSERT INTO "answers" VALUES(1,5,5,2,5,1,1.0,1.79860348613793635365e+09,2.62067317962646484375e-02,'[6, 10]',NULL);
INSERT INTO "answers" VALUES(1,6,6,2,6,1,1.0,1.79860348617397904393e+09,3.6042690277099609375e-02,'[2, 14, 22]',NULL);
INSERT INTO "answers" VALUES(1,7,7,3,7,1,1.0,1.79860348623470640179e+09,2.736949920654296875e-02,'[3]',NULL);
INSERT INTO "answers" VALUES(1,8,8,3,8,1,1.0,1.79860348627393960949e+09,3.923320770263671875e-02,'[19]',NULL);
INSERT INTO "answers" VALUES(1,9,9,3,9,1,1.0,1.79860348633009219164e+09,0.0561525821685791,'[15]',NULL);
INSERT INTO "answers" VALUES(1,10,10,4,11,1,1.0,1.79860348674498343466e+09,7.77912139892578125e-03,'[12]',NULL);
INSERT INTO "answers" VALUES(1,11,11,4,12,1,1.0,1.79860348676742100716e+09,2.2437572479248046875e-02,'[16, 20]',NULL);
INSERT INTO "answers" VALUES(1,12,12,4,13,1,1.0,1.79860348679311919219e+09,2.5698184967041015625e-02,'[8]',NULL);
INSERT INTO "answers" VALUES(1,13,13,5,14,1,1.0,1.79860348684173536304e+09,7.2948932647705078125e-03,'[1, 13]',NULL);
INSERT INTO "answers" VALUES(1,14,14,5,15,1,1.0,1.79860348687807846072e+09,3.6343097686767578125e-02,'[5, 9, 21]',NULL);
INSERT INTO "answers" VALUES(1,15,15,5,16,1,1.0,1.79860348689210057257e+09,1.40221118927001953125e-02,'[17]',NULL);
INSERT INTO "answers" VALUES(1,16,16,6,17,2,1.0,1.79860348712461543081e+09,8.5010528564453125e-03,'[6]',NULL);
INSERT INTO "answers" VALUES(1,17,17,6,18,2,1.0,1.79860348714264059065e+09,1.80251598358154296875e-02,'[14, 22]',NULL);
INSERT INTO "answers" VALUES(2,1,1,1,1,1,1.0,1.7986034874789011478e+09,1.134490966796875e-02,'[4, 20]',NULL);
INSERT INTO "answers" VALUES(2,2,2,1,2,1,1.0,1.79860348751736259459e+09,3.84614467620849609375e-02,'[2, 6, 14, 18, 22]',NULL);
INSERT INTO "answers" VALUES(2,3,3,1,3,1,1.0,1.79860348755800700183e+09,4.06444072723388671875e-02,'[4, 8, 20]',NULL);
INSERT INTO "answers" VALUES(2,4,4,2,4,1,1.0,1.79860348761571216583e+09,1.6262531280517578125e-02,'[3, 7, 15, 19]',NULL);
INSERT INTO "answers" VALUES(2,5,5,2,5,1,1.0,1.79860348765213918682e+09,3.6427021026611328125e-02,'[4, 8, 16, 20]',NULL);
INSERT INTO "answers" VALUES(2,6,6,2,6,1,1.0,1.79860348767711043359e+09,2.49712467193603515625e-02,'[1, 5, 9]',NULL);
INSERT INTO "answers" VALUES(2,7,7,3,7,1,0.0,1.79860348770392823223e+09,7.1430206298828125e-03,'[]',NULL);
INSERT INTO "answers" VALUES(2,8,8,3,8,1,1.0,1.79860348771512794496e+09,1.11997127532958984375e-02,'[1, 5, 9, 17]',NULL);
INSERT INTO "answers" VALUES(2,9,9,3,9,1,1.0,1.79860348772715044024e+09,1.2022495269775390625e-02,'[1, 5]',NULL);
INSERT INTO "answers" VALUES(2,10,10,4,13,1,1.0,1.79860348782551550863e+09,8.114337921142578125e-03,'[0, 4, 8, 16, 20]',NULL);
INSERT INTO "answers" VALUES(2,11,11,4,15,1,1.0,1.79860348783598113057e+09,1.04656219482421875e-02,'[1, 5, 9, 17, 21]',NULL);
INSERT INTO "answers" VALUES(2,12,12,4,16,1,1.0,1.79860348784563422205e+09,9.6530914306640625e-03,'[6, 14, 22]',NULL);
INSERT INTO "answers" VALUES(2,13,13,5,17,1,1.0,1.79860348789688062661e+09,1.64291858673095703125e-02,'[14, 22]',NULL);
INSERT INTO "answers" VALUES(2,14,14,5,18,1,1.0,1.79860348792351222037e+09,2.66315937042236328125e-02,'[3, 15, 19]',NULL);
INSERT INTO "answers" VALUES(2,15,15,5,19,1,1.0,1.79860348796900582318e+09,4.5493602752685546875e-02,'[6, 14]',NULL);
INSERT INTO "answers" VALUES(2,16,16,6,20,2,0.0,1.79860348829604840283e+09,7.7846050262451171875e-03,'[]',NULL);
INSERT INTO "answers" VALUES(2,17,17,6,21,2,1.0,1.79860348831161856648e+09,1.5570163726806640625e-02,'[0, 4]',NULL);
INSERT INTO "answers" VALUES(3,1,1,1,1,1,1.0,1.79860348848675513262e+09,6.035327911376953125e-03,'[11, 15]',NULL);
INSERT INTO "answers" VALUES(3,2,2,1,2,1,0.0,1.79860348850126767162e+09,1.4512538909912109375e-02,'[]',NULL);
INSERT INTO "answers" VALUES(3,3,3,1,3,1,0.0,1.79860348852662849431e+09,2.53608226776123046875e-02,'[]',NULL);
INSERT INTO "answers" VALUES(3,4,4,2,4,1,1.0,1.79860348856429982187e+09,1.454257965087890625e-02,'[20]',NULL);
INSERT INTO "answers" VALUES(3,5,5,2,5,1,1.0,1.79860348860043168066e+09,3.613185882568359375e-02,'[0, 4]',NULL);
INSERT INTO "answers" VALUES(3,6,6,2,6,1,1.0,1798603488.61817,1.773834228515625e-02,'[8, 16]',NULL);
INSERT INTO "answers" VALUES(3,7,7,3,7,1,1.0,1.79860348864880776405e+09,1.58336162567138671875e-02,'[9, 13]',NULL);
INSERT INTO "answers" VALUES(3,8,8,3,8,1,1.0,1.7986034886686153412e+09,1.98075771331787109375e-02,'[5, 21]',NULL);
INSERT INTO "answers" VALUES(3,9,9,3,9,1,1.0,1.79860348872204923627e+09,5.3433895111083984375e-02,'[17]',NULL);
INSERT INTO "answers" VALUES(3,10,10,4,10,1,1.0,1.79860348877918863291e+09,1.73499584197998046875e-02,'[2]',NULL);
INSERT INTO "answers" VALUES(3,11,11,4,11,1,1.0,1.79860348882597708697e+09,4.67884540557861328125e-02,'[6, 18]',NULL);
INSERT INTO "answers" VALUES(3,12,12,4,12,1,1.0,1.79860348886955928801e+09,4.35822010040283203125e-02,'[10]',NULL);
INSERT INTO "answers" VALUES(3,13,13,5,13,1,1.0,1.79860348893412923809e+09,2.72693634033203125e-02,'[11, 15]',NULL);
INSERT INTO "answers" VALUES(3,14,14,5,14,1,1.0,1.79860348896438050269e+09,3.02512645721435546875e-02,'[3, 7, 19]',NULL);
INSERT INTO "answers" VALUES(3,15,15,5,15,1,0.0,1.79860348901399040221e+09,4.96098995208740234375e-02,'[]',NULL);
INSERT INTO "answers" VALUES(3,16,16,6,16,2,1.0,1.79860348931807613372e+09,2.40237712860107421875e-02,'[16]',NULL);
INSERT INTO "answers" VALUES(3,17,17,6,17,2,1.0,1.79860348935006070141e+09,3.19845676422119140625e-02,'[0, 8, 20]',NULL);
INSERT INTO "answers" VALUES(3,18,18,6,18,2,0.0,1.79860348937024354929e+09,2.01828479766845703125e-02,'[]',NULL);
INSERT INTO "answers" VALUES(3,19,19,7,19,2,1.0,1.79860348939166235929e+09,8.092403411865234375e-03,'[5]',NULL);
INSERT INTO "answers" VALUES(3,20,20,7,20,2,1.0,1.79860348941486573219e+09,2.3203372955322265625e-02,'[1, 17]',NULL);
INSERT INTO "answers" VALUES(3,21,21,7,21,2,0.0,1.7986034894697709083e+09,5.49051761627197265625e-02,'[]',NULL);
INSERT INTO "answers" VALUES(3,22,22,8,22,2,1.0,1.79860348950812458986e+09,6.247997283935546875e-03,'[2, 10, 14]',NULL);
INSERT INTO "answers" VALUES(3,23,23,8,23,2,1.0,1.79860348952260875698e+09,1.44841670989990234375e-02,'[22]',NULL);
INSERT INTO "answers" VALUES(3,24,24,8,24,2,1.0,1.79860348953491353991e+09,1.2304782867431640625e-02,'[6, 18]',NULL);
INSERT INTO "answers" VALUES(3,25,25,9,25,2,1.0,1.79860348955650329585e+09,8.87966156005859375e-03,'[7, 15, 19]',NULL);
INSERT INTO "answers" VALUES(3,26,26,9,26,2,0.0,1.79860348957088732714e+09,1.43840312957763671875e-02,'[]',NULL);
INSERT INTO "answers" VALUES(3,27,27,9,27,2,1.0,1.79860348958197450641e+09,1.10871791839599609375e-02,'[11]',NULL);
INSERT INTO "answers" VALUES(3,28,28,10,28,2,1.0,1.79860348959901285171e+09,0.00421905517578125,'[16, 20]',NULL);
INSERT INTO "answers" VALUES(3,29,29,10,29,2,1.0,1.79860348962191247935e+09,2.2899627685546875e-02,'[0, 8]',NULL);
INSERT INTO "answers" VALUES(3,30,30,10,30,2,1.0,1.79860348965623903279e+09,3.43265533447265625e-02,'[12]',NULL);
INSERT INTO "answers" VALUES(3,31,31,11,31,3,1.0,1798603490.14688,2.15308666229248046875e-02,'[5]',NULL);
INSERT INTO "answers" VALUES(3,32,32,11,32,3,1.0,1.79860349019680762286e+09,4.992771148681640625e-02,'[1, 17]',NULL);
INSERT INTO "answers" VALUES(3,33,33,11,33,3,1.0,1.79860349023739337923e+09,4.05857563018798828125e-02,'[17]',NULL);
INSERT INTO "answers" VALUES(3,34,34,12,34,3,1.0,1.79860349027951908111e+09,8.0573558807373046875e-03,'[18, 22]',NULL);
INSERT INTO "answers" VALUES(3,35,35,12,35,3,1.0,1.79860349029188609122e+09,1.23670101165771484375e-02,'[14]',NULL);
INSERT INTO "answers" VALUES(3,36,36,12,36,3,1.0,1.79860349032439088825e+09,3.25047969818115234375e-02,'[2, 6, 10]',NULL);
INSERT INTO "answers" VALUES(3,37,37,13,37,3,1.0,1.79860349039005231854e+09,2.795696258544921875e-02,'[3, 15]',NULL);
INSERT INTO "answers" VALUES(3,38,38,13,38,3,1.0,1.79860349044402790066e+09,5.3975582122802734375e-02,'[11]',NULL);
INSERT INTO "answers" VALUES(3,39,39,13,39,3,1.0,1.79860349048431587219e+09,4.028797149658203125e-02,'[7, 19]',NULL);
INSERT INTO "answers" VALUES(3,40,40,14,40,3,1.0,1.79860349057404446601e+09,3.085613250732421875e-02,'[8]',NULL);
INSERT INTO "answers" VALUES(3,41,41,14,41,3,1.0,1.79860349060364222524e+09,2.9597759246826171875e-02,'[0, 16]',NULL);
INSERT INTO "answers" VALUES(3,42,42,14,42,3,1.0,1.7986034906258940697e+09,2.22518444061279296875e-02,'[20]',NULL);
INSERT INTO "answers" VALUES(3,43,43,15,43,3,0.0,1.79860349066188192367e+09,1.20584964752197265625e-02,'[]',NULL);
INSERT INTO "answers" VALUES(3,44,44,15,44,3,1.0,1.79860349069391798975e+09,3.20360660552978515625e-02,'[1, 17]',NULL);
INSERT INTO "answers" VALUES(3,45,45,16,45,4,0.0,1.7986034926009924411e+09,3.12058925628662109375e-02,'[]',NULL);
INSERT INTO "answers" VALUES(3,46,46,16,46,4,0.0,1.79860349261899614336e+09,1.80037021636962890625e-02,'[]',NULL);
INSERT INTO "answers" VALUES(3,47,47,16,47,4,1.0,1.79860349263859701151e+09,1.960086822509765625e-02,'[6]',NULL);
INSERT INTO "answers" VALUES(4,1,1,1,1,1,1.0,1.79860349301452708244e+09,3.25915813446044921875e-02,'[4, 20]',NULL);
INSERT INTO "answers" VALUES(4,2,2,1,2,1,1.0,1.79860349305801343923e+09,4.34863567352294921875e-02,'[2, 6, 14, 18, 22]',NULL);
INSERT INTO "answers" VALUES(4,3,3,1,3,1,1.0,1.7986034930926213264e+09,3.460788726806640625e-02,'[4, 8, 20]',NULL);
INSERT INTO "answers" VALUES(4,4,4,2,4,1,1.0,1.79860349313702321048e+09,1.09946727752685546875e-02,'[3, 7, 15, 19]',NULL);
INSERT INTO "answers" VALUES(4,5,5,2,5,1,1.0,1.79860349318182635301e+09,4.4803142547607421875e-02,'[4, 8, 16, 20]',NULL);
INSERT INTO "answers" VALUES(4,6,6,2,6,1,1.0,1.79860349319621086123e+09,1.43845081329345703125e-02,'[1, 5, 9]',NULL);
INSERT INTO "answers" VALUES(4,7,7,3,7,1,0.0,1.79860349324195408814e+09,1.99985504150390625e-02,'[]',NULL);
INSERT INTO "answers" VALUES(4,8,8,3,8,1,1.0,1.79860349325973153111e+09,1.777744293212890625e-02,'[1, 5, 9, 17]',NULL);
INSERT INTO "answers" VALUES(4,9,9,3,9,1,1.0,1.79860349328998255728e+09,3.0251026153564453125e-02,'[1, 5]',NULL);
INSERT INTO "answers" VALUES(4,10,10,4,10,1,1.0,1.79860349335409235946e+09,2.39994525909423828125e-02,'[2, 6, 14, 22]',NULL);
INSERT INTO "answers" VALUES(4,11,11,4,11,1,1.0,1.79860349340027022365e+09,4.617786407470703125e-02,'[2, 14, 22]',NULL);
INSERT INTO "answers" VALUES(4,12,12,4,12,1,1.0,1.7986034934242851734e+09,2.4014949798583984375e-02,'[3, 15, 19]',NULL);
INSERT INTO "answers" VALUES(4,13,13,5,13,1,1.0,1.79860349347633194927e+09,1.12588405609130859375e-02,'[0, 4, 8, 16, 20]',NULL);
INSERT INTO "answers" VALUES(4,14,14,5,14,1,1.0,1.79860349350479984285e+09,2.84678936004638671875e-02,'[2, 14]',NULL);
INSERT INTO "answers" VALUES(4,15,15,5,15,1,1.0,1.79860349352436947817e+09,1.95696353912353515625e-02,'[1, 5, 9, 17, 21]',NULL);
INSERT INTO "answers" VALUES(4,16,16,6,16,2,1.0,1.79860349400207710258e+09,2.421665191650390625e-02,'[1, 17]',NULL);
INSERT INTO "answers" VALUES(4,17,17,6,17,2,1.0,1798603494.03407,3.199291229248046875e-02,'[5, 21]',NULL);
INSERT INTO "answers" VALUES(4,18,18,6,18,2,1.0,1.79860349406595849998e+09,3.1888484954833984375e-02,'[5, 9]',NULL);
INSERT INTO "answers" VALUES(4,19,19,7,19,2,0.0,1.79860349411739277834e+09,1.54664516448974609375e-02,'[]',NULL);
INSERT INTO "answers" VALUES(4,20,20,7,20,2,1.0,1.7986034941394159794e+09,2.202320098876953125e-02,'[1, 5, 9, 13]',NULL);
INSERT INTO "answers" VALUES(4,21,21,7,21,2,0.0,1.79860349418203616144e+09,4.2620182037353515625e-02,'[]',NULL);
INSERT INTO "answers" VALUES(4,22,22,8,22,2,0.0,1.79860349424206519127e+09,2.2283077239990234375e-02,'[]',NULL);
INSERT INTO "answers" VALUES(4,23,23,8,23,2,1.0,1.79860349428118658065e+09,3.91213893890380859375e-02,'[1]',NULL);
INSERT INTO "answers" VALUES(4,24,24,8,24,2,1.0,1.79860349432352304463e+09,4.233646392822265625e-02,'[1, 5, 9, 21]',NULL);
INSERT INTO "answers" VALUES(4,25,25,9,25,2,1.0,1.79860349437667131427e+09,1.137256622314453125e-02,'[1, 13]',NULL);
INSERT INTO "answers" VALUES(4,26,26,9,26,2,0.0,1.7986034943909521103e+09,1.4280796051025390625e-02,'[]',NULL);
INSERT INTO "answers" VALUES(4,27,27,9,27,2,1.0,1.79860349440465068816e+09,1.3698577880859375e-02,'[1, 5, 9, 13, 17]',NULL);
INSERT INTO "answers" VALUES(4,28,28,10,28,2,0.0,1.79860349443794131276e+09,1.19607448577880859375e-02,'[]',NULL);
INSERT INTO "answers" VALUES(4,29,29,10,29,2,0.0,1.79860349446544694898e+09,2.75056362152099609375e-02,'[]',NULL);
INSERT INTO "answers" VALUES(4,30,30,10,30,2,0.0,1.79860349450363087649e+09,3.81839275360107421875e-02,'[]',NULL);
INSERT INTO "answers" VALUES(4,31,31,11,31,3,1.0,1.79860349487333297732e+09,1.51140689849853515625e-02,'[6]',NULL);
INSERT INTO "answers" VALUES(4,32,32,11,32,3,1.0,1.79860349490601253508e+09,3.267955780029296875e-02,'[6]',NULL);
INSERT INTO "answers" VALUES(4,33,33,11,33,3,0.0,1.79860349494451236722e+09,3.84998321533203125e-02,'[]',NULL);
INSERT INTO "answers" VALUES(4,34,34,12,34,3,1.0,1.79860349499385142324e+09,1.22191905975341796875e-02,'[6]',NULL);
INSERT INTO "answers" VALUES(4,35,35,12,35,3,1.0,1.79860349502588748931e+09,3.20360660552978515625e-02,'[8]',NULL);
INSERT INTO "answers" VALUES(4,36,36,12,36,3,1.0,1.79860349505649375913e+09,3.060626983642578125e-02,'[6]',NULL);
INSERT INTO "answers" VALUES(4,37,37,13,37,3,1.0,1.79860349510983204843e+09,2.48901844024658203125e-02,'[8]',NULL);
INSERT INTO "answers" VALUES(4,38,38,13,38,3,0.0,1.79860349514430952074e+09,3.44774723052978515625e-02,'[]',NULL);
INSERT INTO "answers" VALUES(4,39,39,13,39,3,1.0,1.79860349516630816466e+09,2.19986438751220703125e-02,'[8]',NULL);
INSERT INTO "answers" VALUES(4,40,40,14,40,3,1.0,1.7986034951950011253e+09,5.115032196044921875e-03,'[6]',NULL);
INSERT INTO "answers" VALUES(4,41,41,14,41,3,1.0,1.7986034952121682167e+09,1.716709136962890625e-02,'[8]',NULL);
INSERT INTO "answers" VALUES(4,42,42,14,42,3,1.0,1.79860349523919224742e+09,2.70240306854248046875e-02,'[8]',NULL);
INSERT INTO "answers" VALUES(4,43,43,15,43,3,1.0,1.79860349527938795082e+09,5.909442901611328125e-03,'[8]',NULL);
INSERT INTO "answers" VALUES(4,44,44,15,44,3,1.0,1.79860349530058169368e+09,2.11937427520751953125e-02,'[6]',NULL);
INSERT INTO "answers" VALUES(6,1,1,1,1,1,3.0,1.79860349860280370709e+09,2.09519863128662109375e-02,NULL,'{"points": ["buses", "homes", "parks"]}');
INSERT INTO "answers" VALUES(6,2,2,1,2,2,0.0,1.79860349872609901434e+09,2.5608062744140625e-02,'[]',NULL);
INSERT INTO "answers" VALUES(6,3,3,1,3,2,0.0,1.79860349876132869723e+09,3.522968292236328125e-02,'[]',NULL);
INSERT INTO "answers" VALUES(6,4,4,1,4,2,1.0,1.79860349880433583258e+09,4.30071353912353515625e-02,'[1000000000]',NULL);
INSERT INTO "answers" VALUES(6,5,5,1,5,2,1.0,1.79860349883354306223e+09,2.92072296142578125e-02,'[1000000000]',NULL);
INSERT INTO "answers" VALUES(6,6,6,1,6,2,1.0,1.79860349884786605836e+09,1.43229961395263671875e-02,'[1000000001]',NULL);
INSERT INTO "answers" VALUES(6,7,7,1,7,2,1.0,1.79860349885873723029e+09,1.08711719512939453125e-02,'[1000000000]',NULL);
INSERT INTO "answers" VALUES(6,8,8,1,8,2,1.0,1.79860349887111592298e+09,1.2378692626953125e-02,'[1000000002]',NULL);
INSERT INTO "answers" VALUES(6,9,9,1,9,2,1.0,1.79860349888792657845e+09,1.68106555938720703125e-02,'[1000000002]',NULL);
INSERT INTO "answers" VALUES(6,10,10,1,10,2,1.0,1.79860349891796016692e+09,3.0033588409423828125e-02,'[1000000001]',NULL);
INSERT INTO "answers" VALUES(6,11,11,1,11,2,1.0,1.79860349894416832921e+09,2.62081623077392578125e-02,'[1000000002]',NULL);
INSERT INTO "answers" VALUES(6,12,12,1,12,2,1.0,1.79860349895495438572e+09,1.07860565185546875e-02,'[1000000001]',NULL);
INSERT INTO "answers" VALUES(7,1,1,1,1,1,1.0,1.79860349933803796772e+09,1.59549713134765625e-02,'[1000000000]',NULL);
INSERT INTO "answers" VALUES(7,2,2,1,2,1,1.0,1.79860349938831186288e+09,5.0273895263671875e-02,'[1000000000]',NULL);
INSERT INTO "answers" VALUES(7,3,3,1,3,1,1.0,1.79860349942204189293e+09,3.3730030059814453125e-02,'[1000000002]',NULL);
INSERT INTO "answers" VALUES(7,4,4,1,4,1,1.0,1.79860349946205329892e+09,4.001140594482421875e-02,'[1000000000]',NULL);
INSERT INTO "answers" VALUES(7,5,5,1,5,1,1.0,1.79860349950604462621e+09,0.0439913272857666,'[1000000001]',NULL);
INSERT INTO "answers" VALUES(7,6,6,1,6,1,1.0,1.79860349955519437789e+09,4.91497516632080078125e-02,'[1000000001]',NULL);
INSERT INTO "answers" VALUES(7,7,7,1,7,1,1.0,1.79860349961538124085e+09,6.0186862945556640625e-02,'[1000000002]',NULL);
INSERT INTO "answers" VALUES(7,8,8,1,8,1,1.0,1.79860349965804672245e+09,4.26654815673828125e-02,'[1000000001]',NULL);
INSERT INTO "answers" VALUES(7,9,9,1,9,1,1.0,1.79860349969142031671e+09,3.33735942840576171875e-02,'[1000000002]',NULL);
INSERT INTO "answers" VALUES(8,1,1,1,1,1,1.0,1.79860350032497239109e+09,7.2257518768310546875e-03,'[0, 1]','{"against": [8]}');
INSERT INTO "answers" VALUES(8,2,2,2,2,2,1.0,1.79860350063003206254e+09,2.64770984649658203125e-02,'[0, 1]','{"against": [8]}');
INSERT INTO "answers" VALUES(8,3,3,3,3,3,1.0,1.79860350084927225113e+09,8.8918209075927734375e-03,'[0, 1]','{"against": [7]}');
INSERT INTO "answers" VALUES(8,4,4,4,4,4,1.0,1.79860350100902819628e+09,0.0173492431640625,'[0, 2]','{"against": [8]}');
INSERT INTO "answers" VALUES(8,5,5,5,5,5,1.0,1.79860350129540777202e+09,2.03511714935302734375e-02,'[0, 1]','{"against": [8]}');
INSERT INTO "answers" VALUES(8,6,6,6,6,6,1.0,1.79860350157802271848e+09,2.21004486083984375e-02,'[0, 1]','{"against": [8]}');
CREATE TABLE api_tokens (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	hash TEXT NOT NULL, 
	account INTEGER, 
	made_under TEXT, 
	label TEXT NOT NULL, 
	created_at DOUBLE NOT NULL, 
	CONSTRAINT fk_api_tokens_account FOREIGN KEY(account) REFERENCES accounts (id) ON DELETE CASCADE, 
	CONSTRAINT uq_api_tokens_hash UNIQUE (hash)
);
CREATE TABLE assignments (
	campaign_id INTEGER NOT NULL, 
	number INTEGER NOT NULL, 
	worker INTEGER, 
	task INTEGER, 
	set_key INTEGER, 
	round INTEGER NOT NULL, 
	shown JSON NOT NULL, 
	hedge BOOLEAN NOT NULL, 
	expected DOUBLE, 
	state VARCHAR(24) NOT NULL, 
	issued_at DOUBLE NOT NULL, 
	expires_at DOUBLE NOT NULL, probe INTEGER, used_at DOUBLE, 
	CONSTRAINT pk_assignments PRIMARY KEY (campaign_id, number), 
	CONSTRAINT fk_assignments_campaign_id FOREIGN KEY(campaign_id) REFERENCES campaigns (id) ON DELETE CASCADE
)
 WITHOUT ROWID

;
INSERT INTO "assignments" VALUES(1,1,1,1,1,1,'[15, 0, 8, 11, 16, 2]',0,NULL,'answered',1.79860348598025488854e+09,1.79860366598025488852e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(1,2,1,2,2,1,'[20, 6, 21, 18, 14, 22]',0,NULL,'answered',1.79860348599720072746e+09,1.79860366599720072748e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(1,3,1,3,3,1,'[1, 4, 5, 13, 10, 17]',0,NULL,'answered',1.7986034860258228779e+09,1.79860366602582287792e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(1,4,2,4,4,1,'[13, 7, 20, 18, 1, 21]',0,NULL,'answered',1.79860348608921837799e+09,1.79860366608921837805e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(1,5,2,5,5,1,'[17, 10, 3, 0, 6, 4]',0,NULL,'answered',1.79860348611172962186e+09,1.79860366611172962187e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(1,6,2,6,6,1,'[8, 2, 22, 16, 5, 14]',0,NULL,'answered',1.79860348613793635365e+09,1.79860366613793635362e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(1,7,3,7,7,1,'[10, 9, 14, 3, 20, 13]',0,NULL,'answered',1.79860348620733690263e+09,1.79860366620733690265e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(1,8,3,8,8,1,'[2, 19, 4, 21, 5, 16]',0,NULL,'answered',1.79860348623470640179e+09,1.79860366623470640176e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(1,9,3,9,9,1,'[16, 22, 18, 15, 17, 6]',0,NULL,'answered',1.79860348627393960949e+09,1.7986036662739396095e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(1,10,4,11,11,1,'[18, 17, 7, 19, 12, 5]',0,NULL,'answered',1.7986034867372043133e+09,1.79860366673720431323e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(1,11,4,12,12,1,'[21, 9, 16, 11, 20, 1]',0,NULL,'answered',1.79860348674498343466e+09,1.79860366674498343463e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(1,12,4,13,13,1,'[13, 6, 22, 15, 10, 8]',0,NULL,'answered',1.79860348676742100716e+09,1.79860366676742100718e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(1,13,5,14,14,1,'[19, 1, 3, 13, 4, 7]',0,NULL,'answered',1.79860348683444046975e+09,1.79860366683444046972e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(1,14,5,15,15,1,'[22, 21, 12, 14, 5, 9]',0,NULL,'answered',1.79860348684173536304e+09,1.79860366684173536297e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(1,15,5,16,16,1,'[17, 20, 18, 22, 8, 0]',0,NULL,'answered',1.79860348687807846072e+09,1.79860366687807846064e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(1,16,6,17,17,2,'[23, 11, 5, 6, 4, 19]',0,NULL,'answered',1.798603487116114378e+09,1.79860366711611437801e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(1,17,6,18,18,2,'[3, 16, 1, 14, 8, 22]',0,NULL,'answered',1.79860348712461543081e+09,1.79860366712461543087e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(1,18,7,19,19,2,'[7, 20, 11, 19, 23, 0]',0,NULL,'leased',1.79860348716139030458e+09,1.79860366716139030455e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(2,1,1,1,1,1,'[15, 14, 1, 5, 4, 20]',0,NULL,'answered',1.7986034874675562382e+09,1.79860366746755623822e+09,8,NULL);
INSERT INTO "assignments" VALUES(2,2,1,2,2,1,'[2, 14, 6, 22, 5, 18]',0,NULL,'answered',1.7986034874789011478e+09,1.79860366747890114782e+09,10,NULL);
INSERT INTO "assignments" VALUES(2,3,1,3,3,1,'[4, 20, 19, 15, 7, 8]',0,NULL,'answered',1.79860348751736259459e+09,1.79860366751736259465e+09,16,NULL);
INSERT INTO "assignments" VALUES(2,4,2,4,4,1,'[19, 3, 7, 22, 4, 15]',0,NULL,'answered',1.79860348759944963458e+09,1.79860366759944963459e+09,11,NULL);
INSERT INTO "assignments" VALUES(2,5,2,5,5,1,'[4, 1, 16, 8, 19, 20]',0,NULL,'answered',1.79860348761571216583e+09,1.79860366761571216585e+09,0,NULL);
INSERT INTO "assignments" VALUES(2,6,2,6,6,1,'[9, 3, 1, 5, 14, 19]',0,NULL,'answered',1.79860348765213918682e+09,1.79860366765213918688e+09,17,NULL);
INSERT INTO "assignments" VALUES(2,7,3,7,7,1,'[13, 20, 12, 1, 2, 10]',0,NULL,'answered',1.79860348769678521155e+09,1.79860366769678521161e+09,11,NULL);
INSERT INTO "assignments" VALUES(2,8,3,8,8,1,'[17, 3, 9, 15, 1, 5]',0,NULL,'answered',1.79860348770392823223e+09,1.79860366770392823216e+09,21,NULL);
INSERT INTO "assignments" VALUES(2,9,3,9,9,1,'[7, 19, 5, 2, 15, 1]',0,NULL,'answered',1.79860348771512794496e+09,1.79860366771512794493e+09,9,NULL);
INSERT INTO "assignments" VALUES(2,10,4,13,13,1,'[4, 16, 0, 7, 20, 8]',0,NULL,'answered',1.79860348781740117074e+09,1.79860366781740117075e+09,12,NULL);
INSERT INTO "assignments" VALUES(2,11,4,15,15,1,'[5, 9, 17, 16, 1, 21]',0,NULL,'answered',1.79860348782551550863e+09,1.7986036678255155086e+09,13,NULL);
INSERT INTO "assignments" VALUES(2,12,4,16,16,1,'[22, 6, 12, 7, 15, 14]',0,NULL,'answered',1.79860348783598113057e+09,1.79860366783598113059e+09,18,NULL);
INSERT INTO "assignments" VALUES(2,13,5,17,17,1,'[20, 3, 22, 8, 14, 19]',0,NULL,'answered',1.79860348788045144082e+09,1.79860366788045144084e+09,6,NULL);
INSERT INTO "assignments" VALUES(2,14,5,18,18,1,'[14, 4, 3, 15, 5, 19]',0,NULL,'answered',1.79860348789688062661e+09,1.79860366789688062667e+09,7,NULL);
INSERT INTO "assignments" VALUES(2,15,5,19,19,1,'[19, 3, 4, 14, 20, 6]',0,NULL,'answered',1.79860348792351222037e+09,1.79860366792351222039e+09,22,NULL);
INSERT INTO "assignments" VALUES(2,16,6,20,20,2,'[8, 0, 16, 23, 12, 20]',0,NULL,'answered',1.79860348828826379771e+09,1.79860366828826379777e+09,1,NULL);
INSERT INTO "assignments" VALUES(2,17,6,21,21,2,'[23, 5, 10, 4, 3, 0]',0,NULL,'answered',1.79860348829604840283e+09,1.79860366829604840276e+09,16,NULL);
INSERT INTO "assignments" VALUES(2,18,7,22,22,2,'[5, 23, 0, 16, 3, 10]',0,NULL,'leased',1.79860348832405734066e+09,1.79860366832405734055e+09,8,NULL);
INSERT INTO "assignments" VALUES(3,1,1,1,1,1,'[15, 0, 8, 11, 16, 2]',0,NULL,'answered',1.79860348848071980483e+09,1.79860366848071980471e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,2,1,2,2,1,'[20, 6, 21, 18, 14, 22]',0,NULL,'answered',1.79860348848675513262e+09,1.79860366848675513268e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,3,1,3,3,1,'[1, 4, 5, 13, 10, 17]',0,NULL,'answered',1.79860348850126767162e+09,1.79860366850126767159e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,4,2,4,4,1,'[13, 7, 20, 18, 1, 21]',0,NULL,'answered',1.79860348854975724223e+09,1.79860366854975724216e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,5,2,5,5,1,'[17, 10, 3, 0, 6, 4]',0,NULL,'answered',1.79860348856429982187e+09,1.79860366856429982184e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,6,2,6,6,1,'[8, 2, 22, 16, 5, 14]',0,NULL,'answered',1.79860348860043168066e+09,1.79860366860043168063e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,7,3,7,7,1,'[10, 9, 14, 3, 20, 13]',0,NULL,'answered',1.79860348863297414782e+09,1.79860366863297414775e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,8,3,8,8,1,'[2, 19, 4, 21, 5, 16]',0,NULL,'answered',1.79860348864880776405e+09,1.79860366864880776406e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,9,3,9,9,1,'[16, 22, 18, 15, 17, 6]',0,NULL,'answered',1.7986034886686153412e+09,1.79860366866861534117e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,10,4,10,10,1,'[5, 2, 21, 8, 7, 0]',0,NULL,'answered',1.79860348876183867451e+09,1.79860366876183867456e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,11,4,11,11,1,'[20, 12, 17, 19, 6, 18]',0,NULL,'answered',1.79860348877918863291e+09,1.79860366877918863293e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,12,4,12,12,1,'[13, 16, 10, 1, 9, 11]',0,NULL,'answered',1.79860348882597708697e+09,1.79860366882597708703e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,13,5,13,13,1,'[15, 8, 11, 10, 12, 17]',0,NULL,'answered',1.79860348890685987476e+09,1.79860366890685987465e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,14,5,14,14,1,'[1, 7, 4, 3, 13, 19]',0,NULL,'answered',1.79860348893412923809e+09,1.79860366893412923806e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,15,5,15,15,1,'[9, 21, 14, 17, 5, 22]',0,NULL,'answered',1.79860348896438050269e+09,1.79860366896438050266e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,16,6,16,16,2,'[21, 15, 1, 16, 2, 10]',0,NULL,'answered',1.79860348929405236247e+09,1.79860366929405236248e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,17,6,17,17,2,'[19, 17, 8, 7, 20, 0]',0,NULL,'answered',1.79860348931807613372e+09,1.79860366931807613374e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,18,6,18,18,2,'[11, 22, 6, 18, 5, 14]',0,NULL,'answered',1.79860348935006070141e+09,1.79860366935006070138e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,19,7,19,19,2,'[10, 20, 5, 11, 12, 2]',0,NULL,'answered',1798603489.38357,1798603669.38357,NULL,NULL);
INSERT INTO "assignments" VALUES(3,20,7,20,20,2,'[8, 0, 15, 14, 1, 17]',0,NULL,'answered',1.79860348939166235929e+09,1.79860366939166235926e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,21,7,21,21,2,'[16, 6, 18, 7, 22, 3]',0,NULL,'answered',1.79860348941486573219e+09,1.79860366941486573221e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,22,8,22,22,2,'[0, 2, 10, 14, 3, 8]',0,NULL,'answered',1.7986034895018765926e+09,1.79860366950187659266e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,23,8,23,23,2,'[7, 15, 5, 21, 1, 22]',0,NULL,'answered',1.79860348950812458986e+09,1.79860366950812458988e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,24,8,24,24,2,'[6, 17, 11, 16, 20, 18]',0,NULL,'answered',1.79860348952260875698e+09,1.798603669522608757e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,25,9,25,25,2,'[18, 15, 19, 5, 8, 7]',0,NULL,'answered',1.79860348954762363431e+09,1.79860366954762363432e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,26,9,26,26,2,'[6, 12, 14, 20, 22, 1]',0,NULL,'answered',1.79860348955650329585e+09,1.79860366955650329587e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,27,9,27,27,2,'[2, 17, 11, 10, 21, 0]',0,NULL,'answered',1.79860348957088732714e+09,1.79860366957088732716e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,28,10,28,28,2,'[7, 14, 10, 6, 20, 16]',0,NULL,'answered',1.79860348959479379648e+09,1.79860366959479379654e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,29,10,29,29,2,'[3, 18, 15, 8, 0, 1]',0,NULL,'answered',1.79860348959901285171e+09,1.79860366959901285177e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,30,10,30,30,2,'[2, 11, 17, 5, 12, 22]',0,NULL,'answered',1.79860348962191247935e+09,1.79860366962191247936e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,31,11,31,31,3,'[19, 0, 2, 10, 5, 16]',0,NULL,'answered',1.79860349012534904479e+09,1.7986036701253490448e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,32,11,32,32,3,'[22, 17, 8, 3, 1, 6]',0,NULL,'answered',1798603490.14688,1798603670.14688,NULL,NULL);
INSERT INTO "assignments" VALUES(3,33,11,33,33,3,'[15, 20, 14, 11, 17, 18]',0,NULL,'answered',1.79860349019680762286e+09,1.79860367019680762292e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,34,12,34,34,3,'[0, 18, 11, 19, 22, 5]',0,NULL,'answered',1.7986034902714617252e+09,1.79860367027146172526e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,35,12,35,35,3,'[14, 8, 7, 20, 15, 1]',0,NULL,'answered',1.79860349027951908111e+09,1.79860367027951908113e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,36,12,36,36,3,'[6, 2, 16, 10, 3, 17]',0,NULL,'answered',1.79860349029188609122e+09,1.79860367029188609119e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,37,13,37,37,3,'[3, 15, 1, 22, 17, 20]',0,NULL,'answered',1.79860349036209535601e+09,1.79860367036209535594e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,38,13,38,38,3,'[10, 8, 14, 11, 6, 2]',0,NULL,'answered',1.79860349039005231854e+09,1.79860367039005231851e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,39,13,39,39,3,'[18, 0, 5, 19, 7, 16]',0,NULL,'answered',1.79860349044402790066e+09,1.79860367044402790067e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,40,14,40,40,3,'[7, 10, 8, 15, 6, 3]',0,NULL,'answered',1.79860349054318833343e+09,1.79860367054318833349e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,41,14,41,41,3,'[14, 17, 16, 1, 22, 0]',0,NULL,'answered',1.79860349057404446601e+09,1.79860367057404446598e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,42,14,42,42,3,'[20, 19, 11, 5, 2, 18]',0,NULL,'answered',1.79860349060364222524e+09,1.79860367060364222525e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,43,15,43,43,3,'[10, 19, 20, 2, 16, 3]',0,NULL,'answered',1.79860349064982342724e+09,1.79860367064982342721e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,44,15,44,44,3,'[8, 15, 11, 22, 1, 17]',0,NULL,'answered',1.79860349066188192367e+09,1.79860367066188192369e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,45,16,45,45,4,'[8, 9, 15, 1, 11, 12]',0,NULL,'answered',1.79860349256978654863e+09,1.79860367256978654856e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,46,16,46,46,4,'[13, 0, 20, 16, 17, 5]',0,NULL,'answered',1.7986034926009924411e+09,1.79860367260099244116e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,47,16,47,47,4,'[7, 21, 4, 19, 3, 6]',0,NULL,'answered',1.79860349261899614336e+09,1.79860367261899614329e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,48,17,48,48,4,'[16, 6, 1, 9, 20, 4]',0,NULL,'leased',1.79860349265549659732e+09,1.7986036726554965973e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(4,1,1,1,1,1,'[15, 14, 1, 5, 4, 20]',0,NULL,'answered',1.7986034929819355011e+09,1.79860367298193550111e+09,8,NULL);
INSERT INTO "assignments" VALUES(4,2,1,2,2,1,'[2, 14, 6, 22, 5, 18]',0,NULL,'answered',1.79860349301452708244e+09,1.79860367301452708246e+09,10,NULL);
INSERT INTO "assignments" VALUES(4,3,1,3,3,1,'[4, 20, 19, 15, 7, 8]',0,NULL,'answered',1.79860349305801343923e+09,1.7986036730580134392e+09,16,NULL);
INSERT INTO "assignments" VALUES(4,4,2,4,4,1,'[19, 3, 7, 22, 4, 15]',0,NULL,'answered',1.79860349312602853773e+09,1.79860367312602853779e+09,11,NULL);
INSERT INTO "assignments" VALUES(4,5,2,5,5,1,'[4, 1, 16, 8, 19, 20]',0,NULL,'answered',1.79860349313702321048e+09,1.7986036731370232105e+09,0,NULL);
INSERT INTO "assignments" VALUES(4,6,2,6,6,1,'[9, 3, 1, 5, 14, 19]',0,NULL,'answered',1.79860349318182635301e+09,1.79860367318182635303e+09,17,NULL);
INSERT INTO "assignments" VALUES(4,7,3,7,7,1,'[13, 20, 12, 1, 2, 10]',0,NULL,'answered',1.79860349322195553784e+09,1.79860367322195553781e+09,11,NULL);
INSERT INTO "assignments" VALUES(4,8,3,8,8,1,'[17, 3, 9, 15, 1, 5]',0,NULL,'answered',1.79860349324195408814e+09,1.7986036732419540882e+09,21,NULL);
INSERT INTO "assignments" VALUES(4,9,3,9,9,1,'[7, 19, 5, 2, 15, 1]',0,NULL,'answered',1.79860349325973153111e+09,1.79860367325973153108e+09,9,NULL);
INSERT INTO "assignments" VALUES(4,10,4,10,10,1,'[14, 22, 2, 7, 15, 6]',0,NULL,'answered',1.798603493330092907e+09,1.79860367333009290692e+09,18,NULL);
INSERT INTO "assignments" VALUES(4,11,4,11,11,1,'[20, 8, 2, 14, 22, 3]',0,NULL,'answered',1.79860349335409235946e+09,1.79860367335409235952e+09,6,NULL);
INSERT INTO "assignments" VALUES(4,12,4,12,12,1,'[19, 2, 15, 3, 5, 14]',0,NULL,'answered',1.79860349340027022365e+09,1.79860367340027022366e+09,7,NULL);
INSERT INTO "assignments" VALUES(4,13,5,13,13,1,'[4, 0, 16, 20, 7, 8]',0,NULL,'answered',1.79860349346507310871e+09,1.79860367346507310859e+09,12,NULL);
INSERT INTO "assignments" VALUES(4,14,5,14,14,1,'[4, 3, 2, 14, 19, 20]',0,NULL,'answered',1.79860349347633194927e+09,1.79860367347633194924e+09,22,NULL);
INSERT INTO "assignments" VALUES(4,15,5,15,15,1,'[9, 5, 16, 17, 21, 1]',0,NULL,'answered',1.79860349350479984285e+09,1.79860367350479984278e+09,13,NULL);
INSERT INTO "assignments" VALUES(4,16,6,16,16,2,'[16, 1, 4, 12, 18, 17]',0,NULL,'answered',1.79860349397786045072e+09,1.7986036739778604507e+09,21,NULL);
INSERT INTO "assignments" VALUES(4,17,6,17,17,2,'[5, 16, 4, 21, 12, 20]',0,NULL,'answered',1.79860349400207710258e+09,1.79860367400207710264e+09,9,NULL);
INSERT INTO "assignments" VALUES(4,18,6,18,18,2,'[4, 9, 18, 5, 20, 16]',0,NULL,'answered',1798603494.03407,1798603674.03407,1,NULL);
INSERT INTO "assignments" VALUES(4,19,7,19,19,2,'[17, 21, 9, 16, 1, 5]',0,NULL,'answered',1.79860349410192632679e+09,1.79860367410192632676e+09,6,NULL);
INSERT INTO "assignments" VALUES(4,20,7,20,20,2,'[20, 16, 1, 9, 13, 5]',0,NULL,'answered',1.79860349411739277834e+09,1.79860367411739277836e+09,17,NULL);
INSERT INTO "assignments" VALUES(4,21,7,21,21,2,'[2, 4, 10, 20, 18, 3]',0,NULL,'answered',1.7986034941394159794e+09,1.79860367413941597933e+09,13,NULL);
INSERT INTO "assignments" VALUES(4,22,8,22,22,2,'[9, 17, 1, 16, 13, 21]',0,NULL,'answered',1.79860349421978211407e+09,1.79860367421978211395e+09,10,NULL);
INSERT INTO "assignments" VALUES(4,23,8,23,23,2,'[4, 19, 14, 3, 1, 15]',0,NULL,'answered',1.79860349424206519127e+09,1.79860367424206519125e+09,5,NULL);
INSERT INTO "assignments" VALUES(4,24,8,24,24,2,'[6, 5, 1, 9, 21, 12]',0,NULL,'answered',1.79860349428118658065e+09,1.79860367428118658066e+09,13,NULL);
INSERT INTO "assignments" VALUES(4,25,9,25,25,2,'[12, 13, 1, 20, 0, 4]',0,NULL,'answered',1.79860349436529874797e+09,1.79860367436529874798e+09,17,NULL);
INSERT INTO "assignments" VALUES(4,26,9,26,26,2,'[1, 16, 9, 17, 21, 13]',0,NULL,'answered',1.79860349437667131427e+09,1.79860367437667131428e+09,14,NULL);
INSERT INTO "assignments" VALUES(4,27,9,27,27,2,'[5, 13, 9, 17, 1, 20]',0,NULL,'answered',1.7986034943909521103e+09,1.79860367439095211036e+09,21,NULL);
INSERT INTO "assignments" VALUES(4,28,10,28,28,2,'[5, 17, 16, 1, 21, 13]',0,NULL,'answered',1.79860349442598056787e+09,1.79860367442598056792e+09,2,NULL);
INSERT INTO "assignments" VALUES(4,29,10,29,29,2,'[16, 17, 5, 13, 9, 1]',0,NULL,'answered',1.79860349443794131276e+09,1.79860367443794131282e+09,18,NULL);
INSERT INTO "assignments" VALUES(4,30,10,30,30,2,'[1, 17, 21, 9, 5, 13]',0,NULL,'answered',1.79860349446544694898e+09,1.79860367446544694904e+09,22,NULL);
INSERT INTO "assignments" VALUES(4,31,11,31,31,3,'[8, 7, 0, 15, 6, 12]',0,NULL,'answered',1.7986034948582189083e+09,1.79860367485821890827e+09,22,NULL);
INSERT INTO "assignments" VALUES(4,32,11,32,32,3,'[12, 0, 19, 3, 6, 4]',0,NULL,'answered',1.79860349487333297732e+09,1.79860367487333297725e+09,18,NULL);
INSERT INTO "assignments" VALUES(4,33,11,33,33,3,'[12, 0, 19, 15, 7, 11]',0,NULL,'answered',1.79860349490601253508e+09,1.7986036749060125351e+09,6,NULL);
INSERT INTO "assignments" VALUES(4,34,12,34,34,3,'[19, 6, 15, 0, 4, 12]',0,NULL,'answered',1.79860349498163223265e+09,1.79860367498163223267e+09,14,NULL);
INSERT INTO "assignments" VALUES(4,35,12,35,35,3,'[10, 8, 7, 3, 2, 6]',0,NULL,'answered',1.79860349499385142324e+09,1.7986036749938514233e+09,4,NULL);
INSERT INTO "assignments" VALUES(4,36,12,36,36,3,'[15, 19, 3, 12, 6, 0]',0,NULL,'answered',1.79860349502588748931e+09,1.79860367502588748937e+09,2,NULL);
INSERT INTO "assignments" VALUES(4,37,13,37,37,3,'[10, 19, 8, 3, 5, 1]',0,NULL,'answered',1.79860349508494186399e+09,1.79860367508494186404e+09,12,NULL);
INSERT INTO "assignments" VALUES(4,38,13,38,38,3,'[3, 17, 13, 10, 18, 2]',0,NULL,'answered',1.79860349510983204843e+09,1.79860367510983204845e+09,8,NULL);
INSERT INTO "assignments" VALUES(4,39,13,39,39,3,'[8, 14, 3, 2, 10, 18]',0,NULL,'answered',1.79860349514430952074e+09,1.79860367514430952076e+09,20,NULL);
INSERT INTO "assignments" VALUES(4,40,14,40,40,3,'[0, 8, 12, 4, 1, 6]',0,NULL,'answered',1.79860349518988609307e+09,1.79860367518988609313e+09,22,NULL);
INSERT INTO "assignments" VALUES(4,41,14,41,41,3,'[10, 3, 8, 21, 15, 9]',0,NULL,'answered',1.7986034951950011253e+09,1.79860367519500112531e+09,0,NULL);
INSERT INTO "assignments" VALUES(4,42,14,42,42,3,'[22, 10, 5, 3, 11, 8]',0,NULL,'answered',1.7986034952121682167e+09,1.79860367521216821676e+09,16,NULL);
INSERT INTO "assignments" VALUES(4,43,15,43,43,3,'[8, 6, 2, 18, 3, 1]',0,NULL,'answered',1.79860349527347850801e+09,1.79860367527347850798e+09,16,NULL);
INSERT INTO "assignments" VALUES(4,44,15,44,44,3,'[6, 7, 12, 15, 19, 3]',0,NULL,'answered',1.79860349527938795082e+09,1.79860367527938795088e+09,10,NULL);
INSERT INTO "assignments" VALUES(6,1,1,1,1,1,'[5, 4, 2, 1, 7, 3, 8, 6, 0]',0,NULL,'answered',1.79860349858185172085e+09,1.79860367858185172078e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(6,2,1,2,2,2,'[1000000000]',0,NULL,'answered',1.79860349870049095154e+09,1.7986036787004909516e+09,1000000001,NULL);
INSERT INTO "assignments" VALUES(6,3,1,3,3,2,'[1000000000, 1000000001]',0,NULL,'answered',1.79860349872609901434e+09,1.79860367872609901423e+09,1000000002,NULL);
INSERT INTO "assignments" VALUES(6,4,1,4,4,2,'[1000000000, 1000000001, 1000000002]',0,NULL,'answered',1.79860349876132869723e+09,1.7986036787613286972e+09,0,NULL);
INSERT INTO "assignments" VALUES(6,5,1,5,5,2,'[1000000000, 1000000001, 1000000002]',0,NULL,'answered',1.79860349880433583258e+09,1.79860367880433583264e+09,6,NULL);
INSERT INTO "assignments" VALUES(6,6,1,6,6,2,'[1000000000, 1000000001, 1000000002]',0,NULL,'answered',1.79860349883354306223e+09,1.79860367883354306224e+09,8,NULL);
INSERT INTO "assignments" VALUES(6,7,1,7,7,2,'[1000000000, 1000000001, 1000000002]',0,NULL,'answered',1.79860349884786605836e+09,1.79860367884786605838e+09,3,NULL);
INSERT INTO "assignments" VALUES(6,8,1,8,8,2,'[1000000000, 1000000001, 1000000002]',0,NULL,'answered',1.79860349885873723029e+09,1.79860367885873723026e+09,7,NULL);
INSERT INTO "assignments" VALUES(6,9,1,9,9,2,'[1000000000, 1000000001, 1000000002]',0,NULL,'answered',1.79860349887111592298e+09,1.79860367887111592295e+09,1,NULL);
INSERT INTO "assignments" VALUES(6,10,1,10,10,2,'[1000000000, 1000000001, 1000000002]',0,NULL,'answered',1.79860349888792657845e+09,1.79860367888792657851e+09,2,NULL);
INSERT INTO "assignments" VALUES(6,11,1,11,11,2,'[1000000000, 1000000001, 1000000002]',0,NULL,'answered',1.79860349891796016692e+09,1.79860367891796016697e+09,4,NULL);
INSERT INTO "assignments" VALUES(6,12,1,12,12,2,'[1000000000, 1000000001, 1000000002]',0,NULL,'answered',1.79860349894416832921e+09,1.79860367894416832922e+09,5,NULL);
INSERT INTO "assignments" VALUES(7,1,1,1,1,1,'[1000000000, 1000000001, 1000000002]',0,NULL,'answered',1.7986034993220829963e+09,1.79860367932208299636e+09,0,NULL);
INSERT INTO "assignments" VALUES(7,2,1,2,2,1,'[1000000000, 1000000001, 1000000002]',0,NULL,'answered',1.79860349933803796772e+09,1.79860367933803796773e+09,6,NULL);
INSERT INTO "assignments" VALUES(7,3,1,3,3,1,'[1000000000, 1000000001, 1000000002]',0,NULL,'answered',1.79860349938831186288e+09,1.79860367938831186293e+09,8,NULL);
INSERT INTO "assignments" VALUES(7,4,1,4,4,1,'[1000000000, 1000000001, 1000000002]',0,NULL,'answered',1.79860349942204189293e+09,1.79860367942204189299e+09,3,NULL);
INSERT INTO "assignments" VALUES(7,5,1,5,5,1,'[1000000000, 1000000001, 1000000002]',0,NULL,'answered',1.79860349946205329892e+09,1.79860367946205329894e+09,7,NULL);
INSERT INTO "assignments" VALUES(7,6,1,6,6,1,'[1000000000, 1000000001, 1000000002]',0,NULL,'answered',1.79860349950604462621e+09,1.79860367950604462623e+09,1,NULL);
INSERT INTO "assignments" VALUES(7,7,1,7,7,1,'[1000000000, 1000000001, 1000000002]',0,NULL,'answered',1.79860349955519437789e+09,1.79860367955519437786e+09,2,NULL);
INSERT INTO "assignments" VALUES(7,8,1,8,8,1,'[1000000000, 1000000001, 1000000002]',0,NULL,'answered',1.79860349961538124085e+09,1.79860367961538124086e+09,4,NULL);
INSERT INTO "assignments" VALUES(7,9,1,9,9,1,'[1000000000, 1000000001, 1000000002]',0,NULL,'answered',1.79860349965804672245e+09,1.79860367965804672238e+09,5,NULL);
INSERT INTO "assignments" VALUES(8,1,1,1,1,1,'[0, 7, 4, 8, 6, 3, 1, 2]',0,NULL,'answered',1.79860350031774663924e+09,1.79860368031774663921e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(8,2,2,2,2,2,'[7, 3, 1, 5, 8, 4, 0, 2]',0,NULL,'answered',1.79860350060355496403e+09,1.79860368060355496405e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(8,3,3,3,3,3,'[0, 1, 7, 3, 6, 5, 4, 2]',0,NULL,'answered',1.79860350084038043017e+09,1.79860368084038043019e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(8,4,4,4,4,4,'[3, 4, 2, 8, 0, 7, 6, 5]',0,NULL,'answered',1.79860350099167895314e+09,1.79860368099167895316e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(8,5,5,5,5,5,'[0, 7, 2, 8, 4, 5, 1, 3]',0,NULL,'answered',1.79860350127505660058e+09,1.79860368127505660055e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(8,6,6,6,6,6,'[3, 7, 6, 4, 0, 8, 5, 1]',0,NULL,'answered',1.79860350155592226984e+09,1.79860368155592226981e+09,NULL,NULL);
CREATE TABLE campaigns (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	hidden BOOLEAN NOT NULL, 
	settings_json TEXT NOT NULL, 
	state VARCHAR(24) NOT NULL, 
	notice TEXT, 
	algorithm TEXT NOT NULL, 
	item_count INTEGER NOT NULL, 
	created_at DOUBLE NOT NULL, 
	started_at DOUBLE, 
	ended_at DOUBLE, 
	closes_at DOUBLE, 
	revision INTEGER NOT NULL, 
	finishing BOOLEAN NOT NULL, 
	due_since DOUBLE, 
	round INTEGER NOT NULL, 
	unanswered INTEGER NOT NULL, 
	answers INTEGER NOT NULL, 
	committed INTEGER NOT NULL, 
	round_limit INTEGER NOT NULL, 
	tasks INTEGER NOT NULL, 
	assignments INTEGER NOT NULL, 
	workers INTEGER NOT NULL, 
	recent_seconds JSON NOT NULL, 
	selected JSON, 
	estimates JSON
, check_answers INTEGER, crowded BOOLEAN, audit_share DOUBLE, people_only_check BOOLEAN, set_aside JSON, by_purpose JSON, typed_budget JSON, salt TEXT, signed_off BOOLEAN, headroom TEXT, full_at DOUBLE);
INSERT INTO "campaigns" VALUES(1,0,'{"title":"Park","question":"What matters?","k":3,"answers":48,"rounds":3,"algorithm":"pooled-filtering","options":{},"seed":0,"check_round":false,"lease_seconds":180.0,"hedging":true,"ask":"agree","opinions":true,"disagree":false,"objective":"reach","task_size":6,"points":[],"more_points":true,"approve_points":false,"sign_off":false,"scale":{"kind":"rating","low":null,"high":null,"low_label":"","high_label":"","unit":""},"language":"en","context":"","consent":"","instructions":"","practice":false,"cost_limit":12.0,"quotas":[{"attribute":"ward","value":"S","at_least":1,"at_most":null}],"compared":[],"public_attributes":[],"segments":[{"name":"age","question":"","choices":["young","old"],"population":{}}],"suggestions":null,"report_columns":[],"introduction":"","platform":null,"pay":{"currency":"USD","per_answer":"0","base":"0","base_without_answers":false,"per_waiting_hour":"0","fee_percent":"0"},"spending_limit":null,"max_workers":null,"max_answers_per_worker":null,"joins_per_minute":null,"longest_wait_seconds":null,"closes_at":null,"time_zone":"UTC","attention_every":null,"min_answer_seconds":null}','running',NULL,'pooled-filtering',24,1.79860348568862128256e+09,1.79860348587257957457e+09,NULL,NULL,11,0,NULL,2,13,17,30,34,31,18,7,'[0.017, 0.029, 0.02, 0.023, 0.026, 0.036, 0.027, 0.039, 0.056, 0.008, 0.022, 0.026, 0.007, 0.036, 0.014, 0.009, 0.018]',NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "campaigns" VALUES(2,0,'{"title":"Park","question":"What matters?","k":3,"answers":48,"rounds":3,"algorithm":"pooled-filtering","options":{},"seed":0,"check_round":false,"lease_seconds":180.0,"hedging":true,"ask":"same-point","opinions":true,"disagree":false,"objective":"reach","task_size":6,"points":[],"more_points":true,"approve_points":false,"sign_off":false,"scale":{"kind":"rating","low":null,"high":null,"low_label":"","high_label":"","unit":""},"language":"en","context":"","consent":"","instructions":"","practice":false,"cost_limit":12.0,"quotas":[{"attribute":"ward","value":"S","at_least":1,"at_most":null}],"compared":[],"public_attributes":[],"segments":[{"name":"age","question":"","choices":["young","old"],"population":{}}],"suggestions":null,"report_columns":[],"introduction":"","platform":null,"pay":{"currency":"USD","per_answer":"0","base":"0","base_without_answers":false,"per_waiting_hour":"0","fee_percent":"0"},"spending_limit":null,"max_workers":null,"max_answers_per_worker":null,"joins_per_minute":null,"longest_wait_seconds":null,"closes_at":null,"time_zone":"UTC","attention_every":null,"min_answer_seconds":null}','running',NULL,'pooled-filtering',24,1.79860348723341083526e+09,1.79860348733785939219e+09,NULL,NULL,11,0,NULL,2,13,17,30,34,34,18,7,'[0.011, 0.038, 0.041, 0.016, 0.036, 0.025, 0.007, 0.011, 0.012, 0.008, 0.01, 0.01, 0.016, 0.027, 0.045, 0.008, 0.016]',NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "campaigns" VALUES(3,0,'{"title":"Park","question":"What matters?","k":3,"answers":56,"rounds":4,"algorithm":"pooled-filtering","options":{},"seed":0,"check_round":false,"lease_seconds":180.0,"hedging":true,"ask":"agree","opinions":true,"disagree":false,"objective":"reach","task_size":6,"points":[],"more_points":true,"approve_points":false,"sign_off":false,"scale":{"kind":"rating","low":null,"high":null,"low_label":"","high_label":"","unit":""},"language":"en","context":"","consent":"","instructions":"","practice":false,"cost_limit":12.0,"quotas":[{"attribute":"ward","value":"S","at_least":1,"at_most":null}],"compared":[],"public_attributes":[],"segments":[{"name":"age","question":"","choices":["young","old"],"population":{}}],"suggestions":null,"report_columns":[],"introduction":"","platform":null,"pay":{"currency":"USD","per_answer":"0","base":"0","base_without_answers":false,"per_waiting_hour":"0","fee_percent":"0"},"spending_limit":null,"max_workers":null,"max_answers_per_worker":null,"joins_per_minute":null,"longest_wait_seconds":null,"closes_at":null,"time_zone":"UTC","attention_every":null,"min_answer_seconds":null}','running',NULL,'pooled-filtering',23,1.79860348836098098753e+09,1.79860348843364739419e+09,NULL,NULL,9,1,NULL,4,8,47,55,56,55,48,17,'[0.006, 0.015, 0.025, 0.015, 0.036, 0.018, 0.016, 0.02, 0.053, 0.017, 0.047, 0.044, 0.027, 0.03, 0.05, 0.024, 0.032, 0.02, 0.008, 0.023, 0.055, 0.006, 0.014, 0.012, 0.009, 0.014, 0.011, 0.004, 0.023, 0.034, 0.022, 0.05, 0.041, 0.008, 0.012, 0.033, 0.028, 0.054, 0.04, 0.031, 0.03, 0.022, 0.012, 0.032, 0.031, 0.018, 0.02]','[1, 8, 15]','{"value": {"value": 0.7181254703945097, "low": 0.5056122844869105, "high": 0.8638820487712388}, "items": [{"item": 1, "contribution": {"value": 0.2370265103135371, "low": 0.1230462211263388, "high": 0.4075245249127907}, "stand_ins": [17], "speaks_for": {"value": 0.24811651536631937, "low": 0.11337906636847817, "high": 0.45991494354992274}}, {"item": 8, "contribution": {"value": 0.2390084427751914, "low": 0.12446549022215651, "high": 0.40964316786272503}, "stand_ins": [20], "speaks_for": {"value": 0.25044153590596874, "low": 0.11491306033463278, "high": 0.462319676224675}}, {"item": 15, "contribution": {"value": 0.22547208653413764, "low": 0.11479430245773767, "high": 0.39521658418071265}, "stand_ins": [11, 19, 7], "speaks_for": {"value": 0.23631300897286547, "low": 0.10561891318064784, "high": 0.44776452856167576}}], "check": null, "has_signal": true, "brief": {"curve": [{"items": [1, 8], "reach": {"value": 0.49265338386037205, "low": 0.29823849852452866, "high": 0.6893158855266192}, "count": 7}, {"items": [1, 8, 15], "reach": {"value": 0.7181254703945097, "low": 0.5056122844869105, "high": 0.8638820487712388}, "count": 11}, {"items": [1, 8, 15, 10], "reach": {"value": 0.9147418236680677, "low": 0.7249860056378548, "high": 0.9776119465617743}, "count": 14}, {"items": [1, 8, 15, 10, 16], "reach": {"value": 0.9274633416558888, "low": 0.7413514077865406, "high": 0.982769914462736}, "count": 14}, {"items": [1, 8, 15, 10, 16, 5], "reach": {"value": 0.9415199807226734, "low": 0.7600078657833488, "high": 1.0}, "count": 15}], "plain_voting": {"items": [0, 16, 8], "reach": {"value": 0.2827806969016446, "low": 0.13670090173256572, "high": 0.495386607935534}, "count": 4}, "over_plain_voting": {"value": 0.4353447734928651, "low": 0.24514747967665812, "high": 0.6255420673090721}, "next_best": [{"items": [1, 15, 20], "reach": {"value": 0.7181107621445535, "low": 0.5055975058157576, "high": 0.8638719123556703}, "count": 11}, {"items": [1, 8, 11], "reach": {"value": 0.7178736398325422, "low": 0.5053592739403474, "high": 0.8637084701376387}, "count": 11}], "left_out": [{"item": 6, "share": {"value": 0.1966189387020979, "low": 0.09487502895343682, "high": 0.36363753044599156}, "count": 3}, {"item": 17, "share": {"value": 0.01718224942079427, "low": 0.0019366776550499463, "high": 0.13607838575219924}, "count": 1}], "themes": [], "segments": [{"name": "age", "value": "old", "people": 7, "reach": {"value": 0.5172561418228454, "low": 0.24848709175194122, "high": 0.7763986736592504}, "count": 4}, {"name": "age", "value": "young", "people": 8, "reach": {"value": 0.8938861328947161, "low": 0.6101382845103253, "high": 0.9784213878867103}, "count": 7}], "weighted": false, "proven": null, "items": [{"item": 0, "seen": 12, "agree": 4, "disagree": 0, "passed": 0}, {"item": 1, "seen": 14, "agree": 3, "disagree": 0, "passed": 0}, {"item": 2, "seen": 14, "agree": 3, "disagree": 0, "passed": 0}, {"item": 3, "seen": 11, "agree": 2, "disagree": 0, "passed": 0}, {"item": 4, "seen": 4, "agree": 1, "disagree": 0, "passed": 0}, {"item": 5, "seen": 14, "agree": 3, "disagree": 0, "passed": 0}, {"item": 6, "seen": 13, "agree": 3, "disagree": 0, "passed": 0}, {"item": 7, "seen": 11, "agree": 3, "disagree": 0, "passed": 0}, {"item": 8, "seen": 14, "agree": 4, "disagree": 0, "passed": 0}, {"item": 9, "seen": 3, "agree": 1, "disagree": 0, "passed": 0}, {"item": 10, "seen": 15, "agree": 3, "disagree": 0, "passed": 0}, {"item": 11, "seen": 13, "agree": 4, "disagree": 0, "passed": 0}, {"item": 12, "seen": 5, "agree": 1, "disagree": 0, "passed": 0}, {"item": 13, "seen": 5, "agree": 1, "disagree": 0, "passed": 0}, {"item": 14, "seen": 13, "agree": 2, "disagree": 0, "passed": 0}, {"item": 15, "seen": 13, "agree": 4, "disagree": 0, "passed": 0}, {"item": 16, "seen": 13, "agree": 4, "disagree": 0, "passed": 0}, {"item": 17, "seen": 15, "agree": 4, "disagree": 0, "passed": 0}, {"item": 18, "seen": 13, "agree": 3, "disagree": 0, "passed": 0}, {"item": 19, "seen": 10, "agree": 3, "disagree": 0, "passed": 0}, {"item": 20, "seen": 14, "agree": 4, "disagree": 0, "passed": 0}, {"item": 21, "seen": 8, "agree": 1, "disagree": 0, "passed": 0}, {"item": 22, "seen": 14, "agree": 2, "disagree": 0, "passed": 0}], "groups": [], "common_ground": [], "splits": [], "compared": [], "counted": {"people": 15, "reached": 11, "saw_all": 12, "saw_none": 0, "are_everybody": false}, "opposition": [], "unpinned": {"items": [8, 17, 15], "reach": {"value": 0.7193470933730092, "low": 0.5068848710267448, "high": 0.8647024872527013}, "count": 12}, "line_ups": null}, "people": 15, "shown": 23, "careless": []}',NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "campaigns" VALUES(4,0,'{"title":"Park","question":"What matters?","k":3,"answers":48,"rounds":3,"algorithm":"pooled-filtering","options":{},"seed":0,"check_round":false,"lease_seconds":180.0,"hedging":true,"ask":"same-point","opinions":true,"disagree":false,"objective":"reach","task_size":6,"points":[],"more_points":true,"approve_points":false,"sign_off":false,"scale":{"kind":"rating","low":null,"high":null,"low_label":"","high_label":"","unit":""},"language":"en","context":"","consent":"","instructions":"","practice":false,"cost_limit":12.0,"quotas":[{"attribute":"ward","value":"S","at_least":1,"at_most":null}],"compared":[],"public_attributes":[],"segments":[{"name":"age","question":"","choices":["young","old"],"population":{}}],"suggestions":null,"report_columns":[],"introduction":"","platform":null,"pay":{"currency":"USD","per_answer":"0","base":"0","base_without_answers":false,"per_waiting_hour":"0","fee_percent":"0"},"spending_limit":null,"max_workers":null,"max_answers_per_worker":null,"joins_per_minute":null,"longest_wait_seconds":null,"closes_at":null,"time_zone":"UTC","attention_every":null,"min_answer_seconds":null}','finished',NULL,'pooled-filtering',23,1.79860349280411028864e+09,1.79860349285165762906e+09,1.79860349727381396288e+09,NULL,7,0,NULL,3,0,44,44,48,44,44,15,'[0.033, 0.043, 0.035, 0.011, 0.045, 0.014, 0.02, 0.018, 0.03, 0.024, 0.046, 0.024, 0.011, 0.028, 0.02, 0.024, 0.032, 0.032, 0.015, 0.022, 0.043, 0.022, 0.039, 0.042, 0.011, 0.014, 0.014, 0.012, 0.028, 0.038, 0.015, 0.033, 0.038, 0.012, 0.032, 0.031, 0.025, 0.034, 0.022, 0.005, 0.017, 0.027, 0.006, 0.021]','[1, 8, 6]','{"value": {"value": 0.7643606377517183, "low": 0.7228098746320885, "high": 0.805911400871348}, "items": [{"item": 1, "contribution": {"value": 0.253474263747524, "low": 0.22124614529202347, "high": 0.2857023822030246}, "stand_ins": [21, 13, 17], "speaks_for": {"value": 0.2591353728650783, "low": 0.22528381906115763, "high": 0.292986926668999}}, {"item": 8, "contribution": {"value": 0.2508706882311047, "low": 0.21873193401174237, "high": 0.28300944245046705}, "stand_ins": [20], "speaks_for": {"value": 0.2568285278597443, "low": 0.2257029253361018, "high": 0.2879541303833868}}, {"item": 6, "contribution": {"value": 0.2531408957522781, "low": 0.2231144993935245, "high": 0.2831672921110317}, "stand_ins": [22, 10, 18], "speaks_for": {"value": 0.2552783286421983, "low": 0.22476282933417716, "high": 0.28579382795021946}}], "check": null, "has_signal": true, "brief": {"curve": [{"items": [1, 8], "reach": {"value": 0.5112197419994402, "low": 0.4723974047110056, "high": 0.5500420792878747}, "count": null}, {"items": [1, 8, 6], "reach": {"value": 0.7643606377517183, "low": 0.7228098746320885, "high": 0.805911400871348}, "count": null}, {"items": [1, 8, 6, 7], "reach": {"value": 0.9709051164613898, "low": 0.9302672171862368, "high": 1.0}, "count": null}, {"items": [1, 8, 6, 11, 15], "reach": {"value": 0.9787565700760122, "low": 0.9449300283840363, "high": 1.0}, "count": null}, {"items": [1, 8, 6, 11, 15, 5], "reach": {"value": 0.9852837182505031, "low": 0.9577167741334799, "high": 1.0}, "count": null}, {"items": [1, 6, 16, 11, 15, 0, 21], "reach": {"value": 0.9919910903990202, "low": 0.9716252749203645, "high": 1.0}, "count": null}, {"items": [1, 6, 16, 11, 15, 0, 5, 10], "reach": {"value": 0.9990994513410514, "low": 0.9923807017566589, "high": 1.0}, "count": null}], "plain_voting": {"items": [21, 13, 8], "reach": {"value": 0.5201676317592502, "low": 0.48419483486009673, "high": 0.5561404286584036}, "count": null}, "over_plain_voting": {"value": 0.24419300599246802, "low": 0.20714824122416464, "high": 0.2812377707607714}, "next_best": [{"items": [1, 8, 22], "reach": {"value": 0.7641989068097246, "low": 0.7219421008584906, "high": 0.8064557127609585}, "count": null}, {"items": [1, 20, 6], "reach": {"value": 0.7648071933033814, "low": 0.7221298595565397, "high": 0.8074845270502231}, "count": null}], "left_out": [{"item": 7, "share": {"value": 0.20654447870967138, "low": 0.17589579669858907, "high": 0.2371931607207537}, "count": null}], "themes": [{"share": {"value": 0.2608967423439026, "low": 0.23922787999202458, "high": 0.2825656046957806}, "items": [21, 13, 1, 17, 5, 9], "said_by": 1, "also": [], "barred": []}, {"share": {"value": 0.26087498664855957, "low": 0.23920674011618606, "high": 0.28254323318093305}, "items": [8, 16, 12, 0, 20, 4], "said_by": 8, "also": [], "barred": []}, {"share": {"value": 0.26086708903312683, "low": 0.23919905543336809, "high": 0.2825351226328856}, "items": [6, 22, 10, 18, 14, 2], "said_by": 6, "also": [], "barred": []}, {"share": {"value": 0.2172439992427826, "low": 0.1968916349085267, "high": 0.23759636357703848}, "items": [7, 11, 3, 19, 15], "said_by": null, "also": [], "barred": []}], "segments": [], "weighted": false, "proven": null, "items": [], "groups": [], "common_ground": [], "splits": [], "compared": [], "counted": null, "opposition": [], "unpinned": null, "line_ups": null}, "people": 15, "shown": 23, "careless": []}',NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "campaigns" VALUES(5,0,'{"title":"Have your say","question":"Tick any that speak for you.","k":2,"answers":0,"rounds":0,"algorithm":"pooled-filtering","options":{},"seed":0,"check_round":false,"lease_seconds":180.0,"hedging":true,"ask":"agree","opinions":true,"disagree":false,"objective":"reach","task_size":8,"points":[],"more_points":true,"approve_points":false,"sign_off":false,"scale":{"kind":"rating","low":null,"high":null,"low_label":"","high_label":"","unit":""},"language":"en","context":"","consent":"","instructions":"","practice":false,"cost_limit":null,"quotas":[],"compared":[],"public_attributes":[],"segments":[],"suggestions":null,"report_columns":[],"introduction":"","platform":null,"pay":{"currency":"USD","per_answer":"0","base":"0","base_without_answers":false,"per_waiting_hour":"0","fee_percent":"0"},"spending_limit":null,"max_workers":null,"max_answers_per_worker":1,"joins_per_minute":300,"longest_wait_seconds":null,"closes_at":null,"time_zone":"UTC","attention_every":null,"min_answer_seconds":null}','finished',NULL,'pooled-filtering',3,1.79860349793954133988e+09,1.79860349797391915315e+09,1.79860349833582711218e+09,NULL,1,0,NULL,0,0,0,0,0,0,0,0,'[]','[0, 2]','{"value": {"value": 0.9, "low": 0.9, "high": 0.9}, "items": [{"item": 0, "contribution": {"value": 0.5713095501065253, "low": 0.3666511198851597, "high": 0.754174682990771}, "stand_ins": [1], "speaks_for": {"value": 0.6, "low": 0.6, "high": 0.6}}, {"item": 2, "contribution": {"value": 0.29999999999999993, "low": 0.14877096124231529, "high": 0.5124168369952972}, "stand_ins": [], "speaks_for": {"value": 0.3286904498934746, "low": 0.3, "high": 0.4}}], "check": null, "has_signal": true, "brief": {"curve": [{"items": [0], "reach": {"value": 0.6, "low": 0.6, "high": 0.6}, "count": 6}, {"items": [0, 2], "reach": {"value": 0.9, "low": 0.9, "high": 0.9}, "count": 9}, {"items": [0, 2, 1], "reach": {"value": 0.9418123222887514, "low": 0.9, "high": 0.9909880786649824}, "count": 9}], "plain_voting": {"items": [0, 1], "reach": {"value": 0.6418123222887515, "low": 0.6, "high": 0.7}, "count": 6}, "over_plain_voting": {"value": 0.2581876777112484, "low": 0.027540858589883643, "high": 0.48883449683261315}, "next_best": [{"items": [2, 1], "reach": {"value": 0.870502772182226, "low": 0.8, "high": 0.9654974885038561}, "count": 8}, {"items": [0, 1], "reach": {"value": 0.6418123222887515, "low": 0.6, "high": 0.7}, "count": 6}], "left_out": [], "themes": [], "segments": [], "weighted": false, "proven": null, "items": [{"item": 0, "seen": 10, "agree": 6, "disagree": 0, "passed": 0}, {"item": 1, "seen": 9, "agree": 5, "disagree": 0, "passed": 0}, {"item": 2, "seen": 9, "agree": 3, "disagree": 0, "passed": 0}], "groups": [], "common_ground": [], "splits": [], "compared": [], "counted": {"people": 10, "reached": 9, "saw_all": 9, "saw_none": 0, "are_everybody": true}, "opposition": [], "unpinned": null, "line_ups": null}, "people": 10, "shown": 3, "careless": []}',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "campaigns" VALUES(6,0,'{"title":"Survey","question":"What could be better?","k":2,"answers":80,"rounds":6,"algorithm":"pooled-filtering","options":{},"seed":0,"check_round":false,"lease_seconds":180.0,"hedging":false,"ask":"key-points","opinions":true,"disagree":false,"objective":"reach","task_size":8,"points":["buses"],"more_points":true,"approve_points":false,"sign_off":true,"scale":{"kind":"rating","low":null,"high":null,"low_label":"","high_label":"","unit":""},"language":"en","context":"","consent":"","instructions":"","practice":false,"cost_limit":null,"quotas":[],"compared":[],"public_attributes":[],"segments":[],"suggestions":null,"report_columns":[],"introduction":"","platform":null,"pay":{"currency":"USD","per_answer":"0","base":"0","base_without_answers":false,"per_waiting_hour":"0","fee_percent":"0"},"spending_limit":null,"max_workers":null,"max_answers_per_worker":null,"joins_per_minute":null,"longest_wait_seconds":null,"closes_at":null,"time_zone":"UTC","attention_every":null,"min_answer_seconds":null}','paused','The list of points waits for your sign-off.','pooled-filtering',9,1.79860349845912194247e+09,1.79860349848704719538e+09,NULL,NULL,3,0,1.79860349895495438572e+09,2,0,12,12,12,12,12,1,'[0.021, 0.026, 0.035, 0.043, 0.029, 0.014, 0.011, 0.012, 0.017, 0.03, 0.026, 0.011]',NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "campaigns" VALUES(7,0,'{"title":"Survey","question":"What could be better?","k":2,"answers":80,"rounds":6,"algorithm":"pooled-filtering","options":{},"seed":0,"check_round":false,"lease_seconds":180.0,"hedging":false,"ask":"key-points","opinions":true,"disagree":false,"objective":"reach","task_size":8,"points":["buses","parks","homes"],"more_points":false,"approve_points":false,"sign_off":false,"scale":{"kind":"rating","low":null,"high":null,"low_label":"","high_label":"","unit":""},"language":"en","context":"","consent":"","instructions":"","practice":false,"cost_limit":null,"quotas":[],"compared":[],"public_attributes":[],"segments":[],"suggestions":null,"report_columns":[],"introduction":"","platform":null,"pay":{"currency":"USD","per_answer":"0","base":"0","base_without_answers":false,"per_waiting_hour":"0","fee_percent":"0"},"spending_limit":null,"max_workers":null,"max_answers_per_worker":null,"joins_per_minute":null,"longest_wait_seconds":null,"closes_at":null,"time_zone":"UTC","attention_every":null,"min_answer_seconds":null}','finished',NULL,'pooled-filtering',9,1.79860349912281656265e+09,1.79860349916498613357e+09,1.79860350000829720493e+09,NULL,11,0,NULL,1,0,9,9,9,9,9,1,'[0.016, 0.05, 0.034, 0.04, 0.044, 0.049, 0.06, 0.043, 0.033]','[1000000001, 1000000000]','{"value": {"value": 1.0, "low": 1.0, "high": 1.0}, "items": [{"item": 1000000001, "contribution": {"value": 0.5555555555555556, "low": 0.5555555555555556, "high": 0.5555555555555556}, "stand_ins": [], "speaks_for": {"value": 0.5555555555555556, "low": 0.5555555555555556, "high": 0.5555555555555556}}, {"item": 1000000000, "contribution": {"value": 0.4444444444444444, "low": 0.4444444444444444, "high": 0.4444444444444444}, "stand_ins": [], "speaks_for": {"value": 0.4444444444444444, "low": 0.4444444444444444, "high": 0.4444444444444444}}], "check": null, "has_signal": true, "brief": null, "people": null, "shown": 9, "careless": []}',NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "campaigns" VALUES(8,0,'{"title":"Survey","question":"What could be better?","k":2,"answers":6,"rounds":6,"algorithm":"pooled-filtering","options":{},"seed":0,"check_round":false,"lease_seconds":180.0,"hedging":false,"ask":"agree","opinions":true,"disagree":true,"objective":"proportional","task_size":8,"points":[],"more_points":true,"approve_points":false,"sign_off":false,"scale":{"kind":"rating","low":null,"high":null,"low_label":"","high_label":"","unit":""},"language":"en","context":"","consent":"","instructions":"","practice":false,"cost_limit":null,"quotas":[],"compared":[],"public_attributes":[],"segments":[],"suggestions":null,"report_columns":[],"introduction":"","platform":null,"pay":{"currency":"USD","per_answer":"0","base":"0","base_without_answers":false,"per_waiting_hour":"0","fee_percent":"0"},"spending_limit":null,"max_workers":null,"max_answers_per_worker":null,"joins_per_minute":null,"longest_wait_seconds":null,"closes_at":null,"time_zone":"UTC","attention_every":null,"min_answer_seconds":null}','finished',NULL,'pooled-filtering',9,1.79860350013827872276e+09,1.79860350017895174023e+09,1.79860350203041601175e+09,NULL,7,0,NULL,6,0,6,6,6,6,6,7,'[0.007, 0.026, 0.009, 0.017, 0.02, 0.022]','[0, 1]','{"value": {"value": 0.6778285473824874, "low": 0.3561660046753558, "high": 1.0}, "items": [{"item": 0, "contribution": {"value": 0.10186760606591982, "low": 0.02180057809935261, "high": 0.3659781167628543}, "stand_ins": [], "speaks_for": {"value": 0.5793345920158374, "low": 0.2783675384133147, "high": 1.0}}, {"item": 1, "contribution": {"value": 0.09849395536665007, "low": 0.02058822647113102, "high": 0.36218102290522197}, "stand_ins": [], "speaks_for": {"value": 0.5759609413165676, "low": 0.27569913141483376, "high": 0.8333333333333334}}], "check": null, "has_signal": true, "brief": {"curve": [{"items": [0], "reach": {"value": 0.5793345920158374, "low": 0.2783675384133147, "high": 1.0}, "count": 6}, {"items": [0, 1], "reach": {"value": 0.6778285473824874, "low": 0.3561660046753558, "high": 1.0}, "count": 6}, {"items": [0, 1, 8], "reach": {"value": 0.748624129158467, "low": 0.4173506337618568, "high": 1.0}, "count": 6}, {"items": [0, 1, 8, 5], "reach": {"value": 0.7732485015194236, "low": 0.4397818914575795, "high": 1.0}, "count": 6}, {"items": [0, 1, 8, 5, 2], "reach": {"value": 0.7894237750539687, "low": 0.4548725962321506, "high": 1.0}, "count": 6}], "plain_voting": {"items": [0, 1], "reach": {"value": 0.6778285473824874, "low": 0.3561660046753558, "high": 1.0}, "count": 6}, "over_plain_voting": {"value": 0.0, "low": 0.0, "high": 0.0}, "next_best": [{"items": [0, 8], "reach": {"value": 0.6720072081922478, "low": 0.3513368779079408, "high": 1.0}, "count": 6}, {"items": [1, 8], "reach": {"value": 0.6666870309891679, "low": 0.3468672779956792, "high": 0.8828102406198401}, "count": 5}], "left_out": [], "themes": [], "segments": [], "weighted": false, "proven": null, "items": [{"item": 0, "seen": 6, "agree": 6, "disagree": 0, "passed": 0}, {"item": 1, "seen": 5, "agree": 5, "disagree": 0, "passed": 0}, {"item": 2, "seen": 5, "agree": 1, "disagree": 0, "passed": 0}, {"item": 3, "seen": 6, "agree": 0, "disagree": 0, "passed": 0}, {"item": 4, "seen": 6, "agree": 0, "disagree": 0, "passed": 0}, {"item": 5, "seen": 5, "agree": 0, "disagree": 0, "passed": 0}, {"item": 6, "seen": 4, "agree": 0, "disagree": 0, "passed": 0}, {"item": 7, "seen": 6, "agree": 0, "disagree": 1, "passed": 0}, {"item": 8, "seen": 5, "agree": 0, "disagree": 5, "passed": 0}], "groups": [], "common_ground": [], "splits": [], "compared": [], "counted": {"people": 6, "reached": 6, "saw_all": 5, "saw_none": 0, "are_everybody": false}, "opposition": [], "unpinned": null, "line_ups": null}, "people": 6, "shown": 9, "careless": []}',NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
CREATE TABLE cleared_texts (
	campaign_id INTEGER NOT NULL, 
	position INTEGER NOT NULL, 
	CONSTRAINT pk_cleared_texts PRIMARY KEY (campaign_id, position), 
	CONSTRAINT fk_cleared_texts_campaign_id FOREIGN KEY(campaign_id) REFERENCES campaigns (id) ON DELETE CASCADE
);
CREATE TABLE corrections (
	campaign_id INTEGER NOT NULL, 
	number INTEGER NOT NULL, 
	position INTEGER NOT NULL, 
	makes JSON NOT NULL, 
	empty BOOLEAN NOT NULL, 
	CONSTRAINT pk_corrections PRIMARY KEY (campaign_id, number), 
	CONSTRAINT fk_corrections_campaign_id FOREIGN KEY(campaign_id) REFERENCES campaigns (id) ON DELETE CASCADE
);
INSERT INTO "corrections" VALUES(7,1,1,'{"1000000000": true, "1000000001": false, "1000000002": false}',0);
CREATE TABLE crowds (
	campaign_id INTEGER NOT NULL, 
	active BOOLEAN NOT NULL, 
	kind TEXT NOT NULL, 
	workers INTEGER NOT NULL, 
	median_seconds DOUBLE NOT NULL, 
	truth BLOB, 
	host TEXT, 
	hosted_until DOUBLE NOT NULL, 
	CONSTRAINT pk_crowds PRIMARY KEY (campaign_id), 
	CONSTRAINT fk_crowds_campaign_id FOREIGN KEY(campaign_id) REFERENCES campaigns (id) ON DELETE CASCADE
);
CREATE TABLE invites (
	campaign_id INTEGER NOT NULL, 
	number INTEGER NOT NULL, 
	hash TEXT NOT NULL, 
	code TEXT, 
	label TEXT NOT NULL, 
	worker INTEGER, 
	created_at DOUBLE NOT NULL, 
	revoked_at DOUBLE, 
	CONSTRAINT pk_invites PRIMARY KEY (campaign_id, number), 
	CONSTRAINT fk_invites_campaign_id FOREIGN KEY(campaign_id) REFERENCES campaigns (id) ON DELETE CASCADE, 
	CONSTRAINT uq_invites_hash UNIQUE (hash)
);
INSERT INTO "invites" VALUES(1,1,'51621a5ad630c261ae0e6aef03c72dc3271203759507d195fc394fc35dc84af1','5a0d5bbb29c4b8c487b6960c','',NULL,1.79860348572781062123e+09,NULL);
INSERT INTO "invites" VALUES(2,1,'ff683118b64aca0063ca2465085f27e1749b58479ab1468f900471ea5eff1a1c','beea67295870df085f705c19','',NULL,1.79860348723990869524e+09,NULL);
INSERT INTO "invites" VALUES(3,1,'1926febe009c23d73f412aa57f534af6d12b173541893109d5ae162356a3c848','361eab228dd7d827369ad81f','',NULL,1.79860348836810207372e+09,NULL);
INSERT INTO "invites" VALUES(4,1,'095abd3dccf20f66becad48a616b7e0dc223dab29899c0b5fd7821c30a83e6fe','47c5955b30d2cbd4cb5c5b5b','',NULL,1.79860349281172776222e+09,NULL);
INSERT INTO "invites" VALUES(5,1,'94c86a8b41a44852628fd7a28b98991b3fc85d67353e42d98e8ab98200269d19','9713274e3aafcdc6e36939e2','',NULL,1.79860349795338726047e+09,NULL);
INSERT INTO "invites" VALUES(6,1,'35a70c4f7ba02991301b0728707e856932eeb8764f81e8455bb4acc254491242','93346b3dc14ad811face1713','',NULL,1.79860349846859121324e+09,NULL);
INSERT INTO "invites" VALUES(7,1,'a74e8eb7578ed47bb1c948a7b2e9c785f8b34b6f5fda4d7cb8c04e8ec2ce24e4','e14929cb26dcd13ead9cd8de','',NULL,1.79860349913814806938e+09,NULL);
INSERT INTO "invites" VALUES(8,1,'b53c77c1190ec543f579f86bdc1ad8a89c06f4c38f08b0c3020cc07ea2fad5ac','8b64a872f2e167a31f1f16f5','',NULL,1798603500.149,NULL);
CREATE TABLE items (
	campaign_id INTEGER NOT NULL, 
	position INTEGER NOT NULL, 
	id TEXT NOT NULL, 
	text TEXT NOT NULL, 
	vector BLOB, 
	width INTEGER, 
	height INTEGER, 
	pinned BOOLEAN NOT NULL, 
	barred BOOLEAN NOT NULL, 
	dropped BOOLEAN NOT NULL, cost DOUBLE, attributes JSON, added_after INTEGER, theme_name TEXT, words INTEGER, personal BOOLEAN, text_hash BIGINT, original TEXT, 
	CONSTRAINT pk_items PRIMARY KEY (campaign_id, position), 
	CONSTRAINT fk_items_campaign_id FOREIGN KEY(campaign_id) REFERENCES campaigns (id) ON DELETE CASCADE
);
INSERT INTO "items" VALUES(1,0,'c0','Idée 0 🌳 wants better buses',NULL,NULL,NULL,0,0,0,1.0,'{"ward": "N"}',NULL,NULL,6,0,1378370851683108903,NULL);
INSERT INTO "items" VALUES(1,1,'c1','Idée 1 🌳 wants better parks',NULL,NULL,NULL,1,0,0,2.0,'{"ward": "N"}',NULL,NULL,6,0,3966014529678095783,NULL);
INSERT INTO "items" VALUES(1,2,'c2','Idée 2 🌳 wants better homes',NULL,NULL,NULL,0,1,0,3.0,'{"ward": "S"}',NULL,NULL,6,0,2634455277583825273,NULL);
INSERT INTO "items" VALUES(1,3,'c3','Idée 3 🌳 wants better shops',NULL,NULL,NULL,0,0,0,4.0,'{"ward": "N"}',NULL,NULL,6,0,6109796447441725811,NULL);
INSERT INTO "items" VALUES(1,4,'c4','Idée 4 🌳 wants better buses',NULL,NULL,NULL,0,0,0,5.0,'{"ward": "N"}',NULL,NULL,6,0,7819425114450846784,NULL);
INSERT INTO "items" VALUES(1,5,'c5','Idée 5 🌳 wants better parks',NULL,NULL,NULL,0,0,0,1.0,'{"ward": "S"}',NULL,NULL,6,0,-4738913262764199885,NULL);
INSERT INTO "items" VALUES(1,6,'c6','Idée 6 🌳 wants better homes',NULL,NULL,NULL,0,0,0,2.0,'{"ward": "N"}',NULL,NULL,6,0,843298770692091875,NULL);
INSERT INTO "items" VALUES(1,7,'c7','Idée 7 🌳 wants better shops',NULL,NULL,NULL,0,0,0,3.0,'{"ward": "N"}',NULL,NULL,6,0,5594217388760237815,NULL);
INSERT INTO "items" VALUES(1,8,'c8','Idée 8 🌳 wants better buses',NULL,NULL,NULL,0,0,0,4.0,'{"ward": "S"}',NULL,NULL,6,0,-5959815141306646638,NULL);
INSERT INTO "items" VALUES(1,9,'c9','Idée 9 🌳 wants better parks',NULL,NULL,NULL,0,0,0,5.0,'{"ward": "N"}',NULL,NULL,6,0,1814028452459602190,NULL);
INSERT INTO "items" VALUES(1,10,'c10','Idée 10 🌳 wants better homes',NULL,NULL,NULL,0,0,0,1.0,'{"ward": "N"}',NULL,NULL,6,0,6967931920930023576,NULL);
INSERT INTO "items" VALUES(1,11,'c11','Idée 11 🌳 wants better shops',NULL,NULL,NULL,0,0,0,2.0,'{"ward": "S"}',NULL,NULL,6,0,7544290577854866648,NULL);
INSERT INTO "items" VALUES(1,12,'c12','Idée 12 🌳 wants better buses',NULL,NULL,NULL,0,0,0,3.0,'{"ward": "N"}',NULL,NULL,6,0,2471569366503722304,NULL);
INSERT INTO "items" VALUES(1,13,'c13','Idée 13 🌳 wants better parks',NULL,NULL,NULL,0,0,0,4.0,'{"ward": "N"}',NULL,NULL,6,0,-8744048110314316340,NULL);
INSERT INTO "items" VALUES(1,14,'c14','Idée 14 🌳 wants better homes',NULL,NULL,NULL,0,0,0,5.0,'{"ward": "S"}',NULL,NULL,6,0,3922552744774005635,NULL);
INSERT INTO "items" VALUES(1,15,'c15','Idée 15 🌳 wants better shops',NULL,NULL,NULL,0,0,0,1.0,'{"ward": "N"}',NULL,NULL,6,0,-565051165770862182,NULL);
INSERT INTO "items" VALUES(1,16,'c16','Idée 16 🌳 wants better buses',NULL,NULL,NULL,0,0,0,2.0,'{"ward": "N"}',NULL,NULL,6,0,4745010049650145334,NULL);
INSERT INTO "items" VALUES(1,17,'c17','Idée 17 🌳 wants better parks',NULL,NULL,NULL,0,0,0,3.0,'{"ward": "S"}',NULL,NULL,6,0,947281578968256065,NULL);
INSERT INTO "items" VALUES(1,18,'c18','Idée 18 🌳 wants better homes',NULL,NULL,NULL,0,0,0,4.0,'{"ward": "N"}',NULL,NULL,6,0,-1431417245201720480,NULL);
INSERT INTO "items" VALUES(1,19,'c19','Idée 19 🌳 wants better shops',NULL,NULL,NULL,0,0,0,5.0,'{"ward": "N"}',NULL,NULL,6,0,-3373218258678203981,NULL);
INSERT INTO "items" VALUES(1,20,'c20','Idée 20 🌳 wants better buses',NULL,NULL,NULL,0,0,0,1.0,'{"ward": "S"}',NULL,NULL,6,0,2277002167902511585,NULL);
INSERT INTO "items" VALUES(1,21,'c21','Idée 21 🌳 wants better parks',NULL,NULL,NULL,0,0,0,2.0,'{"ward": "N"}',NULL,NULL,6,0,8103262626227180694,NULL);
INSERT INTO "items" VALUES(1,22,'c22','Idée 22 🌳 wants better homes',NULL,NULL,NULL,0,0,0,3.0,'{"ward": "N"}',NULL,NULL,6,0,7484857081811661591,NULL);
INSERT INTO "items" VALUES(1,23,'c23','Idée 23 🌳 wants better shops',NULL,NULL,NULL,0,0,0,4.0,'{"ward": "S"}',1,NULL,6,0,3531695333603161290,NULL);
INSERT INTO "items" VALUES(2,0,'c0','Idée 0 🌳 wants better buses',NULL,NULL,NULL,0,0,0,1.0,'{"ward": "N"}',NULL,NULL,6,0,1378370851683108903,NULL);
INSERT INTO "items" VALUES(2,1,'c1','Idée 1 🌳 wants better parks',NULL,NULL,NULL,1,0,0,2.0,'{"ward": "N"}',NULL,NULL,6,0,3966014529678095783,NULL);
INSERT INTO "items" VALUES(2,2,'c2','Idée 2 🌳 wants better homes',NULL,NULL,NULL,0,1,0,3.0,'{"ward": "S"}',NULL,NULL,6,0,2634455277583825273,NULL);
INSERT INTO "items" VALUES(2,3,'c3','Idée 3 🌳 wants better shops',NULL,NULL,NULL,0,0,0,4.0,'{"ward": "N"}',NULL,NULL,6,0,6109796447441725811,NULL);
INSERT INTO "items" VALUES(2,4,'c4','Idée 4 🌳 wants better buses',NULL,NULL,NULL,0,0,0,5.0,'{"ward": "N"}',NULL,NULL,6,0,7819425114450846784,NULL);
INSERT INTO "items" VALUES(2,5,'c5','Idée 5 🌳 wants better parks',NULL,NULL,NULL,0,0,0,1.0,'{"ward": "S"}',NULL,NULL,6,0,-4738913262764199885,NULL);
INSERT INTO "items" VALUES(2,6,'c6','Idée 6 🌳 wants better homes',NULL,NULL,NULL,0,0,0,2.0,'{"ward": "N"}',NULL,NULL,6,0,843298770692091875,NULL);
INSERT INTO "items" VALUES(2,7,'c7','Idée 7 🌳 wants better shops',NULL,NULL,NULL,0,0,0,3.0,'{"ward": "N"}',NULL,NULL,6,0,5594217388760237815,NULL);
INSERT INTO "items" VALUES(2,8,'c8','Idée 8 🌳 wants better buses',NULL,NULL,NULL,0,0,0,4.0,'{"ward": "S"}',NULL,NULL,6,0,-5959815141306646638,NULL);
INSERT INTO "items" VALUES(2,9,'c9','Idée 9 🌳 wants better parks',NULL,NULL,NULL,0,0,0,5.0,'{"ward": "N"}',NULL,NULL,6,0,1814028452459602190,NULL);
INSERT INTO "items" VALUES(2,10,'c10','Idée 10 🌳 wants better homes',NULL,NULL,NULL,0,0,0,1.0,'{"ward": "N"}',NULL,NULL,6,0,6967931920930023576,NULL);
INSERT INTO "items" VALUES(2,11,'c11','Idée 11 🌳 wants better shops',NULL,NULL,NULL,0,0,0,2.0,'{"ward": "S"}',NULL,NULL,6,0,7544290577854866648,NULL);
INSERT INTO "items" VALUES(2,12,'c12','Idée 12 🌳 wants better buses',NULL,NULL,NULL,0,0,0,3.0,'{"ward": "N"}',NULL,NULL,6,0,2471569366503722304,NULL);
INSERT INTO "items" VALUES(2,13,'c13','Idée 13 🌳 wants better parks',NULL,NULL,NULL,0,0,0,4.0,'{"ward": "N"}',NULL,NULL,6,0,-8744048110314316340,NULL);
INSERT INTO "items" VALUES(2,14,'c14','Idée 14 🌳 wants better homes',NULL,NULL,NULL,0,0,0,5.0,'{"ward": "S"}',NULL,NULL,6,0,3922552744774005635,NULL);
INSERT INTO "items" VALUES(2,15,'c15','Idée 15 🌳 wants better shops',NULL,NULL,NULL,0,0,0,1.0,'{"ward": "N"}',NULL,NULL,6,0,-565051165770862182,NULL);
INSERT INTO "items" VALUES(2,16,'c16','Idée 16 🌳 wants better buses',NULL,NULL,NULL,0,0,0,2.0,'{"ward": "N"}',NULL,NULL,6,0,4745010049650145334,NULL);
INSERT INTO "items" VALUES(2,17,'c17','Idée 17 🌳 wants better parks',NULL,NULL,NULL,0,0,0,3.0,'{"ward": "S"}',NULL,NULL,6,0,947281578968256065,NULL);
INSERT INTO "items" VALUES(2,18,'c18','Idée 18 🌳 wants better homes',NULL,NULL,NULL,0,0,0,4.0,'{"ward": "N"}',NULL,NULL,6,0,-1431417245201720480,NULL);
INSERT INTO "items" VALUES(2,19,'c19','Idée 19 🌳 wants better shops',NULL,NULL,NULL,0,0,0,5.0,'{"ward": "N"}',NULL,NULL,6,0,-3373218258678203981,NULL);
INSERT INTO "items" VALUES(2,20,'c20','Idée 20 🌳 wants better buses',NULL,NULL,NULL,0,0,0,1.0,'{"ward": "S"}',NULL,NULL,6,0,2277002167902511585,NULL);
INSERT INTO "items" VALUES(2,21,'c21','Idée 21 🌳 wants better parks',NULL,NULL,NULL,0,0,0,2.0,'{"ward": "N"}',NULL,NULL,6,0,8103262626227180694,NULL);
INSERT INTO "items" VALUES(2,22,'c22','Idée 22 🌳 wants better homes',NULL,NULL,NULL,0,0,0,3.0,'{"ward": "N"}',NULL,NULL,6,0,7484857081811661591,NULL);
INSERT INTO "items" VALUES(2,23,'c23','Idée 23 🌳 wants better shops',NULL,NULL,NULL,0,0,0,4.0,'{"ward": "S"}',1,NULL,6,0,3531695333603161290,NULL);
INSERT INTO "items" VALUES(3,0,'c0','Idée 0 🌳 wants better buses',NULL,NULL,NULL,0,0,0,1.0,'{"ward": "N"}',NULL,NULL,6,0,1378370851683108903,NULL);
INSERT INTO "items" VALUES(3,1,'c1','Idée 1 🌳 wants better parks',NULL,NULL,NULL,1,0,0,2.0,'{"ward": "N"}',NULL,NULL,6,0,3966014529678095783,NULL);
INSERT INTO "items" VALUES(3,2,'c2','Idée 2 🌳 wants better homes',NULL,NULL,NULL,0,0,0,3.0,'{"ward": "S"}',NULL,NULL,6,0,2634455277583825273,NULL);
INSERT INTO "items" VALUES(3,3,'c3','Idée 3 🌳 wants better shops',NULL,NULL,NULL,0,0,0,4.0,'{"ward": "N"}',NULL,NULL,6,0,6109796447441725811,NULL);
INSERT INTO "items" VALUES(3,4,'c4','Idée 4 🌳 wants better buses',NULL,NULL,NULL,0,0,0,5.0,'{"ward": "N"}',NULL,NULL,6,0,7819425114450846784,NULL);
INSERT INTO "items" VALUES(3,5,'c5','Idée 5 🌳 wants better parks',NULL,NULL,NULL,0,0,0,1.0,'{"ward": "S"}',NULL,NULL,6,0,-4738913262764199885,NULL);
INSERT INTO "items" VALUES(3,6,'c6','Idée 6 🌳 wants better homes',NULL,NULL,NULL,0,0,0,2.0,'{"ward": "N"}',NULL,NULL,6,0,843298770692091875,NULL);
INSERT INTO "items" VALUES(3,7,'c7','Idée 7 🌳 wants better shops',NULL,NULL,NULL,0,0,0,3.0,'{"ward": "N"}',NULL,NULL,6,0,5594217388760237815,NULL);
INSERT INTO "items" VALUES(3,8,'c8','Idée 8 🌳 wants better buses',NULL,NULL,NULL,0,0,0,4.0,'{"ward": "S"}',NULL,NULL,6,0,-5959815141306646638,NULL);
INSERT INTO "items" VALUES(3,9,'c9','Idée 9 🌳 wants better parks',NULL,NULL,NULL,0,0,0,5.0,'{"ward": "N"}',NULL,NULL,6,0,1814028452459602190,NULL);
INSERT INTO "items" VALUES(3,10,'c10','Idée 10 🌳 wants better homes',NULL,NULL,NULL,0,0,0,1.0,'{"ward": "N"}',NULL,NULL,6,0,6967931920930023576,NULL);
INSERT INTO "items" VALUES(3,11,'c11','Idée 11 🌳 wants better shops',NULL,NULL,NULL,0,0,0,2.0,'{"ward": "S"}',NULL,NULL,6,0,7544290577854866648,NULL);
INSERT INTO "items" VALUES(3,12,'c12','Idée 12 🌳 wants better buses',NULL,NULL,NULL,0,0,0,3.0,'{"ward": "N"}',NULL,NULL,6,0,2471569366503722304,NULL);
INSERT INTO "items" VALUES(3,13,'c13','Idée 13 🌳 wants better parks',NULL,NULL,NULL,0,0,0,4.0,'{"ward": "N"}',NULL,NULL,6,0,-8744048110314316340,NULL);
INSERT INTO "items" VALUES(3,14,'c14','Idée 14 🌳 wants better homes',NULL,NULL,NULL,0,0,0,5.0,'{"ward": "S"}',NULL,NULL,6,0,3922552744774005635,NULL);
INSERT INTO "items" VALUES(3,15,'c15','Idée 15 🌳 wants better shops',NULL,NULL,NULL,0,0,0,1.0,'{"ward": "N"}',NULL,NULL,6,0,-565051165770862182,NULL);
INSERT INTO "items" VALUES(3,16,'c16','Idée 16 🌳 wants better buses',NULL,NULL,NULL,0,0,0,2.0,'{"ward": "N"}',NULL,NULL,6,0,4745010049650145334,NULL);
INSERT INTO "items" VALUES(3,17,'c17','Idée 17 🌳 wants better parks',NULL,NULL,NULL,0,0,0,3.0,'{"ward": "S"}',NULL,NULL,6,0,947281578968256065,NULL);
INSERT INTO "items" VALUES(3,18,'c18','Idée 18 🌳 wants better homes',NULL,NULL,NULL,0,0,0,4.0,'{"ward": "N"}',NULL,NULL,6,0,-1431417245201720480,NULL);
INSERT INTO "items" VALUES(3,19,'c19','Idée 19 🌳 wants better shops',NULL,NULL,NULL,0,0,0,5.0,'{"ward": "N"}',NULL,NULL,6,0,-3373218258678203981,NULL);
INSERT INTO "items" VALUES(3,20,'c20','Idée 20 🌳 wants better buses',NULL,NULL,NULL,0,0,0,1.0,'{"ward": "S"}',NULL,NULL,6,0,2277002167902511585,NULL);
INSERT INTO "items" VALUES(3,21,'c21','Idée 21 🌳 wants better parks',NULL,NULL,NULL,0,0,0,2.0,'{"ward": "N"}',NULL,NULL,6,0,8103262626227180694,NULL);
INSERT INTO "items" VALUES(3,22,'c22','Idée 22 🌳 wants better homes',NULL,NULL,NULL,0,0,0,3.0,'{"ward": "N"}',NULL,NULL,6,0,7484857081811661591,NULL);
INSERT INTO "items" VALUES(4,0,'c0','Idée 0 🌳 wants better buses',NULL,NULL,NULL,0,0,0,1.0,'{"ward": "N"}',NULL,NULL,6,0,1378370851683108903,NULL);
INSERT INTO "items" VALUES(4,1,'c1','Idée 1 🌳 wants better parks',NULL,NULL,NULL,1,0,0,2.0,'{"ward": "N"}',NULL,'Parks',6,0,3966014529678095783,NULL);
INSERT INTO "items" VALUES(4,2,'c2','Idée 2 🌳 wants better homes',NULL,NULL,NULL,0,0,0,3.0,'{"ward": "S"}',NULL,NULL,6,0,2634455277583825273,NULL);
INSERT INTO "items" VALUES(4,3,'c3','Idée 3 🌳 wants better shops',NULL,NULL,NULL,0,0,0,4.0,'{"ward": "N"}',NULL,NULL,6,0,6109796447441725811,NULL);
INSERT INTO "items" VALUES(4,4,'c4','Idée 4 🌳 wants better buses',NULL,NULL,NULL,0,0,0,5.0,'{"ward": "N"}',NULL,NULL,6,0,7819425114450846784,NULL);
INSERT INTO "items" VALUES(4,5,'c5','Idée 5 🌳 wants better parks',NULL,NULL,NULL,0,0,0,1.0,'{"ward": "S"}',NULL,NULL,6,0,-4738913262764199885,NULL);
INSERT INTO "items" VALUES(4,6,'c6','Idée 6 🌳 wants better homes',NULL,NULL,NULL,0,0,0,2.0,'{"ward": "N"}',NULL,NULL,6,0,843298770692091875,NULL);
INSERT INTO "items" VALUES(4,7,'c7','Idée 7 🌳 wants better shops',NULL,NULL,NULL,0,0,0,3.0,'{"ward": "N"}',NULL,NULL,6,0,5594217388760237815,NULL);
INSERT INTO "items" VALUES(4,8,'c8','Idée 8 🌳 wants better buses',NULL,NULL,NULL,0,0,0,4.0,'{"ward": "S"}',NULL,NULL,6,0,-5959815141306646638,NULL);
INSERT INTO "items" VALUES(4,9,'c9','Idée 9 🌳 wants better parks',NULL,NULL,NULL,0,0,0,5.0,'{"ward": "N"}',NULL,NULL,6,0,1814028452459602190,NULL);
INSERT INTO "items" VALUES(4,10,'c10','Idée 10 🌳 wants better homes',NULL,NULL,NULL,0,0,0,1.0,'{"ward": "N"}',NULL,NULL,6,0,6967931920930023576,NULL);
INSERT INTO "items" VALUES(4,11,'c11','Idée 11 🌳 wants better shops',NULL,NULL,NULL,0,0,0,2.0,'{"ward": "S"}',NULL,NULL,6,0,7544290577854866648,NULL);
INSERT INTO "items" VALUES(4,12,'c12','Idée 12 🌳 wants better buses',NULL,NULL,NULL,0,0,0,3.0,'{"ward": "N"}',NULL,NULL,6,0,2471569366503722304,NULL);
INSERT INTO "items" VALUES(4,13,'c13','Idée 13 🌳 wants better parks',NULL,NULL,NULL,0,0,0,4.0,'{"ward": "N"}',NULL,NULL,6,0,-8744048110314316340,NULL);
INSERT INTO "items" VALUES(4,14,'c14','Idée 14 🌳 wants better homes',NULL,NULL,NULL,0,0,0,5.0,'{"ward": "S"}',NULL,NULL,6,0,3922552744774005635,NULL);
INSERT INTO "items" VALUES(4,15,'c15','Idée 15 🌳 wants better shops',NULL,NULL,NULL,0,0,0,1.0,'{"ward": "N"}',NULL,NULL,6,0,-565051165770862182,NULL);
INSERT INTO "items" VALUES(4,16,'c16','Idée 16 🌳 wants better buses',NULL,NULL,NULL,0,0,0,2.0,'{"ward": "N"}',NULL,NULL,6,0,4745010049650145334,NULL);
INSERT INTO "items" VALUES(4,17,'c17','Idée 17 🌳 wants better parks',NULL,NULL,NULL,0,0,0,3.0,'{"ward": "S"}',NULL,NULL,6,0,947281578968256065,NULL);
INSERT INTO "items" VALUES(4,18,'c18','Idée 18 🌳 wants better homes',NULL,NULL,NULL,0,0,0,4.0,'{"ward": "N"}',NULL,NULL,6,0,-1431417245201720480,NULL);
INSERT INTO "items" VALUES(4,19,'c19','Idée 19 🌳 wants better shops',NULL,NULL,NULL,0,0,0,5.0,'{"ward": "N"}',NULL,NULL,6,0,-3373218258678203981,NULL);
INSERT INTO "items" VALUES(4,20,'c20','Idée 20 🌳 wants better buses',NULL,NULL,NULL,0,0,0,1.0,'{"ward": "S"}',NULL,NULL,6,0,2277002167902511585,NULL);
INSERT INTO "items" VALUES(4,21,'c21','Idée 21 🌳 wants better parks',NULL,NULL,NULL,0,0,0,2.0,'{"ward": "N"}',NULL,NULL,6,0,8103262626227180694,NULL);
INSERT INTO "items" VALUES(4,22,'c22','Idée 22 🌳 wants better homes',NULL,NULL,NULL,0,0,0,3.0,'{"ward": "N"}',NULL,NULL,6,0,7484857081811661591,NULL);
INSERT INTO "items" VALUES(5,0,'park','park',NULL,NULL,NULL,0,0,0,NULL,NULL,NULL,NULL,1,0,-980940072874938536,NULL);
INSERT INTO "items" VALUES(5,1,'pond','pond',NULL,NULL,NULL,0,0,0,NULL,NULL,NULL,NULL,1,0,8536496474873479226,NULL);
INSERT INTO "items" VALUES(5,2,'gym','gym',NULL,NULL,NULL,0,0,0,NULL,NULL,NULL,NULL,1,0,5402560024385130598,NULL);
INSERT INTO "items" VALUES(6,0,'r0','Réponse 0 wants better buses',NULL,NULL,NULL,0,0,0,NULL,'{"w": "N"}',NULL,NULL,6,0,8218440102428066400,NULL);
INSERT INTO "items" VALUES(6,1,'r1','Réponse 1 wants better parks',NULL,NULL,NULL,0,0,0,NULL,'{"w": "N"}',NULL,NULL,6,0,-1369010970095417005,NULL);
INSERT INTO "items" VALUES(6,2,'r2','Réponse 2 wants better homes',NULL,NULL,NULL,0,0,0,NULL,'{"w": "N"}',NULL,NULL,6,0,-2767515184004543564,NULL);
INSERT INTO "items" VALUES(6,3,'r3','Réponse 3 wants better buses',NULL,NULL,NULL,0,0,0,NULL,'{"w": "N"}',NULL,NULL,6,0,4349270460813464267,NULL);
INSERT INTO "items" VALUES(6,4,'r4','Réponse 4 wants better parks',NULL,NULL,NULL,0,0,0,NULL,'{"w": "N"}',NULL,NULL,6,0,6650596484853214161,NULL);
INSERT INTO "items" VALUES(6,5,'r5','Réponse 5 wants better homes',NULL,NULL,NULL,0,0,0,NULL,'{"w": "N"}',NULL,NULL,6,0,-5975763330807643276,NULL);
INSERT INTO "items" VALUES(6,6,'r6','Réponse 6 wants better buses',NULL,NULL,NULL,0,0,0,NULL,'{"w": "N"}',NULL,NULL,6,0,8416157643821630638,NULL);
INSERT INTO "items" VALUES(6,7,'r7','Réponse 7 wants better parks',NULL,NULL,NULL,0,0,0,NULL,'{"w": "N"}',NULL,NULL,6,0,-3246103229624697045,NULL);
INSERT INTO "items" VALUES(6,8,'r8','Réponse 8 wants better homes',NULL,NULL,NULL,0,0,0,NULL,'{"w": "N"}',NULL,NULL,6,0,845377399371233886,NULL);
INSERT INTO "items" VALUES(7,0,'r0','Réponse 0 wants better buses',NULL,NULL,NULL,0,0,0,NULL,'{"w": "N"}',NULL,NULL,6,0,8218440102428066400,NULL);
INSERT INTO "items" VALUES(7,1,'r1','Réponse 1 wants better parks',NULL,NULL,NULL,0,0,0,NULL,'{"w": "N"}',NULL,NULL,6,0,-1369010970095417005,NULL);
INSERT INTO "items" VALUES(7,2,'r2','Réponse 2 wants better homes',NULL,NULL,NULL,0,0,0,NULL,'{"w": "N"}',NULL,NULL,6,0,-2767515184004543564,NULL);
INSERT INTO "items" VALUES(7,3,'r3','Réponse 3 wants better buses',NULL,NULL,NULL,0,0,0,NULL,'{"w": "N"}',NULL,NULL,6,0,4349270460813464267,NULL);
INSERT INTO "items" VALUES(7,4,'r4','Réponse 4 wants better parks',NULL,NULL,NULL,0,0,0,NULL,'{"w": "N"}',NULL,NULL,6,0,6650596484853214161,NULL);
INSERT INTO "items" VALUES(7,5,'r5','Réponse 5 wants better homes',NULL,NULL,NULL,0,0,0,NULL,'{"w": "N"}',NULL,NULL,6,0,-5975763330807643276,NULL);
INSERT INTO "items" VALUES(7,6,'r6','Réponse 6 wants better buses',NULL,NULL,NULL,0,0,0,NULL,'{"w": "N"}',NULL,NULL,6,0,8416157643821630638,NULL);
INSERT INTO "items" VALUES(7,7,'r7','Réponse 7 wants better parks',NULL,NULL,NULL,0,0,0,NULL,'{"w": "N"}',NULL,NULL,6,0,-3246103229624697045,NULL);
INSERT INTO "items" VALUES(7,8,'r8','Réponse 8 wants better homes',NULL,NULL,NULL,0,0,0,NULL,'{"w": "N"}',NULL,NULL,6,0,845377399371233886,NULL);
INSERT INTO "items" VALUES(8,0,'r0','Réponse 0 wants better buses',NULL,NULL,NULL,0,0,0,NULL,'{"w": "N"}',NULL,NULL,6,0,8218440102428066400,NULL);
INSERT INTO "items" VALUES(8,1,'r1','Réponse 1 wants better parks',NULL,NULL,NULL,0,0,0,NULL,'{"w": "N"}',NULL,NULL,6,0,-1369010970095417005,NULL);
INSERT INTO "items" VALUES(8,2,'r2','Réponse 2 wants better homes',NULL,NULL,NULL,0,0,0,NULL,'{"w": "N"}',NULL,NULL,6,0,-2767515184004543564,NULL);
INSERT INTO "items" VALUES(8,3,'r3','Réponse 3 wants better buses',NULL,NULL,NULL,0,0,0,NULL,'{"w": "N"}',NULL,NULL,6,0,4349270460813464267,NULL);
INSERT INTO "items" VALUES(8,4,'r4','Réponse 4 wants better parks',NULL,NULL,NULL,0,0,0,NULL,'{"w": "N"}',NULL,NULL,6,0,6650596484853214161,NULL);
INSERT INTO "items" VALUES(8,5,'r5','Réponse 5 wants better homes',NULL,NULL,NULL,0,0,0,NULL,'{"w": "N"}',NULL,NULL,6,0,-5975763330807643276,NULL);
INSERT INTO "items" VALUES(8,6,'r6','Réponse 6 wants better buses',NULL,NULL,NULL,0,0,0,NULL,'{"w": "N"}',NULL,NULL,6,0,8416157643821630638,NULL);
INSERT INTO "items" VALUES(8,7,'r7','Réponse 7 wants better parks',NULL,NULL,NULL,0,0,0,NULL,'{"w": "N"}',NULL,NULL,6,0,-3246103229624697045,NULL);
INSERT INTO "items" VALUES(8,8,'r8','Réponse 8 wants better homes',NULL,NULL,NULL,0,0,0,NULL,'{"w": "N"}',NULL,NULL,6,0,845377399371233886,NULL);
CREATE TABLE left_out (
	campaign_id INTEGER NOT NULL, 
	number INTEGER NOT NULL, 
	id TEXT, 
	digest TEXT, 
	CONSTRAINT pk_left_out PRIMARY KEY (campaign_id, number), 
	CONSTRAINT fk_left_out_campaign_id FOREIGN KEY(campaign_id) REFERENCES campaigns (id) ON DELETE CASCADE
);
CREATE TABLE members (
	campaign_id INTEGER NOT NULL, 
	account INTEGER NOT NULL, 
	role TEXT NOT NULL, 
	CONSTRAINT pk_members PRIMARY KEY (campaign_id, account), 
	CONSTRAINT fk_members_account FOREIGN KEY(account) REFERENCES accounts (id) ON DELETE CASCADE, 
	CONSTRAINT fk_members_campaign_id FOREIGN KEY(campaign_id) REFERENCES campaigns (id) ON DELETE CASCADE
);
CREATE TABLE models (
	campaign_id INTEGER NOT NULL, 
	active BOOLEAN NOT NULL, 
	setup_json TEXT NOT NULL, 
	usage JSON NOT NULL, 
	set_aside JSON NOT NULL, 
	fault TEXT, 
	host TEXT, 
	hosted_until DOUBLE NOT NULL, 
	CONSTRAINT pk_models PRIMARY KEY (campaign_id), 
	CONSTRAINT fk_models_campaign_id FOREIGN KEY(campaign_id) REFERENCES campaigns (id) ON DELETE CASCADE
);
CREATE TABLE operator_sessions (
	hash TEXT NOT NULL, 
	expires_at DOUBLE NOT NULL, account INTEGER, 
	CONSTRAINT pk_operator_sessions PRIMARY KEY (hash)
);
CREATE TABLE operator_tokens (
	id INTEGER NOT NULL, 
	hash TEXT NOT NULL, 
	CONSTRAINT pk_operator_tokens PRIMARY KEY (id)
);
CREATE TABLE payments (
	campaign_id INTEGER NOT NULL, 
	payout INTEGER NOT NULL, 
	worker INTEGER NOT NULL, 
	amount TEXT NOT NULL, 
	CONSTRAINT pk_payments PRIMARY KEY (campaign_id, payout, worker), 
	CONSTRAINT fk_payments_campaign_id FOREIGN KEY(campaign_id) REFERENCES campaigns (id) ON DELETE CASCADE
);
CREATE TABLE payouts (
	campaign_id INTEGER NOT NULL, 
	number INTEGER NOT NULL, 
	kind TEXT NOT NULL, 
	created_at DOUBLE NOT NULL, 
	paid_at DOUBLE, 
	CONSTRAINT pk_payouts PRIMARY KEY (campaign_id, number), 
	CONSTRAINT fk_payouts_campaign_id FOREIGN KEY(campaign_id) REFERENCES campaigns (id) ON DELETE CASCADE
);
CREATE TABLE pictures (
	campaign_id INTEGER NOT NULL, 
	position INTEGER NOT NULL, 
	media_type TEXT NOT NULL, 
	content BLOB NOT NULL, 
	CONSTRAINT pk_pictures PRIMARY KEY (campaign_id, position), 
	CONSTRAINT fk_pictures_campaign_id FOREIGN KEY(campaign_id) REFERENCES campaigns (id) ON DELETE CASCADE
);
CREATE TABLE points (
	campaign_id INTEGER NOT NULL, 
	position INTEGER NOT NULL, 
	id TEXT NOT NULL, 
	text TEXT NOT NULL, 
	first_wording TEXT NOT NULL, 
	state TEXT NOT NULL, 
	by_operator BOOLEAN NOT NULL, 
	worker INTEGER, 
	"into" INTEGER, 
	reworded BOOLEAN NOT NULL, 
	worded_after INTEGER NOT NULL, 
	counted BOOLEAN NOT NULL, 
	CONSTRAINT pk_points PRIMARY KEY (campaign_id, position), 
	CONSTRAINT fk_points_campaign_id FOREIGN KEY(campaign_id) REFERENCES campaigns (id) ON DELETE CASCADE
);
INSERT INTO "points" VALUES(6,1000000000,'point-1','buses','4da014218dcf86f9','kept',1,NULL,NULL,0,0,0);
INSERT INTO "points" VALUES(6,1000000001,'point-2','homes','cd6688d7eb595563','kept',0,1,NULL,0,0,0);
INSERT INTO "points" VALUES(6,1000000002,'point-3','parks','04fa179b2cd9148c','kept',0,1,NULL,0,0,0);
INSERT INTO "points" VALUES(7,1000000000,'point-1','Reworded 🌳','4da014218dcf86f9','kept',1,NULL,NULL,1,0,1);
INSERT INTO "points" VALUES(7,1000000001,'point-2','parks','04fa179b2cd9148c','kept',1,NULL,NULL,0,0,1);
INSERT INTO "points" VALUES(7,1000000002,'point-3','homes','cd6688d7eb595563','merged',1,NULL,1000000001,0,0,1);
CREATE TABLE public_address (
	id INTEGER NOT NULL, 
	url TEXT NOT NULL, 
	CONSTRAINT pk_public_address PRIMARY KEY (id)
);
CREATE TABLE report_links (
	campaign_id INTEGER NOT NULL, 
	code TEXT NOT NULL, 
	CONSTRAINT pk_report_links PRIMARY KEY (campaign_id), 
	CONSTRAINT fk_report_links_campaign_id FOREIGN KEY(campaign_id) REFERENCES campaigns (id) ON DELETE CASCADE, 
	CONSTRAINT uq_report_links_code UNIQUE (code)
);
CREATE TABLE reports (
	campaign_id INTEGER NOT NULL, 
	position INTEGER NOT NULL, 
	worker INTEGER NOT NULL, 
	reason TEXT NOT NULL, 
	reported_at DOUBLE NOT NULL, 
	dismissed BOOLEAN NOT NULL, 
	CONSTRAINT pk_reports PRIMARY KEY (campaign_id, position, worker), 
	CONSTRAINT fk_reports_campaign_id FOREIGN KEY(campaign_id) REFERENCES campaigns (id) ON DELETE CASCADE
);
CREATE TABLE rounds (
	campaign_id INTEGER NOT NULL, 
	number INTEGER NOT NULL, 
	algorithm TEXT NOT NULL, 
	planned_from INTEGER NOT NULL, 
	answers_left INTEGER NOT NULL, 
	rounds_left INTEGER NOT NULL, 
	first_task INTEGER NOT NULL, 
	tasks INTEGER NOT NULL, 
	best JSON NOT NULL, 
	survivors INTEGER, 
	notes JSON NOT NULL, 
	planning_seconds DOUBLE NOT NULL, 
	posted_at DOUBLE NOT NULL, 
	closed_at DOUBLE, spares JSON, 
	CONSTRAINT pk_rounds PRIMARY KEY (campaign_id, number), 
	CONSTRAINT fk_rounds_campaign_id FOREIGN KEY(campaign_id) REFERENCES campaigns (id) ON DELETE CASCADE
);
INSERT INTO "rounds" VALUES(1,1,'pooled-filtering',0,44,3,1,16,'[]',23,'{}',1.56278790000214939936e-02,1.79860348594310832026e+09,1.79860348689210057257e+09,'[21, 18, 20, 6, 13, 17, 16, 10, 22, 5, 14, 0, 1, 4, 8, 12, 9, 19, 11, 7, 15, 3]');
INSERT INTO "rounds" VALUES(1,2,'pooled-filtering',15,29,2,17,15,'[1, 20, 15]',21,'{}',1.58968419000302674248e-01,1.79860348707232308384e+09,NULL,'[1, 8, 3, 20, 15, 10, 6, 22, 14, 11, 18, 7, 4, 23, 19, 0, 5, 16, 21, 12, 17, 13, 9]');
INSERT INTO "rounds" VALUES(2,1,'pooled-filtering',0,44,3,1,19,'[]',23,'{}',1.16505500000130268745e-02,1.79860348741726589196e+09,1.79860348796900582318e+09,NULL);
INSERT INTO "rounds" VALUES(2,2,'pooled-filtering',15,29,2,20,15,'[1, 10, 8]',16,'{}',2.62157903000115766189e-01,1.79860348826159620284e+09,NULL,NULL);
INSERT INTO "rounds" VALUES(3,1,'pooled-filtering',0,44,3,1,15,'[]',23,'{}',1.04227559995706542395e-02,1.79860348846687531469e+09,1.79860348901399040221e+09,'[21, 18, 20, 6, 13, 17, 16, 10, 22, 2, 5, 14, 0, 1, 4, 8, 12, 9, 19, 11, 7, 15, 3]');
INSERT INTO "rounds" VALUES(3,2,'pooled-filtering',15,29,2,16,15,'[1, 15, 8]',20,'{}',1.63549898999917786568e-01,1.79860348924228739741e+09,1.79860348965623903279e+09,'[1, 15, 8, 20, 2, 14, 10, 6, 22, 18, 5, 11, 0, 7, 17, 3, 16, 19, 21, 12, 13, 4, 9]');
INSERT INTO "rounds" VALUES(3,3,'pooled-filtering',30,14,1,31,14,'[1, 10, 17]',18,'{}',3.41458348999367444775e-01,1.79860349008772754664e+09,1.79860349069391798975e+09,'[1, 8, 15, 10, 17, 20, 2, 14, 6, 22, 5, 11, 0, 7, 3, 18, 16, 19, 21, 12, 13, 9, 4]');
INSERT INTO "rounds" VALUES(3,4,'pooled-filtering',44,12,1,45,11,'[1, 8, 15]',3,'{"check": {"selection": [1, 8, 15], "top_singles": [0, 16, 17], "random": [1, 16, 20]}}',2.30645299000570958014e-01,1.79860349253456664082e+09,NULL,'[1, 8, 15, 0, 16, 17, 20, 9, 5, 4, 13, 21, 12, 11, 19, 7, 3, 6, 18, 2, 10, 14, 22]');
INSERT INTO "rounds" VALUES(4,1,'pooled-filtering',0,44,3,1,15,'[]',23,'{}',2.68067379993226495571e-02,1.79860349294941616058e+09,1.79860349352436947817e+09,NULL);
INSERT INTO "rounds" VALUES(4,2,'pooled-filtering',15,29,2,16,15,'[1, 16, 11]',20,'{}',3.64530881000064255204e-01,1.79860349393626236915e+09,1.79860349450363087649e+09,NULL);
INSERT INTO "rounds" VALUES(4,3,'pooled-filtering',30,14,1,31,14,'[1, 6, 8]',21,'{}',2.97878342000331031158e-01,1.79860349484106826776e+09,1.79860349530058169368e+09,NULL);
INSERT INTO "rounds" VALUES(6,1,'pooled-filtering',0,80,6,1,1,'[]',NULL,'{"stage": "write"}',4.17028230003779754042e-02,1.7986034985539762974e+09,1.79860349860280370709e+09,NULL);
INSERT INTO "rounds" VALUES(6,2,'pooled-filtering',1,79,5,2,11,'[]',3,'{"stage": "try"}',1.43548519999967538751e-02,1.79860349866222286223e+09,NULL,NULL);
INSERT INTO "rounds" VALUES(7,1,'pooled-filtering',0,80,6,1,9,'[]',3,'{"stage": "count"}',0.0165936880002846,1.7986034992383525371e+09,1.79860349969142031671e+09,NULL);
INSERT INTO "rounds" VALUES(8,1,'pooled-filtering',0,6,6,1,1,'[]',9,'{}',3.56013820000953273847e-02,1.7986035002820453644e+09,1.79860350032497239109e+09,'[6, 7, 2, 5, 0, 3, 1, 4, 8]');
INSERT INTO "rounds" VALUES(8,2,'pooled-filtering',1,5,5,2,1,'[1, 0]',9,'{}',1.88645979999819246586e-01,1.79860350055798768999e+09,1.79860350063003206254e+09,'[1, 0, 8, 5, 4, 6, 2, 7, 3]');
INSERT INTO "rounds" VALUES(8,3,'pooled-filtering',2,4,4,3,1,'[0, 1]',9,'{}',1.07983315000637958291e-01,1.7986035007960243225e+09,1.79860350084927225113e+09,'[0, 1, 5, 2, 7, 4, 8, 6, 3]');
INSERT INTO "rounds" VALUES(8,4,'pooled-filtering',3,3,3,4,1,'[0, 1]',9,'{}',9.09268539999175118282e-02,1.79860350095395421978e+09,1.79860350100902819628e+09,'[0, 1, 2, 5, 8, 6, 4, 7, 3]');
INSERT INTO "rounds" VALUES(8,5,'pooled-filtering',4,2,2,5,1,'[0, 1]',9,'{}',1.71191561999876284971e-01,1.79860350121801280975e+09,1.79860350129540777202e+09,'[0, 1, 5, 2, 3, 8, 4, 7, 6]');
INSERT INTO "rounds" VALUES(8,6,'pooled-filtering',5,1,1,6,1,'[0, 1]',9,'{}',2.08802203999766788911e-01,1.79860350153665304179e+09,1.79860350157802271848e+09,'[0, 1, 2, 8, 5, 6, 4, 7, 3]');
CREATE TABLE suggestions (
	campaign_id INTEGER NOT NULL, 
	number INTEGER NOT NULL, 
	worker INTEGER NOT NULL, 
	text TEXT NOT NULL, 
	suggested_at DOUBLE NOT NULL, 
	decided_at DOUBLE, 
	position INTEGER, 
	CONSTRAINT pk_suggestions PRIMARY KEY (campaign_id, number), 
	CONSTRAINT fk_suggestions_campaign_id FOREIGN KEY(campaign_id) REFERENCES campaigns (id) ON DELETE CASCADE
);
CREATE TABLE tasks (
	campaign_id INTEGER NOT NULL, 
	number INTEGER NOT NULL, 
	round INTEGER NOT NULL, 
	position INTEGER NOT NULL, 
	items JSON NOT NULL, 
	twin INTEGER, 
	state VARCHAR(24) NOT NULL, 
	leases INTEGER NOT NULL, 
	leased_at DOUBLE, probe INTEGER, only VARCHAR(24), 
	CONSTRAINT pk_tasks PRIMARY KEY (campaign_id, number), 
	CONSTRAINT fk_tasks_campaign_id FOREIGN KEY(campaign_id) REFERENCES campaigns (id) ON DELETE CASCADE
)
 WITHOUT ROWID

;
INSERT INTO "tasks" VALUES(1,1,1,12,'[8, 11, 16, 15, 2, 0]',NULL,'answered',0,1.79860348598025488854e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,2,1,1,'[21, 20, 22, 14, 6, 18]',NULL,'answered',0,1.79860348599720072746e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,3,1,9,'[6, 0, 14, 8, 20, 1]',NULL,'answered',0,1.7986034860258228779e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,4,1,0,'[21, 13, 1, 18, 7, 20]',NULL,'answered',0,1.79860348608921837799e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,5,1,4,'[3, 17, 10, 4, 0, 6]',NULL,'answered',0,1.79860348611172962186e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,6,1,7,'[4, 3, 13, 21, 22, 10]',NULL,'answered',0,1.79860348613793635365e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,7,1,14,'[9, 3, 13, 14, 10, 20]',NULL,'answered',0,1.79860348620733690263e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,8,1,5,'[5, 19, 2, 4, 16, 9]',NULL,'answered',0,1.79860348623470640179e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,9,1,10,'[19, 22, 15, 6, 18, 4]',NULL,'answered',0,1.79860348627393960949e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,10,1,6,'[7, 8, 21, 5, 2, 0]',NULL,'withdrawn',0,NULL,NULL,NULL);
INSERT INTO "tasks" VALUES(1,11,1,8,'[12, 19, 7, 18, 17, 5]',NULL,'answered',0,1.7986034867372043133e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,12,1,13,'[9, 11, 1, 12, 17, 16]',NULL,'answered',0,1.79860348674498343466e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,13,1,3,'[10, 12, 8, 15, 11, 17]',NULL,'answered',0,1.79860348676742100716e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,14,1,11,'[13, 4, 1, 19, 3, 7]',NULL,'answered',0,1.79860348683444046975e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,15,1,2,'[5, 12, 22, 9, 19, 14]',NULL,'answered',0,1.79860348684173536304e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,16,1,15,'[7, 8, 21, 5, 0, 17]',NULL,'answered',0,1.79860348687807846072e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,17,2,8,'[11, 23, 4, 6, 5, 19]',NULL,'answered',0,1.798603487116114378e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,18,2,13,'[22, 14, 3, 4, 16, 23]',NULL,'answered',0,1.79860348712461543081e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,19,2,11,'[0, 19, 11, 20, 7, 23]',NULL,'leased',1,1.79860348716139030458e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,20,2,5,'[0, 1, 5, 23, 8, 17]',NULL,'open',0,NULL,NULL,NULL);
INSERT INTO "tasks" VALUES(1,21,2,6,'[4, 19, 18, 6, 1, 20]',NULL,'open',0,NULL,NULL,NULL);
INSERT INTO "tasks" VALUES(1,22,2,1,'[23, 22, 12, 14, 10, 7]',NULL,'open',0,NULL,NULL,NULL);
INSERT INTO "tasks" VALUES(1,23,2,9,'[8, 12, 23, 3, 10, 15]',NULL,'open',0,NULL,NULL,NULL);
INSERT INTO "tasks" VALUES(1,24,2,0,'[16, 14, 18, 15, 23, 22]',NULL,'open',0,NULL,NULL,NULL);
INSERT INTO "tasks" VALUES(1,25,2,10,'[5, 21, 11, 23, 17, 0]',NULL,'open',0,NULL,NULL,NULL);
INSERT INTO "tasks" VALUES(1,26,2,14,'[0, 4, 3, 18, 6, 8]',NULL,'open',0,NULL,NULL,NULL);
INSERT INTO "tasks" VALUES(1,27,2,3,'[5, 19, 16, 22, 20, 14]',NULL,'open',0,NULL,NULL,NULL);
INSERT INTO "tasks" VALUES(1,28,2,4,'[0, 1, 10, 15, 7, 16]',NULL,'open',0,NULL,NULL,NULL);
INSERT INTO "tasks" VALUES(1,29,2,7,'[21, 20, 23, 18, 10, 7]',NULL,'open',0,NULL,NULL,NULL);
INSERT INTO "tasks" VALUES(1,30,2,12,'[18, 16, 19, 4, 3, 10]',NULL,'open',0,NULL,NULL,NULL);
INSERT INTO "tasks" VALUES(1,31,2,2,'[22, 0, 23, 7, 1, 14]',NULL,'open',0,NULL,NULL,NULL);
INSERT INTO "tasks" VALUES(2,1,1,12,'[1, 5, 4, 15, 20, 14]',NULL,'answered',0,1.7986034874675562382e+09,8,NULL);
INSERT INTO "tasks" VALUES(2,2,1,1,'[6, 2, 18, 5, 14, 22]',NULL,'answered',0,1.7986034874789011478e+09,10,NULL);
INSERT INTO "tasks" VALUES(2,3,1,9,'[4, 15, 8, 7, 19, 20]',NULL,'answered',0,1.79860348751736259459e+09,16,NULL);
INSERT INTO "tasks" VALUES(2,4,1,0,'[15, 19, 4, 22, 3, 7]',NULL,'answered',0,1.79860348759944963458e+09,11,NULL);
INSERT INTO "tasks" VALUES(2,5,1,4,'[16, 4, 1, 20, 8, 19]',NULL,'answered',0,1.79860348761571216583e+09,0,NULL);
INSERT INTO "tasks" VALUES(2,6,1,7,'[14, 19, 3, 5, 9, 1]',NULL,'answered',0,1.79860348765213918682e+09,17,NULL);
INSERT INTO "tasks" VALUES(2,7,1,14,'[20, 1, 10, 12, 13, 2]',NULL,'answered',0,1.79860348769678521155e+09,11,NULL);
INSERT INTO "tasks" VALUES(2,8,1,5,'[1, 3, 17, 9, 5, 15]',NULL,'answered',0,1.79860348770392823223e+09,21,NULL);
INSERT INTO "tasks" VALUES(2,9,1,10,'[2, 7, 19, 5, 15, 1]',NULL,'answered',0,1.79860348771512794496e+09,9,NULL);
INSERT INTO "tasks" VALUES(2,10,1,6,'[15, 7, 2, 14, 22, 6]',NULL,'withdrawn',0,NULL,18,NULL);
INSERT INTO "tasks" VALUES(2,11,1,8,'[8, 14, 3, 2, 20, 22]',NULL,'withdrawn',0,NULL,6,NULL);
INSERT INTO "tasks" VALUES(2,12,1,13,'[5, 3, 14, 19, 2, 15]',NULL,'withdrawn',0,NULL,7,NULL);
INSERT INTO "tasks" VALUES(2,13,1,3,'[20, 7, 0, 4, 16, 8]',NULL,'answered',0,1.79860348781740117074e+09,12,NULL);
INSERT INTO "tasks" VALUES(2,14,1,11,'[19, 2, 4, 20, 14, 3]',NULL,'withdrawn',0,NULL,22,NULL);
INSERT INTO "tasks" VALUES(2,15,1,2,'[9, 16, 21, 17, 5, 1]',NULL,'answered',0,1.79860348782551550863e+09,13,NULL);
INSERT INTO "tasks" VALUES(2,16,1,15,'[15, 7, 14, 22, 6, 12]',NULL,'answered',0,1.79860348783598113057e+09,18,NULL);
INSERT INTO "tasks" VALUES(2,17,1,16,'[8, 14, 3, 20, 22, 19]',NULL,'answered',0,1.79860348788045144082e+09,6,NULL);
INSERT INTO "tasks" VALUES(2,18,1,17,'[5, 3, 14, 19, 15, 4]',NULL,'answered',0,1.79860348789688062661e+09,7,NULL);
INSERT INTO "tasks" VALUES(2,19,1,18,'[19, 4, 20, 14, 3, 6]',NULL,'answered',0,1.79860348792351222037e+09,22,NULL);
INSERT INTO "tasks" VALUES(2,20,2,8,'[0, 8, 12, 23, 16, 20]',NULL,'answered',0,1.79860348828826379771e+09,1,NULL);
INSERT INTO "tasks" VALUES(2,21,2,13,'[0, 4, 23, 5, 10, 3]',NULL,'answered',0,1.79860348829604840283e+09,16,NULL);
INSERT INTO "tasks" VALUES(2,22,2,11,'[10, 16, 0, 23, 5, 3]',NULL,'leased',1,1.79860348832405734066e+09,8,NULL);
INSERT INTO "tasks" VALUES(2,23,2,5,'[4, 5, 8, 16, 0, 20]',NULL,'open',0,NULL,12,NULL);
INSERT INTO "tasks" VALUES(2,24,2,6,'[12, 4, 20, 16, 0, 8]',NULL,'open',0,NULL,21,NULL);
INSERT INTO "tasks" VALUES(2,25,2,1,'[20, 8, 16, 17, 4, 1]',NULL,'open',0,NULL,0,NULL);
INSERT INTO "tasks" VALUES(2,26,2,9,'[23, 8, 12, 20, 1, 16]',NULL,'open',0,NULL,17,NULL);
INSERT INTO "tasks" VALUES(2,27,2,0,'[7, 15, 19, 0, 11, 3]',NULL,'open',0,NULL,23,NULL);
INSERT INTO "tasks" VALUES(2,28,2,10,'[16, 5, 3, 0, 23, 8]',NULL,'open',0,NULL,20,NULL);
INSERT INTO "tasks" VALUES(2,29,2,14,'[23, 17, 11, 8, 0, 15]',NULL,'open',0,NULL,7,NULL);
INSERT INTO "tasks" VALUES(2,30,2,3,'[0, 12, 4, 20, 8, 16]',NULL,'open',0,NULL,9,NULL);
INSERT INTO "tasks" VALUES(2,31,2,4,'[8, 4, 0, 23, 12, 20]',NULL,'open',0,NULL,13,NULL);
INSERT INTO "tasks" VALUES(2,32,2,7,'[12, 16, 20, 5, 8, 0]',NULL,'open',0,NULL,4,NULL);
INSERT INTO "tasks" VALUES(2,33,2,12,'[8, 1, 23, 4, 16, 0]',NULL,'open',0,NULL,9,NULL);
INSERT INTO "tasks" VALUES(2,34,2,2,'[1, 23, 17, 3, 20, 19]',NULL,'open',0,NULL,4,NULL);
INSERT INTO "tasks" VALUES(3,1,1,12,'[8, 11, 16, 15, 2, 0]',NULL,'answered',0,1.79860348848071980483e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,2,1,1,'[21, 20, 22, 14, 6, 18]',NULL,'answered',0,1.79860348848675513262e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,3,1,9,'[6, 0, 14, 8, 20, 1]',NULL,'answered',0,1.79860348850126767162e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,4,1,0,'[21, 13, 1, 18, 7, 20]',NULL,'answered',0,1.79860348854975724223e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,5,1,4,'[3, 17, 10, 4, 0, 6]',NULL,'answered',0,1.79860348856429982187e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,6,1,7,'[4, 3, 13, 21, 22, 10]',NULL,'answered',0,1.79860348860043168066e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,7,1,14,'[9, 3, 13, 14, 10, 20]',NULL,'answered',0,1.79860348863297414782e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,8,1,5,'[5, 19, 2, 4, 16, 9]',NULL,'answered',0,1.79860348864880776405e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,9,1,10,'[19, 22, 15, 6, 18, 4]',NULL,'answered',0,1.7986034886686153412e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,10,1,6,'[7, 8, 21, 5, 2, 0]',NULL,'answered',0,1.79860348876183867451e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,11,1,8,'[12, 19, 7, 18, 17, 5]',NULL,'answered',0,1.79860348877918863291e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,12,1,13,'[9, 11, 1, 12, 17, 16]',NULL,'answered',0,1.79860348882597708697e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,13,1,3,'[10, 12, 8, 15, 11, 17]',NULL,'answered',0,1.79860348890685987476e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,14,1,11,'[13, 4, 1, 19, 3, 7]',NULL,'answered',0,1.79860348893412923809e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,15,1,2,'[5, 12, 22, 9, 19, 14]',NULL,'answered',0,1.79860348896438050269e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,16,2,8,'[15, 21, 2, 16, 1, 10]',NULL,'answered',0,1.79860348929405236247e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,17,2,13,'[0, 16, 2, 7, 19, 17]',NULL,'answered',0,1.79860348931807613372e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,18,2,11,'[15, 18, 5, 16, 11, 17]',NULL,'answered',0,1.79860348935006070141e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,19,2,5,'[20, 10, 2, 5, 12, 11]',NULL,'answered',0,1798603489.38357,NULL,NULL);
INSERT INTO "tasks" VALUES(3,20,2,6,'[0, 17, 14, 1, 11, 20]',NULL,'answered',0,1.79860348939166235929e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,21,2,1,'[17, 8, 22, 2, 11, 6]',NULL,'answered',0,1.79860348941486573219e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,22,2,9,'[8, 0, 14, 2, 10, 3]',NULL,'answered',0,1.7986034895018765926e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,23,2,0,'[5, 3, 8, 7, 21, 22]',NULL,'answered',0,1.79860348950812458986e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,24,2,10,'[17, 15, 0, 1, 2, 3]',NULL,'answered',0,1.79860348952260875698e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,25,2,14,'[5, 19, 8, 15, 7, 18]',NULL,'answered',0,1.79860348954762363431e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,26,2,3,'[12, 15, 14, 8, 22, 6]',NULL,'answered',0,1.79860348955650329585e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,27,2,4,'[15, 22, 21, 8, 18, 6]',NULL,'answered',0,1.79860348957088732714e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,28,2,7,'[20, 6, 10, 14, 16, 7]',NULL,'answered',0,1.79860348959479379648e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,29,2,12,'[3, 20, 18, 10, 0, 14]',NULL,'answered',0,1.79860348959901285171e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,30,2,2,'[0, 5, 12, 3, 6, 18]',NULL,'answered',0,1.79860348962191247935e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,31,3,2,'[2, 16, 0, 5, 19, 10]',NULL,'answered',0,1.79860349012534904479e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,32,3,4,'[22, 3, 10, 6, 17, 0]',NULL,'answered',0,1798603490.14688,NULL,NULL);
INSERT INTO "tasks" VALUES(3,33,3,6,'[8, 20, 10, 18, 0, 1]',NULL,'answered',0,1.79860349019680762286e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,34,3,9,'[5, 18, 22, 19, 0, 11]',NULL,'answered',0,1.7986034902714617252e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,35,3,5,'[7, 1, 8, 5, 20, 14]',NULL,'answered',0,1.79860349027951908111e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,36,3,7,'[11, 17, 5, 6, 2, 7]',NULL,'answered',0,1.79860349029188609122e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,37,3,10,'[15, 22, 3, 17, 1, 20]',NULL,'answered',0,1.79860349036209535601e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,38,3,3,'[22, 15, 14, 2, 11, 6]',NULL,'answered',0,1.79860349039005231854e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,39,3,1,'[0, 19, 1, 7, 8, 18]',NULL,'answered',0,1.79860349044402790066e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,40,3,13,'[15, 7, 10, 8, 6, 3]',NULL,'answered',0,1.79860349054318833343e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,41,3,8,'[16, 3, 22, 0, 14, 17]',NULL,'answered',0,1.79860349057404446601e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,42,3,0,'[17, 18, 20, 16, 5, 11]',NULL,'answered',0,1.79860349060364222524e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,43,3,12,'[19, 16, 2, 3, 20, 10]',NULL,'answered',0,1.79860349064982342724e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,44,3,11,'[8, 19, 10, 11, 15, 22]',NULL,'answered',0,1.79860349066188192367e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,45,4,8,'[15, 11, 12, 8, 9, 1]',NULL,'answered',0,1.79860349256978654863e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,46,4,1,'[17, 16, 13, 0, 9, 20]',NULL,'answered',0,1.7986034926009924411e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,47,4,5,'[1, 17, 5, 21, 8, 15]',NULL,'answered',0,1.79860349261899614336e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,48,4,2,'[6, 20, 16, 1, 4, 9]',NULL,'leased',1,1.79860349265549659732e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,49,4,3,'[1, 7, 15, 0, 4, 8]',NULL,'open',0,NULL,NULL,NULL);
INSERT INTO "tasks" VALUES(3,50,4,7,'[9, 11, 16, 20, 4, 1]',NULL,'open',0,NULL,NULL,NULL);
INSERT INTO "tasks" VALUES(3,51,4,9,'[7, 4, 17, 16, 1, 0]',NULL,'open',0,NULL,NULL,NULL);
INSERT INTO "tasks" VALUES(3,52,4,0,'[20, 15, 21, 8, 12, 1]',NULL,'open',0,NULL,NULL,NULL);
INSERT INTO "tasks" VALUES(3,53,4,4,'[16, 6, 3, 0, 15, 17]',NULL,'open',0,NULL,NULL,NULL);
INSERT INTO "tasks" VALUES(3,54,4,6,'[6, 0, 3, 17, 16, 4]',NULL,'open',0,NULL,NULL,NULL);
INSERT INTO "tasks" VALUES(3,55,4,10,'[15, 12, 8, 5, 17, 1]',NULL,'open',0,NULL,NULL,NULL);
INSERT INTO "tasks" VALUES(4,1,1,12,'[1, 5, 4, 15, 20, 14]',NULL,'answered',0,1.7986034929819355011e+09,8,NULL);
INSERT INTO "tasks" VALUES(4,2,1,1,'[6, 2, 18, 5, 14, 22]',NULL,'answered',0,1.79860349301452708244e+09,10,NULL);
INSERT INTO "tasks" VALUES(4,3,1,9,'[4, 15, 8, 7, 19, 20]',NULL,'answered',0,1.79860349305801343923e+09,16,NULL);
INSERT INTO "tasks" VALUES(4,4,1,0,'[15, 19, 4, 22, 3, 7]',NULL,'answered',0,1.79860349312602853773e+09,11,NULL);
INSERT INTO "tasks" VALUES(4,5,1,4,'[16, 4, 1, 20, 8, 19]',NULL,'answered',0,1.79860349313702321048e+09,0,NULL);
INSERT INTO "tasks" VALUES(4,6,1,7,'[14, 19, 3, 5, 9, 1]',NULL,'answered',0,1.79860349318182635301e+09,17,NULL);
INSERT INTO "tasks" VALUES(4,7,1,14,'[20, 1, 10, 12, 13, 2]',NULL,'answered',0,1.79860349322195553784e+09,11,NULL);
INSERT INTO "tasks" VALUES(4,8,1,5,'[1, 3, 17, 9, 5, 15]',NULL,'answered',0,1.79860349324195408814e+09,21,NULL);
INSERT INTO "tasks" VALUES(4,9,1,10,'[2, 7, 19, 5, 15, 1]',NULL,'answered',0,1.79860349325973153111e+09,9,NULL);
INSERT INTO "tasks" VALUES(4,10,1,6,'[15, 7, 2, 14, 22, 6]',NULL,'answered',0,1.798603493330092907e+09,18,NULL);
INSERT INTO "tasks" VALUES(4,11,1,8,'[8, 14, 3, 2, 20, 22]',NULL,'answered',0,1.79860349335409235946e+09,6,NULL);
INSERT INTO "tasks" VALUES(4,12,1,13,'[5, 3, 14, 19, 2, 15]',NULL,'answered',0,1.79860349340027022365e+09,7,NULL);
INSERT INTO "tasks" VALUES(4,13,1,3,'[20, 7, 0, 4, 16, 8]',NULL,'answered',0,1.79860349346507310871e+09,12,NULL);
INSERT INTO "tasks" VALUES(4,14,1,11,'[19, 2, 4, 20, 14, 3]',NULL,'answered',0,1.79860349347633194927e+09,22,NULL);
INSERT INTO "tasks" VALUES(4,15,1,2,'[9, 16, 21, 17, 5, 1]',NULL,'answered',0,1.79860349350479984285e+09,13,NULL);
INSERT INTO "tasks" VALUES(4,16,2,8,'[1, 16, 18, 12, 4, 17]',NULL,'answered',0,1.79860349397786045072e+09,21,NULL);
INSERT INTO "tasks" VALUES(4,17,2,13,'[20, 21, 5, 16, 4, 12]',NULL,'answered',0,1.79860349400207710258e+09,9,NULL);
INSERT INTO "tasks" VALUES(4,18,2,11,'[16, 5, 18, 9, 4, 20]',NULL,'answered',0,1798603494.03407,1,NULL);
INSERT INTO "tasks" VALUES(4,19,2,5,'[21, 17, 5, 9, 1, 16]',NULL,'answered',0,1.79860349410192632679e+09,6,NULL);
INSERT INTO "tasks" VALUES(4,20,2,6,'[16, 5, 9, 13, 1, 20]',NULL,'answered',0,1.79860349411739277834e+09,17,NULL);
INSERT INTO "tasks" VALUES(4,21,2,1,'[18, 4, 10, 20, 3, 2]',NULL,'answered',0,1.7986034941394159794e+09,13,NULL);
INSERT INTO "tasks" VALUES(4,22,2,9,'[21, 9, 16, 17, 1, 13]',NULL,'answered',0,1.79860349421978211407e+09,10,NULL);
INSERT INTO "tasks" VALUES(4,23,2,0,'[14, 4, 3, 15, 1, 19]',NULL,'answered',0,1.79860349424206519127e+09,5,NULL);
INSERT INTO "tasks" VALUES(4,24,2,10,'[5, 21, 6, 12, 1, 9]',NULL,'answered',0,1.79860349428118658065e+09,13,NULL);
INSERT INTO "tasks" VALUES(4,25,2,14,'[20, 1, 0, 13, 4, 12]',NULL,'answered',0,1.79860349436529874797e+09,17,NULL);
INSERT INTO "tasks" VALUES(4,26,2,3,'[16, 9, 21, 1, 13, 17]',NULL,'answered',0,1.79860349437667131427e+09,14,NULL);
INSERT INTO "tasks" VALUES(4,27,2,4,'[1, 13, 20, 17, 9, 5]',NULL,'answered',0,1.7986034943909521103e+09,21,NULL);
INSERT INTO "tasks" VALUES(4,28,2,7,'[21, 1, 16, 17, 13, 5]',NULL,'answered',0,1.79860349442598056787e+09,2,NULL);
INSERT INTO "tasks" VALUES(4,29,2,12,'[16, 17, 9, 1, 5, 13]',NULL,'answered',0,1.79860349443794131276e+09,18,NULL);
INSERT INTO "tasks" VALUES(4,30,2,2,'[17, 5, 21, 9, 1, 13]',NULL,'answered',0,1.79860349446544694898e+09,22,NULL);
INSERT INTO "tasks" VALUES(4,31,3,2,'[0, 12, 7, 6, 8, 15]',NULL,'answered',0,1.7986034948582189083e+09,22,NULL);
INSERT INTO "tasks" VALUES(4,32,3,4,'[12, 3, 4, 0, 6, 19]',NULL,'answered',0,1.79860349487333297732e+09,18,NULL);
INSERT INTO "tasks" VALUES(4,33,3,6,'[12, 0, 11, 15, 19, 7]',NULL,'answered',0,1.79860349490601253508e+09,6,NULL);
INSERT INTO "tasks" VALUES(4,34,3,9,'[12, 6, 4, 0, 19, 15]',NULL,'answered',0,1.79860349498163223265e+09,14,NULL);
INSERT INTO "tasks" VALUES(4,35,3,5,'[7, 6, 8, 3, 10, 2]',NULL,'answered',0,1.79860349499385142324e+09,4,NULL);
INSERT INTO "tasks" VALUES(4,36,3,7,'[0, 3, 19, 6, 15, 12]',NULL,'answered',0,1.79860349502588748931e+09,2,NULL);
INSERT INTO "tasks" VALUES(4,37,3,10,'[19, 3, 10, 5, 8, 1]',NULL,'answered',0,1.79860349508494186399e+09,12,NULL);
INSERT INTO "tasks" VALUES(4,38,3,3,'[13, 2, 10, 18, 17, 3]',NULL,'answered',0,1.79860349510983204843e+09,8,NULL);
INSERT INTO "tasks" VALUES(4,39,3,1,'[10, 18, 2, 14, 3, 8]',NULL,'answered',0,1.79860349514430952074e+09,20,NULL);
INSERT INTO "tasks" VALUES(4,40,3,13,'[4, 0, 8, 12, 1, 6]',NULL,'answered',0,1.79860349518988609307e+09,22,NULL);
INSERT INTO "tasks" VALUES(4,41,3,8,'[8, 15, 9, 10, 3, 21]',NULL,'answered',0,1.7986034951950011253e+09,0,NULL);
INSERT INTO "tasks" VALUES(4,42,3,0,'[3, 5, 10, 22, 8, 11]',NULL,'answered',0,1.7986034952121682167e+09,16,NULL);
INSERT INTO "tasks" VALUES(4,43,3,12,'[6, 3, 18, 1, 2, 8]',NULL,'answered',0,1.79860349527347850801e+09,16,NULL);
INSERT INTO "tasks" VALUES(4,44,3,11,'[6, 12, 7, 15, 19, 3]',NULL,'answered',0,1.79860349527938795082e+09,10,NULL);
INSERT INTO "tasks" VALUES(6,1,1,0,'[5, 4, 2, 1, 7, 3, 8, 6, 0]',NULL,'answered',0,1.79860349858185172085e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(6,2,2,0,'[1000000000]',NULL,'answered',0,1.79860349870049095154e+09,1000000001,NULL);
INSERT INTO "tasks" VALUES(6,3,2,1,'[1000000000, 1000000001]',NULL,'answered',0,1.79860349872609901434e+09,1000000002,NULL);
INSERT INTO "tasks" VALUES(6,4,2,2,'[1000000000, 1000000001, 1000000002]',NULL,'answered',0,1.79860349876132869723e+09,0,NULL);
INSERT INTO "tasks" VALUES(6,5,2,3,'[1000000000, 1000000001, 1000000002]',NULL,'answered',0,1.79860349880433583258e+09,6,NULL);
INSERT INTO "tasks" VALUES(6,6,2,4,'[1000000000, 1000000001, 1000000002]',NULL,'answered',0,1.79860349883354306223e+09,8,NULL);
INSERT INTO "tasks" VALUES(6,7,2,5,'[1000000000, 1000000001, 1000000002]',NULL,'answered',0,1.79860349884786605836e+09,3,NULL);
INSERT INTO "tasks" VALUES(6,8,2,6,'[1000000000, 1000000001, 1000000002]',NULL,'answered',0,1.79860349885873723029e+09,7,NULL);
INSERT INTO "tasks" VALUES(6,9,2,7,'[1000000000, 1000000001, 1000000002]',NULL,'answered',0,1.79860349887111592298e+09,1,NULL);
INSERT INTO "tasks" VALUES(6,10,2,8,'[1000000000, 1000000001, 1000000002]',NULL,'answered',0,1.79860349888792657845e+09,2,NULL);
INSERT INTO "tasks" VALUES(6,11,2,9,'[1000000000, 1000000001, 1000000002]',NULL,'answered',0,1.79860349891796016692e+09,4,NULL);
INSERT INTO "tasks" VALUES(6,12,2,10,'[1000000000, 1000000001, 1000000002]',NULL,'answered',0,1.79860349894416832921e+09,5,NULL);
INSERT INTO "tasks" VALUES(7,1,1,0,'[1000000000, 1000000001, 1000000002]',NULL,'answered',0,1.7986034993220829963e+09,0,NULL);
INSERT INTO "tasks" VALUES(7,2,1,1,'[1000000000, 1000000001, 1000000002]',NULL,'answered',0,1.79860349933803796772e+09,6,NULL);
INSERT INTO "tasks" VALUES(7,3,1,2,'[1000000000, 1000000001, 1000000002]',NULL,'answered',0,1.79860349938831186288e+09,8,NULL);
INSERT INTO "tasks" VALUES(7,4,1,3,'[1000000000, 1000000001, 1000000002]',NULL,'answered',0,1.79860349942204189293e+09,3,NULL);
INSERT INTO "tasks" VALUES(7,5,1,4,'[1000000000, 1000000001, 1000000002]',NULL,'answered',0,1.79860349946205329892e+09,7,NULL);
INSERT INTO "tasks" VALUES(7,6,1,5,'[1000000000, 1000000001, 1000000002]',NULL,'answered',0,1.79860349950604462621e+09,1,NULL);
INSERT INTO "tasks" VALUES(7,7,1,6,'[1000000000, 1000000001, 1000000002]',NULL,'answered',0,1.79860349955519437789e+09,2,NULL);
INSERT INTO "tasks" VALUES(7,8,1,7,'[1000000000, 1000000001, 1000000002]',NULL,'answered',0,1.79860349961538124085e+09,4,NULL);
INSERT INTO "tasks" VALUES(7,9,1,8,'[1000000000, 1000000001, 1000000002]',NULL,'answered',0,1.79860349965804672245e+09,5,NULL);
INSERT INTO "tasks" VALUES(8,1,1,0,'[8, 1, 6, 4, 2, 3, 0, 7]',NULL,'answered',0,1.79860350031774663924e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(8,2,2,0,'[1, 4, 7, 2, 3, 8, 0, 5]',NULL,'answered',0,1.79860350060355496403e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(8,3,3,0,'[0, 6, 3, 4, 5, 2, 7, 1]',NULL,'answered',0,1.79860350084038043017e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(8,4,4,0,'[5, 8, 0, 3, 4, 6, 2, 7]',NULL,'answered',0,1.79860350099167895314e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(8,5,5,0,'[2, 3, 7, 0, 4, 5, 1, 8]',NULL,'answered',0,1.79860350127505660058e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(8,6,6,0,'[0, 8, 6, 5, 3, 7, 1, 4]',NULL,'answered',0,1.79860350155592226984e+09,NULL,NULL);
CREATE TABLE team_invites (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	hash TEXT NOT NULL, 
	campaign_id INTEGER NOT NULL, 
	role TEXT NOT NULL, 
	expires_at DOUBLE NOT NULL, 
	CONSTRAINT fk_team_invites_campaign_id FOREIGN KEY(campaign_id) REFERENCES campaigns (id) ON DELETE CASCADE, 
	CONSTRAINT uq_team_invites_hash UNIQUE (hash)
);
CREATE TABLE uploads (
	"key" TEXT NOT NULL, 
	part INTEGER NOT NULL, 
	name TEXT NOT NULL, 
	created_at DOUBLE NOT NULL, 
	content BLOB NOT NULL, campaign_id INTEGER, options JSON, 
	CONSTRAINT pk_uploads PRIMARY KEY ("key", part)
);
CREATE TABLE votes (
	campaign_id INTEGER NOT NULL, 
	people INTEGER NOT NULL, 
	content BLOB NOT NULL, weights BLOB, segments JSON, notes JSON, 
	CONSTRAINT pk_votes PRIMARY KEY (campaign_id), 
	CONSTRAINT fk_votes_campaign_id FOREIGN KEY(campaign_id) REFERENCES campaigns (id) ON DELETE CASCADE
);
INSERT INTO "votes" VALUES(5,10,X'78016364646044460CFF191818A1E83F0300101E020D',NULL,'{}','["An empty cell was read as not shown.", "Not read as items: \"voter\"."]');
CREATE TABLE webhooks (
	campaign_id INTEGER NOT NULL, 
	url TEXT NOT NULL, 
	secret TEXT NOT NULL, 
	quiet_minutes DOUBLE NOT NULL, 
	sent JSON NOT NULL, 
	failures INTEGER NOT NULL, 
	next_try_at DOUBLE NOT NULL, 
	fault TEXT, 
	CONSTRAINT pk_webhooks PRIMARY KEY (campaign_id), 
	CONSTRAINT fk_webhooks_campaign_id FOREIGN KEY(campaign_id) REFERENCES campaigns (id) ON DELETE CASCADE
);
CREATE TABLE worker_tokens (
	hash TEXT NOT NULL, 
	campaign_id INTEGER NOT NULL, 
	worker INTEGER NOT NULL, 
	CONSTRAINT pk_worker_tokens PRIMARY KEY (hash), 
	CONSTRAINT fk_worker_tokens_campaign_id FOREIGN KEY(campaign_id) REFERENCES campaigns (id) ON DELETE CASCADE
);
INSERT INTO "worker_tokens" VALUES('34104f5195545c62279f639e60501213bd830f0140d85691d8674b3f31e7a33a',1,1);
INSERT INTO "worker_tokens" VALUES('88aa6732472a9bba9b1d5f9e91374f2f869716d11c66684c2167f28ff8cddcfb',1,2);
INSERT INTO "worker_tokens" VALUES('bc2a000b2b10f9fee93776e31af2af77c77bf509c12ba417190ae5575a0abe04',1,3);
INSERT INTO "worker_tokens" VALUES('53c371803dd175840123696a6c715e4c47cacc7fffb928803e6f3180173f0ea6',1,4);
INSERT INTO "worker_tokens" VALUES('e59ce641e6d8f9e548b2cef445429bc6de720b0276041116ced5a27377ffa87b',1,5);
INSERT INTO "worker_tokens" VALUES('1fd5cca0db4c08a4be9c4cfeee4e451e7bed16773ed60759dcbf34cfe5ebc3f1',1,6);
INSERT INTO "worker_tokens" VALUES('7ba66489aeb8f6e2c225242cd2d6c5eabc959b4564367620f6b2a3240a2ac6fd',1,7);
INSERT INTO "worker_tokens" VALUES('ebdfa17e0120d963ae9b9fef829eadf1eb03481ed268ba62039ad757251bde04',2,1);
INSERT INTO "worker_tokens" VALUES('8e634f489203fe263a88a83fb2369940d5201fa3cc9434dfb1dc17291fd37412',2,2);
INSERT INTO "worker_tokens" VALUES('6a8d22396d73ef3de21c130efc569f52d1f5a3791724807992ea85907d1a9ed4',2,3);
INSERT INTO "worker_tokens" VALUES('d9aeab28b52dfa898b10e8e407113436eb2a3e9d1939eb300e2e9597b2a81dc5',2,4);
INSERT INTO "worker_tokens" VALUES('afdf8829cc3dee287bae2ede877155cdcf59a4c3fb9dca8c16512d05d8bb509a',2,5);
INSERT INTO "worker_tokens" VALUES('ab278ada850faf196d9da4b037fe7c6a1c4b3c8b43902881aca30e25122ddf1e',2,6);
INSERT INTO "worker_tokens" VALUES('c60844f123085e92c702114d4d0845207e10426275eaf869ef05268d1f9e5011',2,7);
INSERT INTO "worker_tokens" VALUES('bca19a064577edb5fbd4528bb99a33f091d0582a570b9919d062876520e65334',3,1);
INSERT INTO "worker_tokens" VALUES('2ec11ecd02d1ba5de31f269bec57a9332a671e79d5a6f3262286602002597448',3,2);
INSERT INTO "worker_tokens" VALUES('50fec8051afaad1d4a2f8f115b85b3614b8c7df798ef1eddae0ed31ff0d7d14b',3,3);
INSERT INTO "worker_tokens" VALUES('796124d1ec6e5fb5e96f48525752c69643b80af6e7c10f3b8a00fac64bee3f33',3,4);
INSERT INTO "worker_tokens" VALUES('86da71c094b929b151bdb9bd1f048ff4fe807e93374291b55b8d73b2a416cf85',3,5);
INSERT INTO "worker_tokens" VALUES('720ef6d859fdfb68d3f7c8f9f8100e87a4f047478da19d25d76ecc876520f773',3,6);
INSERT INTO "worker_tokens" VALUES('cc52e162761464acb7aa21c78a1a972eed41cc961c3ec502aedf6a579e0c6c74',3,7);
INSERT INTO "worker_tokens" VALUES('d08205925e565d822b713f0b2d1f86c4e698732167bd681055edbaa27d049057',3,8);
INSERT INTO "worker_tokens" VALUES('e08b28cc8a3f835048728a7414ed6e466ba90b569ab8cfb960b7dbe2ed288319',3,9);
INSERT INTO "worker_tokens" VALUES('78d77711ee088dcd8bd3b4867f28fc21c730bad435ca44e68b68b95c19c0fa46',3,10);
INSERT INTO "worker_tokens" VALUES('7bed195ed4998b229715a5d1091c9b5ed65666d531cc575254ecdb8b73e69bf7',3,11);
INSERT INTO "worker_tokens" VALUES('9e98534afa78ff6edf1417e1a69be7aa0b06a8682749ff82f4b6564cfb429c50',3,12);
INSERT INTO "worker_tokens" VALUES('0f6da04a69e7b3fff8b2128e06d4c3cb2e427fbfd6459e8d11571945b81f6636',3,13);
INSERT INTO "worker_tokens" VALUES('84c3bd763b8b4bfc64dfe96b6a4bd1ca858edc1a6e582cf1eebee8bcf6fbbc28',3,14);
INSERT INTO "worker_tokens" VALUES('f04e4cab80eeadc636cbbac10697e66570fcd9e0f21b0b98191b7a2768a7c3d0',3,15);
INSERT INTO "worker_tokens" VALUES('b4c777e88f118df599538854ad90470a5ec0acb07d564d2513210ef172945066',3,16);
INSERT INTO "worker_tokens" VALUES('71bb94f2d4c8f114a7db8fe94aaac60398e1a2b39865e9848a56a0531d6b1ed0',3,17);
INSERT INTO "worker_tokens" VALUES('15d9da1dbdad6f179273ef4cbd0d002b5088c2e8a6e2cbb0fd9ed978f1b46f10',4,1);
INSERT INTO "worker_tokens" VALUES('d05640e042f494f1c50f346e99fb5c1bb12ec0512ff60f500ffd24a44f36e0dc',4,2);
INSERT INTO "worker_tokens" VALUES('17b993a05f94d0bcc4b1d9566b58f9ce2706de68589a06278ec659cd1ea9c5e7',4,3);
INSERT INTO "worker_tokens" VALUES('7ed96d2be504e99695563b4d0d88441686d6ae2a775eb689a42a50a14efc9072',4,4);
INSERT INTO "worker_tokens" VALUES('4c5e5a15eea7fd93ab915788956d6d33e10e25fab3a448523bf8e99f248dfa86',4,5);
INSERT INTO "worker_tokens" VALUES('0e79aa7fbd6e378d7bc202c368f1593555fe8e9443cec267d8d81f8fda5437b9',4,6);
INSERT INTO "worker_tokens" VALUES('28c8bae8edd6caf0d6a1f1587eaa1cf53a17b0bf424ff7b801aa2fb0b7f9bd9e',4,7);
INSERT INTO "worker_tokens" VALUES('33000786145a43a467a55c023c1ace82acb74dba88ad36a08c1da80c1f970e37',4,8);
INSERT INTO "worker_tokens" VALUES('f90bf5c4e8c7f82a3bbcc4f0264ad4f1ec1b83024ebf02ed065274e769f94712',4,9);
INSERT INTO "worker_tokens" VALUES('7cb2411ac966274b6dfe81b8ae04ac3f0ee996a71fa33835a8f1b38b6735b615',4,10);
INSERT INTO "worker_tokens" VALUES('f5824d964d170fa1f3626a9fb934450d236b7ab38daf15254f6b482ed4d5d56f',4,11);
INSERT INTO "worker_tokens" VALUES('8de6941b077b11211ee1de0bd085873dc6e7c365ac6cc5668c464e7d3fc891d9',4,12);
INSERT INTO "worker_tokens" VALUES('7594ecf29499e35f06891e39f4544d9a23f6cae6c7510269508a96f0a6f09882',4,13);
INSERT INTO "worker_tokens" VALUES('42a0610e8450d97daa58dcc24bbc0746bfc3b1aa490f8fe252acde2cb89ca576',4,14);
INSERT INTO "worker_tokens" VALUES('6f6f21a79fa7d829afd5803ceae972473b86e1ecc5796b4bf374fa735af55ca8',4,15);
INSERT INTO "worker_tokens" VALUES('2156b4aa656ca5b3e12e8d5ce7984ba46d21b60096f43b982995095eb3e77bef',6,1);
INSERT INTO "worker_tokens" VALUES('6ea9e85dad81b4f3d96d69a1e9a14f4094055bad730d4a699315d39ad09dc497',7,1);
INSERT INTO "worker_tokens" VALUES('6ba59bb0caf0d265f9b25a90f5ac9eb1adb6f30bafc38809cc3eb57bff3311b5',8,1);
INSERT INTO "worker_tokens" VALUES('0c3a03c749b2e8eafc9ab41deb1cc0d8b5e735e78980b94aa5399d2c2a4765ef',8,2);
INSERT INTO "worker_tokens" VALUES('95d969754cea62cc9dd7b0e424b2e6b00f695a00953f55e796b4a3884eb54df7',8,3);
INSERT INTO "worker_tokens" VALUES('b8057e578587e2fa18ea3507a21a539bebb4e76139134f4a5f3a225448643d42',8,4);
INSERT INTO "worker_tokens" VALUES('75de37390426baab7daf2c5459fa90a7860f2a94b1d6c8ce05639ce32cfd03f0',8,5);
INSERT INTO "worker_tokens" VALUES('f27c21696ddcb97bb2d4bb0db3333b3b45da97b3d53c9dd233fe9cf973f55120',8,6);
INSERT INTO "worker_tokens" VALUES('75b6bcc4123020a7f397cb37902cd417fe076a8b63c4d8ada3ef34427b24e499',8,7);
CREATE TABLE workers (
	campaign_id INTEGER NOT NULL, 
	number INTEGER NOT NULL, 
	name TEXT NOT NULL, 
	simulated BOOLEAN NOT NULL, 
	invite INTEGER, 
	participant_id TEXT, 
	submission_id TEXT, 
	study_id TEXT, 
	joined_at DOUBLE NOT NULL, 
	consented_at DOUBLE, 
	briefed_at DOUBLE, 
	last_seen_at DOUBLE NOT NULL, 
	outcome VARCHAR(24), 
	lease INTEGER, 
	answers INTEGER NOT NULL, 
	fast_answers INTEGER NOT NULL, 
	attention_checks INTEGER NOT NULL, 
	attention_failures INTEGER NOT NULL, 
	work_seconds DOUBLE NOT NULL, 
	waited_seconds DOUBLE NOT NULL, 
	waiting_since DOUBLE, 
	waiting_until DOUBLE, 
	bias DOUBLE, 
	reliability DOUBLE, 
	stop_reason TEXT, 
	trusted BOOLEAN NOT NULL, 
	excluded BOOLEAN NOT NULL, 
	returned BOOLEAN NOT NULL, 
	erased BOOLEAN NOT NULL, segments JSON, terms JSON, waited_to_end BOOLEAN DEFAULT 0 NOT NULL, model TEXT, seen BLOB, 
	CONSTRAINT pk_workers PRIMARY KEY (campaign_id, number), 
	CONSTRAINT fk_workers_campaign_id FOREIGN KEY(campaign_id) REFERENCES campaigns (id) ON DELETE CASCADE
);
INSERT INTO "workers" VALUES(1,1,'',0,1,NULL,NULL,NULL,1.79860348596081757541e+09,NULL,NULL,1.79860348604595232007e+09,'left',NULL,3,0,0,0,6.56974315643310546875e-02,0.0,NULL,NULL,0.0,1.0,NULL,0,0,0,0,'{"age": "young"}',NULL,0,NULL,X'1E0000000000000010000000160000002000000004000000280000000C0000002B000000240000001C0000002C00000003000000080000000B0000001B0000001400000023000000');
INSERT INTO "workers" VALUES(1,2,'',0,1,NULL,NULL,NULL,1.79860348606621241566e+09,NULL,NULL,1.79860348617397904393e+09,'left',NULL,3,0,0,0,8.47606658935546875e-02,0.0,NULL,NULL,NULL,NULL,NULL,0,1,0,0,'{"age": "old"}',NULL,0,NULL,X'1A0000000E0000002800000025000000020000002A000000220000001500000006000000000000000D0000000800000010000000050000002D000000200000000A0000001D000000');
INSERT INTO "workers" VALUES(1,3,'',0,1,NULL,NULL,NULL,1.79860348618688154227e+09,NULL,NULL,1.79860348633009219164e+09,'left',NULL,3,0,0,0,1.22755289077758789062e-01,0.0,NULL,NULL,0.0,1.0,NULL,0,0,0,0,'{"age": "young"}',NULL,0,NULL,X'14000000120000001C00000007000000280000001A0000000400000027000000080000002A0000000A000000200000002C000000240000001F000000220000000C000000');
INSERT INTO "workers" VALUES(1,4,'',0,1,NULL,NULL,NULL,1.79860348670283031469e+09,NULL,NULL,1.79860348679311919219e+09,'left',NULL,3,0,0,0,5.591487884521484375e-02,0.0,NULL,NULL,0.0,1.0,NULL,0,0,0,0,'{"age": "old"}',NULL,0,NULL,X'24000000220000000E00000026000000190000000A0000002A00000012000000210000001600000029000000020000001A0000000C0000002C0000001E0000001400000011000000');
INSERT INTO "workers" VALUES(1,5,'',0,1,NULL,NULL,NULL,1.79860348682570219043e+09,NULL,NULL,1.79860348689210057257e+09,'left',NULL,3,0,0,0,5.766010284423828125e-02,0.0,NULL,NULL,0.0,1.0,NULL,0,0,0,0,'{"age": "young"}',NULL,0,NULL,X'2600000003000000060000001B000000080000000E0000002C0000002B000000180000001C0000000B000000130000002300000028000000240000001000000000000000');
INSERT INTO "workers" VALUES(1,6,'',0,1,NULL,NULL,NULL,1.7986034871069347858e+09,NULL,NULL,1.79860348714264059065e+09,'left',NULL,2,0,0,0,2.65262126922607421875e-02,0.0,NULL,NULL,NULL,NULL,NULL,0,0,0,0,'{"age": "old"}',NULL,0,NULL,X'2E000000160000000A0000000D00000008000000260000000600000020000000020000001D000000100000002D000000');
INSERT INTO "workers" VALUES(1,7,'',0,1,NULL,NULL,NULL,1.79860348715012764928e+09,NULL,NULL,1.79860348716139030458e+09,NULL,18,0,0,0,0,0.0,0.0,NULL,NULL,NULL,NULL,NULL,0,0,0,0,'{"age": "young"}',NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(2,1,'',0,1,NULL,NULL,NULL,1.79860348743697452547e+09,NULL,NULL,1.79860348755800700183e+09,'left',NULL,3,0,0,0,9.0450763702392578125e-02,0.0,NULL,NULL,-1.31629712672697175152e-02,9.99999840620634405929e-01,NULL,0,0,0,0,'{"age": "old"}',NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(2,2,'',0,1,NULL,NULL,NULL,1.79860348758194541927e+09,NULL,NULL,1.79860348767711043359e+09,'left',NULL,3,0,0,0,7.76607990264892578125e-02,0.0,NULL,NULL,NULL,NULL,NULL,0,1,0,0,'{"age": "young"}',NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(2,3,'',0,1,NULL,NULL,NULL,1.79860348768981647489e+09,NULL,NULL,1.79860348772715044024e+09,'left',NULL,3,0,0,0,0.0303652286529541,0.0,NULL,NULL,1.42769764772512838812e-02,9.99999747442391062612e-01,NULL,0,0,0,0,'{"age": "old"}',NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(2,4,'',0,1,NULL,NULL,NULL,1.79860348780545091628e+09,NULL,NULL,1.79860348784563422205e+09,'left',NULL,3,0,0,0,2.8233051300048828125e-02,0.0,NULL,NULL,1.7634958856635622737e-02,9.99999182085031579347e-01,NULL,0,0,0,0,'{"age": "young"}',NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(2,5,'',0,1,NULL,NULL,NULL,1.79860348786173200605e+09,NULL,NULL,1.79860348796900582318e+09,'left',NULL,3,0,0,0,8.855438232421875e-02,0.0,NULL,NULL,7.31208758790873828564e-03,9.99999860641458515608e-01,NULL,0,0,0,0,'{"age": "old"}',NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(2,6,'',0,1,NULL,NULL,NULL,1.79860348828239202494e+09,NULL,NULL,1.79860348831161856648e+09,'left',NULL,2,0,0,0,2.33547687530517578125e-02,0.0,NULL,NULL,NULL,NULL,NULL,0,0,0,0,'{"age": "young"}',NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(2,7,'',0,1,NULL,NULL,NULL,1.79860348831776189798e+09,NULL,NULL,1.79860348832405734066e+09,NULL,18,0,0,0,0,0.0,0.0,NULL,NULL,NULL,NULL,NULL,0,0,0,0,'{"age": "old"}',NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(3,1,'',0,1,NULL,NULL,NULL,1.79860348847342371939e+09,NULL,NULL,1.79860348852662849431e+09,'left',NULL,3,0,0,0,4.59086894989013671875e-02,0.0,NULL,NULL,0.0,1.0,NULL,0,0,0,0,'{"age": "young"}',NULL,0,NULL,X'1F0000000000000010000000170000002000000004000000280000000C0000002A000000240000001C0000002C00000002000000080000000A0000001A0000001400000022000000');
INSERT INTO "workers" VALUES(3,2,'',0,1,NULL,NULL,NULL,1.79860348853790950776e+09,NULL,NULL,1798603488.61817,'left',NULL,3,0,0,0,6.841278076171875e-02,0.0,NULL,NULL,0.0,1.0,NULL,0,0,0,0,'{"age": "old"}',NULL,0,NULL,X'1A0000000E0000002900000024000000020000002A000000220000001400000006000000010000000C0000000900000011000000040000002C000000210000000A0000001C000000');
INSERT INTO "workers" VALUES(3,3,'',0,1,NULL,NULL,NULL,1.79860348862614345547e+09,NULL,NULL,1.79860348872204923627e+09,'left',NULL,3,0,0,0,8.90750885009765625e-02,0.0,NULL,NULL,0.0,1.0,NULL,0,0,0,0,'{"age": "young"}',NULL,0,NULL,X'14000000130000001C00000006000000280000001B0000000400000026000000080000002B0000000B000000200000002C000000240000001E000000230000000C000000');
INSERT INTO "workers" VALUES(3,4,'',0,1,NULL,NULL,NULL,1.79860348873623585703e+09,NULL,NULL,1.79860348886955928801e+09,'left',NULL,3,0,0,0,1.07720613479614257812e-01,0.0,NULL,NULL,0.0,1.0,NULL,0,0,0,0,'{"age": "old"}',NULL,0,NULL,X'0A000000050000002A000000100000000E00000000000000280000001800000022000000260000000D000000250000001A0000002000000015000000020000001200000016000000');
INSERT INTO "workers" VALUES(3,5,'',0,1,NULL,NULL,NULL,1.79860348888544607165e+09,NULL,NULL,1.79860348901399040221e+09,'left',NULL,3,0,0,0,1.07130527496337890625e-01,0.0,NULL,NULL,0.0,1.0,NULL,0,0,0,0,'{"age": "young"}',NULL,0,NULL,X'1F0000001000000017000000140000001800000022000000020000000F00000008000000070000001A00000027000000120000002A0000001C0000000A0000002C000000');
INSERT INTO "workers" VALUES(3,6,'',0,1,NULL,NULL,NULL,1.79860348927837538721e+09,NULL,NULL,1.79860348937024354929e+09,'left',NULL,3,0,0,0,7.61911869049072265625e-02,0.0,NULL,NULL,0.0,1.0,NULL,0,0,0,0,'{"age": "old"}',NULL,0,NULL,X'2A0000001E000000020000002100000004000000140000002600000022000000110000000E0000002900000001000000160000002C0000000C000000240000000A0000001C000000');
INSERT INTO "workers" VALUES(3,7,'',0,1,NULL,NULL,NULL,1.79860348937590122219e+09,NULL,NULL,1.7986034894697709083e+09,'left',NULL,3,0,0,0,8.62009525299072265625e-02,0.0,NULL,NULL,0.0,1.0,NULL,0,0,0,0,'{"age": "young"}',NULL,0,NULL,X'14000000280000000B00000016000000180000000400000010000000000000001E0000001C0000000300000023000000200000000C000000240000000E0000002C00000006000000');
INSERT INTO "workers" VALUES(3,8,'',0,1,NULL,NULL,NULL,1.79860348948964905734e+09,NULL,NULL,1.79860348953491353991e+09,'left',NULL,3,0,0,0,3.30369472503662109375e-02,0.0,NULL,NULL,0.0,1.0,NULL,0,0,0,0,'{"age": "old"}',NULL,0,NULL,X'0000000005000000150000001D00000006000000100000000E0000001E0000000A0000002A000000020000002D0000000D0000002200000016000000200000002800000025000000');
INSERT INTO "workers" VALUES(3,9,'',0,1,NULL,NULL,NULL,1.79860348954283332826e+09,NULL,NULL,1.79860348958197450641e+09,'left',NULL,3,0,0,0,3.4350872039794921875e-02,0.0,NULL,NULL,0.0,1.0,NULL,0,0,0,0,'{"age": "young"}',NULL,0,NULL,X'240000001F000000270000000A000000100000000F0000000C000000180000001C000000280000002C00000002000000040000002200000017000000140000002A00000000000000');
INSERT INTO "workers" VALUES(3,10,'',0,1,NULL,NULL,NULL,1.79860348958785605435e+09,NULL,NULL,1.79860348965623903279e+09,'left',NULL,3,0,0,0,6.14452362060546875e-02,0.0,NULL,NULL,0.0,1.0,NULL,0,0,0,0,'{"age": "old"}',NULL,0,NULL,X'0E0000001C000000140000000C000000290000002100000006000000240000001E0000001100000001000000020000000400000016000000220000000A000000190000002C000000');
INSERT INTO "workers" VALUES(3,11,'',0,1,NULL,NULL,NULL,1.79860349010328721998e+09,NULL,NULL,1.79860349023739337923e+09,'left',NULL,3,0,0,0,1.1204433441162109375e-01,0.0,NULL,NULL,0.0,1.0,NULL,0,0,0,0,'{"age": "young"}',NULL,0,NULL,X'260000000000000004000000140000000B000000200000002C000000230000001000000006000000030000000C0000001E000000280000001C0000001600000024000000');
INSERT INTO "workers" VALUES(3,12,'',0,1,NULL,NULL,NULL,1.79860349026062870019e+09,NULL,NULL,1.79860349032439088825e+09,'left',NULL,3,0,0,0,5.29291629791259765625e-02,0.0,NULL,NULL,0.0,1.0,NULL,0,0,0,0,'{"age": "old"}',NULL,0,NULL,X'000000002500000016000000260000002D0000000A0000001D000000100000000E000000280000001E000000020000000D0000000500000020000000150000000600000022000000');
INSERT INTO "workers" VALUES(3,13,'',0,1,NULL,NULL,NULL,1.79860349034583234784e+09,NULL,NULL,1.79860349048431587219e+09,'left',NULL,3,0,0,0,1.22220516204833984375e-01,0.0,NULL,NULL,0.0,1.0,NULL,0,0,0,0,'{"age": "young"}',NULL,0,NULL,X'070000001F000000020000002C000000220000002800000014000000100000001C000000170000000C0000000400000024000000000000000A000000270000000F00000020000000');
INSERT INTO "workers" VALUES(3,14,'',0,1,NULL,NULL,NULL,1.79860349051698756219e+09,NULL,NULL,1.7986034906258940697e+09,'left',NULL,3,0,0,0,8.27057361602783203125e-02,0.0,NULL,NULL,0.0,1.0,NULL,0,0,0,0,'{"age": "old"}',NULL,0,NULL,X'0E00000014000000110000001E0000000C000000060000001C0000002200000021000000020000002C000000010000002900000026000000160000000A0000000400000024000000');
INSERT INTO "workers" VALUES(3,15,'',0,1,NULL,NULL,NULL,1.79860349063663363454e+09,NULL,NULL,1.79860349226397633554e+09,NULL,NULL,2,0,0,0,4.4094562530517578125e-02,1.54883480072021484375e+00,NULL,NULL,0.0,1.0,NULL,0,0,0,0,'{"age": "young"}',NULL,1,NULL,X'140000002600000028000000040000002000000006000000100000001E000000160000002C0000000300000023000000');
INSERT INTO "workers" VALUES(3,16,'',0,1,NULL,NULL,NULL,1.79860349255140495304e+09,NULL,NULL,1.79860349263859701151e+09,'left',NULL,3,0,0,0,6.881046295166015625e-02,0.0,NULL,NULL,NULL,NULL,NULL,0,0,0,0,'{"age": "old"}',NULL,0,NULL,X'10000000120000001E0000000200000016000000180000001A000000000000002800000020000000220000000A0000000E0000002A0000000800000026000000060000000D000000');
INSERT INTO "workers" VALUES(3,17,'',0,1,NULL,NULL,NULL,1.79860349264313721653e+09,NULL,NULL,1.79860349265549659732e+09,NULL,48,0,0,0,0,0.0,0.0,NULL,NULL,NULL,NULL,NULL,0,0,0,0,'{"age": "young"}',NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(4,1,'',0,1,NULL,NULL,NULL,1.79860349296542096136e+09,NULL,NULL,1.7986034930926213264e+09,'left',NULL,3,0,0,0,1.10685825347900390625e-01,0.0,NULL,NULL,2.35033540520817041397e-02,9.99999888636519562723e-01,NULL,0,0,0,0,'{"age": "old"}',NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(4,2,'',0,1,NULL,NULL,NULL,1798603493.10305,NULL,NULL,1.79860349319621086123e+09,'left',NULL,3,0,0,0,7.0182323455810546875e-02,0.0,NULL,NULL,2.32879198673698641075e-02,9.99999849890955583298e-01,NULL,0,0,0,0,'{"age": "young"}',NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(4,3,'',0,1,NULL,NULL,NULL,1.79860349320585441584e+09,NULL,NULL,1.79860349328998255728e+09,'left',NULL,3,0,0,0,6.8027019500732421875e-02,0.0,NULL,NULL,0.00856686843973067,9.99999778706920472437e-01,NULL,0,0,0,0,'{"age": "old"}',NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(4,4,'',0,1,NULL,NULL,NULL,1.79860349330992293354e+09,NULL,NULL,1.7986034934242851734e+09,'left',NULL,3,0,0,0,0.0941922664642334,0.0,NULL,NULL,2.07404759971217961256e-02,9.99999892492106079444e-01,NULL,0,0,0,0,'{"age": "young"}',NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(4,5,'',0,1,NULL,NULL,NULL,1.79860349344374585147e+09,NULL,NULL,1.79860349352436947817e+09,'left',NULL,3,0,0,0,5.92963695526123046875e-02,0.0,NULL,NULL,0.0252411616836778,9.99999739496269079985e-01,NULL,0,0,0,0,'{"age": "old"}',NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(4,6,'',0,1,NULL,NULL,NULL,1.79860349396196913716e+09,NULL,NULL,1.79860349406595849998e+09,'left',NULL,3,0,0,0,8.8098049163818359375e-02,0.0,NULL,NULL,7.03190015499583539332e-03,9.99999785512341921034e-01,NULL,0,0,0,0,'{"age": "young"}',NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(4,7,'',0,1,NULL,NULL,NULL,1.79860349408606219286e+09,NULL,NULL,1.79860349418203616144e+09,'left',NULL,3,0,0,0,8.01098346710205078125e-02,0.0,NULL,NULL,2.8628399401592710162e-03,9.99998747450937641723e-01,NULL,0,0,0,0,'{"age": "old"}',NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(4,8,'',0,1,NULL,NULL,NULL,1.79860349419911384584e+09,NULL,NULL,1.79860349432352304463e+09,'left',NULL,3,0,0,0,1.03740930557250976562e-01,0.0,NULL,NULL,7.99002139441048163381e-03,9.99999521792583889734e-01,NULL,0,0,0,0,'{"age": "young"}',NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(4,9,'',0,1,NULL,NULL,NULL,1.79860349434531879429e+09,NULL,NULL,1.79860349440465068816e+09,'left',NULL,3,0,0,0,0.0393519401550293,0.0,NULL,NULL,1.0026398451170988324e-02,9.9999987271027745983e-01,NULL,0,0,0,0,'{"age": "old"}',NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(4,10,'',0,1,NULL,NULL,NULL,1.7986034944108839035e+09,NULL,NULL,1.79860349450363087649e+09,'left',NULL,3,0,0,0,7.76503086090087890625e-02,0.0,NULL,NULL,-3.24602992946488970449e-03,9.96244572341973277929e-01,NULL,0,0,0,0,'{"age": "young"}',NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(4,11,'',0,1,NULL,NULL,NULL,1.79860349485102558137e+09,NULL,NULL,1.79860349494451236722e+09,'left',NULL,3,0,0,0,8.62934589385986328125e-02,0.0,NULL,NULL,-2.34012246235377270771e-04,9.99974314729734192752e-01,NULL,0,0,0,0,'{"age": "old"}',NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(4,12,'',0,1,NULL,NULL,NULL,1.79860349496587371828e+09,NULL,NULL,1.79860349505649375913e+09,'left',NULL,3,0,0,0,7.48615264892578125e-02,0.0,NULL,NULL,2.04682832635525195283e-03,9.99995112159718368971e-01,NULL,0,0,0,0,'{"age": "young"}',NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(4,13,'',0,1,NULL,NULL,NULL,1.79860349506942296025e+09,NULL,NULL,1.79860349516630816466e+09,'left',NULL,3,0,0,0,8.13663005828857421875e-02,0.0,NULL,NULL,2.41273144880930568226e-03,9.99973732222710243178e-01,NULL,0,0,0,0,'{"age": "old"}',NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(4,14,'',0,1,NULL,NULL,NULL,1.79860349518321800234e+09,NULL,NULL,1.79860349523919224742e+09,'left',NULL,3,0,0,0,4.93061542510986328125e-02,0.0,NULL,NULL,2.90125533421006472425e-03,9.99995085080442103198e-01,NULL,0,0,0,0,'{"age": "young"}',NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(4,15,'',0,1,NULL,NULL,NULL,1.79860349525171661373e+09,NULL,NULL,1.79860349730913877484e+09,NULL,NULL,2,0,0,0,2.71031856536865234375e-02,1.973232269287109375e+00,NULL,NULL,-1.25719009277721238855e-03,9.99924363849115649394e-01,NULL,0,0,0,0,'{"age": "old"}',NULL,1,NULL,NULL);
INSERT INTO "workers" VALUES(6,1,'',0,1,NULL,NULL,NULL,1.79860349856415343283e+09,NULL,NULL,1.79860349903566122059e+09,NULL,NULL,12,0,0,0,2.754154205322265625e-01,1.78394079208374023437e-01,1.79860349895495438572e+09,1.7986035010356612205e+09,NULL,NULL,NULL,0,0,0,0,NULL,NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(7,1,'',0,1,NULL,NULL,NULL,1.7986034992898964882e+09,NULL,NULL,1.79860349976302742952e+09,NULL,NULL,9,0,0,0,3.69337320327758789062e-01,4.6938419342041015625e-02,NULL,NULL,NULL,NULL,NULL,0,0,0,0,NULL,NULL,1,NULL,NULL);
INSERT INTO "workers" VALUES(8,1,'',0,1,NULL,NULL,NULL,1.7986035003002982139e+09,NULL,NULL,1.79860350032497239109e+09,'left',NULL,1,0,0,0,7.2257518768310546875e-03,0.0,NULL,NULL,0.0,1.0,NULL,0,0,0,0,NULL,NULL,0,NULL,X'010000000E00000008000000100000000C000000060000000300000004000000');
INSERT INTO "workers" VALUES(8,2,'',0,1,NULL,NULL,NULL,1.79860350057806658743e+09,NULL,NULL,1.79860350063003206254e+09,'left',NULL,1,0,0,0,2.64770984649658203125e-02,0.0,NULL,NULL,0.0,1.0,NULL,0,0,0,0,NULL,NULL,0,NULL,X'0E00000006000000030000000A00000010000000080000000100000004000000');
INSERT INTO "workers" VALUES(8,3,'',0,1,NULL,NULL,NULL,1.79860350082206130032e+09,NULL,NULL,1.79860350084927225113e+09,'left',NULL,1,0,0,0,8.8918209075927734375e-03,0.0,NULL,NULL,0.0,1.0,NULL,0,0,0,0,NULL,NULL,0,NULL,X'01000000030000000E000000060000000C0000000A0000000800000004000000');
INSERT INTO "workers" VALUES(8,4,'',0,1,NULL,NULL,NULL,1.79860350096978688239e+09,NULL,NULL,1.79860350100902819628e+09,'left',NULL,1,0,0,0,0.0173492431640625,0.0,NULL,NULL,0.0,1.0,NULL,0,0,0,0,NULL,NULL,0,NULL,X'06000000080000000500000010000000010000000E0000000C0000000A000000');
INSERT INTO "workers" VALUES(8,5,'',0,1,NULL,NULL,NULL,1.79860350124567675584e+09,NULL,NULL,1.79860350129540777202e+09,'left',NULL,1,0,0,0,2.03511714935302734375e-02,0.0,NULL,NULL,0.0,1.0,NULL,0,0,0,0,NULL,NULL,0,NULL,X'010000000E0000000400000010000000080000000A0000000300000006000000');
INSERT INTO "workers" VALUES(8,6,'',0,1,NULL,NULL,NULL,1.79860350154562664034e+09,NULL,NULL,1.79860350157802271848e+09,'left',NULL,1,0,0,0,2.21004486083984375e-02,0.0,NULL,NULL,0.0,1.0,NULL,0,0,0,0,NULL,NULL,0,NULL,X'060000000E0000000C0000000800000001000000100000000A00000003000000');
INSERT INTO "workers" VALUES(8,7,'',0,1,NULL,NULL,NULL,1.79860350204167819022e+09,NULL,NULL,1.79860350204877400396e+09,NULL,NULL,0,0,0,0,0.0,0.0,NULL,NULL,NULL,NULL,NULL,0,0,0,0,NULL,NULL,0,NULL,NULL);
CREATE INDEX ix_campaigns_state ON campaigns (state);
CREATE INDEX ix_assignments_campaign_id_set_key_worker_state ON assignments (campaign_id, set_key, worker, state);
CREATE INDEX ix_assignments_campaign_id_state_expires_at ON assignments (campaign_id, state, expires_at);
CREATE INDEX ix_tasks_campaign_id_state_number ON tasks (campaign_id, state, number);
CREATE INDEX ix_worker_tokens_campaign_id ON worker_tokens (campaign_id);
CREATE INDEX ix_workers_campaign_id_participant_id ON workers (campaign_id, participant_id);
CREATE INDEX ix_actions_campaign ON actions (campaign);
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('campaigns',8);
COMMIT;
