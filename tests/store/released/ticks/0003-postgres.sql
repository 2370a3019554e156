-- {"running": {"agree": {"id": 1, "invite": "a3c77f5e3fc85476e5b79cc1", "token": "2b51c26f6014c0c7fbbe569c07f7639b31dfd293b66673e2", "task": {"status": "task", "assignment": 18, "items": [{"id": "c7", "text": "Id\u00e9e 7 \ud83c\udf33 wants better shops"}, {"id": "c20", "text": "Id\u00e9e 20 \ud83c\udf33 wants better buses"}, {"id": "c11", "text": "Id\u00e9e 11 \ud83c\udf33 wants better shops"}, {"id": "c19", "text": "Id\u00e9e 19 \ud83c\udf33 wants better shops"}, {"id": "c23", "text": "Id\u00e9e 23 \ud83c\udf33 wants better shops"}, {"id": "c0", "text": "Id\u00e9e 0 \ud83c\udf33 wants better buses"}]}, "stage": ["running", 2, 17], "items": [["c0", "Id\u00e9e 0 \ud83c\udf33 wants better buses", 1.0, {"ward": "N"}, false, false], ["c1", "Id\u00e9e 1 \ud83c\udf33 wants better parks", 2.0, {"ward": "N"}, true, false], ["c2", "Id\u00e9e 2 \ud83c\udf33 wants better homes", 3.0, {"ward": "S"}, false, true], ["c3", "Id\u00e9e 3 \ud83c\udf33 wants better shops", 4.0, {"ward": "N"}, false, false], ["c4", "Id\u00e9e 4 \ud83c\udf33 wants better buses", 5.0, {"ward": "N"}, false, false], ["c5", "Id\u00e9e 5 \ud83c\udf33 wants better parks", 1.0, {"ward": "S"}, false, false], ["c6", "Id\u00e9e 6 \ud83c\udf33 wants better homes", 2.0, {"ward": "N"}, false, false], ["c7", "Id\u00e9e 7 \ud83c\udf33 wants better shops", 3.0, {"ward": "N"}, false, false], ["c8", "Id\u00e9e 8 \ud83c\udf33 wants better buses", 4.0, {"ward": "S"}, false, false], ["c9", "Id\u00e9e 9 \ud83c\udf33 wants better parks", 5.0, {"ward": "N"}, false, false], ["c10", "Id\u00e9e 10 \ud83c\udf33 wants better homes", 1.0, {"ward": "N"}, false, false], ["c11", "Id\u00e9e 11 \ud83c\udf33 wants better shops", 2.0, {"ward": "S"}, false, false], ["c12", "Id\u00e9e 12 \ud83c\udf33 wants better buses", 3.0, {"ward": "N"}, false, false], ["c13", "Id\u00e9e 13 \ud83c\udf33 wants better parks", 4.0, {"ward": "N"}, false, false], ["c14", "Id\u00e9e 14 \ud83c\udf33 wants better homes", 5.0, {"ward": "S"}, false, false], ["c15", "Id\u00e9e 15 \ud83c\udf33 wants better shops", 1.0, {"ward": "N"}, false, false], ["c16", "Id\u00e9e 16 \ud83c\udf33 wants better buses", 2.0, {"ward": "N"}, false, false], ["c17", "Id\u00e9e 17 \ud83c\udf33 wants better parks", 3.0, {"ward": "S"}, false, false], ["c18", "Id\u00e9e 18 \ud83c\udf33 wants better homes", 4.0, {"ward": "N"}, false, false], ["c19", "Id\u00e9e 19 \ud83c\udf33 wants better shops", 5.0, {"ward": "N"}, false, false], ["c20", "Id\u00e9e 20 \ud83c\udf33 wants better buses", 1.0, {"ward": "S"}, false, false], ["c21", "Id\u00e9e 21 \ud83c\udf33 wants better parks", 2.0, {"ward": "N"}, false, false], ["c22", "Id\u00e9e 22 \ud83c\udf33 wants better homes", 3.0, {"ward": "N"}, false, false], ["c23", "Id\u00e9e 23 \ud83c\udf33 wants better shops", 4.0, {"ward": "S"}, false, false]], "answers": [["1", "1", "1", "[\"c15\", \"c0\", \"c8\", \"c11\", \"c16\", \"c2\"]", "", "[]", "0"], ["2", "1", "1", "[\"c20\", \"c6\", \"c21\", \"c18\", \"c14\", \"c22\"]", "", "[\"c21\"]", "0"], ["3", "1", "1", "[\"c1\", \"c4\", \"c5\", \"c13\", \"c10\", \"c17\"]", "", "[\"c1\", \"c5\", \"c13\", \"c17\"]", "0"], ["4", "1", "2", "[\"c13\", \"c7\", \"c20\", \"c18\", \"c1\", \"c21\"]", "", "[\"c18\"]", "1"], ["5", "1", "2", "[\"c17\", \"c10\", \"c3\", \"c0\", \"c6\", \"c4\"]", "", "[\"c6\", \"c10\"]", "1"], ["6", "1", "2", "[\"c8\", \"c2\", \"c22\", \"c16\", \"c5\", \"c14\"]", "", "[\"c2\", \"c14\", \"c22\"]", "1"], ["7", "1", "3", "[\"c10\", \"c9\", \"c14\", \"c3\", \"c20\", \"c13\"]", "", "[\"c3\"]", "0"], ["8", "1", "3", "[\"c2\", \"c19\", \"c4\", \"c21\", \"c5\", \"c16\"]", "", "[\"c19\"]", "0"], ["9", "1", "3", "[\"c16\", \"c22\", \"c18\", \"c15\", \"c17\", \"c6\"]", "", "[\"c15\"]", "0"], ["10", "1", "4", "[\"c18\", \"c17\", \"c7\", \"c19\", \"c12\", \"c5\"]", "", "[\"c12\"]", "0"], ["11", "1", "4", "[\"c21\", \"c9\", \"c16\", \"c11\", \"c20\", \"c1\"]", "", "[\"c16\", \"c20\"]", "0"], ["12", "1", "4", "[\"c13\", \"c6\", \"c22\", \"c15\", \"c10\", \"c8\"]", "", "[\"c8\"]", "0"], ["13", "1", "5", "[\"c19\", \"c1\", \"c3\", \"c13\", \"c4\", \"c7\"]", "", "[\"c1\", \"c13\"]", "0"], ["14", "1", "5", "[\"c22\", \"c21\", \"c12\", \"c14\", \"c5\", \"c9\"]", "", "[\"c5\", \"c9\", \"c21\"]", "0"], ["15", "1", "5", "[\"c17\", \"c20\", \"c18\", \"c22\", \"c8\", \"c0\"]", "", "[\"c17\"]", "0"], ["16", "2", "6", "[\"c23\", \"c11\", \"c5\", \"c6\", \"c4\", \"c19\"]", "", "[\"c6\"]", "0"], ["17", "2", "6", "[\"c3\", \"c16\", \"c1\", \"c14\", \"c8\", \"c22\"]", "", "[\"c14\", \"c22\"]", "0"]]}, "same-point": {"id": 2, "invite": "8987ff6c87c4845c9ca0176e", "token": "9a6652f61c074b0f231a29bd8d3fd9fa40e21098c359e9e6", "task": {"status": "task", "assignment": 18, "items": [{"id": "c5", "text": "Id\u00e9e 5 \ud83c\udf33 wants better parks"}, {"id": "c23", "text": "Id\u00e9e 23 \ud83c\udf33 wants better shops"}, {"id": "c0", "text": "Id\u00e9e 0 \ud83c\udf33 wants better buses"}, {"id": "c16", "text": "Id\u00e9e 16 \ud83c\udf33 wants better buses"}, {"id": "c3", "text": "Id\u00e9e 3 \ud83c\udf33 wants better shops"}, {"id": "c10", "text": "Id\u00e9e 10 \ud83c\udf33 wants better homes"}], "probe": {"id": "c8", "text": "Id\u00e9e 8 \ud83c\udf33 wants better buses"}}, "stage": ["running", 2, 17], "items": [["c0", "Id\u00e9e 0 \ud83c\udf33 wants better buses", 1.0, {"ward": "N"}, false, false], ["c1", "Id\u00e9e 1 \ud83c\udf33 wants better parks", 2.0, {"ward": "N"}, true, false], ["c2", "Id\u00e9e 2 \ud83c\udf33 wants better homes", 3.0, {"ward": "S"}, false, true], ["c3", "Id\u00e9e 3 \ud83c\udf33 wants better shops", 4.0, {"ward": "N"}, false, false], ["c4", "Id\u00e9e 4 \ud83c\udf33 wants better buses", 5.0, {"ward": "N"}, false, false], ["c5", "Id\u00e9e 5 \ud83c\udf33 wants better parks", 1.0, {"ward": "S"}, false, false], ["c6", "Id\u00e9e 6 \ud83c\udf33 wants better homes", 2.0, {"ward": "N"}, false, false], ["c7", "Id\u00e9e 7 \ud83c\udf33 wants better shops", 3.0, {"ward": "N"}, false, false], ["c8", "Id\u00e9e 8 \ud83c\udf33 wants better buses", 4.0, {"ward": "S"}, false, false], ["c9", "Id\u00e9e 9 \ud83c\udf33 wants better parks", 5.0, {"ward": "N"}, false, false], ["c10", "Id\u00e9e 10 \ud83c\udf33 wants better homes", 1.0, {"ward": "N"}, false, false], ["c11", "Id\u00e9e 11 \ud83c\udf33 wants better shops", 2.0, {"ward": "S"}, false, false], ["c12", "Id\u00e9e 12 \ud83c\udf33 wants better buses", 3.0, {"ward": "N"}, false, false], ["c13", "Id\u00e9e 13 \ud83c\udf33 wants better parks", 4.0, {"ward": "N"}, false, false], ["c14", "Id\u00e9e 14 \ud83c\udf33 wants better homes", 5.0, {"ward": "S"}, false, false], ["c15", "Id\u00e9e 15 \ud83c\udf33 wants better shops", 1.0, {"ward": "N"}, false, false], ["c16", "Id\u00e9e 16 \ud83c\udf33 wants better buses", 2.0, {"ward": "N"}, false, false], ["c17", "Id\u00e9e 17 \ud83c\udf33 wants better parks", 3.0, {"ward": "S"}, false, false], ["c18", "Id\u00e9e 18 \ud83c\udf33 wants better homes", 4.0, {"ward": "N"}, false, false], ["c19", "Id\u00e9e 19 \ud83c\udf33 wants better shops", 5.0, {"ward": "N"}, false, false], ["c20", "Id\u00e9e 20 \ud83c\udf33 wants better buses", 1.0, {"ward": "S"}, false, false], ["c21", "Id\u00e9e 21 \ud83c\udf33 wants better parks", 2.0, {"ward": "N"}, false, false], ["c22", "Id\u00e9e 22 \ud83c\udf33 wants better homes", 3.0, {"ward": "N"}, false, false], ["c23", "Id\u00e9e 23 \ud83c\udf33 wants better shops", 4.0, {"ward": "S"}, false, false]], "answers": [["1", "1", "1", "[\"c15\", \"c14\", \"c1\", \"c5\", \"c4\", \"c20\"]", "c8", "[\"c4\", \"c20\"]", "0"], ["2", "1", "1", "[\"c2\", \"c14\", \"c6\", \"c22\", \"c5\", \"c18\"]", "c10", "[\"c2\", \"c6\", \"c14\", \"c18\", \"c22\"]", "0"], ["3", "1", "1", "[\"c4\", \"c20\", \"c19\", \"c15\", \"c7\", \"c8\"]", "c16", "[\"c4\", \"c8\", \"c20\"]", "0"], ["4", "1", "2", "[\"c19\", \"c3\", \"c7\", \"c22\", \"c4\", \"c15\"]", "c11", "[\"c3\", \"c7\", \"c15\", \"c19\"]", "1"], ["5", "1", "2", "[\"c4\", \"c1\", \"c16\", \"c8\", \"c19\", \"c20\"]", "c0", "[\"c4\", \"c8\", \"c16\", \"c20\"]", "1"], ["6", "1", "2", "[\"c9\", \"c3\", \"c1\", \"c5\", \"c14\", \"c19\"]", "c17", "[\"c1\", \"c5\", \"c9\"]", "1"], ["7", "1", "3", "[\"c13\", \"c20\", \"c12\", \"c1\", \"c2\", \"c10\"]", "c11", "[]", "0"], ["8", "1", "3", "[\"c17\", \"c3\", \"c9\", \"c15\", \"c1\", \"c5\"]", "c21", "[\"c1\", \"c5\", \"c9\", \"c17\"]", "0"], ["9", "1", "3", "[\"c7\", \"c19\", \"c5\", \"c2\", \"c15\", \"c1\"]", "c9", "[\"c1\", \"c5\"]", "0"], ["10", "1", "4", "[\"c4\", \"c16\", \"c0\", \"c7\", \"c20\", \"c8\"]", "c12", "[\"c0\", \"c4\", \"c8\", \"c16\", \"c20\"]", "0"], ["11", "1", "4", "[\"c5\", \"c9\", \"c17\", \"c16\", \"c1\", \"c21\"]", "c13", "[\"c1\", \"c5\", \"c9\", \"c17\", \"c21\"]", "0"], ["12", "1", "4", "[\"c22\", \"c6\", \"c12\", \"c7\", \"c15\", \"c14\"]", "c18", "[\"c6\", \"c14\", \"c22\"]", "0"], ["13", "1", "5", "[\"c20\", \"c3\", \"c22\", \"c8\", \"c14\", \"c19\"]", "c6", "[\"c14\", \"c22\"]", "0"], ["14", "1", "5", "[\"c14\", \"c4\", \"c3\", \"c15\", \"c5\", \"c19\"]", "c7", "[\"c3\", \"c15\", \"c19\"]", "0"], ["15", "1", "5", "[\"c19\", \"c3\", \"c4\", \"c14\", \"c20\", \"c6\"]", "c22", "[\"c6\", \"c14\"]", "0"], ["16", "2", "6", "[\"c8\", \"c0\", \"c16\", \"c23\", \"c12\", \"c20\"]", "c1", "[]", "0"], ["17", "2", "6", "[\"c23\", \"c5\", \"c10\", \"c4\", \"c3\", \"c0\"]", "c16", "[\"c0\", \"c4\"]", "0"]]}, "check": {"id": 3, "invite": "68d93b76274d192a011f820a", "token": "a2d440140b500a2742c10a9c04165a0fd911d9bc789d7354", "task": {"status": "task", "assignment": 48, "items": [{"id": "c16", "text": "Id\u00e9e 16 \ud83c\udf33 wants better buses"}, {"id": "c6", "text": "Id\u00e9e 6 \ud83c\udf33 wants better homes"}, {"id": "c1", "text": "Id\u00e9e 1 \ud83c\udf33 wants better parks"}, {"id": "c9", "text": "Id\u00e9e 9 \ud83c\udf33 wants better parks"}, {"id": "c20", "text": "Id\u00e9e 20 \ud83c\udf33 wants better buses"}, {"id": "c4", "text": "Id\u00e9e 4 \ud83c\udf33 wants better buses"}]}, "stage": ["running", 4, 47], "items": [["c0", "Id\u00e9e 0 \ud83c\udf33 wants better buses", 1.0, {"ward": "N"}, false, false], ["c1", "Id\u00e9e 1 \ud83c\udf33 wants better parks", 2.0, {"ward": "N"}, true, false], ["c2", "Id\u00e9e 2 \ud83c\udf33 wants better homes", 3.0, {"ward": "S"}, false, false], ["c3", "Id\u00e9e 3 \ud83c\udf33 wants better shops", 4.0, {"ward": "N"}, false, false], ["c4", "Id\u00e9e 4 \ud83c\udf33 wants better buses", 5.0, {"ward": "N"}, false, false], ["c5", "Id\u00e9e 5 \ud83c\udf33 wants better parks", 1.0, {"ward": "S"}, false, false], ["c6", "Id\u00e9e 6 \ud83c\udf33 wants better homes", 2.0, {"ward": "N"}, false, false], ["c7", "Id\u00e9e 7 \ud83c\udf33 wants better shops", 3.0, {"ward": "N"}, false, false], ["c8", "Id\u00e9e 8 \ud83c\udf33 wants better buses", 4.0, {"ward": "S"}, false, false], ["c9", "Id\u00e9e 9 \ud83c\udf33 wants better parks", 5.0, {"ward": "N"}, false, false], ["c10", "Id\u00e9e 10 \ud83c\udf33 wants better homes", 1.0, {"ward": "N"}, false, false], ["c11", "Id\u00e9e 11 \ud83c\udf33 wants better shops", 2.0, {"ward": "S"}, false, false], ["c12", "Id\u00e9e 12 \ud83c\udf33 wants better buses", 3.0, {"ward": "N"}, false, false], ["c13", "Id\u00e9e 13 \ud83c\udf33 wants better parks", 4.0, {"ward": "N"}, false, false], ["c14", "Id\u00e9e 14 \ud83c\udf33 wants better homes", 5.0, {"ward": "S"}, false, false], ["c15", "Id\u00e9e 15 \ud83c\udf33 wants better shops", 1.0, {"ward": "N"}, false, false], ["c16", "Id\u00e9e 16 \ud83c\udf33 wants better buses", 2.0, {"ward": "N"}, false, false], ["c17", "Id\u00e9e 17 \ud83c\udf33 wants better parks", 3.0, {"ward": "S"}, false, false], ["c18", "Id\u00e9e 18 \ud83c\udf33 wants better homes", 4.0, {"ward": "N"}, false, false], ["c19", "Id\u00e9e 19 \ud83c\udf33 wants better shops", 5.0, {"ward": "N"}, false, false], ["c20", "Id\u00e9e 20 \ud83c\udf33 wants better buses", 1.0, {"ward": "S"}, false, false], ["c21", "Id\u00e9e 21 \ud83c\udf33 wants better parks", 2.0, {"ward": "N"}, false, false], ["c22", "Id\u00e9e 22 \ud83c\udf33 wants better homes", 3.0, {"ward": "N"}, false, false]], "answers": [["1", "1", "1", "[\"c15\", \"c0\", \"c8\", \"c11\", \"c16\", \"c2\"]", "", "[\"c11\", \"c15\"]", "0"], ["2", "1", "1", "[\"c20\", \"c6\", \"c21\", \"c18\", \"c14\", \"c22\"]", "", "[]", "0"], ["3", "1", "1", "[\"c1\", \"c4\", \"c5\", \"c13\", \"c10\", \"c17\"]", "", "[]", "0"], ["4", "1", "2", "[\"c13\", \"c7\", \"c20\", \"c18\", \"c1\", \"c21\"]", "", "[\"c20\"]", "0"], ["5", "1", "2", "[\"c17\", \"c10\", \"c3\", \"c0\", \"c6\", \"c4\"]", "", "[\"c0\", \"c4\"]", "0"], ["6", "1", "2", "[\"c8\", \"c2\", \"c22\", \"c16\", \"c5\", \"c14\"]", "", "[\"c8\", \"c16\"]", "0"], ["7", "1", "3", "[\"c10\", \"c9\", \"c14\", \"c3\", \"c20\", \"c13\"]", "", "[\"c9\", \"c13\"]", "0"], ["8", "1", "3", "[\"c2\", \"c19\", \"c4\", \"c21\", \"c5\", \"c16\"]", "", "[\"c5\", \"c21\"]", "0"], ["9", "1", "3", "[\"c16\", \"c22\", \"c18\", \"c15\", \"c17\", \"c6\"]", "", "[\"c17\"]", "0"], ["10", "1", "4", "[\"c5\", \"c2\", \"c21\", \"c8\", \"c7\", \"c0\"]", "", "[\"c2\"]", "0"], ["11", "1", "4", "[\"c20\", \"c12\", \"c17\", \"c19\", \"c6\", \"c18\"]", "", "[\"c6\", \"c18\"]", "0"], ["12", "1", "4", "[\"c13\", \"c16\", \"c10\", \"c1\", \"c9\", \"c11\"]", "", "[\"c10\"]", "0"], ["13", "1", "5", "[\"c15\", \"c8\", \"c11\", \"c10\", \"c12\", \"c17\"]", "", "[\"c11\", \"c15\"]", "0"], ["14", "1", "5", "[\"c1\", \"c7\", \"c4\", \"c3\", \"c13\", \"c19\"]", "", "[\"c3\", \"c7\", \"c19\"]", "0"], ["15", "1", "5", "[\"c9\", \"c21\", \"c14\", \"c17\", \"c5\", \"c22\"]", "", "[]", "0"], ["16", "2", "6", "[\"c21\", \"c15\", \"c1\", \"c16\", \"c2\", \"c10\"]", "", "[\"c16\"]", "0"], ["17", "2", "6", "[\"c19\", \"c17\", \"c8\", \"c7\", \"c20\", \"c0\"]", "", "[\"c0\", \"c8\", \"c20\"]", "0"], ["18", "2", "6", "[\"c11\", \"c22\", \"c6\", \"c18\", \"c5\", \"c14\"]", "", "[]", "0"], ["19", "2", "7", "[\"c10\", \"c20\", \"c5\", \"c11\", \"c12\", \"c2\"]", "", "[\"c5\"]", "0"], ["20", "2", "7", "[\"c8\", \"c0\", \"c15\", \"c14\", \"c1\", \"c17\"]", "", "[\"c1\", \"c17\"]", "0"], ["21", "2", "7", "[\"c16\", \"c6\", \"c18\", \"c7\", \"c22\", \"c3\"]", "", "[]", "0"], ["22", "2", "8", "[\"c0\", \"c2\", \"c10\", \"c14\", \"c3\", \"c8\"]", "", "[\"c2\", \"c10\", \"c14\"]", "0"], ["23", "2", "8", "[\"c7\", \"c15\", \"c5\", \"c21\", \"c1\", \"c22\"]", "", "[\"c22\"]", "0"], ["24", "2", "8", "[\"c6\", \"c17\", \"c11\", \"c16\", \"c20\", \"c18\"]", "", "[\"c6\", \"c18\"]", "0"], ["25", "2", "9", "[\"c18\", \"c15\", \"c19\", \"c5\", \"c8\", \"c7\"]", "", "[\"c7\", \"c15\", \"c19\"]", "0"], ["26", "2", "9", "[\"c6\", \"c12\", \"c14\", \"c20\", \"c22\", \"c1\"]", "", "[]", "0"], ["27", "2", "9", "[\"c2\", \"c17\", \"c11\", \"c10\", \"c21\", \"c0\"]", "", "[\"c11\"]", "0"], ["28", "2", "10", "[\"c7\", \"c14\", \"c10\", \"c6\", \"c20\", \"c16\"]", "", "[\"c16\", \"c20\"]", "0"], ["29", "2", "10", "[\"c3\", \"c18\", \"c15\", \"c8\", \"c0\", \"c1\"]", "", "[\"c0\", \"c8\"]", "0"], ["30", "2", "10", "[\"c2\", \"c11\", \"c17\", \"c5\", \"c12\", \"c22\"]", "", "[\"c12\"]", "0"], ["31", "3", "11", "[\"c19\", \"c0\", \"c2\", \"c10\", \"c5\", \"c16\"]", "", "[\"c5\"]", "0"], ["32", "3", "11", "[\"c22\", \"c17\", \"c8\", \"c3\", \"c1\", \"c6\"]", "", "[\"c1\", \"c17\"]", "0"], ["33", "3", "11", "[\"c15\", \"c20\", \"c14\", \"c11\", \"c17\", \"c18\"]", "", "[\"c17\"]", "0"], ["34", "3", "12", "[\"c0\", \"c18\", \"c11\", \"c19\", \"c22\", \"c5\"]", "", "[\"c18\", \"c22\"]", "0"], ["35", "3", "12", "[\"c14\", \"c8\", \"c7\", \"c20\", \"c15\", \"c1\"]", "", "[\"c14\"]", "0"], ["36", "3", "12", "[\"c6\", \"c2\", \"c16\", \"c10\", \"c3\", \"c17\"]", "", "[\"c2\", \"c6\", \"c10\"]", "0"], ["37", "3", "13", "[\"c3\", \"c15\", \"c1\", \"c22\", \"c17\", \"c20\"]", "", "[\"c3\", \"c15\"]", "0"], ["38", "3", "13", "[\"c10\", \"c8\", \"c14\", \"c11\", \"c6\", \"c2\"]", "", "[\"c11\"]", "0"], ["39", "3", "13", "[\"c18\", \"c0\", \"c5\", \"c19\", \"c7\", \"c16\"]", "", "[\"c7\", \"c19\"]", "0"], ["40", "3", "14", "[\"c7\", \"c10\", \"c8\", \"c15\", \"c6\", \"c3\"]", "", "[\"c8\"]", "0"], ["41", "3", "14", "[\"c14\", \"c17\", \"c16\", \"c1\", \"c22\", \"c0\"]", "", "[\"c0\", \"c16\"]", "0"], ["42", "3", "14", "[\"c20\", \"c19\", \"c11\", \"c5\", \"c2\", \"c18\"]", "", "[\"c20\"]", "0"], ["43", "3", "15", "[\"c10\", \"c19\", \"c20\", \"c2\", \"c16\", \"c3\"]", "", "[]", "0"], ["44", "3", "15", "[\"c8\", \"c15\", \"c11\", \"c22\", \"c1\", \"c17\"]", "", "[\"c1\", \"c17\"]", "0"], ["45", "4", "16", "[\"c8\", \"c9\", \"c15\", \"c1\", \"c11\", \"c12\"]", "", "[]", "0"], ["46", "4", "16", "[\"c13\", \"c0\", \"c20\", \"c16\", \"c17\", \"c5\"]", "", "[]", "0"], ["47", "4", "16", "[\"c7\", \"c21\", \"c4\", \"c19\", \"c3\", \"c6\"]", "", "[\"c6\"]", "0"]]}}, "finished": {"id": 4, "result": {"title": "Park", "question": "What matters?", "state": "finished", "verdict": "unchecked", "selected": [{"id": "c1", "text": "Id\u00e9e 1 \ud83c\udf33 wants better parks", "pinned": true, "adds": {"value": 0.253474263747524, "low": 0.22124614529202347, "high": 0.2857023822030246}, "speaks_for": {"value": 0.2591353728650783, "low": 0.22528381906115763, "high": 0.292986926668999}, "stand_ins": [{"id": "c21", "text": "Id\u00e9e 21 \ud83c\udf33 wants better parks"}, {"id": "c13", "text": "Id\u00e9e 13 \ud83c\udf33 wants better parks"}, {"id": "c17", "text": "Id\u00e9e 17 \ud83c\udf33 wants better parks"}]}, {"id": "c8", "text": "Id\u00e9e 8 \ud83c\udf33 wants better buses", "pinned": false, "adds": {"value": 0.2508706882311047, "low": 0.21873193401174237, "high": 0.28300944245046705}, "speaks_for": {"value": 0.2568285278597443, "low": 0.2257029253361018, "high": 0.2879541303833868}, "stand_ins": [{"id": "c20", "text": "Id\u00e9e 20 \ud83c\udf33 wants better buses"}]}, {"id": "c6", "text": "Id\u00e9e 6 \ud83c\udf33 wants better homes", "pinned": false, "adds": {"value": 0.2531408957522781, "low": 0.2231144993935245, "high": 0.2831672921110317}, "speaks_for": {"value": 0.2552783286421983, "low": 0.22476282933417716, "high": 0.28579382795021946}, "stand_ins": [{"id": "c22", "text": "Id\u00e9e 22 \ud83c\udf33 wants better homes"}, {"id": "c10", "text": "Id\u00e9e 10 \ud83c\udf33 wants better homes"}, {"id": "c18", "text": "Id\u00e9e 18 \ud83c\udf33 wants better homes"}]}], "value": {"value": 0.7643606377517183, "low": 0.7228098746320885, "high": 0.805911400871348}, "reach": {"value": 0.7643606377517183, "low": 0.7228098746320885, "high": 0.805911400871348}, "brief": {"curve": [{"items": ["c1", "c8"], "reach": {"value": 0.5112197419994402, "low": 0.4723974047110056, "high": 0.5500420792878747}, "count": null}, {"items": ["c1", "c8", "c6"], "reach": {"value": 0.7643606377517183, "low": 0.7228098746320885, "high": 0.805911400871348}, "count": null}, {"items": ["c1", "c8", "c6", "c7"], "reach": {"value": 0.9709051164613898, "low": 0.9302672171862368, "high": 1.0}, "count": null}, {"items": ["c1", "c8", "c6", "c11", "c15"], "reach": {"value": 0.9787565700760122, "low": 0.9449300283840363, "high": 1.0}, "count": null}, {"items": ["c1", "c8", "c6", "c11", "c15", "c5"], "reach": {"value": 0.9852837182505031, "low": 0.9577167741334799, "high": 1.0}, "count": null}, {"items": ["c1", "c6", "c16", "c11", "c15", "c0", "c21"], "reach": {"value": 0.9919910903990202, "low": 0.9716252749203645, "high": 1.0}, "count": null}, {"items": ["c1", "c6", "c16", "c11", "c15", "c0", "c5", "c10"], "reach": {"value": 0.9990994513410514, "low": 0.9923807017566589, "high": 1.0}, "count": null}], "plain_voting": {"items": ["c21", "c13", "c8"], "reach": {"value": 0.5201676317592502, "low": 0.48419483486009673, "high": 0.5561404286584036}, "count": null}, "over_plain_voting": {"value": 0.24419300599246802, "low": 0.20714824122416464, "high": 0.2812377707607714}, "next_best": [{"items": ["c1", "c8", "c22"], "reach": {"value": 0.7641989068097246, "low": 0.7219421008584906, "high": 0.8064557127609585}, "count": null}, {"items": ["c1", "c20", "c6"], "reach": {"value": 0.7648071933033814, "low": 0.7221298595565397, "high": 0.8074845270502231}, "count": null}], "left_out": [{"id": "c7", "text": "Id\u00e9e 7 \ud83c\udf33 wants better shops", "share": {"value": 0.20654447870967138, "low": 0.17589579669858907, "high": 0.2371931607207537}, "count": null}], "justified_representation": null, "segments": [], "weighted": false, "proven": null, "counted": null, "saturated": false, "items": [], "groups": [], "common_ground": [], "splits": [], "contested": [], "compared": [], "unpinned": null, "best": []}, "check": null, "shown": 23, "people": 15, "too_late": [], "rounds": 3, "answers": 44, "simulated_answers": 0, "model_answers": 0, "agreement": null, "cost": {"amount": "0", "currency": "USD"}, "methods": "We used Fewbest 0.1.0 to select, from 23 items, at most 3 that together stand for the most of the list. The selection had to keep to 1 quota and a cost limit of 12. Each task showed one item, listed up to 6 items in random order and asked \u201cWhat matters?\u201d, to be answered by ticking any of them, or none. We collected 44 answers in 3 rounds from 15 workers. The algorithm was pooled-filtering (seed 0), which fits one model to all the answers so far and concentrates each round on the items that could still belong to the selection. All 23 items were shown, and 15 people answered. We fixed 1 item in the selection by hand. The share of the list that is selected or would be matched to a selected item was estimated at 76% (90% interval 72% to 81%).", "themes": [{"name": "Parks", "share": 0.2608967423439026, "low": 0.23922787999202458, "high": 0.2825656046957806, "items": ["c21", "c13", "c1", "c17", "c5", "c9"], "said_by": "c1"}, {"name": null, "share": 0.26087498664855957, "low": 0.23920674011618606, "high": 0.28254323318093305, "items": ["c8", "c16", "c12", "c0", "c20", "c4"], "said_by": "c8"}, {"name": null, "share": 0.26086708903312683, "low": 0.23919905543336809, "high": 0.2825351226328856, "items": ["c6", "c22", "c10", "c18", "c14", "c2"], "said_by": "c6"}, {"name": null, "share": 0.2172439992427826, "low": 0.1968916349085267, "high": 0.23759636357703848, "items": ["c7", "c11", "c3", "c19", "c15"], "said_by": null}]}, "stage": ["finished", 3, 44], "items": [["c0", "Id\u00e9e 0 \ud83c\udf33 wants better buses", 1.0, {"ward": "N"}, false, false], ["c1", "Id\u00e9e 1 \ud83c\udf33 wants better parks", 2.0, {"ward": "N"}, true, false], ["c2", "Id\u00e9e 2 \ud83c\udf33 wants better homes", 3.0, {"ward": "S"}, false, false], ["c3", "Id\u00e9e 3 \ud83c\udf33 wants better shops", 4.0, {"ward": "N"}, false, false], ["c4", "Id\u00e9e 4 \ud83c\udf33 wants better buses", 5.0, {"ward": "N"}, false, false], ["c5", "Id\u00e9e 5 \ud83c\udf33 wants better parks", 1.0, {"ward": "S"}, false, false], ["c6", "Id\u00e9e 6 \ud83c\udf33 wants better homes", 2.0, {"ward": "N"}, false, false], ["c7", "Id\u00e9e 7 \ud83c\udf33 wants better shops", 3.0, {"ward": "N"}, false, false], ["c8", "Id\u00e9e 8 \ud83c\udf33 wants better buses", 4.0, {"ward": "S"}, false, false], ["c9", "Id\u00e9e 9 \ud83c\udf33 wants better parks", 5.0, {"ward": "N"}, false, false], ["c10", "Id\u00e9e 10 \ud83c\udf33 wants better homes", 1.0, {"ward": "N"}, false, false], ["c11", "Id\u00e9e 11 \ud83c\udf33 wants better shops", 2.0, {"ward": "S"}, false, false], ["c12", "Id\u00e9e 12 \ud83c\udf33 wants better buses", 3.0, {"ward": "N"}, false, false], ["c13", "Id\u00e9e 13 \ud83c\udf33 wants better parks", 4.0, {"ward": "N"}, false, false], ["c14", "Id\u00e9e 14 \ud83c\udf33 wants better homes", 5.0, {"ward": "S"}, false, false], ["c15", "Id\u00e9e 15 \ud83c\udf33 wants better shops", 1.0, {"ward": "N"}, false, false], ["c16", "Id\u00e9e 16 \ud83c\udf33 wants better buses", 2.0, {"ward": "N"}, false, false], ["c17", "Id\u00e9e 17 \ud83c\udf33 wants better parks", 3.0, {"ward": "S"}, false, false], ["c18", "Id\u00e9e 18 \ud83c\udf33 wants better homes", 4.0, {"ward": "N"}, false, false], ["c19", "Id\u00e9e 19 \ud83c\udf33 wants better shops", 5.0, {"ward": "N"}, false, false], ["c20", "Id\u00e9e 20 \ud83c\udf33 wants better buses", 1.0, {"ward": "S"}, false, false], ["c21", "Id\u00e9e 21 \ud83c\udf33 wants better parks", 2.0, {"ward": "N"}, false, false], ["c22", "Id\u00e9e 22 \ud83c\udf33 wants better homes", 3.0, {"ward": "N"}, false, false]], "answers": [["1", "1", "1", "[\"c15\", \"c14\", \"c1\", \"c5\", \"c4\", \"c20\"]", "c8", "[\"c4\", \"c20\"]", "0"], ["2", "1", "1", "[\"c2\", \"c14\", \"c6\", \"c22\", \"c5\", \"c18\"]", "c10", "[\"c2\", \"c6\", \"c14\", \"c18\", \"c22\"]", "0"], ["3", "1", "1", "[\"c4\", \"c20\", \"c19\", \"c15\", \"c7\", \"c8\"]", "c16", "[\"c4\", \"c8\", \"c20\"]", "0"], ["4", "1", "2", "[\"c19\", \"c3\", \"c7\", \"c22\", \"c4\", \"c15\"]", "c11", "[\"c3\", \"c7\", \"c15\", \"c19\"]", "0"], ["5", "1", "2", "[\"c4\", \"c1\", \"c16\", \"c8\", \"c19\", \"c20\"]", "c0", "[\"c4\", \"c8\", \"c16\", \"c20\"]", "0"], ["6", "1", "2", "[\"c9\", \"c3\", \"c1\", \"c5\", \"c14\", \"c19\"]", "c17", "[\"c1\", \"c5\", \"c9\"]", "0"], ["7", "1", "3", "[\"c13\", \"c20\", \"c12\", \"c1\", \"c2\", \"c10\"]", "c11", "[]", "0"], ["8", "1", "3", "[\"c17\", \"c3\", \"c9\", \"c15\", \"c1\", \"c5\"]", "c21", "[\"c1\", \"c5\", \"c9\", \"c17\"]", "0"], ["9", "1", "3", "[\"c7\", \"c19\", \"c5\", \"c2\", \"c15\", \"c1\"]", "c9", "[\"c1\", \"c5\"]", "0"], ["10", "1", "4", "[\"c14\", \"c22\", \"c2\", \"c7\", \"c15\", \"c6\"]", "c18", "[\"c2\", \"c6\", \"c14\", \"c22\"]", "0"], ["11", "1", "4", "[\"c20\", \"c8\", \"c2\", \"c14\", \"c22\", \"c3\"]", "c6", "[\"c2\", \"c14\", \"c22\"]", "0"], ["12", "1", "4", "[\"c19\", \"c2\", \"c15\", \"c3\", \"c5\", \"c14\"]", "c7", "[\"c3\", \"c15\", \"c19\"]", "0"], ["13", "1", "5", "[\"c4\", \"c0\", \"c16\", \"c20\", \"c7\", \"c8\"]", "c12", "[\"c0\", \"c4\", \"c8\", \"c16\", \"c20\"]", "0"], ["14", "1", "5", "[\"c4\", \"c3\", \"c2\", \"c14\", \"c19\", \"c20\"]", "c22", "[\"c2\", \"c14\"]", "0"], ["15", "1", "5", "[\"c9\", \"c5\", \"c16\", \"c17\", \"c21\", \"c1\"]", "c13", "[\"c1\", \"c5\", \"c9\", \"c17\", \"c21\"]", "0"], ["16", "2", "6", "[\"c16\", \"c1\", \"c4\", \"c12\", \"c18\", \"c17\"]", "c21", "[\"c1\", \"c17\"]", "0"], ["17", "2", "6", "[\"c5\", \"c16\", \"c4\", \"c21\", \"c12\", \"c20\"]", "c9", "[\"c5\", \"c21\"]", "0"], ["18", "2", "6", "[\"c4\", \"c9\", \"c18\", \"c5\", \"c20\", \"c16\"]", "c1", "[\"c5\", \"c9\"]", "0"], ["19", "2", "7", "[\"c17\", \"c21\", \"c9\", \"c16\", \"c1\", \"c5\"]", "c6", "[]", "0"], ["20", "2", "7", "[\"c20\", \"c16\", \"c1\", \"c9\", \"c13\", \"c5\"]", "c17", "[\"c1\", \"c5\", \"c9\", \"c13\"]", "0"], ["21", "2", "7", "[\"c2\", \"c4\", \"c10\", \"c20\", \"c18\", \"c3\"]", "c13", "[]", "0"], ["22", "2", "8", "[\"c9\", \"c17\", \"c1\", \"c16\", \"c13\", \"c21\"]", "c10", "[]", "0"], ["23", "2", "8", "[\"c4\", \"c19\", \"c14\", \"c3\", \"c1\", \"c15\"]", "c5", "[\"c1\"]", "0"], ["24", "2", "8", "[\"c6\", \"c5\", \"c1\", \"c9\", \"c21\", \"c12\"]", "c13", "[\"c1\", \"c5\", \"c9\", \"c21\"]", "0"], ["25", "2", "9", "[\"c12\", \"c13\", \"c1\", \"c20\", \"c0\", \"c4\"]", "c17", "[\"c1\", \"c13\"]", "0"], ["26", "2", "9", "[\"c1\", \"c16\", \"c9\", \"c17\", \"c21\", \"c13\"]", "c14", "[]", "0"], ["27", "2", "9", "[\"c5\", \"c13\", \"c9\", \"c17\", \"c1\", \"c20\"]", "c21", "[\"c1\", \"c5\", \"c9\", \"c13\", \"c17\"]", "0"], ["28", "2", "10", "[\"c5\", \"c17\", \"c16\", \"c1\", \"c21\", \"c13\"]", "c2", "[]", "0"], ["29", "2", "10", "[\"c16\", \"c17\", \"c5\", \"c13\", \"c9\", \"c1\"]", "c18", "[]", "0"], ["30", "2", "10", "[\"c1\", \"c17\", \"c21\", \"c9\", \"c5\", \"c13\"]", "c22", "[]", "0"], ["31", "3", "11", "[\"c8\", \"c7\", \"c0\", \"c15\", \"c6\", \"c12\"]", "c22", "[\"c6\"]", "0"], ["32", "3", "11", "[\"c12\", \"c0\", \"c19\", \"c3\", \"c6\", \"c4\"]", "c18", "[\"c6\"]", "0"], ["33", "3", "11", "[\"c12\", \"c0\", \"c19\", \"c15\", \"c7\", \"c11\"]", "c6", "[]", "0"], ["34", "3", "12", "[\"c19\", \"c6\", \"c15\", \"c0\", \"c4\", \"c12\"]", "c14", "[\"c6\"]", "0"], ["35", "3", "12", "[\"c10\", \"c8\", \"c7\", \"c3\", \"c2\", \"c6\"]", "c4", "[\"c8\"]", "0"], ["36", "3", "12", "[\"c15\", \"c19\", \"c3\", \"c12\", \"c6\", \"c0\"]", "c2", "[\"c6\"]", "0"], ["37", "3", "13", "[\"c10\", \"c19\", \"c8\", \"c3\", \"c5\", \"c1\"]", "c12", "[\"c8\"]", "0"], ["38", "3", "13", "[\"c3\", \"c17\", \"c13\", \"c10\", \"c18\", \"c2\"]", "c8", "[]", "0"], ["39", "3", "13", "[\"c8\", \"c14\", \"c3\", \"c2\", \"c10\", \"c18\"]", "c20", "[\"c8\"]", "0"], ["40", "3", "14", "[\"c0\", \"c8\", \"c12\", \"c4\", \"c1\", \"c6\"]", "c22", "[\"c6\"]", "0"], ["41", "3", "14", "[\"c10\", \"c3\", \"c8\", \"c21\", \"c15\", \"c9\"]", "c0", "[\"c8\"]", "0"], ["42", "3", "14", "[\"c22\", \"c10\", \"c5\", \"c3\", \"c11\", \"c8\"]", "c16", "[\"c8\"]", "0"], ["43", "3", "15", "[\"c8\", \"c6\", \"c2\", \"c18\", \"c3\", \"c1\"]", "c16", "[\"c8\"]", "0"], ["44", "3", "15", "[\"c6\", \"c7\", \"c12\", \"c15\", \"c19\", \"c3\"]", "c10", "[\"c6\"]", "0"]]}, "votes": {"id": 5, "result": {"title": "Have your say", "question": "Tick any that speak for you.", "state": "finished", "verdict": "unchecked", "selected": [{"id": "park", "text": "park", "pinned": false, "adds": {"value": 0.5713095501065253, "low": 0.3666511198851597, "high": 0.754174682990771}, "speaks_for": {"value": 0.6, "low": 0.6, "high": 0.6}, "stand_ins": [{"id": "pond", "text": "pond"}]}, {"id": "gym", "text": "gym", "pinned": false, "adds": {"value": 0.29999999999999993, "low": 0.14877096124231529, "high": 0.5124168369952972}, "speaks_for": {"value": 0.3286904498934746, "low": 0.3, "high": 0.4}, "stand_ins": []}], "value": {"value": 0.9, "low": 0.9, "high": 0.9}, "reach": {"value": 0.9, "low": 0.9, "high": 0.9}, "brief": {"curve": [{"items": ["park"], "reach": {"value": 0.6, "low": 0.6, "high": 0.6}, "count": 6}, {"items": ["park", "gym"], "reach": {"value": 0.9, "low": 0.9, "high": 0.9}, "count": 9}, {"items": ["park", "gym", "pond"], "reach": {"value": 0.9418123222887514, "low": 0.9, "high": 0.9909880786649824}, "count": 9}], "plain_voting": {"items": ["park", "pond"], "reach": {"value": 0.6418123222887515, "low": 0.6, "high": 0.7}, "count": 6}, "over_plain_voting": {"value": 0.2581876777112484, "low": 0.027540858589883643, "high": 0.48883449683261315}, "next_best": [{"items": ["gym", "pond"], "reach": {"value": 0.870502772182226, "low": 0.8, "high": 0.9654974885038561}, "count": 8}, {"items": ["park", "pond"], "reach": {"value": 0.6418123222887515, "low": 0.6, "high": 0.7}, "count": 6}], "left_out": [], "justified_representation": "holds", "segments": [], "weighted": false, "proven": null, "counted": {"people": 10, "reached": 9, "saw_all": 9, "saw_none": 0}, "saturated": false, "items": [{"id": "park", "seen": 10, "agree": 6, "disagree": 0, "pass": 0}, {"id": "pond", "seen": 9, "agree": 5, "disagree": 0, "pass": 0}, {"id": "gym", "seen": 9, "agree": 3, "disagree": 0, "pass": 0}], "groups": [], "common_ground": [], "splits": [], "contested": [], "compared": [], "unpinned": null, "best": []}, "check": null, "shown": 3, "people": 10, "too_late": [], "rounds": 0, "answers": 0, "simulated_answers": 0, "model_answers": 0, "agreement": null, "cost": {"amount": "0", "currency": "USD"}, "methods": "We used Fewbest 0.1.0 to select, from 3 items, the 2 that together speak for the most people. We used votes already cast by 10 people. All 3 items were shown, and 10 people answered. Items with at least 10 votes came first, and among near ties (within 1% at most) we took the one that people agreed with most of. Counted: 9 of 10 people (90%) ticked at least one of them. The share of people who would tick at least one selected item, each counted once, was 90%. A latent class model, which allowed for how readily each person agrees and was tested on people held out from it, found no opinion groups."}}, "waiting": {"id": 6, "invite": "151f954ea219c54b3a22726e", "stored": [["point-1", "buses", "kept", "the operator"], ["point-2", "homes", "kept", "worker 1"], ["point-3", "parks", "kept", "worker 1"]]}, "edited": {"id": 7, "invite": "c4ddc91749d8cf7737caec83", "stored": {"parks": ["r2", "r4", "r5", "r7", "r8"], "Reworded \ud83c\udf33": ["r0", "r1", "r3", "r6"]}}, "disagreeing": {"id": 8, "invite": "083207776e469fe5ca6d381f", "stored": {"r0": [6, 6, 0], "r1": [5, 5, 0], "r2": [5, 1, 0], "r3": [6, 0, 0], "r4": [6, 0, 0], "r5": [5, 0, 0], "r6": [4, 0, 0], "r7": [6, 0, 1], "r8": [5, 0, 5]}}}
SELECT pg_catalog.set_config('search_path', '', false);
CREATE TABLE public.accounts (
    id integer NOT NULL,
    name text NOT NULL,
    folded_name text NOT NULL,
    password_hash text NOT NULL,
    reset_hash text,
    reset_expires_at double precision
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
    ticked json,
    details json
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
    probe integer,
    used_at double precision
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
    set_aside json,
    by_purpose json,
    typed_budget json,
    salt text,
    signed_off boolean,
    headroom text,
    full_at double precision
);
CREATE SEQUENCE public.campaigns_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.campaigns_id_seq OWNED BY public.campaigns.id;
CREATE TABLE public.cleared_texts (
    campaign_id integer NOT NULL,
    "position" integer NOT NULL
);
CREATE TABLE public.corrections (
    campaign_id integer NOT NULL,
    number integer NOT NULL,
    "position" integer NOT NULL,
    makes json NOT NULL,
    empty boolean NOT NULL
);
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
    text_hash bigint,
    original text
);
CREATE TABLE public.left_out (
    campaign_id integer NOT NULL,
    number integer NOT NULL,
    id text,
    digest text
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
CREATE TABLE public.points (
    campaign_id integer NOT NULL,
    "position" integer NOT NULL,
    id text NOT NULL,
    text text NOT NULL,
    first_wording text NOT NULL,
    state text NOT NULL,
    by_operator boolean NOT NULL,
    worker integer,
    "into" integer,
    reworded boolean NOT NULL,
    worded_after integer NOT NULL,
    counted boolean NOT NULL
);
CREATE TABLE public.public_address (
    id integer NOT NULL,
    url text NOT NULL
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
    content bytea NOT NULL,
    weights bytea,
    segments json,
    notes json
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
INSERT INTO public.actions VALUES (1, 1, 1798603507.6582513, 'Owner', 'Made the campaign, with 23 items');
INSERT INTO public.actions VALUES (2, 1, 1798603507.8024127, 'Owner', 'Pinned item "c1"');
INSERT INTO public.actions VALUES (3, 1, 1798603507.9312835, 'Owner', 'Started');
INSERT INTO public.actions VALUES (4, 1, 1798603508.9718292, 'Owner', 'Barred item "c2"');
INSERT INTO public.actions VALUES (5, 1, 1798603509.0471535, 'Owner', 'Excluded worker 2');
INSERT INTO public.actions VALUES (6, 1, 1798603509.1407647, 'Owner', 'Added 1 item');
INSERT INTO public.actions VALUES (7, 2, 1798603511.87783, 'Owner', 'Made the campaign, with 23 items');
INSERT INTO public.actions VALUES (8, 2, 1798603511.923278, 'Owner', 'Pinned item "c1"');
INSERT INTO public.actions VALUES (9, 2, 1798603512.221258, 'Owner', 'Started');
INSERT INTO public.actions VALUES (10, 2, 1798603512.9237337, 'Owner', 'Barred item "c2"');
INSERT INTO public.actions VALUES (11, 2, 1798603513.0031471, 'Owner', 'Excluded worker 2');
INSERT INTO public.actions VALUES (12, 2, 1798603513.0724542, 'Owner', 'Added 1 item');
INSERT INTO public.actions VALUES (13, 3, 1798603515.3058426, 'Owner', 'Made the campaign, with 23 items');
INSERT INTO public.actions VALUES (14, 3, 1798603515.3458736, 'Owner', 'Pinned item "c1"');
INSERT INTO public.actions VALUES (15, 3, 1798603515.5116987, 'Owner', 'Started');
INSERT INTO public.actions VALUES (16, 3, 1798603521.2134116, 'Owner', 'Bought a check of 12 answers');
INSERT INTO public.actions VALUES (17, 4, 1798603521.6309185, 'Owner', 'Made the campaign, with 23 items');
INSERT INTO public.actions VALUES (18, 4, 1798603521.6420774, 'Owner', 'Pinned item "c1"');
INSERT INTO public.actions VALUES (19, 4, 1798603521.6858075, 'Owner', 'Started');
INSERT INTO public.actions VALUES (20, 4, 1798603528.358194, 'Owner', 'Changed the names of themes');
INSERT INTO public.actions VALUES (21, 5, 1798603529.0512319, 'Owner', 'Made the campaign, with 3 items');
INSERT INTO public.actions VALUES (22, 5, 1798603529.0701087, 'Owner', 'Started');
INSERT INTO public.actions VALUES (23, 6, 1798603529.9079237, 'Owner', 'Made the campaign, with 9 items');
INSERT INTO public.actions VALUES (24, 6, 1798603529.9306068, 'Owner', 'Started');
INSERT INTO public.actions VALUES (25, 7, 1798603531.2072623, 'Owner', 'Made the campaign, with 9 items');
INSERT INTO public.actions VALUES (26, 7, 1798603531.2277741, 'Owner', 'Started');
INSERT INTO public.actions VALUES (27, 7, 1798603532.2045717, 'Owner', 'Reworded point-1 as "Reworded 🌳"');
INSERT INTO public.actions VALUES (28, 7, 1798603532.574689, 'Owner', 'Merged point-3 into point-2');
INSERT INTO public.actions VALUES (29, 7, 1798603532.8941445, 'Owner', 'Corrected response "r1": point-1');
INSERT INTO public.actions VALUES (30, 8, 1798603533.4304144, 'Owner', 'Made the campaign, with 9 items');
INSERT INTO public.actions VALUES (31, 8, 1798603533.466701, 'Owner', 'Started');
INSERT INTO public.alembic_version VALUES ('0003');
INSERT INTO public.answers VALUES (1, 1, 1, 1, 1, 1, 0, 1798603508.510902, 0.10597944259643555, '[]', NULL);
INSERT INTO public.answers VALUES (1, 2, 2, 1, 2, 1, 1, 1798603508.6371331, 0.12623119354248047, '[21]', NULL);
INSERT INTO public.answers VALUES (1, 3, 3, 1, 3, 1, 1, 1798603508.7045937, 0.06746053695678711, '[1, 5, 13, 17]', NULL);
INSERT INTO public.answers VALUES (1, 4, 4, 2, 4, 1, 1, 1798603508.7528045, 0.01966571807861328, '[18]', NULL);
INSERT INTO public.answers VALUES (1, 5, 5, 2, 5, 1, 1, 1798603508.7798436, 0.027039051055908203, '[6, 10]', NULL);
INSERT INTO public.answers VALUES (1, 6, 6, 2, 6, 1, 1, 1798603508.8207881, 0.040944576263427734, '[2, 14, 22]', NULL);
INSERT INTO public.answers VALUES (1, 7, 7, 3, 7, 1, 1, 1798603508.8745172, 0.02227306365966797, '[3]', NULL);
INSERT INTO public.answers VALUES (1, 8, 8, 3, 8, 1, 1, 1798603508.89833, 0.02381277084350586, '[19]', NULL);
INSERT INTO public.answers VALUES (1, 9, 9, 3, 9, 1, 1, 1798603508.9315379, 0.03320789337158203, '[15]', NULL);
INSERT INTO public.answers VALUES (1, 10, 10, 4, 11, 1, 1, 1798603509.3093507, 0.041846513748168945, '[12]', NULL);
INSERT INTO public.answers VALUES (1, 11, 11, 4, 12, 1, 1, 1798603509.3721242, 0.06277346611022949, '[16, 20]', NULL);
INSERT INTO public.answers VALUES (1, 12, 12, 4, 13, 1, 1, 1798603509.4778857, 0.10576152801513672, '[8]', NULL);
INSERT INTO public.answers VALUES (1, 13, 13, 5, 14, 1, 1, 1798603509.588699, 0.011948585510253906, '[1, 13]', NULL);
INSERT INTO public.answers VALUES (1, 14, 14, 5, 15, 1, 1, 1798603509.6241922, 0.03549313545227051, '[5, 9, 21]', NULL);
INSERT INTO public.answers VALUES (1, 15, 15, 5, 16, 1, 1, 1798603509.6567886, 0.03259634971618652, '[17]', NULL);
INSERT INTO public.answers VALUES (1, 16, 16, 6, 17, 2, 1, 1798603510.9212584, 0.1175086498260498, '[6]', NULL);
INSERT INTO public.answers VALUES (1, 17, 17, 6, 18, 2, 1, 1798603511.1458654, 0.22460699081420898, '[14, 22]', NULL);
INSERT INTO public.answers VALUES (2, 1, 1, 1, 1, 1, 1, 1798603512.6058526, 0.045446157455444336, '[4, 20]', NULL);
INSERT INTO public.answers VALUES (2, 2, 2, 1, 2, 1, 1, 1798603512.704767, 0.09891438484191895, '[2, 6, 14, 18, 22]', NULL);
INSERT INTO public.answers VALUES (2, 3, 3, 1, 3, 1, 1, 1798603512.722799, 0.018032073974609375, '[4, 8, 20]', NULL);
INSERT INTO public.answers VALUES (2, 4, 4, 2, 4, 1, 1, 1798603512.7597775, 0.022324085235595703, '[3, 7, 15, 19]', NULL);
INSERT INTO public.answers VALUES (2, 5, 5, 2, 5, 1, 1, 1798603512.7813225, 0.021544933319091797, '[4, 8, 16, 20]', NULL);
INSERT INTO public.answers VALUES (2, 6, 6, 2, 6, 1, 1, 1798603512.826957, 0.04563450813293457, '[1, 5, 9]', NULL);
INSERT INTO public.answers VALUES (2, 7, 7, 3, 7, 1, 0, 1798603512.8613827, 0.008724451065063477, '[]', NULL);
INSERT INTO public.answers VALUES (2, 8, 8, 3, 8, 1, 1, 1798603512.8884957, 0.027112960815429688, '[1, 5, 9, 17]', NULL);
INSERT INTO public.answers VALUES (2, 9, 9, 3, 9, 1, 1, 1798603512.9140913, 0.025595664978027344, '[1, 5]', NULL);
INSERT INTO public.answers VALUES (2, 10, 10, 4, 13, 1, 1, 1798603513.353851, 0.08790087699890137, '[0, 4, 8, 16, 20]', NULL);
INSERT INTO public.answers VALUES (2, 11, 11, 4, 15, 1, 1, 1798603513.5730586, 0.2192075252532959, '[1, 5, 9, 17, 21]', NULL);
INSERT INTO public.answers VALUES (2, 12, 12, 4, 16, 1, 1, 1798603513.853044, 0.2799854278564453, '[6, 14, 22]', NULL);
INSERT INTO public.answers VALUES (2, 13, 13, 5, 17, 1, 1, 1798603514.0459268, 0.043993234634399414, '[14, 22]', NULL);
INSERT INTO public.answers VALUES (2, 14, 14, 5, 18, 1, 1, 1798603514.1818404, 0.13591361045837402, '[3, 15, 19]', NULL);
INSERT INTO public.answers VALUES (2, 15, 15, 5, 19, 1, 1, 1798603514.283031, 0.10119056701660156, '[6, 14]', NULL);
INSERT INTO public.answers VALUES (2, 16, 16, 6, 20, 2, 0, 1798603514.9219186, 0.04045677185058594, '[]', NULL);
INSERT INTO public.answers VALUES (2, 17, 17, 6, 21, 2, 1, 1798603515.011731, 0.0898122787475586, '[0, 4]', NULL);
INSERT INTO public.answers VALUES (3, 1, 1, 1, 1, 1, 1, 1798603515.9099224, 0.05597734451293945, '[11, 15]', NULL);
INSERT INTO public.answers VALUES (3, 2, 2, 1, 2, 1, 0, 1798603516.0139012, 0.10397887229919434, '[]', NULL);
INSERT INTO public.answers VALUES (3, 3, 3, 1, 3, 1, 0, 1798603516.0453706, 0.03146934509277344, '[]', NULL);
INSERT INTO public.answers VALUES (3, 4, 4, 2, 4, 1, 1, 1798603516.1043015, 0.023726940155029297, '[20]', NULL);
INSERT INTO public.answers VALUES (3, 5, 5, 2, 5, 1, 1, 1798603516.1424263, 0.038124799728393555, '[0, 4]', NULL);
INSERT INTO public.answers VALUES (3, 6, 6, 2, 6, 1, 1, 1798603516.3041127, 0.16168642044067383, '[8, 16]', NULL);
INSERT INTO public.answers VALUES (3, 7, 7, 3, 7, 1, 1, 1798603516.5058308, 0.0854942798614502, '[9, 13]', NULL);
INSERT INTO public.answers VALUES (3, 8, 8, 3, 8, 1, 1, 1798603516.6539726, 0.14814186096191406, '[5, 21]', NULL);
INSERT INTO public.answers VALUES (3, 9, 9, 3, 9, 1, 1, 1798603516.8099508, 0.15597820281982422, '[17]', NULL);
INSERT INTO public.answers VALUES (3, 10, 10, 4, 10, 1, 1, 1798603516.9049878, 0.019737958908081055, '[2]', NULL);
INSERT INTO public.answers VALUES (3, 11, 11, 4, 11, 1, 1, 1798603517.005728, 0.10074019432067871, '[6, 18]', NULL);
INSERT INTO public.answers VALUES (3, 12, 12, 4, 12, 1, 1, 1798603517.1050253, 0.09929728507995605, '[10]', NULL);
INSERT INTO public.answers VALUES (3, 13, 13, 5, 13, 1, 1, 1798603517.1516309, 0.02082681655883789, '[11, 15]', NULL);
INSERT INTO public.answers VALUES (3, 14, 14, 5, 14, 1, 1, 1798603517.1781366, 0.026505708694458008, '[3, 7, 19]', NULL);
INSERT INTO public.answers VALUES (3, 15, 15, 5, 15, 1, 0, 1798603517.210877, 0.03274035453796387, '[]', NULL);
INSERT INTO public.answers VALUES (3, 16, 16, 6, 16, 2, 1, 1798603517.518263, 0.033101558685302734, '[16]', NULL);
INSERT INTO public.answers VALUES (3, 17, 17, 6, 17, 2, 1, 1798603517.633879, 0.1156158447265625, '[0, 8, 20]', NULL);
INSERT INTO public.answers VALUES (3, 18, 18, 6, 18, 2, 0, 1798603517.7378619, 0.10398292541503906, '[]', NULL);
INSERT INTO public.answers VALUES (3, 19, 19, 7, 19, 2, 1, 1798603517.7767985, 0.012427806854248047, '[5]', NULL);
INSERT INTO public.answers VALUES (3, 20, 20, 7, 20, 2, 1, 1798603517.801613, 0.024814605712890625, '[1, 17]', NULL);
INSERT INTO public.answers VALUES (3, 21, 21, 7, 21, 2, 0, 1798603517.8300757, 0.028462648391723633, '[]', NULL);
INSERT INTO public.answers VALUES (3, 22, 22, 8, 22, 2, 1, 1798603517.9301908, 0.0457763671875, '[2, 10, 14]', NULL);
INSERT INTO public.answers VALUES (3, 23, 23, 8, 23, 2, 1, 1798603517.952495, 0.022304296493530273, '[22]', NULL);
INSERT INTO public.answers VALUES (3, 24, 24, 8, 24, 2, 1, 1798603517.9784892, 0.025994062423706055, '[6, 18]', NULL);
INSERT INTO public.answers VALUES (3, 25, 25, 9, 25, 2, 1, 1798603518.0141525, 0.0069272518157958984, '[7, 15, 19]', NULL);
INSERT INTO public.answers VALUES (3, 26, 26, 9, 26, 2, 0, 1798603518.0451186, 0.03096604347229004, '[]', NULL);
INSERT INTO public.answers VALUES (3, 27, 27, 9, 27, 2, 1, 1798603518.0615494, 0.01643085479736328, '[11]', NULL);
INSERT INTO public.answers VALUES (3, 28, 28, 10, 28, 2, 1, 1798603518.107502, 0.01777338981628418, '[16, 20]', NULL);
INSERT INTO public.answers VALUES (3, 29, 29, 10, 29, 2, 1, 1798603518.2414377, 0.13393568992614746, '[0, 8]', NULL);
INSERT INTO public.answers VALUES (3, 30, 30, 10, 30, 2, 1, 1798603518.2726517, 0.031213998794555664, '[12]', NULL);
INSERT INTO public.answers VALUES (3, 31, 31, 11, 31, 3, 1, 1798603518.6698883, 0.06281852722167969, '[5]', NULL);
INSERT INTO public.answers VALUES (3, 32, 32, 11, 32, 3, 1, 1798603518.7619038, 0.09201550483703613, '[1, 17]', NULL);
INSERT INTO public.answers VALUES (3, 33, 33, 11, 33, 3, 1, 1798603518.8458278, 0.0839240550994873, '[17]', NULL);
INSERT INTO public.answers VALUES (3, 34, 34, 12, 34, 3, 1, 1798603518.9566197, 0.025333404541015625, '[18, 22]', NULL);
INSERT INTO public.answers VALUES (3, 35, 35, 12, 35, 3, 1, 1798603518.9774172, 0.0207974910736084, '[14]', NULL);
INSERT INTO public.answers VALUES (3, 36, 36, 12, 36, 3, 1, 1798603519.0094457, 0.0320284366607666, '[2, 6, 10]', NULL);
INSERT INTO public.answers VALUES (3, 37, 37, 13, 37, 3, 1, 1798603519.0877628, 0.037883758544921875, '[3, 15]', NULL);
INSERT INTO public.answers VALUES (3, 38, 38, 13, 38, 3, 1, 1798603519.1763885, 0.08862566947937012, '[11]', NULL);
INSERT INTO public.answers VALUES (3, 39, 39, 13, 39, 3, 1, 1798603519.2705333, 0.09414482116699219, '[7, 19]', NULL);
INSERT INTO public.answers VALUES (3, 40, 40, 14, 40, 3, 1, 1798603519.3454168, 0.031132221221923828, '[8]', NULL);
INSERT INTO public.answers VALUES (3, 41, 41, 14, 41, 3, 1, 1798603519.4222503, 0.07683348655700684, '[0, 16]', NULL);
INSERT INTO public.answers VALUES (3, 42, 42, 14, 42, 3, 1, 1798603519.4472523, 0.025002002716064453, '[20]', NULL);
INSERT INTO public.answers VALUES (3, 43, 43, 15, 43, 3, 0, 1798603519.475824, 0.007162570953369141, '[]', NULL);
INSERT INTO public.answers VALUES (3, 44, 44, 15, 44, 3, 1, 1798603519.4983473, 0.022523164749145508, '[1, 17]', NULL);
INSERT INTO public.answers VALUES (3, 45, 45, 16, 45, 4, 0, 1798603521.4932263, 0.015664100646972656, '[]', NULL);
INSERT INTO public.answers VALUES (3, 46, 46, 16, 46, 4, 0, 1798603521.5156045, 0.022378206253051758, '[]', NULL);
INSERT INTO public.answers VALUES (3, 47, 47, 16, 47, 4, 1, 1798603521.5368097, 0.02120518684387207, '[6]', NULL);
INSERT INTO public.answers VALUES (4, 1, 1, 1, 1, 1, 1, 1798603521.7697787, 0.007523775100708008, '[4, 20]', NULL);
INSERT INTO public.answers VALUES (4, 2, 2, 1, 2, 1, 1, 1798603521.7875829, 0.01780414581298828, '[2, 6, 14, 18, 22]', NULL);
INSERT INTO public.answers VALUES (4, 3, 3, 1, 3, 1, 1, 1798603521.8124804, 0.02489757537841797, '[4, 8, 20]', NULL);
INSERT INTO public.answers VALUES (4, 4, 4, 2, 4, 1, 1, 1798603521.8765903, 0.015203237533569336, '[3, 7, 15, 19]', NULL);
INSERT INTO public.answers VALUES (4, 5, 5, 2, 5, 1, 1, 1798603521.9478438, 0.07125353813171387, '[4, 8, 16, 20]', NULL);
INSERT INTO public.answers VALUES (4, 6, 6, 2, 6, 1, 1, 1798603521.9916072, 0.04376339912414551, '[1, 5, 9]', NULL);
INSERT INTO public.answers VALUES (4, 7, 7, 3, 7, 1, 0, 1798603522.083029, 0.01280832290649414, '[]', NULL);
INSERT INTO public.answers VALUES (4, 8, 8, 3, 8, 1, 1, 1798603522.1050613, 0.02203226089477539, '[1, 5, 9, 17]', NULL);
INSERT INTO public.answers VALUES (4, 9, 9, 3, 9, 1, 1, 1798603522.1539469, 0.04888558387756348, '[1, 5]', NULL);
INSERT INTO public.answers VALUES (4, 10, 10, 4, 10, 1, 1, 1798603522.2699177, 0.05208230018615723, '[2, 6, 14, 22]', NULL);
INSERT INTO public.answers VALUES (4, 11, 11, 4, 11, 1, 1, 1798603522.4101028, 0.14018511772155762, '[2, 14, 22]', NULL);
INSERT INTO public.answers VALUES (4, 12, 12, 4, 12, 1, 1, 1798603522.4972255, 0.08712267875671387, '[3, 15, 19]', NULL);
INSERT INTO public.answers VALUES (4, 13, 13, 5, 13, 1, 1, 1798603522.539478, 0.023654460906982422, '[0, 4, 8, 16, 20]', NULL);
INSERT INTO public.answers VALUES (4, 14, 14, 5, 14, 1, 1, 1798603522.5782204, 0.0387423038482666, '[2, 14]', NULL);
INSERT INTO public.answers VALUES (4, 15, 15, 5, 15, 1, 1, 1798603522.6048417, 0.026621341705322266, '[1, 5, 9, 17, 21]', NULL);
INSERT INTO public.answers VALUES (4, 16, 16, 6, 16, 2, 1, 1798603523.1885335, 0.03429532051086426, '[1, 17]', NULL);
INSERT INTO public.answers VALUES (4, 17, 17, 6, 17, 2, 1, 1798603523.2337067, 0.04517316818237305, '[5, 21]', NULL);
INSERT INTO public.answers VALUES (4, 18, 18, 6, 18, 2, 1, 1798603523.2581217, 0.024415016174316406, '[5, 9]', NULL);
INSERT INTO public.answers VALUES (4, 19, 19, 7, 19, 2, 0, 1798603523.3397863, 0.027129411697387695, '[]', NULL);
INSERT INTO public.answers VALUES (4, 20, 20, 7, 20, 2, 1, 1798603523.3963277, 0.05654144287109375, '[1, 5, 9, 13]', NULL);
INSERT INTO public.answers VALUES (4, 21, 21, 7, 21, 2, 0, 1798603523.424529, 0.02820134162902832, '[]', NULL);
INSERT INTO public.answers VALUES (4, 22, 22, 8, 22, 2, 0, 1798603523.4640112, 0.015044450759887695, '[]', NULL);
INSERT INTO public.answers VALUES (4, 23, 23, 8, 23, 2, 1, 1798603523.490447, 0.02643585205078125, '[1]', NULL);
INSERT INTO public.answers VALUES (4, 24, 24, 8, 24, 2, 1, 1798603523.5147269, 0.02427983283996582, '[1, 5, 9, 21]', NULL);
INSERT INTO public.answers VALUES (4, 25, 25, 9, 25, 2, 1, 1798603523.553281, 0.017343997955322266, '[1, 13]', NULL);
INSERT INTO public.answers VALUES (4, 26, 26, 9, 26, 2, 0, 1798603523.5800917, 0.026810646057128906, '[]', NULL);
INSERT INTO public.answers VALUES (4, 27, 27, 9, 27, 2, 1, 1798603523.6332152, 0.05312347412109375, '[1, 5, 9, 13, 17]', NULL);
INSERT INTO public.answers VALUES (4, 28, 28, 10, 28, 2, 0, 1798603523.6923525, 0.00804448127746582, '[]', NULL);
INSERT INTO public.answers VALUES (4, 29, 29, 10, 29, 2, 0, 1798603523.7288938, 0.03654122352600098, '[]', NULL);
INSERT INTO public.answers VALUES (4, 30, 30, 10, 30, 2, 0, 1798603523.759583, 0.030689239501953125, '[]', NULL);
INSERT INTO public.answers VALUES (4, 31, 31, 11, 31, 3, 1, 1798603524.5740333, 0.03166627883911133, '[6]', NULL);
INSERT INTO public.answers VALUES (4, 32, 32, 11, 32, 3, 1, 1798603524.5977225, 0.02368927001953125, '[6]', NULL);
INSERT INTO public.answers VALUES (4, 33, 33, 11, 33, 3, 0, 1798603524.623108, 0.025385379791259766, '[]', NULL);
INSERT INTO public.answers VALUES (4, 34, 34, 12, 34, 3, 1, 1798603524.6567652, 0.014072895050048828, '[6]', NULL);
INSERT INTO public.answers VALUES (4, 35, 35, 12, 35, 3, 1, 1798603524.6776278, 0.020862579345703125, '[8]', NULL);
INSERT INTO public.answers VALUES (4, 36, 36, 12, 36, 3, 1, 1798603524.7471223, 0.06949448585510254, '[6]', NULL);
INSERT INTO public.answers VALUES (4, 37, 37, 13, 37, 3, 1, 1798603524.8999574, 0.048685550689697266, '[8]', NULL);
INSERT INTO public.answers VALUES (4, 38, 38, 13, 38, 3, 0, 1798603524.958149, 0.058191537857055664, '[]', NULL);
INSERT INTO public.answers VALUES (4, 39, 39, 13, 39, 3, 1, 1798603524.9810097, 0.02286076545715332, '[8]', NULL);
INSERT INTO public.answers VALUES (4, 40, 40, 14, 40, 3, 1, 1798603525.0418596, 0.03465628623962402, '[6]', NULL);
INSERT INTO public.answers VALUES (4, 41, 41, 14, 41, 3, 1, 1798603525.105921, 0.06406140327453613, '[8]', NULL);
INSERT INTO public.answers VALUES (4, 42, 42, 14, 42, 3, 1, 1798603525.217903, 0.11198186874389648, '[8]', NULL);
INSERT INTO public.answers VALUES (4, 43, 43, 15, 43, 3, 1, 1798603525.3431933, 0.029124975204467773, '[8]', NULL);
INSERT INTO public.answers VALUES (4, 44, 44, 15, 44, 3, 1, 1798603525.4140842, 0.07089090347290039, '[6]', NULL);
INSERT INTO public.answers VALUES (6, 1, 1, 1, 1, 1, 3, 1798603530.239966, 0.03449392318725586, NULL, '{"points": ["buses", "homes", "parks"]}');
INSERT INTO public.answers VALUES (6, 2, 2, 1, 2, 2, 0, 1798603530.3668652, 0.009209871292114258, '[]', NULL);
INSERT INTO public.answers VALUES (6, 3, 3, 1, 3, 2, 0, 1798603530.3939238, 0.02705860137939453, '[]', NULL);
INSERT INTO public.answers VALUES (6, 4, 4, 1, 4, 2, 1, 1798603530.4620836, 0.06815981864929199, '[1000000000]', NULL);
INSERT INTO public.answers VALUES (6, 5, 5, 1, 5, 2, 1, 1798603530.5219576, 0.05987405776977539, '[1000000000]', NULL);
INSERT INTO public.answers VALUES (6, 6, 6, 1, 6, 2, 1, 1798603530.5792215, 0.057263851165771484, '[1000000001]', NULL);
INSERT INTO public.answers VALUES (6, 7, 7, 1, 7, 2, 1, 1798603530.635887, 0.05666542053222656, '[1000000000]', NULL);
INSERT INTO public.answers VALUES (6, 8, 8, 1, 8, 2, 1, 1798603530.6947, 0.05881309509277344, '[1000000002]', NULL);
INSERT INTO public.answers VALUES (6, 9, 9, 1, 9, 2, 1, 1798603530.7584283, 0.06372833251953125, '[1000000002]', NULL);
INSERT INTO public.answers VALUES (6, 10, 10, 1, 10, 2, 1, 1798603530.7749066, 0.016478300094604492, '[1000000001]', NULL);
INSERT INTO public.answers VALUES (6, 11, 11, 1, 11, 2, 1, 1798603530.794467, 0.01956033706665039, '[1000000002]', NULL);
INSERT INTO public.answers VALUES (6, 12, 12, 1, 12, 2, 1, 1798603530.821963, 0.0274960994720459, '[1000000001]', NULL);
INSERT INTO public.answers VALUES (7, 1, 1, 1, 1, 1, 1, 1798603531.5261261, 0.038985252380371094, '[1000000000]', NULL);
INSERT INTO public.answers VALUES (7, 2, 2, 1, 2, 1, 1, 1798603531.5738478, 0.04772162437438965, '[1000000000]', NULL);
INSERT INTO public.answers VALUES (7, 3, 3, 1, 3, 1, 1, 1798603531.6419501, 0.06810235977172852, '[1000000002]', NULL);
INSERT INTO public.answers VALUES (7, 4, 4, 1, 4, 1, 1, 1798603531.7139275, 0.07197737693786621, '[1000000000]', NULL);
INSERT INTO public.answers VALUES (7, 5, 5, 1, 5, 1, 1, 1798603531.7778354, 0.06390786170959473, '[1000000001]', NULL);
INSERT INTO public.answers VALUES (7, 6, 6, 1, 6, 1, 1, 1798603531.8530867, 0.07525134086608887, '[1000000001]', NULL);
INSERT INTO public.answers VALUES (7, 7, 7, 1, 7, 1, 1, 1798603531.9111514, 0.05806469917297363, '[1000000002]', NULL);
INSERT INTO public.answers VALUES (7, 8, 8, 1, 8, 1, 1, 1798603531.9484086, 0.03725719451904297, '[1000000001]', NULL);
INSERT INTO public.answers VALUES (7, 9, 9, 1, 9, 1, 1, 1798603531.9757292, 0.02732062339782715, '[1000000002]', NULL);
INSERT INTO public.answers VALUES (8, 1, 1, 1, 1, 1, 1, 1798603533.7377067, 0.03583931922912598, '[0, 1]', '{"against": [8]}');
INSERT INTO public.answers VALUES (8, 2, 2, 2, 2, 2, 1, 1798603534.116434, 0.009613275527954102, '[0, 1]', '{"against": [8]}');
INSERT INTO public.answers VALUES (8, 3, 3, 3, 3, 3, 1, 1798603534.2819388, 0.03141140937805176, '[0, 1]', '{"against": [7]}');
INSERT INTO public.answers VALUES (8, 4, 4, 4, 4, 4, 1, 1798603534.6838477, 0.025653839111328125, '[0, 2]', '{"against": [8]}');
INSERT INTO public.answers VALUES (8, 5, 5, 5, 5, 5, 1, 1798603534.9626153, 0.012482881546020508, '[0, 1]', '{"against": [8]}');
INSERT INTO public.answers VALUES (8, 6, 6, 6, 6, 6, 1, 1798603535.379032, 0.07313084602355957, '[0, 1]', '{"against": [8]}');
INSERT INTO public.assignments VALUES (1, 1, 1, 1, 1, 1, '[15, 0, 8, 11, 16, 2]', false, NULL, 'answered', 1798603508.4049225, 1798603688.4049225, NULL, NULL);
INSERT INTO public.assignments VALUES (1, 2, 1, 2, 2, 1, '[20, 6, 21, 18, 14, 22]', false, NULL, 'answered', 1798603508.510902, 1798603688.510902, NULL, NULL);
INSERT INTO public.assignments VALUES (1, 3, 1, 3, 3, 1, '[1, 4, 5, 13, 10, 17]', false, NULL, 'answered', 1798603508.6371331, 1798603688.6371331, NULL, NULL);
INSERT INTO public.assignments VALUES (1, 4, 2, 4, 4, 1, '[13, 7, 20, 18, 1, 21]', false, NULL, 'answered', 1798603508.7331388, 1798603688.7331388, NULL, NULL);
INSERT INTO public.assignments VALUES (1, 5, 2, 5, 5, 1, '[17, 10, 3, 0, 6, 4]', false, NULL, 'answered', 1798603508.7528045, 1798603688.7528045, NULL, NULL);
INSERT INTO public.assignments VALUES (1, 6, 2, 6, 6, 1, '[8, 2, 22, 16, 5, 14]', false, NULL, 'answered', 1798603508.7798436, 1798603688.7798436, NULL, NULL);
INSERT INTO public.assignments VALUES (1, 7, 3, 7, 7, 1, '[10, 9, 14, 3, 20, 13]', false, NULL, 'answered', 1798603508.8522441, 1798603688.8522441, NULL, NULL);
INSERT INTO public.assignments VALUES (1, 8, 3, 8, 8, 1, '[2, 19, 4, 21, 5, 16]', false, NULL, 'answered', 1798603508.8745172, 1798603688.8745172, NULL, NULL);
INSERT INTO public.assignments VALUES (1, 9, 3, 9, 9, 1, '[16, 22, 18, 15, 17, 6]', false, NULL, 'answered', 1798603508.89833, 1798603688.89833, NULL, NULL);
INSERT INTO public.assignments VALUES (1, 10, 4, 11, 11, 1, '[18, 17, 7, 19, 12, 5]', false, NULL, 'answered', 1798603509.2675042, 1798603689.2675042, NULL, NULL);
INSERT INTO public.assignments VALUES (1, 11, 4, 12, 12, 1, '[21, 9, 16, 11, 20, 1]', false, NULL, 'answered', 1798603509.3093507, 1798603689.3093507, NULL, NULL);
INSERT INTO public.assignments VALUES (1, 12, 4, 13, 13, 1, '[13, 6, 22, 15, 10, 8]', false, NULL, 'answered', 1798603509.3721242, 1798603689.3721242, NULL, NULL);
INSERT INTO public.assignments VALUES (1, 13, 5, 14, 14, 1, '[19, 1, 3, 13, 4, 7]', false, NULL, 'answered', 1798603509.5767505, 1798603689.5767505, NULL, NULL);
INSERT INTO public.assignments VALUES (1, 14, 5, 15, 15, 1, '[22, 21, 12, 14, 5, 9]', false, NULL, 'answered', 1798603509.588699, 1798603689.588699, NULL, NULL);
INSERT INTO public.assignments VALUES (1, 15, 5, 16, 16, 1, '[17, 20, 18, 22, 8, 0]', false, NULL, 'answered', 1798603509.6241922, 1798603689.6241922, NULL, NULL);
INSERT INTO public.assignments VALUES (1, 16, 6, 17, 17, 2, '[23, 11, 5, 6, 4, 19]', false, NULL, 'answered', 1798603510.8037498, 1798603690.8037498, NULL, NULL);
INSERT INTO public.assignments VALUES (1, 17, 6, 18, 18, 2, '[3, 16, 1, 14, 8, 22]', false, NULL, 'answered', 1798603510.9212584, 1798603690.9212584, NULL, NULL);
INSERT INTO public.assignments VALUES (1, 18, 7, 19, 19, 2, '[7, 20, 11, 19, 23, 0]', false, NULL, 'leased', 1798603511.2978685, 1798603691.2978685, NULL, NULL);
INSERT INTO public.assignments VALUES (2, 1, 1, 1, 1, 1, '[15, 14, 1, 5, 4, 20]', false, NULL, 'answered', 1798603512.5604064, 1798603692.5604064, 8, NULL);
INSERT INTO public.assignments VALUES (2, 2, 1, 2, 2, 1, '[2, 14, 6, 22, 5, 18]', false, NULL, 'answered', 1798603512.6058526, 1798603692.6058526, 10, NULL);
INSERT INTO public.assignments VALUES (2, 3, 1, 3, 3, 1, '[4, 20, 19, 15, 7, 8]', false, NULL, 'answered', 1798603512.704767, 1798603692.704767, 16, NULL);
INSERT INTO public.assignments VALUES (2, 4, 2, 4, 4, 1, '[19, 3, 7, 22, 4, 15]', false, NULL, 'answered', 1798603512.7374535, 1798603692.7374535, 11, NULL);
INSERT INTO public.assignments VALUES (2, 5, 2, 5, 5, 1, '[4, 1, 16, 8, 19, 20]', false, NULL, 'answered', 1798603512.7597775, 1798603692.7597775, 0, NULL);
INSERT INTO public.assignments VALUES (2, 6, 2, 6, 6, 1, '[9, 3, 1, 5, 14, 19]', false, NULL, 'answered', 1798603512.7813225, 1798603692.7813225, 17, NULL);
INSERT INTO public.assignments VALUES (2, 7, 3, 7, 7, 1, '[13, 20, 12, 1, 2, 10]', false, NULL, 'answered', 1798603512.8526583, 1798603692.8526583, 11, NULL);
INSERT INTO public.assignments VALUES (2, 8, 3, 8, 8, 1, '[17, 3, 9, 15, 1, 5]', false, NULL, 'answered', 1798603512.8613827, 1798603692.8613827, 21, NULL);
INSERT INTO public.assignments VALUES (2, 9, 3, 9, 9, 1, '[7, 19, 5, 2, 15, 1]', false, NULL, 'answered', 1798603512.8884957, 1798603692.8884957, 9, NULL);
INSERT INTO public.assignments VALUES (2, 10, 4, 13, 13, 1, '[4, 16, 0, 7, 20, 8]', false, NULL, 'answered', 1798603513.2659502, 1798603693.2659502, 12, NULL);
INSERT INTO public.assignments VALUES (2, 11, 4, 15, 15, 1, '[5, 9, 17, 16, 1, 21]', false, NULL, 'answered', 1798603513.353851, 1798603693.353851, 13, NULL);
INSERT INTO public.assignments VALUES (2, 12, 4, 16, 16, 1, '[22, 6, 12, 7, 15, 14]', false, NULL, 'answered', 1798603513.5730586, 1798603693.5730586, 18, NULL);
INSERT INTO public.assignments VALUES (2, 13, 5, 17, 17, 1, '[20, 3, 22, 8, 14, 19]', false, NULL, 'answered', 1798603514.0019336, 1798603694.0019336, 6, NULL);
INSERT INTO public.assignments VALUES (2, 14, 5, 18, 18, 1, '[14, 4, 3, 15, 5, 19]', false, NULL, 'answered', 1798603514.0459268, 1798603694.0459268, 7, NULL);
INSERT INTO public.assignments VALUES (2, 15, 5, 19, 19, 1, '[19, 3, 4, 14, 20, 6]', false, NULL, 'answered', 1798603514.1818404, 1798603694.1818404, 22, NULL);
INSERT INTO public.assignments VALUES (2, 16, 6, 20, 20, 2, '[8, 0, 16, 23, 12, 20]', false, NULL, 'answered', 1798603514.8814619, 1798603694.8814619, 1, NULL);
INSERT INTO public.assignments VALUES (2, 17, 6, 21, 21, 2, '[23, 5, 10, 4, 3, 0]', false, NULL, 'answered', 1798603514.9219186, 1798603694.9219186, 16, NULL);
INSERT INTO public.assignments VALUES (2, 18, 7, 22, 22, 2, '[5, 23, 0, 16, 3, 10]', false, NULL, 'leased', 1798603515.0389729, 1798603695.0389729, 8, NULL);
INSERT INTO public.assignments VALUES (3, 1, 1, 1, 1, 1, '[15, 0, 8, 11, 16, 2]', false, NULL, 'answered', 1798603515.853945, 1798603695.853945, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 2, 1, 2, 2, 1, '[20, 6, 21, 18, 14, 22]', false, NULL, 'answered', 1798603515.9099224, 1798603695.9099224, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 3, 1, 3, 3, 1, '[1, 4, 5, 13, 10, 17]', false, NULL, 'answered', 1798603516.0139012, 1798603696.0139012, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 4, 2, 4, 4, 1, '[13, 7, 20, 18, 1, 21]', false, NULL, 'answered', 1798603516.0805745, 1798603696.0805745, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 5, 2, 5, 5, 1, '[17, 10, 3, 0, 6, 4]', false, NULL, 'answered', 1798603516.1043015, 1798603696.1043015, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 6, 2, 6, 6, 1, '[8, 2, 22, 16, 5, 14]', false, NULL, 'answered', 1798603516.1424263, 1798603696.1424263, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 7, 3, 7, 7, 1, '[10, 9, 14, 3, 20, 13]', false, NULL, 'answered', 1798603516.4203365, 1798603696.4203365, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 8, 3, 8, 8, 1, '[2, 19, 4, 21, 5, 16]', false, NULL, 'answered', 1798603516.5058308, 1798603696.5058308, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 9, 3, 9, 9, 1, '[16, 22, 18, 15, 17, 6]', false, NULL, 'answered', 1798603516.6539726, 1798603696.6539726, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 10, 4, 10, 10, 1, '[5, 2, 21, 8, 7, 0]', false, NULL, 'answered', 1798603516.8852499, 1798603696.8852499, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 11, 4, 11, 11, 1, '[20, 12, 17, 19, 6, 18]', false, NULL, 'answered', 1798603516.9049878, 1798603696.9049878, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 12, 4, 12, 12, 1, '[13, 16, 10, 1, 9, 11]', false, NULL, 'answered', 1798603517.005728, 1798603697.005728, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 13, 5, 13, 13, 1, '[15, 8, 11, 10, 12, 17]', false, NULL, 'answered', 1798603517.130804, 1798603697.130804, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 14, 5, 14, 14, 1, '[1, 7, 4, 3, 13, 19]', false, NULL, 'answered', 1798603517.1516309, 1798603697.1516309, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 15, 5, 15, 15, 1, '[9, 21, 14, 17, 5, 22]', false, NULL, 'answered', 1798603517.1781366, 1798603697.1781366, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 16, 6, 16, 16, 2, '[21, 15, 1, 16, 2, 10]', false, NULL, 'answered', 1798603517.4851615, 1798603697.4851615, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 17, 6, 17, 17, 2, '[19, 17, 8, 7, 20, 0]', false, NULL, 'answered', 1798603517.518263, 1798603697.518263, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 18, 6, 18, 18, 2, '[11, 22, 6, 18, 5, 14]', false, NULL, 'answered', 1798603517.633879, 1798603697.633879, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 19, 7, 19, 19, 2, '[10, 20, 5, 11, 12, 2]', false, NULL, 'answered', 1798603517.7643707, 1798603697.7643707, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 20, 7, 20, 20, 2, '[8, 0, 15, 14, 1, 17]', false, NULL, 'answered', 1798603517.7767985, 1798603697.7767985, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 21, 7, 21, 21, 2, '[16, 6, 18, 7, 22, 3]', false, NULL, 'answered', 1798603517.801613, 1798603697.801613, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 22, 8, 22, 22, 2, '[0, 2, 10, 14, 3, 8]', false, NULL, 'answered', 1798603517.8844144, 1798603697.8844144, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 23, 8, 23, 23, 2, '[7, 15, 5, 21, 1, 22]', false, NULL, 'answered', 1798603517.9301908, 1798603697.9301908, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 24, 8, 24, 24, 2, '[6, 17, 11, 16, 20, 18]', false, NULL, 'answered', 1798603517.952495, 1798603697.952495, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 25, 9, 25, 25, 2, '[18, 15, 19, 5, 8, 7]', false, NULL, 'answered', 1798603518.0072253, 1798603698.0072253, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 26, 9, 26, 26, 2, '[6, 12, 14, 20, 22, 1]', false, NULL, 'answered', 1798603518.0141525, 1798603698.0141525, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 27, 9, 27, 27, 2, '[2, 17, 11, 10, 21, 0]', false, NULL, 'answered', 1798603518.0451186, 1798603698.0451186, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 28, 10, 28, 28, 2, '[7, 14, 10, 6, 20, 16]', false, NULL, 'answered', 1798603518.0897286, 1798603698.0897286, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 29, 10, 29, 29, 2, '[3, 18, 15, 8, 0, 1]', false, NULL, 'answered', 1798603518.107502, 1798603698.107502, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 30, 10, 30, 30, 2, '[2, 11, 17, 5, 12, 22]', false, NULL, 'answered', 1798603518.2414377, 1798603698.2414377, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 31, 11, 31, 31, 3, '[19, 0, 2, 10, 5, 16]', false, NULL, 'answered', 1798603518.6070697, 1798603698.6070697, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 32, 11, 32, 32, 3, '[22, 17, 8, 3, 1, 6]', false, NULL, 'answered', 1798603518.6698883, 1798603698.6698883, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 33, 11, 33, 33, 3, '[15, 20, 14, 11, 17, 18]', false, NULL, 'answered', 1798603518.7619038, 1798603698.7619038, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 34, 12, 34, 34, 3, '[0, 18, 11, 19, 22, 5]', false, NULL, 'answered', 1798603518.9312863, 1798603698.9312863, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 35, 12, 35, 35, 3, '[14, 8, 7, 20, 15, 1]', false, NULL, 'answered', 1798603518.9566197, 1798603698.9566197, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 36, 12, 36, 36, 3, '[6, 2, 16, 10, 3, 17]', false, NULL, 'answered', 1798603518.9774172, 1798603698.9774172, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 37, 13, 37, 37, 3, '[3, 15, 1, 22, 17, 20]', false, NULL, 'answered', 1798603519.049879, 1798603699.049879, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 38, 13, 38, 38, 3, '[10, 8, 14, 11, 6, 2]', false, NULL, 'answered', 1798603519.0877628, 1798603699.0877628, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 39, 13, 39, 39, 3, '[18, 0, 5, 19, 7, 16]', false, NULL, 'answered', 1798603519.1763885, 1798603699.1763885, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 40, 14, 40, 40, 3, '[7, 10, 8, 15, 6, 3]', false, NULL, 'answered', 1798603519.3142846, 1798603699.3142846, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 41, 14, 41, 41, 3, '[14, 17, 16, 1, 22, 0]', false, NULL, 'answered', 1798603519.3454168, 1798603699.3454168, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 42, 14, 42, 42, 3, '[20, 19, 11, 5, 2, 18]', false, NULL, 'answered', 1798603519.4222503, 1798603699.4222503, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 43, 15, 43, 43, 3, '[10, 19, 20, 2, 16, 3]', false, NULL, 'answered', 1798603519.4686615, 1798603699.4686615, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 44, 15, 44, 44, 3, '[8, 15, 11, 22, 1, 17]', false, NULL, 'answered', 1798603519.475824, 1798603699.475824, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 45, 16, 45, 45, 4, '[8, 9, 15, 1, 11, 12]', false, NULL, 'answered', 1798603521.4775622, 1798603701.4775622, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 46, 16, 46, 46, 4, '[13, 0, 20, 16, 17, 5]', false, NULL, 'answered', 1798603521.4932263, 1798603701.4932263, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 47, 16, 47, 47, 4, '[7, 21, 4, 19, 3, 6]', false, NULL, 'answered', 1798603521.5156045, 1798603701.5156045, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 48, 17, 48, 48, 4, '[16, 6, 1, 9, 20, 4]', false, NULL, 'leased', 1798603521.5554056, 1798603701.5554056, NULL, NULL);
INSERT INTO public.assignments VALUES (4, 1, 1, 1, 1, 1, '[15, 14, 1, 5, 4, 20]', false, NULL, 'answered', 1798603521.762255, 1798603701.762255, 8, NULL);
INSERT INTO public.assignments VALUES (4, 2, 1, 2, 2, 1, '[2, 14, 6, 22, 5, 18]', false, NULL, 'answered', 1798603521.7697787, 1798603701.7697787, 10, NULL);
INSERT INTO public.assignments VALUES (4, 3, 1, 3, 3, 1, '[4, 20, 19, 15, 7, 8]', false, NULL, 'answered', 1798603521.7875829, 1798603701.7875829, 16, NULL);
INSERT INTO public.assignments VALUES (4, 4, 2, 4, 4, 1, '[19, 3, 7, 22, 4, 15]', false, NULL, 'answered', 1798603521.861387, 1798603701.861387, 11, NULL);
INSERT INTO public.assignments VALUES (4, 5, 2, 5, 5, 1, '[4, 1, 16, 8, 19, 20]', false, NULL, 'answered', 1798603521.8765903, 1798603701.8765903, 0, NULL);
INSERT INTO public.assignments VALUES (4, 6, 2, 6, 6, 1, '[9, 3, 1, 5, 14, 19]', false, NULL, 'answered', 1798603521.9478438, 1798603701.9478438, 17, NULL);
INSERT INTO public.assignments VALUES (4, 7, 3, 7, 7, 1, '[13, 20, 12, 1, 2, 10]', false, NULL, 'answered', 1798603522.0702207, 1798603702.0702207, 11, NULL);
INSERT INTO public.assignments VALUES (4, 8, 3, 8, 8, 1, '[17, 3, 9, 15, 1, 5]', false, NULL, 'answered', 1798603522.083029, 1798603702.083029, 21, NULL);
INSERT INTO public.assignments VALUES (4, 9, 3, 9, 9, 1, '[7, 19, 5, 2, 15, 1]', false, NULL, 'answered', 1798603522.1050613, 1798603702.1050613, 9, NULL);
INSERT INTO public.assignments VALUES (4, 10, 4, 10, 10, 1, '[14, 22, 2, 7, 15, 6]', false, NULL, 'answered', 1798603522.2178354, 1798603702.2178354, 18, NULL);
INSERT INTO public.assignments VALUES (4, 11, 4, 11, 11, 1, '[20, 8, 2, 14, 22, 3]', false, NULL, 'answered', 1798603522.2699177, 1798603702.2699177, 6, NULL);
INSERT INTO public.assignments VALUES (4, 12, 4, 12, 12, 1, '[19, 2, 15, 3, 5, 14]', false, NULL, 'answered', 1798603522.4101028, 1798603702.4101028, 7, NULL);
INSERT INTO public.assignments VALUES (4, 13, 5, 13, 13, 1, '[4, 0, 16, 20, 7, 8]', false, NULL, 'answered', 1798603522.5158236, 1798603702.5158236, 12, NULL);
INSERT INTO public.assignments VALUES (4, 14, 5, 14, 14, 1, '[4, 3, 2, 14, 19, 20]', false, NULL, 'answered', 1798603522.539478, 1798603702.539478, 22, NULL);
INSERT INTO public.assignments VALUES (4, 15, 5, 15, 15, 1, '[9, 5, 16, 17, 21, 1]', false, NULL, 'answered', 1798603522.5782204, 1798603702.5782204, 13, NULL);
INSERT INTO public.assignments VALUES (4, 16, 6, 16, 16, 2, '[16, 1, 4, 12, 18, 17]', false, NULL, 'answered', 1798603523.1542382, 1798603703.1542382, 21, NULL);
INSERT INTO public.assignments VALUES (4, 17, 6, 17, 17, 2, '[5, 16, 4, 21, 12, 20]', false, NULL, 'answered', 1798603523.1885335, 1798603703.1885335, 9, NULL);
INSERT INTO public.assignments VALUES (4, 18, 6, 18, 18, 2, '[4, 9, 18, 5, 20, 16]', false, NULL, 'answered', 1798603523.2337067, 1798603703.2337067, 1, NULL);
INSERT INTO public.assignments VALUES (4, 19, 7, 19, 19, 2, '[17, 21, 9, 16, 1, 5]', false, NULL, 'answered', 1798603523.3126569, 1798603703.3126569, 6, NULL);
INSERT INTO public.assignments VALUES (4, 20, 7, 20, 20, 2, '[20, 16, 1, 9, 13, 5]', false, NULL, 'answered', 1798603523.3397863, 1798603703.3397863, 17, NULL);
INSERT INTO public.assignments VALUES (4, 21, 7, 21, 21, 2, '[2, 4, 10, 20, 18, 3]', false, NULL, 'answered', 1798603523.3963277, 1798603703.3963277, 13, NULL);
INSERT INTO public.assignments VALUES (4, 22, 8, 22, 22, 2, '[9, 17, 1, 16, 13, 21]', false, NULL, 'answered', 1798603523.4489667, 1798603703.4489667, 10, NULL);
INSERT INTO public.assignments VALUES (4, 23, 8, 23, 23, 2, '[4, 19, 14, 3, 1, 15]', false, NULL, 'answered', 1798603523.4640112, 1798603703.4640112, 5, NULL);
INSERT INTO public.assignments VALUES (4, 24, 8, 24, 24, 2, '[6, 5, 1, 9, 21, 12]', false, NULL, 'answered', 1798603523.490447, 1798603703.490447, 13, NULL);
INSERT INTO public.assignments VALUES (4, 25, 9, 25, 25, 2, '[12, 13, 1, 20, 0, 4]', false, NULL, 'answered', 1798603523.535937, 1798603703.535937, 17, NULL);
INSERT INTO public.assignments VALUES (4, 26, 9, 26, 26, 2, '[1, 16, 9, 17, 21, 13]', false, NULL, 'answered', 1798603523.553281, 1798603703.553281, 14, NULL);
INSERT INTO public.assignments VALUES (4, 27, 9, 27, 27, 2, '[5, 13, 9, 17, 1, 20]', false, NULL, 'answered', 1798603523.5800917, 1798603703.5800917, 21, NULL);
INSERT INTO public.assignments VALUES (4, 28, 10, 28, 28, 2, '[5, 17, 16, 1, 21, 13]', false, NULL, 'answered', 1798603523.684308, 1798603703.684308, 2, NULL);
INSERT INTO public.assignments VALUES (4, 29, 10, 29, 29, 2, '[16, 17, 5, 13, 9, 1]', false, NULL, 'answered', 1798603523.6923525, 1798603703.6923525, 18, NULL);
INSERT INTO public.assignments VALUES (4, 30, 10, 30, 30, 2, '[1, 17, 21, 9, 5, 13]', false, NULL, 'answered', 1798603523.7288938, 1798603703.7288938, 22, NULL);
INSERT INTO public.assignments VALUES (4, 31, 11, 31, 31, 3, '[8, 7, 0, 15, 6, 12]', false, NULL, 'answered', 1798603524.542367, 1798603704.542367, 22, NULL);
INSERT INTO public.assignments VALUES (4, 32, 11, 32, 32, 3, '[12, 0, 19, 3, 6, 4]', false, NULL, 'answered', 1798603524.5740333, 1798603704.5740333, 18, NULL);
INSERT INTO public.assignments VALUES (4, 33, 11, 33, 33, 3, '[12, 0, 19, 15, 7, 11]', false, NULL, 'answered', 1798603524.5977225, 1798603704.5977225, 6, NULL);
INSERT INTO public.assignments VALUES (4, 34, 12, 34, 34, 3, '[19, 6, 15, 0, 4, 12]', false, NULL, 'answered', 1798603524.6426923, 1798603704.6426923, 14, NULL);
INSERT INTO public.assignments VALUES (4, 35, 12, 35, 35, 3, '[10, 8, 7, 3, 2, 6]', false, NULL, 'answered', 1798603524.6567652, 1798603704.6567652, 4, NULL);
INSERT INTO public.assignments VALUES (4, 36, 12, 36, 36, 3, '[15, 19, 3, 12, 6, 0]', false, NULL, 'answered', 1798603524.6776278, 1798603704.6776278, 2, NULL);
INSERT INTO public.assignments VALUES (4, 37, 13, 37, 37, 3, '[10, 19, 8, 3, 5, 1]', false, NULL, 'answered', 1798603524.8512719, 1798603704.8512719, 12, NULL);
INSERT INTO public.assignments VALUES (4, 38, 13, 38, 38, 3, '[3, 17, 13, 10, 18, 2]', false, NULL, 'answered', 1798603524.8999574, 1798603704.8999574, 8, NULL);
INSERT INTO public.assignments VALUES (4, 39, 13, 39, 39, 3, '[8, 14, 3, 2, 10, 18]', false, NULL, 'answered', 1798603524.958149, 1798603704.958149, 20, NULL);
INSERT INTO public.assignments VALUES (4, 40, 14, 40, 40, 3, '[0, 8, 12, 4, 1, 6]', false, NULL, 'answered', 1798603525.0072033, 1798603705.0072033, 22, NULL);
INSERT INTO public.assignments VALUES (4, 41, 14, 41, 41, 3, '[10, 3, 8, 21, 15, 9]', false, NULL, 'answered', 1798603525.0418596, 1798603705.0418596, 0, NULL);
INSERT INTO public.assignments VALUES (4, 42, 14, 42, 42, 3, '[22, 10, 5, 3, 11, 8]', false, NULL, 'answered', 1798603525.105921, 1798603705.105921, 16, NULL);
INSERT INTO public.assignments VALUES (4, 43, 15, 43, 43, 3, '[8, 6, 2, 18, 3, 1]', false, NULL, 'answered', 1798603525.3140683, 1798603705.3140683, 16, NULL);
INSERT INTO public.assignments VALUES (4, 44, 15, 44, 44, 3, '[6, 7, 12, 15, 19, 3]', false, NULL, 'answered', 1798603525.3431933, 1798603705.3431933, 10, NULL);
INSERT INTO public.assignments VALUES (6, 1, 1, 1, 1, 1, '[5, 4, 2, 1, 7, 3, 8, 6, 0]', false, NULL, 'answered', 1798603530.205472, 1798603710.205472, NULL, NULL);
INSERT INTO public.assignments VALUES (6, 2, 1, 2, 2, 2, '[1000000000]', false, NULL, 'answered', 1798603530.3576553, 1798603710.3576553, 1000000001, NULL);
INSERT INTO public.assignments VALUES (6, 3, 1, 3, 3, 2, '[1000000000, 1000000001]', false, NULL, 'answered', 1798603530.3668652, 1798603710.3668652, 1000000002, NULL);
INSERT INTO public.assignments VALUES (6, 4, 1, 4, 4, 2, '[1000000000, 1000000001, 1000000002]', false, NULL, 'answered', 1798603530.3939238, 1798603710.3939238, 0, NULL);
INSERT INTO public.assignments VALUES (6, 5, 1, 5, 5, 2, '[1000000000, 1000000001, 1000000002]', false, NULL, 'answered', 1798603530.4620836, 1798603710.4620836, 6, NULL);
INSERT INTO public.assignments VALUES (6, 6, 1, 6, 6, 2, '[1000000000, 1000000001, 1000000002]', false, NULL, 'answered', 1798603530.5219576, 1798603710.5219576, 8, NULL);
INSERT INTO public.assignments VALUES (6, 7, 1, 7, 7, 2, '[1000000000, 1000000001, 1000000002]', false, NULL, 'answered', 1798603530.5792215, 1798603710.5792215, 3, NULL);
INSERT INTO public.assignments VALUES (6, 8, 1, 8, 8, 2, '[1000000000, 1000000001, 1000000002]', false, NULL, 'answered', 1798603530.635887, 1798603710.635887, 7, NULL);
INSERT INTO public.assignments VALUES (6, 9, 1, 9, 9, 2, '[1000000000, 1000000001, 1000000002]', false, NULL, 'answered', 1798603530.6947, 1798603710.6947, 1, NULL);
INSERT INTO public.assignments VALUES (6, 10, 1, 10, 10, 2, '[1000000000, 1000000001, 1000000002]', false, NULL, 'answered', 1798603530.7584283, 1798603710.7584283, 2, NULL);
INSERT INTO public.assignments VALUES (6, 11, 1, 11, 11, 2, '[1000000000, 1000000001, 1000000002]', false, NULL, 'answered', 1798603530.7749066, 1798603710.7749066, 4, NULL);
INSERT INTO public.assignments VALUES (6, 12, 1, 12, 12, 2, '[1000000000, 1000000001, 1000000002]', false, NULL, 'answered', 1798603530.794467, 1798603710.794467, 5, NULL);
INSERT INTO public.assignments VALUES (7, 1, 1, 1, 1, 1, '[1000000000, 1000000001, 1000000002]', false, NULL, 'answered', 1798603531.487141, 1798603711.487141, 0, NULL);
INSERT INTO public.assignments VALUES (7, 2, 1, 2, 2, 1, '[1000000000, 1000000001, 1000000002]', false, NULL, 'answered', 1798603531.5261261, 1798603711.5261261, 6, NULL);
INSERT INTO public.assignments VALUES (7, 3, 1, 3, 3, 1, '[1000000000, 1000000001, 1000000002]', false, NULL, 'answered', 1798603531.5738478, 1798603711.5738478, 8, NULL);
INSERT INTO public.assignments VALUES (7, 4, 1, 4, 4, 1, '[1000000000, 1000000001, 1000000002]', false, NULL, 'answered', 1798603531.6419501, 1798603711.6419501, 3, NULL);
INSERT INTO public.assignments VALUES (7, 5, 1, 5, 5, 1, '[1000000000, 1000000001, 1000000002]', false, NULL, 'answered', 1798603531.7139275, 1798603711.7139275, 7, NULL);
INSERT INTO public.assignments VALUES (7, 6, 1, 6, 6, 1, '[1000000000, 1000000001, 1000000002]', false, NULL, 'answered', 1798603531.7778354, 1798603711.7778354, 1, NULL);
INSERT INTO public.assignments VALUES (7, 7, 1, 7, 7, 1, '[1000000000, 1000000001, 1000000002]', false, NULL, 'answered', 1798603531.8530867, 1798603711.8530867, 2, NULL);
INSERT INTO public.assignments VALUES (7, 8, 1, 8, 8, 1, '[1000000000, 1000000001, 1000000002]', false, NULL, 'answered', 1798603531.9111514, 1798603711.9111514, 4, NULL);
INSERT INTO public.assignments VALUES (7, 9, 1, 9, 9, 1, '[1000000000, 1000000001, 1000000002]', false, NULL, 'answered', 1798603531.9484086, 1798603711.9484086, 5, NULL);
INSERT INTO public.assignments VALUES (8, 1, 1, 1, 1, 1, '[0, 7, 4, 8, 6, 3, 1, 2]', false, NULL, 'answered', 1798603533.7018673, 1798603713.7018673, NULL, NULL);
INSERT INTO public.assignments VALUES (8, 2, 2, 2, 2, 2, '[7, 3, 1, 5, 8, 4, 0, 2]', false, NULL, 'answered', 1798603534.1068208, 1798603714.1068208, NULL, NULL);
INSERT INTO public.assignments VALUES (8, 3, 3, 3, 3, 3, '[0, 1, 7, 3, 6, 5, 4, 2]', false, NULL, 'answered', 1798603534.2505274, 1798603714.2505274, NULL, NULL);
INSERT INTO public.assignments VALUES (8, 4, 4, 4, 4, 4, '[3, 4, 2, 8, 0, 7, 6, 5]', false, NULL, 'answered', 1798603534.6581938, 1798603714.6581938, NULL, NULL);
INSERT INTO public.assignments VALUES (8, 5, 5, 5, 5, 5, '[0, 7, 2, 8, 4, 5, 1, 3]', false, NULL, 'answered', 1798603534.9501324, 1798603714.9501324, NULL, NULL);
INSERT INTO public.assignments VALUES (8, 6, 6, 6, 6, 6, '[3, 7, 6, 4, 0, 8, 5, 1]', false, NULL, 'answered', 1798603535.305901, 1798603715.305901, NULL, NULL);
INSERT INTO public.campaigns VALUES (1, false, '{"title":"Park","question":"What matters?","k":3,"answers":48,"rounds":3,"algorithm":"pooled-filtering","options":{},"seed":0,"check_round":false,"lease_seconds":180.0,"hedging":true,"ask":"agree","opinions":true,"disagree":false,"objective":"reach","task_size":6,"points":[],"more_points":true,"approve_points":false,"sign_off":false,"scale":{"kind":"rating","low":null,"high":null,"low_label":"","high_label":"","unit":""},"language":"en","context":"","consent":"","instructions":"","practice":false,"cost_limit":12.0,"quotas":[{"attribute":"ward","value":"S","at_least":1,"at_most":null}],"compared":[],"public_attributes":[],"segments":[{"name":"age","question":"","choices":["young","old"],"population":{}}],"suggestions":null,"report_columns":[],"introduction":"","platform":null,"pay":{"currency":"USD","per_answer":"0","base":"0","base_without_answers":false,"per_waiting_hour":"0","fee_percent":"0"},"spending_limit":null,"max_workers":null,"max_answers_per_worker":null,"joins_per_minute":null,"longest_wait_seconds":null,"closes_at":null,"time_zone":"UTC","attention_every":null,"min_answer_seconds":null}', 'running', NULL, 'pooled-filtering', 24, 1798603507.589812, 1798603507.9312835, NULL, NULL, 11, false, NULL, 2, 13, 17, 30, 34, 31, 18, 7, '[0.106, 0.126, 0.067, 0.02, 0.027, 0.041, 0.022, 0.024, 0.033, 0.042, 0.063, 0.106, 0.012, 0.035, 0.033, 0.118, 0.225]', NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.campaigns VALUES (2, false, '{"title":"Park","question":"What matters?","k":3,"answers":48,"rounds":3,"algorithm":"pooled-filtering","options":{},"seed":0,"check_round":false,"lease_seconds":180.0,"hedging":true,"ask":"same-point","opinions":true,"disagree":false,"objective":"reach","task_size":6,"points":[],"more_points":true,"approve_points":false,"sign_off":false,"scale":{"kind":"rating","low":null,"high":null,"low_label":"","high_label":"","unit":""},"language":"en","context":"","consent":"","instructions":"","practice":false,"cost_limit":12.0,"quotas":[{"attribute":"ward","value":"S","at_least":1,"at_most":null}],"compared":[],"public_attributes":[],"segments":[{"name":"age","question":"","choices":["young","old"],"population":{}}],"suggestions":null,"report_columns":[],"introduction":"","platform":null,"pay":{"currency":"USD","per_answer":"0","base":"0","base_without_answers":false,"per_waiting_hour":"0","fee_percent":"0"},"spending_limit":null,"max_workers":null,"max_answers_per_worker":null,"joins_per_minute":null,"longest_wait_seconds":null,"closes_at":null,"time_zone":"UTC","attention_every":null,"min_answer_seconds":null}', 'running', NULL, 'pooled-filtering', 24, 1798603511.829818, 1798603512.221258, NULL, NULL, 11, false, NULL, 2, 13, 17, 30, 34, 34, 18, 7, '[0.045, 0.099, 0.018, 0.022, 0.022, 0.046, 0.009, 0.027, 0.026, 0.088, 0.219, 0.28, 0.044, 0.136, 0.101, 0.04, 0.09]', NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.campaigns VALUES (3, false, '{"title":"Park","question":"What matters?","k":3,"answers":56,"rounds":4,"algorithm":"pooled-filtering","options":{},"seed":0,"check_round":false,"lease_seconds":180.0,"hedging":true,"ask":"agree","opinions":true,"disagree":false,"objective":"reach","task_size":6,"points":[],"more_points":true,"approve_points":false,"sign_off":false,"scale":{"kind":"rating","low":null,"high":null,"low_label":"","high_label":"","unit":""},"language":"en","context":"","consent":"","instructions":"","practice":false,"cost_limit":12.0,"quotas":[{"attribute":"ward","value":"S","at_least":1,"at_most":null}],"compared":[],"public_attributes":[],"segments":[{"name":"age","question":"","choices":["young","old"],"population":{}}],"suggestions":null,"report_columns":[],"introduction":"","platform":null,"pay":{"currency":"USD","per_answer":"0","base":"0","base_without_answers":false,"per_waiting_hour":"0","fee_percent":"0"},"spending_limit":null,"max_workers":null,"max_answers_per_worker":null,"joins_per_minute":null,"longest_wait_seconds":null,"closes_at":null,"time_zone":"UTC","attention_every":null,"min_answer_seconds":null}', 'running', NULL, 'pooled-filtering', 23, 1798603515.2696636, 1798603515.5116987, NULL, NULL, 9, true, NULL, 4, 8, 47, 55, 56, 55, 48, 17, '[0.056, 0.104, 0.031, 0.024, 0.038, 0.162, 0.085, 0.148, 0.156, 0.02, 0.101, 0.099, 0.021, 0.027, 0.033, 0.033, 0.116, 0.104, 0.012, 0.025, 0.028, 0.046, 0.022, 0.026, 0.007, 0.031, 0.016, 0.018, 0.134, 0.031, 0.063, 0.092, 0.084, 0.025, 0.021, 0.032, 0.038, 0.089, 0.094, 0.031, 0.077, 0.025, 0.007, 0.023, 0.016, 0.022, 0.021]', '[1, 8, 15]', '{"value": {"value": 0.7181254703945097, "low": 0.5056122844869105, "high": 0.8638820487712388}, "items": [{"item": 1, "contribution": {"value": 0.2370265103135371, "low": 0.1230462211263388, "high": 0.4075245249127907}, "stand_ins": [17], "speaks_for": {"value": 0.24811651536631937, "low": 0.11337906636847817, "high": 0.45991494354992274}}, {"item": 8, "contribution": {"value": 0.2390084427751914, "low": 0.12446549022215651, "high": 0.40964316786272503}, "stand_ins": [20], "speaks_for": {"value": 0.25044153590596874, "low": 0.11491306033463278, "high": 0.462319676224675}}, {"item": 15, "contribution": {"value": 0.22547208653413764, "low": 0.11479430245773767, "high": 0.39521658418071265}, "stand_ins": [11, 19, 7], "speaks_for": {"value": 0.23631300897286547, "low": 0.10561891318064784, "high": 0.44776452856167576}}], "check": null, "has_signal": true, "brief": {"curve": [{"items": [1, 8], "reach": {"value": 0.49265338386037205, "low": 0.29823849852452866, "high": 0.6893158855266192}, "count": 7}, {"items": [1, 8, 15], "reach": {"value": 0.7181254703945097, "low": 0.5056122844869105, "high": 0.8638820487712388}, "count": 11}, {"items": [1, 8, 15, 10], "reach": {"value": 0.9147418236680677, "low": 0.7249860056378548, "high": 0.9776119465617743}, "count": 14}, {"items": [1, 8, 15, 10, 16], "reach": {"value": 0.9274633416558888, "low": 0.7413514077865406, "high": 0.982769914462736}, "count": 14}, {"items": [1, 8, 15, 10, 16, 5], "reach": {"value": 0.9415199807226734, "low": 0.7600078657833488, "high": 1.0}, "count": 15}], "plain_voting": {"items": [0, 16, 8], "reach": {"value": 0.2827806969016446, "low": 0.13670090173256572, "high": 0.495386607935534}, "count": 4}, "over_plain_voting": {"value": 0.4353447734928651, "low": 0.24514747967665812, "high": 0.6255420673090721}, "next_best": [{"items": [1, 15, 20], "reach": {"value": 0.7181107621445535, "low": 0.5055975058157576, "high": 0.8638719123556703}, "count": 11}, {"items": [1, 8, 11], "reach": {"value": 0.7178736398325422, "low": 0.5053592739403474, "high": 0.8637084701376387}, "count": 11}], "left_out": [{"item": 6, "share": {"value": 0.1966189387020979, "low": 0.09487502895343682, "high": 0.36363753044599156}, "count": 3}, {"item": 17, "share": {"value": 0.01718224942079427, "low": 0.0019366776550499463, "high": 0.13607838575219924}, "count": 1}], "themes": [], "segments": [{"name": "age", "value": "old", "people": 7, "reach": {"value": 0.5172561418228454, "low": 0.24848709175194122, "high": 0.7763986736592504}, "count": 4}, {"name": "age", "value": "young", "people": 8, "reach": {"value": 0.8938861328947161, "low": 0.6101382845103253, "high": 0.9784213878867103}, "count": 7}], "weighted": false, "proven": null, "items": [{"item": 0, "seen": 12, "agree": 4, "disagree": 0, "passed": 0}, {"item": 1, "seen": 14, "agree": 3, "disagree": 0, "passed": 0}, {"item": 2, "seen": 14, "agree": 3, "disagree": 0, "passed": 0}, {"item": 3, "seen": 11, "agree": 2, "disagree": 0, "passed": 0}, {"item": 4, "seen": 4, "agree": 1, "disagree": 0, "passed": 0}, {"item": 5, "seen": 14, "agree": 3, "disagree": 0, "passed": 0}, {"item": 6, "seen": 13, "agree": 3, "disagree": 0, "passed": 0}, {"item": 7, "seen": 11, "agree": 3, "disagree": 0, "passed": 0}, {"item": 8, "seen": 14, "agree": 4, "disagree": 0, "passed": 0}, {"item": 9, "seen": 3, "agree": 1, "disagree": 0, "passed": 0}, {"item": 10, "seen": 15, "agree": 3, "disagree": 0, "passed": 0}, {"item": 11, "seen": 13, "agree": 4, "disagree": 0, "passed": 0}, {"item": 12, "seen": 5, "agree": 1, "disagree": 0, "passed": 0}, {"item": 13, "seen": 5, "agree": 1, "disagree": 0, "passed": 0}, {"item": 14, "seen": 13, "agree": 2, "disagree": 0, "passed": 0}, {"item": 15, "seen": 13, "agree": 4, "disagree": 0, "passed": 0}, {"item": 16, "seen": 13, "agree": 4, "disagree": 0, "passed": 0}, {"item": 17, "seen": 15, "agree": 4, "disagree": 0, "passed": 0}, {"item": 18, "seen": 13, "agree": 3, "disagree": 0, "passed": 0}, {"item": 19, "seen": 10, "agree": 3, "disagree": 0, "passed": 0}, {"item": 20, "seen": 14, "agree": 4, "disagree": 0, "passed": 0}, {"item": 21, "seen": 8, "agree": 1, "disagree": 0, "passed": 0}, {"item": 22, "seen": 14, "agree": 2, "disagree": 0, "passed": 0}], "groups": [], "common_ground": [], "splits": [], "compared": [], "counted": {"people": 15, "reached": 11, "saw_all": 12, "saw_none": 0, "are_everybody": false}, "opposition": [], "unpinned": {"items": [8, 17, 15], "reach": {"value": 0.7193470933730092, "low": 0.5068848710267448, "high": 0.8647024872527013}, "count": 12}, "line_ups": null}, "people": 15, "shown": 23, "careless": []}', NULL, false, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.campaigns VALUES (4, false, '{"title":"Park","question":"What matters?","k":3,"answers":48,"rounds":3,"algorithm":"pooled-filtering","options":{},"seed":0,"check_round":false,"lease_seconds":180.0,"hedging":true,"ask":"same-point","opinions":true,"disagree":false,"objective":"reach","task_size":6,"points":[],"more_points":true,"approve_points":false,"sign_off":false,"scale":{"kind":"rating","low":null,"high":null,"low_label":"","high_label":"","unit":""},"language":"en","context":"","consent":"","instructions":"","practice":false,"cost_limit":12.0,"quotas":[{"attribute":"ward","value":"S","at_least":1,"at_most":null}],"compared":[],"public_attributes":[],"segments":[{"name":"age","question":"","choices":["young","old"],"population":{}}],"suggestions":null,"report_columns":[],"introduction":"","platform":null,"pay":{"currency":"USD","per_answer":"0","base":"0","base_without_answers":false,"per_waiting_hour":"0","fee_percent":"0"},"spending_limit":null,"max_workers":null,"max_answers_per_worker":null,"joins_per_minute":null,"longest_wait_seconds":null,"closes_at":null,"time_zone":"UTC","attention_every":null,"min_answer_seconds":null}', 'finished', NULL, 'pooled-filtering', 23, 1798603521.625227, 1798603521.6858075, 1798603528.2431524, NULL, 7, false, NULL, 3, 0, 44, 44, 48, 44, 44, 15, '[0.008, 0.018, 0.025, 0.015, 0.071, 0.044, 0.013, 0.022, 0.049, 0.052, 0.14, 0.087, 0.024, 0.039, 0.027, 0.034, 0.045, 0.024, 0.027, 0.057, 0.028, 0.015, 0.026, 0.024, 0.017, 0.027, 0.053, 0.008, 0.037, 0.031, 0.032, 0.024, 0.025, 0.014, 0.021, 0.069, 0.049, 0.058, 0.023, 0.035, 0.064, 0.112, 0.029, 0.071]', '[1, 8, 6]', '{"value": {"value": 0.7643606377517183, "low": 0.7228098746320885, "high": 0.805911400871348}, "items": [{"item": 1, "contribution": {"value": 0.253474263747524, "low": 0.22124614529202347, "high": 0.2857023822030246}, "stand_ins": [21, 13, 17], "speaks_for": {"value": 0.2591353728650783, "low": 0.22528381906115763, "high": 0.292986926668999}}, {"item": 8, "contribution": {"value": 0.2508706882311047, "low": 0.21873193401174237, "high": 0.28300944245046705}, "stand_ins": [20], "speaks_for": {"value": 0.2568285278597443, "low": 0.2257029253361018, "high": 0.2879541303833868}}, {"item": 6, "contribution": {"value": 0.2531408957522781, "low": 0.2231144993935245, "high": 0.2831672921110317}, "stand_ins": [22, 10, 18], "speaks_for": {"value": 0.2552783286421983, "low": 0.22476282933417716, "high": 0.28579382795021946}}], "check": null, "has_signal": true, "brief": {"curve": [{"items": [1, 8], "reach": {"value": 0.5112197419994402, "low": 0.4723974047110056, "high": 0.5500420792878747}, "count": null}, {"items": [1, 8, 6], "reach": {"value": 0.7643606377517183, "low": 0.7228098746320885, "high": 0.805911400871348}, "count": null}, {"items": [1, 8, 6, 7], "reach": {"value": 0.9709051164613898, "low": 0.9302672171862368, "high": 1.0}, "count": null}, {"items": [1, 8, 6, 11, 15], "reach": {"value": 0.9787565700760122, "low": 0.9449300283840363, "high": 1.0}, "count": null}, {"items": [1, 8, 6, 11, 15, 5], "reach": {"value": 0.9852837182505031, "low": 0.9577167741334799, "high": 1.0}, "count": null}, {"items": [1, 6, 16, 11, 15, 0, 21], "reach": {"value": 0.9919910903990202, "low": 0.9716252749203645, "high": 1.0}, "count": null}, {"items": [1, 6, 16, 11, 15, 0, 5, 10], "reach": {"value": 0.9990994513410514, "low": 0.9923807017566589, "high": 1.0}, "count": null}], "plain_voting": {"items": [21, 13, 8], "reach": {"value": 0.5201676317592502, "low": 0.48419483486009673, "high": 0.5561404286584036}, "count": null}, "over_plain_voting": {"value": 0.24419300599246802, "low": 0.20714824122416464, "high": 0.2812377707607714}, "next_best": [{"items": [1, 8, 22], "reach": {"value": 0.7641989068097246, "low": 0.7219421008584906, "high": 0.8064557127609585}, "count": null}, {"items": [1, 20, 6], "reach": {"value": 0.7648071933033814, "low": 0.7221298595565397, "high": 0.8074845270502231}, "count": null}], "left_out": [{"item": 7, "share": {"value": 0.20654447870967138, "low": 0.17589579669858907, "high": 0.2371931607207537}, "count": null}], "themes": [{"share": {"value": 0.2608967423439026, "low": 0.23922787999202458, "high": 0.2825656046957806}, "items": [21, 13, 1, 17, 5, 9], "said_by": 1, "also": [], "barred": []}, {"share": {"value": 0.26087498664855957, "low": 0.23920674011618606, "high": 0.28254323318093305}, "items": [8, 16, 12, 0, 20, 4], "said_by": 8, "also": [], "barred": []}, {"share": {"value": 0.26086708903312683, "low": 0.23919905543336809, "high": 0.2825351226328856}, "items": [6, 22, 10, 18, 14, 2], "said_by": 6, "also": [], "barred": []}, {"share": {"value": 0.2172439992427826, "low": 0.1968916349085267, "high": 0.23759636357703848}, "items": [7, 11, 3, 19, 15], "said_by": null, "also": [], "barred": []}], "segments": [], "weighted": false, "proven": null, "items": [], "groups": [], "common_ground": [], "splits": [], "compared": [], "counted": null, "opposition": [], "unpinned": null, "line_ups": null}, "people": 15, "shown": 23, "careless": []}', NULL, false, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.campaigns VALUES (5, false, '{"title":"Have your say","question":"Tick any that speak for you.","k":2,"answers":0,"rounds":0,"algorithm":"pooled-filtering","options":{},"seed":0,"check_round":false,"lease_seconds":180.0,"hedging":true,"ask":"agree","opinions":true,"disagree":false,"objective":"reach","task_size":8,"points":[],"more_points":true,"approve_points":false,"sign_off":false,"scale":{"kind":"rating","low":null,"high":null,"low_label":"","high_label":"","unit":""},"language":"en","context":"","consent":"","instructions":"","practice":false,"cost_limit":null,"quotas":[],"compared":[],"public_attributes":[],"segments":[],"suggestions":null,"report_columns":[],"introduction":"","platform":null,"pay":{"currency":"USD","per_answer":"0","base":"0","base_without_answers":false,"per_waiting_hour":"0","fee_percent":"0"},"spending_limit":null,"max_workers":null,"max_answers_per_worker":1,"joins_per_minute":300,"longest_wait_seconds":null,"closes_at":null,"time_zone":"UTC","attention_every":null,"min_answer_seconds":null}', 'finished', NULL, 'pooled-filtering', 3, 1798603528.9898553, 1798603529.0701087, 1798603529.706973, NULL, 1, false, NULL, 0, 0, 0, 0, 0, 0, 0, 0, '[]', '[0, 2]', '{"value": {"value": 0.9, "low": 0.9, "high": 0.9}, "items": [{"item": 0, "contribution": {"value": 0.5713095501065253, "low": 0.3666511198851597, "high": 0.754174682990771}, "stand_ins": [1], "speaks_for": {"value": 0.6, "low": 0.6, "high": 0.6}}, {"item": 2, "contribution": {"value": 0.29999999999999993, "low": 0.14877096124231529, "high": 0.5124168369952972}, "stand_ins": [], "speaks_for": {"value": 0.3286904498934746, "low": 0.3, "high": 0.4}}], "check": null, "has_signal": true, "brief": {"curve": [{"items": [0], "reach": {"value": 0.6, "low": 0.6, "high": 0.6}, "count": 6}, {"items": [0, 2], "reach": {"value": 0.9, "low": 0.9, "high": 0.9}, "count": 9}, {"items": [0, 2, 1], "reach": {"value": 0.9418123222887514, "low": 0.9, "high": 0.9909880786649824}, "count": 9}], "plain_voting": {"items": [0, 1], "reach": {"value": 0.6418123222887515, "low": 0.6, "high": 0.7}, "count": 6}, "over_plain_voting": {"value": 0.2581876777112484, "low": 0.027540858589883643, "high": 0.48883449683261315}, "next_best": [{"items": [2, 1], "reach": {"value": 0.870502772182226, "low": 0.8, "high": 0.9654974885038561}, "count": 8}, {"items": [0, 1], "reach": {"value": 0.6418123222887515, "low": 0.6, "high": 0.7}, "count": 6}], "left_out": [], "themes": [], "segments": [], "weighted": false, "proven": null, "items": [{"item": 0, "seen": 10, "agree": 6, "disagree": 0, "passed": 0}, {"item": 1, "seen": 9, "agree": 5, "disagree": 0, "passed": 0}, {"item": 2, "seen": 9, "agree": 3, "disagree": 0, "passed": 0}], "groups": [], "common_ground": [], "splits": [], "compared": [], "counted": {"people": 10, "reached": 9, "saw_all": 9, "saw_none": 0, "are_everybody": true}, "opposition": [], "unpinned": null, "line_ups": null}, "people": 10, "shown": 3, "careless": []}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.campaigns VALUES (6, false, '{"title":"Survey","question":"What could be better?","k":2,"answers":80,"rounds":6,"algorithm":"pooled-filtering","options":{},"seed":0,"check_round":false,"lease_seconds":180.0,"hedging":false,"ask":"key-points","opinions":true,"disagree":false,"objective":"reach","task_size":8,"points":["buses"],"more_points":true,"approve_points":false,"sign_off":true,"scale":{"kind":"rating","low":null,"high":null,"low_label":"","high_label":"","unit":""},"language":"en","context":"","consent":"","instructions":"","practice":false,"cost_limit":null,"quotas":[],"compared":[],"public_attributes":[],"segments":[],"suggestions":null,"report_columns":[],"introduction":"","platform":null,"pay":{"currency":"USD","per_answer":"0","base":"0","base_without_answers":false,"per_waiting_hour":"0","fee_percent":"0"},"spending_limit":null,"max_workers":null,"max_answers_per_worker":null,"joins_per_minute":null,"longest_wait_seconds":null,"closes_at":null,"time_zone":"UTC","attention_every":null,"min_answer_seconds":null}', 'paused', 'The list of points waits for your sign-off.', 'pooled-filtering', 9, 1798603529.8864748, 1798603529.9306068, NULL, NULL, 3, false, 1798603530.821963, 2, 0, 12, 12, 12, 12, 12, 1, '[0.034, 0.009, 0.027, 0.068, 0.06, 0.057, 0.057, 0.059, 0.064, 0.016, 0.02, 0.027]', NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.campaigns VALUES (7, false, '{"title":"Survey","question":"What could be better?","k":2,"answers":80,"rounds":6,"algorithm":"pooled-filtering","options":{},"seed":0,"check_round":false,"lease_seconds":180.0,"hedging":false,"ask":"key-points","opinions":true,"disagree":false,"objective":"reach","task_size":8,"points":["buses","parks","homes"],"more_points":false,"approve_points":false,"sign_off":false,"scale":{"kind":"rating","low":null,"high":null,"low_label":"","high_label":"","unit":""},"language":"en","context":"","consent":"","instructions":"","practice":false,"cost_limit":null,"quotas":[],"compared":[],"public_attributes":[],"segments":[],"suggestions":null,"report_columns":[],"introduction":"","platform":null,"pay":{"currency":"USD","per_answer":"0","base":"0","base_without_answers":false,"per_waiting_hour":"0","fee_percent":"0"},"spending_limit":null,"max_workers":null,"max_answers_per_worker":null,"joins_per_minute":null,"longest_wait_seconds":null,"closes_at":null,"time_zone":"UTC","attention_every":null,"min_answer_seconds":null}', 'finished', NULL, 'pooled-filtering', 9, 1798603531.162135, 1798603531.2277741, 1798603533.0419645, NULL, 11, false, NULL, 1, 0, 9, 9, 9, 9, 9, 1, '[0.039, 0.048, 0.068, 0.072, 0.064, 0.075, 0.058, 0.037, 0.027]', '[1000000001, 1000000000]', '{"value": {"value": 1.0, "low": 1.0, "high": 1.0}, "items": [{"item": 1000000001, "contribution": {"value": 0.5555555555555556, "low": 0.5555555555555556, "high": 0.5555555555555556}, "stand_ins": [], "speaks_for": {"value": 0.5555555555555556, "low": 0.5555555555555556, "high": 0.5555555555555556}}, {"item": 1000000000, "contribution": {"value": 0.4444444444444444, "low": 0.4444444444444444, "high": 0.4444444444444444}, "stand_ins": [], "speaks_for": {"value": 0.4444444444444444, "low": 0.4444444444444444, "high": 0.4444444444444444}}], "check": null, "has_signal": true, "brief": null, "people": null, "shown": 9, "careless": []}', NULL, false, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.campaigns VALUES (8, false, '{"title":"Survey","question":"What could be better?","k":2,"answers":6,"rounds":6,"algorithm":"pooled-filtering","options":{},"seed":0,"check_round":false,"lease_seconds":180.0,"hedging":false,"ask":"agree","opinions":true,"disagree":true,"objective":"proportional","task_size":8,"points":[],"more_points":true,"approve_points":false,"sign_off":false,"scale":{"kind":"rating","low":null,"high":null,"low_label":"","high_label":"","unit":""},"language":"en","context":"","consent":"","instructions":"","practice":false,"cost_limit":null,"quotas":[],"compared":[],"public_attributes":[],"segments":[],"suggestions":null,"report_columns":[],"introduction":"","platform":null,"pay":{"currency":"USD","per_answer":"0","base":"0","base_without_answers":false,"per_waiting_hour":"0","fee_percent":"0"},"spending_limit":null,"max_workers":null,"max_answers_per_worker":null,"joins_per_minute":null,"longest_wait_seconds":null,"closes_at":null,"time_zone":"UTC","attention_every":null,"min_answer_seconds":null}', 'finished', NULL, 'pooled-filtering', 9, 1798603533.4097574, 1798603533.466701, 1798603536.4717894, NULL, 7, false, NULL, 6, 0, 6, 6, 6, 6, 6, 7, '[0.036, 0.01, 0.031, 0.026, 0.012, 0.073]', '[0, 1]', '{"value": {"value": 0.6778285473824874, "low": 0.3561660046753558, "high": 1.0}, "items": [{"item": 0, "contribution": {"value": 0.10186760606591982, "low": 0.02180057809935261, "high": 0.3659781167628543}, "stand_ins": [], "speaks_for": {"value": 0.5793345920158374, "low": 0.2783675384133147, "high": 1.0}}, {"item": 1, "contribution": {"value": 0.09849395536665007, "low": 0.02058822647113102, "high": 0.36218102290522197}, "stand_ins": [], "speaks_for": {"value": 0.5759609413165676, "low": 0.27569913141483376, "high": 0.8333333333333334}}], "check": null, "has_signal": true, "brief": {"curve": [{"items": [0], "reach": {"value": 0.5793345920158374, "low": 0.2783675384133147, "high": 1.0}, "count": 6}, {"items": [0, 1], "reach": {"value": 0.6778285473824874, "low": 0.3561660046753558, "high": 1.0}, "count": 6}, {"items": [0, 1, 8], "reach": {"value": 0.748624129158467, "low": 0.4173506337618568, "high": 1.0}, "count": 6}, {"items": [0, 1, 8, 5], "reach": {"value": 0.7732485015194236, "low": 0.4397818914575795, "high": 1.0}, "count": 6}, {"items": [0, 1, 8, 5, 2], "reach": {"value": 0.7894237750539687, "low": 0.4548725962321506, "high": 1.0}, "count": 6}], "plain_voting": {"items": [0, 1], "reach": {"value": 0.6778285473824874, "low": 0.3561660046753558, "high": 1.0}, "count": 6}, "over_plain_voting": {"value": 0.0, "low": 0.0, "high": 0.0}, "next_best": [{"items": [0, 8], "reach": {"value": 0.6720072081922478, "low": 0.3513368779079408, "high": 1.0}, "count": 6}, {"items": [1, 8], "reach": {"value": 0.6666870309891679, "low": 0.3468672779956792, "high": 0.8828102406198401}, "count": 5}], "left_out": [], "themes": [], "segments": [], "weighted": false, "proven": null, "items": [{"item": 0, "seen": 6, "agree": 6, "disagree": 0, "passed": 0}, {"item": 1, "seen": 5, "agree": 5, "disagree": 0, "passed": 0}, {"item": 2, "seen": 5, "agree": 1, "disagree": 0, "passed": 0}, {"item": 3, "seen": 6, "agree": 0, "disagree": 0, "passed": 0}, {"item": 4, "seen": 6, "agree": 0, "disagree": 0, "passed": 0}, {"item": 5, "seen": 5, "agree": 0, "disagree": 0, "passed": 0}, {"item": 6, "seen": 4, "agree": 0, "disagree": 0, "passed": 0}, {"item": 7, "seen": 6, "agree": 0, "disagree": 1, "passed": 0}, {"item": 8, "seen": 5, "agree": 0, "disagree": 5, "passed": 0}], "groups": [], "common_ground": [], "splits": [], "compared": [], "counted": {"people": 6, "reached": 6, "saw_all": 5, "saw_none": 0, "are_everybody": false}, "opposition": [], "unpinned": null, "line_ups": null}, "people": 6, "shown": 9, "careless": []}', NULL, false, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.corrections VALUES (7, 1, 1, '{"1000000000": true, "1000000001": false, "1000000002": false}', false);
INSERT INTO public.invites VALUES (1, 1, '81805c3dd6143e9048fcf14cdf2b85e57c8da51410f79cd441d5a3263b7d97a3', 'a3c77f5e3fc85476e5b79cc1', '', NULL, 1798603507.6141565, NULL);
INSERT INTO public.invites VALUES (2, 1, '8680b060658ba815c1f0e6ddf1107362564ae03fe94637cf887112d42fe9afe2', '8987ff6c87c4845c9ca0176e', '', NULL, 1798603511.857778, NULL);
INSERT INTO public.invites VALUES (3, 1, '2235379d27b6ce19a816bc3907c27b8469fcd0d0fba43dcfb4ef2f3d1e3799ca', '68d93b76274d192a011f820a', '', NULL, 1798603515.284816, NULL);
INSERT INTO public.invites VALUES (4, 1, '9e2354e2813d3e71534a26bb504c83bc24e724729f69c517f9329bc28077b960', '2fb3e751ef56209c2496c7e7', '', NULL, 1798603521.628468, NULL);
INSERT INTO public.invites VALUES (5, 1, '75a855971aa85bf662d043cb4b6246caaf50c7f77256eb51df51c612c74b064d', '1fbdb97ce598fece1d90babf', '', NULL, 1798603529.0264132, NULL);
INSERT INTO public.invites VALUES (6, 1, '6882c9f2d1feadeeae291dc300c055bf9a681d4189bbab2fdae6dc9587d8622e', '151f954ea219c54b3a22726e', '', NULL, 1798603529.899448, NULL);
INSERT INTO public.invites VALUES (7, 1, '3b0b19afb633077a62266e07b57a30a5f20dbbab48595d740b7245516b69c0f6', 'c4ddc91749d8cf7737caec83', '', NULL, 1798603531.1901312, NULL);
INSERT INTO public.invites VALUES (8, 1, '2c30862f87bb0e32ed0f75f1b40f381ead9bbaef384696494afcf95b98686c7f', '083207776e469fe5ca6d381f', '', NULL, 1798603533.4216912, NULL);
INSERT INTO public.items VALUES (1, 0, 'c0', 'Idée 0 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 1, '{"ward": "N"}', NULL, NULL, 6, false, 1378370851683108903, NULL);
INSERT INTO public.items VALUES (1, 3, 'c3', 'Idée 3 🌳 wants better shops', NULL, NULL, NULL, false, false, false, 4, '{"ward": "N"}', NULL, NULL, 6, false, 6109796447441725811, NULL);
INSERT INTO public.items VALUES (1, 4, 'c4', 'Idée 4 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 5, '{"ward": "N"}', NULL, NULL, 6, false, 7819425114450846784, NULL);
INSERT INTO public.items VALUES (1, 5, 'c5', 'Idée 5 🌳 wants better parks', NULL, NULL, NULL, false, false, false, 1, '{"ward": "S"}', NULL, NULL, 6, false, -4738913262764199885, NULL);
INSERT INTO public.items VALUES (1, 6, 'c6', 'Idée 6 🌳 wants better homes', NULL, NULL, NULL, false, false, false, 2, '{"ward": "N"}', NULL, NULL, 6, false, 843298770692091875, NULL);
INSERT INTO public.items VALUES (1, 7, 'c7', 'Idée 7 🌳 wants better shops', NULL, NULL, NULL, false, false, false, 3, '{"ward": "N"}', NULL, NULL, 6, false, 5594217388760237815, NULL);
INSERT INTO public.items VALUES (1, 8, 'c8', 'Idée 8 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 4, '{"ward": "S"}', NULL, NULL, 6, false, -5959815141306646638, NULL);
INSERT INTO public.items VALUES (1, 9, 'c9', 'Idée 9 🌳 wants better parks', NULL, NULL, NULL, false, false, false, 5, '{"ward": "N"}', NULL, NULL, 6, false, 1814028452459602190, NULL);
INSERT INTO public.items VALUES (1, 10, 'c10', 'Idée 10 🌳 wants better homes', NULL, NULL, NULL, false, false, false, 1, '{"ward": "N"}', NULL, NULL, 6, false, 6967931920930023576, NULL);
INSERT INTO public.items VALUES (1, 11, 'c11', 'Idée 11 🌳 wants better shops', NULL, NULL, NULL, false, false, false, 2, '{"ward": "S"}', NULL, NULL, 6, false, 7544290577854866648, NULL);
INSERT INTO public.items VALUES (1, 12, 'c12', 'Idée 12 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 3, '{"ward": "N"}', NULL, NULL, 6, false, 2471569366503722304, NULL);
INSERT INTO public.items VALUES (1, 13, 'c13', 'Idée 13 🌳 wants better parks', NULL, NULL, NULL, false, false, false, 4, '{"ward": "N"}', NULL, NULL, 6, false, -8744048110314316340, NULL);
INSERT INTO public.items VALUES (1, 14, 'c14', 'Idée 14 🌳 wants better homes', NULL, NULL, NULL, false, false, false, 5, '{"ward": "S"}', NULL, NULL, 6, false, 3922552744774005635, NULL);
INSERT INTO public.items VALUES (1, 15, 'c15', 'Idée 15 🌳 wants better shops', NULL, NULL, NULL, false, false, false, 1, '{"ward": "N"}', NULL, NULL, 6, false, -565051165770862182, NULL);
INSERT INTO public.items VALUES (1, 16, 'c16', 'Idée 16 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 2, '{"ward": "N"}', NULL, NULL, 6, false, 4745010049650145334, NULL);
INSERT INTO public.items VALUES (1, 17, 'c17', 'Idée 17 🌳 wants better parks', NULL, NULL, NULL, false, false, false, 3, '{"ward": "S"}', NULL, NULL, 6, false, 947281578968256065, NULL);
INSERT INTO public.items VALUES (1, 18, 'c18', 'Idée 18 🌳 wants better homes', NULL, NULL, NULL, false, false, false, 4, '{"ward": "N"}', NULL, NULL, 6, false, -1431417245201720480, NULL);
INSERT INTO public.items VALUES (1, 19, 'c19', 'Idée 19 🌳 wants better shops', NULL, NULL, NULL, false, false, false, 5, '{"ward": "N"}', NULL, NULL, 6, false, -3373218258678203981, NULL);
INSERT INTO public.items VALUES (1, 20, 'c20', 'Idée 20 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 1, '{"ward": "S"}', NULL, NULL, 6, false, 2277002167902511585, NULL);
INSERT INTO public.items VALUES (1, 21, 'c21', 'Idée 21 🌳 wants better parks', NULL, NULL, NULL, false, false, false, 2, '{"ward": "N"}', NULL, NULL, 6, false, 8103262626227180694, NULL);
INSERT INTO public.items VALUES (1, 22, 'c22', 'Idée 22 🌳 wants better homes', NULL, NULL, NULL, false, false, false, 3, '{"ward": "N"}', NULL, NULL, 6, false, 7484857081811661591, NULL);
INSERT INTO public.items VALUES (3, 1, 'c1', 'Idée 1 🌳 wants better parks', NULL, NULL, NULL, true, false, false, 2, '{"ward": "N"}', NULL, NULL, 6, false, 3966014529678095783, NULL);
INSERT INTO public.items VALUES (1, 1, 'c1', 'Idée 1 🌳 wants better parks', NULL, NULL, NULL, true, false, false, 2, '{"ward": "N"}', NULL, NULL, 6, false, 3966014529678095783, NULL);
INSERT INTO public.items VALUES (1, 2, 'c2', 'Idée 2 🌳 wants better homes', NULL, NULL, NULL, false, true, false, 3, '{"ward": "S"}', NULL, NULL, 6, false, 2634455277583825273, NULL);
INSERT INTO public.items VALUES (1, 23, 'c23', 'Idée 23 🌳 wants better shops', NULL, NULL, NULL, false, false, false, 4, '{"ward": "S"}', 1, NULL, 6, false, 3531695333603161290, NULL);
INSERT INTO public.items VALUES (2, 0, 'c0', 'Idée 0 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 1, '{"ward": "N"}', NULL, NULL, 6, false, 1378370851683108903, NULL);
INSERT INTO public.items VALUES (2, 3, 'c3', 'Idée 3 🌳 wants better shops', NULL, NULL, NULL, false, false, false, 4, '{"ward": "N"}', NULL, NULL, 6, false, 6109796447441725811, NULL);
INSERT INTO public.items VALUES (2, 4, 'c4', 'Idée 4 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 5, '{"ward": "N"}', NULL, NULL, 6, false, 7819425114450846784, NULL);
INSERT INTO public.items VALUES (2, 5, 'c5', 'Idée 5 🌳 wants better parks', NULL, NULL, NULL, false, false, false, 1, '{"ward": "S"}', NULL, NULL, 6, false, -4738913262764199885, NULL);
INSERT INTO public.items VALUES (2, 6, 'c6', 'Idée 6 🌳 wants better homes', NULL, NULL, NULL, false, false, false, 2, '{"ward": "N"}', NULL, NULL, 6, false, 843298770692091875, NULL);
INSERT INTO public.items VALUES (2, 7, 'c7', 'Idée 7 🌳 wants better shops', NULL, NULL, NULL, false, false, false, 3, '{"ward": "N"}', NULL, NULL, 6, false, 5594217388760237815, NULL);
INSERT INTO public.items VALUES (2, 8, 'c8', 'Idée 8 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 4, '{"ward": "S"}', NULL, NULL, 6, false, -5959815141306646638, NULL);
INSERT INTO public.items VALUES (2, 9, 'c9', 'Idée 9 🌳 wants better parks', NULL, NULL, NULL, false, false, false, 5, '{"ward": "N"}', NULL, NULL, 6, false, 1814028452459602190, NULL);
INSERT INTO public.items VALUES (2, 10, 'c10', 'Idée 10 🌳 wants better homes', NULL, NULL, NULL, false, false, false, 1, '{"ward": "N"}', NULL, NULL, 6, false, 6967931920930023576, NULL);
INSERT INTO public.items VALUES (2, 11, 'c11', 'Idée 11 🌳 wants better shops', NULL, NULL, NULL, false, false, false, 2, '{"ward": "S"}', NULL, NULL, 6, false, 7544290577854866648, NULL);
INSERT INTO public.items VALUES (2, 12, 'c12', 'Idée 12 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 3, '{"ward": "N"}', NULL, NULL, 6, false, 2471569366503722304, NULL);
INSERT INTO public.items VALUES (2, 13, 'c13', 'Idée 13 🌳 wants better parks', NULL, NULL, NULL, false, false, false, 4, '{"ward": "N"}', NULL, NULL, 6, false, -8744048110314316340, NULL);
INSERT INTO public.items VALUES (2, 14, 'c14', 'Idée 14 🌳 wants better homes', NULL, NULL, NULL, false, false, false, 5, '{"ward": "S"}', NULL, NULL, 6, false, 3922552744774005635, NULL);
INSERT INTO public.items VALUES (2, 15, 'c15', 'Idée 15 🌳 wants better shops', NULL, NULL, NULL, false, false, false, 1, '{"ward": "N"}', NULL, NULL, 6, false, -565051165770862182, NULL);
INSERT INTO public.items VALUES (2, 16, 'c16', 'Idée 16 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 2, '{"ward": "N"}', NULL, NULL, 6, false, 4745010049650145334, NULL);
INSERT INTO public.items VALUES (2, 17, 'c17', 'Idée 17 🌳 wants better parks', NULL, NULL, NULL, false, false, false, 3, '{"ward": "S"}', NULL, NULL, 6, false, 947281578968256065, NULL);
INSERT INTO public.items VALUES (2, 18, 'c18', 'Idée 18 🌳 wants better homes', NULL, NULL, NULL, false, false, false, 4, '{"ward": "N"}', NULL, NULL, 6, false, -1431417245201720480, NULL);
INSERT INTO public.items VALUES (2, 19, 'c19', 'Idée 19 🌳 wants better shops', NULL, NULL, NULL, false, false, false, 5, '{"ward": "N"}', NULL, NULL, 6, false, -3373218258678203981, NULL);
INSERT INTO public.items VALUES (2, 20, 'c20', 'Idée 20 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 1, '{"ward": "S"}', NULL, NULL, 6, false, 2277002167902511585, NULL);
INSERT INTO public.items VALUES (2, 21, 'c21', 'Idée 21 🌳 wants better parks', NULL, NULL, NULL, false, false, false, 2, '{"ward": "N"}', NULL, NULL, 6, false, 8103262626227180694, NULL);
INSERT INTO public.items VALUES (2, 22, 'c22', 'Idée 22 🌳 wants better homes', NULL, NULL, NULL, false, false, false, 3, '{"ward": "N"}', NULL, NULL, 6, false, 7484857081811661591, NULL);
INSERT INTO public.items VALUES (2, 1, 'c1', 'Idée 1 🌳 wants better parks', NULL, NULL, NULL, true, false, false, 2, '{"ward": "N"}', NULL, NULL, 6, false, 3966014529678095783, NULL);
INSERT INTO public.items VALUES (2, 2, 'c2', 'Idée 2 🌳 wants better homes', NULL, NULL, NULL, false, true, false, 3, '{"ward": "S"}', NULL, NULL, 6, false, 2634455277583825273, NULL);
INSERT INTO public.items VALUES (2, 23, 'c23', 'Idée 23 🌳 wants better shops', NULL, NULL, NULL, false, false, false, 4, '{"ward": "S"}', 1, NULL, 6, false, 3531695333603161290, NULL);
INSERT INTO public.items VALUES (3, 0, 'c0', 'Idée 0 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 1, '{"ward": "N"}', NULL, NULL, 6, false, 1378370851683108903, NULL);
INSERT INTO public.items VALUES (3, 2, 'c2', 'Idée 2 🌳 wants better homes', NULL, NULL, NULL, false, false, false, 3, '{"ward": "S"}', NULL, NULL, 6, false, 2634455277583825273, NULL);
INSERT INTO public.items VALUES (3, 3, 'c3', 'Idée 3 🌳 wants better shops', NULL, NULL, NULL, false, false, false, 4, '{"ward": "N"}', NULL, NULL, 6, false, 6109796447441725811, NULL);
INSERT INTO public.items VALUES (3, 4, 'c4', 'Idée 4 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 5, '{"ward": "N"}', NULL, NULL, 6, false, 7819425114450846784, NULL);
INSERT INTO public.items VALUES (3, 5, 'c5', 'Idée 5 🌳 wants better parks', NULL, NULL, NULL, false, false, false, 1, '{"ward": "S"}', NULL, NULL, 6, false, -4738913262764199885, NULL);
INSERT INTO public.items VALUES (3, 6, 'c6', 'Idée 6 🌳 wants better homes', NULL, NULL, NULL, false, false, false, 2, '{"ward": "N"}', NULL, NULL, 6, false, 843298770692091875, NULL);
INSERT INTO public.items VALUES (3, 7, 'c7', 'Idée 7 🌳 wants better shops', NULL, NULL, NULL, false, false, false, 3, '{"ward": "N"}', NULL, NULL, 6, false, 5594217388760237815, NULL);
INSERT INTO public.items VALUES (3, 8, 'c8', 'Idée 8 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 4, '{"ward": "S"}', NULL, NULL, 6, false, -5959815141306646638, NULL);
INSERT INTO public.items VALUES (3, 9, 'c9', 'Idée 9 🌳 wants better parks', NULL, NULL, NULL, false, false, false, 5, '{"ward": "N"}', NULL, NULL, 6, false, 1814028452459602190, NULL);
INSERT INTO public.items VALUES (3, 10, 'c10', 'Idée 10 🌳 wants better homes', NULL, NULL, NULL, false, false, false, 1, '{"ward": "N"}', NULL, NULL, 6, false, 6967931920930023576, NULL);
INSERT INTO public.items VALUES (3, 11, 'c11', 'Idée 11 🌳 wants better shops', NULL, NULL, NULL, false, false, false, 2, '{"ward": "S"}', NULL, NULL, 6, false, 7544290577854866648, NULL);
INSERT INTO public.items VALUES (3, 12, 'c12', 'Idée 12 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 3, '{"ward": "N"}', NULL, NULL, 6, false, 2471569366503722304, NULL);
INSERT INTO public.items VALUES (3, 13, 'c13', 'Idée 13 🌳 wants better parks', NULL, NULL, NULL, false, false, false, 4, '{"ward": "N"}', NULL, NULL, 6, false, -8744048110314316340, NULL);
INSERT INTO public.items VALUES (3, 14, 'c14', 'Idée 14 🌳 wants better homes', NULL, NULL, NULL, false, false, false, 5, '{"ward": "S"}', NULL, NULL, 6, false, 3922552744774005635, NULL);
INSERT INTO public.items VALUES (3, 15, 'c15', 'Idée 15 🌳 wants better shops', NULL, NULL, NULL, false, false, false, 1, '{"ward": "N"}', NULL, NULL, 6, false, -565051165770862182, NULL);
INSERT INTO public.items VALUES (3, 16, 'c16', 'Idée 16 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 2, '{"ward": "N"}', NULL, NULL, 6, false, 4745010049650145334, NULL);
INSERT INTO public.items VALUES (3, 17, 'c17', 'Idée 17 🌳 wants better parks', NULL, NULL, NULL, false, false, false, 3, '{"ward": "S"}', NULL, NULL, 6, false, 947281578968256065, NULL);
INSERT INTO public.items VALUES (3, 18, 'c18', 'Idée 18 🌳 wants better homes', NULL, NULL, NULL, false, false, false, 4, '{"ward": "N"}', NULL, NULL, 6, false, -1431417245201720480, NULL);
INSERT INTO public.items VALUES (3, 19, 'c19', 'Idée 19 🌳 wants better shops', NULL, NULL, NULL, false, false, false, 5, '{"ward": "N"}', NULL, NULL, 6, false, -3373218258678203981, NULL);
INSERT INTO public.items VALUES (3, 20, 'c20', 'Idée 20 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 1, '{"ward": "S"}', NULL, NULL, 6, false, 2277002167902511585, NULL);
INSERT INTO public.items VALUES (3, 21, 'c21', 'Idée 21 🌳 wants better parks', NULL, NULL, NULL, false, false, false, 2, '{"ward": "N"}', NULL, NULL, 6, false, 8103262626227180694, NULL);
INSERT INTO public.items VALUES (3, 22, 'c22', 'Idée 22 🌳 wants better homes', NULL, NULL, NULL, false, false, false, 3, '{"ward": "N"}', NULL, NULL, 6, false, 7484857081811661591, NULL);
INSERT INTO public.items VALUES (4, 0, 'c0', 'Idée 0 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 1, '{"ward": "N"}', NULL, NULL, 6, false, 1378370851683108903, NULL);
INSERT INTO public.items VALUES (4, 2, 'c2', 'Idée 2 🌳 wants better homes', NULL, NULL, NULL, false, false, false, 3, '{"ward": "S"}', NULL, NULL, 6, false, 2634455277583825273, NULL);
INSERT INTO public.items VALUES (4, 3, 'c3', 'Idée 3 🌳 wants better shops', NULL, NULL, NULL, false, false, false, 4, '{"ward": "N"}', NULL, NULL, 6, false, 6109796447441725811, NULL);
INSERT INTO public.items VALUES (4, 4, 'c4', 'Idée 4 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 5, '{"ward": "N"}', NULL, NULL, 6, false, 7819425114450846784, NULL);
INSERT INTO public.items VALUES (4, 5, 'c5', 'Idée 5 🌳 wants better parks', NULL, NULL, NULL, false, false, false, 1, '{"ward": "S"}', NULL, NULL, 6, false, -4738913262764199885, NULL);
INSERT INTO public.items VALUES (4, 6, 'c6', 'Idée 6 🌳 wants better homes', NULL, NULL, NULL, false, false, false, 2, '{"ward": "N"}', NULL, NULL, 6, false, 843298770692091875, NULL);
INSERT INTO public.items VALUES (4, 7, 'c7', 'Idée 7 🌳 wants better shops', NULL, NULL, NULL, false, false, false, 3, '{"ward": "N"}', NULL, NULL, 6, false, 5594217388760237815, NULL);
INSERT INTO public.items VALUES (4, 8, 'c8', 'Idée 8 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 4, '{"ward": "S"}', NULL, NULL, 6, false, -5959815141306646638, NULL);
INSERT INTO public.items VALUES (4, 9, 'c9', 'Idée 9 🌳 wants better parks', NULL, NULL, NULL, false, false, false, 5, '{"ward": "N"}', NULL, NULL, 6, false, 1814028452459602190, NULL);
INSERT INTO public.items VALUES (4, 10, 'c10', 'Idée 10 🌳 wants better homes', NULL, NULL, NULL, false, false, false, 1, '{"ward": "N"}', NULL, NULL, 6, false, 6967931920930023576, NULL);
INSERT INTO public.items VALUES (4, 11, 'c11', 'Idée 11 🌳 wants better shops', NULL, NULL, NULL, false, false, false, 2, '{"ward": "S"}', NULL, NULL, 6, false, 7544290577854866648, NULL);
INSERT INTO public.items VALUES (4, 12, 'c12', 'Idée 12 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 3, '{"ward": "N"}', NULL, NULL, 6, false, 2471569366503722304, NULL);
INSERT INTO public.items VALUES (4, 13, 'c13', 'Idée 13 🌳 wants better parks', NULL, NULL, NULL, false, false, false, 4, '{"ward": "N"}', NULL, NULL, 6, false, -8744048110314316340, NULL);
INSERT INTO public.items VALUES (4, 14, 'c14', 'Idée 14 🌳 wants better homes', NULL, NULL, NULL, false, false, false, 5, '{"ward": "S"}', NULL, NULL, 6, false, 3922552744774005635, NULL);
INSERT INTO public.items VALUES (4, 15, 'c15', 'Idée 15 🌳 wants better shops', NULL, NULL, NULL, false, false, false, 1, '{"ward": "N"}', NULL, NULL, 6, false, -565051165770862182, NULL);
INSERT INTO public.items VALUES (4, 16, 'c16', 'Idée 16 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 2, '{"ward": "N"}', NULL, NULL, 6, false, 4745010049650145334, NULL);
INSERT INTO public.items VALUES (4, 17, 'c17', 'Idée 17 🌳 wants better parks', NULL, NULL, NULL, false, false, false, 3, '{"ward": "S"}', NULL, NULL, 6, false, 947281578968256065, NULL);
INSERT INTO public.items VALUES (4, 18, 'c18', 'Idée 18 🌳 wants better homes', NULL, NULL, NULL, false, false, false, 4, '{"ward": "N"}', NULL, NULL, 6, false, -1431417245201720480, NULL);
INSERT INTO public.items VALUES (4, 19, 'c19', 'Idée 19 🌳 wants better shops', NULL, NULL, NULL, false, false, false, 5, '{"ward": "N"}', NULL, NULL, 6, false, -3373218258678203981, NULL);
INSERT INTO public.items VALUES (4, 20, 'c20', 'Idée 20 🌳 wants better buses', NULL, NULL, NULL, false, false, false, 1, '{"ward": "S"}', NULL, NULL, 6, false, 2277002167902511585, NULL);
INSERT INTO public.items VALUES (4, 21, 'c21', 'Idée 21 🌳 wants better parks', NULL, NULL, NULL, false, false, false, 2, '{"ward": "N"}', NULL, NULL, 6, false, 8103262626227180694, NULL);
INSERT INTO public.items VALUES (4, 22, 'c22', 'Idée 22 🌳 wants better homes', NULL, NULL, NULL, false, false, false, 3, '{"ward": "N"}', NULL, NULL, 6, false, 7484857081811661591, NULL);
INSERT INTO public.items VALUES (4, 1, 'c1', 'Idée 1 🌳 wants better parks', NULL, NULL, NULL, true, false, false, 2, '{"ward": "N"}', NULL, 'Parks', 6, false, 3966014529678095783, NULL);
INSERT INTO public.items VALUES (5, 0, 'park', 'park', NULL, NULL, NULL, false, false, false, NULL, NULL, NULL, NULL, 1, false, -980940072874938536, NULL);
INSERT INTO public.items VALUES (5, 1, 'pond', 'pond', NULL, NULL, NULL, false, false, false, NULL, NULL, NULL, NULL, 1, false, 8536496474873479226, NULL);
INSERT INTO public.items VALUES (5, 2, 'gym', 'gym', NULL, NULL, NULL, false, false, false, NULL, NULL, NULL, NULL, 1, false, 5402560024385130598, NULL);
INSERT INTO public.items VALUES (6, 0, 'r0', 'Réponse 0 wants better buses', NULL, NULL, NULL, false, false, false, NULL, '{"w": "N"}', NULL, NULL, 6, false, 8218440102428066400, NULL);
INSERT INTO public.items VALUES (6, 1, 'r1', 'Réponse 1 wants better parks', NULL, NULL, NULL, false, false, false, NULL, '{"w": "N"}', NULL, NULL, 6, false, -1369010970095417005, NULL);
INSERT INTO public.items VALUES (6, 2, 'r2', 'Réponse 2 wants better homes', NULL, NULL, NULL, false, false, false, NULL, '{"w": "N"}', NULL, NULL, 6, false, -2767515184004543564, NULL);
INSERT INTO public.items VALUES (6, 3, 'r3', 'Réponse 3 wants better buses', NULL, NULL, NULL, false, false, false, NULL, '{"w": "N"}', NULL, NULL, 6, false, 4349270460813464267, NULL);
INSERT INTO public.items VALUES (6, 4, 'r4', 'Réponse 4 wants better parks', NULL, NULL, NULL, false, false, false, NULL, '{"w": "N"}', NULL, NULL, 6, false, 6650596484853214161, NULL);
INSERT INTO public.items VALUES (6, 5, 'r5', 'Réponse 5 wants better homes', NULL, NULL, NULL, false, false, false, NULL, '{"w": "N"}', NULL, NULL, 6, false, -5975763330807643276, NULL);
INSERT INTO public.items VALUES (6, 6, 'r6', 'Réponse 6 wants better buses', NULL, NULL, NULL, false, false, false, NULL, '{"w": "N"}', NULL, NULL, 6, false, 8416157643821630638, NULL);
INSERT INTO public.items VALUES (6, 7, 'r7', 'Réponse 7 wants better parks', NULL, NULL, NULL, false, false, false, NULL, '{"w": "N"}', NULL, NULL, 6, false, -3246103229624697045, NULL);
INSERT INTO public.items VALUES (6, 8, 'r8', 'Réponse 8 wants better homes', NULL, NULL, NULL, false, false, false, NULL, '{"w": "N"}', NULL, NULL, 6, false, 845377399371233886, NULL);
INSERT INTO public.items VALUES (7, 0, 'r0', 'Réponse 0 wants better buses', NULL, NULL, NULL, false, false, false, NULL, '{"w": "N"}', NULL, NULL, 6, false, 8218440102428066400, NULL);
INSERT INTO public.items VALUES (7, 1, 'r1', 'Réponse 1 wants better parks', NULL, NULL, NULL, false, false, false, NULL, '{"w": "N"}', NULL, NULL, 6, false, -1369010970095417005, NULL);
INSERT INTO public.items VALUES (7, 2, 'r2', 'Réponse 2 wants better homes', NULL, NULL, NULL, false, false, false, NULL, '{"w": "N"}', NULL, NULL, 6, false, -2767515184004543564, NULL);
INSERT INTO public.items VALUES (7, 3, 'r3', 'Réponse 3 wants better buses', NULL, NULL, NULL, false, false, false, NULL, '{"w": "N"}', NULL, NULL, 6, false, 4349270460813464267, NULL);
INSERT INTO public.items VALUES (7, 4, 'r4', 'Réponse 4 wants better parks', NULL, NULL, NULL, false, false, false, NULL, '{"w": "N"}', NULL, NULL, 6, false, 6650596484853214161, NULL);
INSERT INTO public.items VALUES (7, 5, 'r5', 'Réponse 5 wants better homes', NULL, NULL, NULL, false, false, false, NULL, '{"w": "N"}', NULL, NULL, 6, false, -5975763330807643276, NULL);
INSERT INTO public.items VALUES (7, 6, 'r6', 'Réponse 6 wants better buses', NULL, NULL, NULL, false, false, false, NULL, '{"w": "N"}', NULL, NULL, 6, false, 8416157643821630638, NULL);
INSERT INTO public.items VALUES (7, 7, 'r7', 'Réponse 7 wants better parks', NULL, NULL, NULL, false, false, false, NULL, '{"w": "N"}', NULL, NULL, 6, false, -3246103229624697045, NULL);
INSERT INTO public.items VALUES (7, 8, 'r8', 'Réponse 8 wants better homes', NULL, NULL, NULL, false, false, false, NULL, '{"w": "N"}', NULL, NULL, 6, false, 845377399371233886, NULL);
INSERT INTO public.items VALUES (8, 0, 'r0', 'Réponse 0 wants better buses', NULL, NULL, NULL, false, false, false, NULL, '{"w": "N"}', NULL, NULL, 6, false, 8218440102428066400, NULL);
INSERT INTO public.items VALUES (8, 1, 'r1', 'Réponse 1 wants better parks', NULL, NULL, NULL, false, false, false, NULL, '{"w": "N"}', NULL, NULL, 6, false, -1369010970095417005, NULL);
INSERT INTO public.items VALUES (8, 2, 'r2', 'Réponse 2 wants better homes', NULL, NULL, NULL, false, false, false, NULL, '{"w": "N"}', NULL, NULL, 6, false, -2767515184004543564, NULL);
INSERT INTO public.items VALUES (8, 3, 'r3', 'Réponse 3 wants better buses', NULL, NULL, NULL, false, false, false, NULL, '{"w": "N"}', NULL, NULL, 6, false, 4349270460813464267, NULL);
INSERT INTO public.items VALUES (8, 4, 'r4', 'Réponse 4 wants better parks', NULL, NULL, NULL, false, false, false, NULL, '{"w": "N"}', NULL, NULL, 6, false, 6650596484853214161, NULL);
INSERT INTO public.items VALUES (8, 5, 'r5', 'Réponse 5 wants better homes', NULL, NULL, NULL, false, false, false, NULL, '{"w": "N"}', NULL, NULL, 6, false, -5975763330807643276, NULL);
INSERT INTO public.items VALUES (8, 6, 'r6', 'Réponse 6 wants better buses', NULL, NULL, NULL, false, false, false, NULL, '{"w": "N"}', NULL, NULL, 6, false, 8416157643821630638, NULL);
INSERT INTO public.items VALUES (8, 7, 'r7', 'Réponse 7 wants better parks', NULL, NULL, NULL, false, false, false, NULL, '{"w": "N"}', NULL, NULL, 6, false, -3246103229624697045, NULL);
INSERT INTO public.items VALUES (8, 8, 'r8', 'Réponse 8 wants better homes', NULL, NULL, NULL, false, false, false, NULL, '{"w": "N"}', NULL, NULL, 6, false, 845377399371233886, NULL);
INSERT INTO public.points VALUES (6, 1000000000, 'point-1', 'buses', '4da014218dcf86f9', 'kept', true, NULL, NULL, false, 0, false);
INSERT INTO public.points VALUES (6, 1000000001, 'point-2', 'homes', 'cd6688d7eb595563', 'kept', false, 1, NULL, false, 0, false);
INSERT INTO public.points VALUES (6, 1000000002, 'point-3', 'parks', '04fa179b2cd9148c', 'kept', false, 1, NULL, false, 0, false);
INSERT INTO public.points VALUES (7, 1000000000, 'point-1', 'Reworded 🌳', '4da014218dcf86f9', 'kept', true, NULL, NULL, true, 0, true);
INSERT INTO public.points VALUES (7, 1000000001, 'point-2', 'parks', '04fa179b2cd9148c', 'kept', true, NULL, NULL, false, 0, true);
INSERT INTO public.points VALUES (7, 1000000002, 'point-3', 'homes', 'cd6688d7eb595563', 'merged', true, NULL, 1000000001, false, 0, true);
INSERT INTO public.rounds VALUES (1, 1, 'pooled-filtering', 0, 44, 3, 1, 16, '[]', 23, '{}', 0.045090801000696956, 1798603508.1684835, 1798603509.6567886, '[21, 18, 20, 6, 13, 17, 16, 10, 22, 5, 14, 0, 1, 4, 8, 12, 9, 19, 11, 7, 15, 3]');
INSERT INTO public.rounds VALUES (1, 2, 'pooled-filtering', 15, 29, 2, 17, 15, '[1, 20, 15]', 21, '{}', 0.6471163090000118, 1798603510.4778786, NULL, '[1, 8, 3, 20, 15, 10, 6, 22, 14, 11, 18, 7, 4, 23, 19, 0, 5, 16, 21, 12, 17, 13, 9]');
INSERT INTO public.rounds VALUES (2, 1, 'pooled-filtering', 0, 44, 3, 1, 19, '[]', 23, '{}', 0.06043666400000802, 1798603512.4852228, 1798603514.283031, NULL);
INSERT INTO public.rounds VALUES (2, 2, 'pooled-filtering', 15, 29, 2, 20, 15, '[1, 10, 8]', 16, '{}', 0.3962772599998061, 1798603514.7699623, NULL, NULL);
INSERT INTO public.rounds VALUES (3, 1, 'pooled-filtering', 0, 44, 3, 1, 15, '[]', 23, '{}', 0.055076568000004045, 1798603515.7701657, 1798603517.210877, '[21, 18, 20, 6, 13, 17, 16, 10, 22, 2, 5, 14, 0, 1, 4, 8, 12, 9, 19, 11, 7, 15, 3]');
INSERT INTO public.rounds VALUES (3, 2, 'pooled-filtering', 15, 29, 2, 16, 15, '[1, 15, 8]', 20, '{}', 0.14528296299977228, 1798603517.443425, 1798603518.2726517, '[1, 15, 8, 20, 2, 14, 10, 6, 22, 18, 5, 11, 0, 7, 17, 3, 16, 19, 21, 12, 13, 4, 9]');
INSERT INTO public.rounds VALUES (3, 3, 'pooled-filtering', 30, 14, 1, 31, 14, '[1, 10, 17]', 18, '{}', 0.141635557999507, 1798603518.4546273, 1798603519.4983473, '[1, 8, 15, 10, 17, 20, 2, 14, 6, 22, 5, 11, 0, 7, 3, 18, 16, 19, 21, 12, 13, 9, 4]');
INSERT INTO public.rounds VALUES (3, 4, 'pooled-filtering', 44, 12, 1, 45, 11, '[1, 8, 15]', 3, '{"check": {"selection": [1, 8, 15], "top_singles": [0, 16, 17], "random": [1, 16, 20]}}', 0.09714245400027721, 1798603521.4360673, NULL, '[1, 8, 15, 0, 16, 17, 20, 9, 5, 4, 13, 21, 12, 11, 19, 7, 3, 6, 18, 2, 10, 14, 22]');
INSERT INTO public.rounds VALUES (4, 1, 'pooled-filtering', 0, 44, 3, 1, 15, '[]', 23, '{}', 0.014474769000116794, 1798603521.7388828, 1798603522.6048417, NULL);
INSERT INTO public.rounds VALUES (4, 2, 'pooled-filtering', 15, 29, 2, 16, 15, '[1, 16, 11]', 20, '{}', 0.32865970300008485, 1798603523.0546703, 1798603523.759583, NULL);
INSERT INTO public.rounds VALUES (4, 3, 'pooled-filtering', 30, 14, 1, 31, 14, '[1, 6, 8]', 21, '{}', 0.6452114230005463, 1798603524.4492402, 1798603525.4140842, NULL);
INSERT INTO public.rounds VALUES (6, 1, 'pooled-filtering', 0, 80, 6, 1, 1, '[]', NULL, '{"stage": "write"}', 0.014291172999946866, 1798603530.1075125, 1798603530.239966, NULL);
INSERT INTO public.rounds VALUES (6, 2, 'pooled-filtering', 1, 79, 5, 2, 11, '[]', 3, '{"stage": "try"}', 0.00436370999977953, 1798603530.340916, NULL, NULL);
INSERT INTO public.rounds VALUES (7, 1, 'pooled-filtering', 0, 80, 6, 1, 9, '[]', 3, '{"stage": "count"}', 0.008868685999914305, 1798603531.3924716, 1798603531.9757292, NULL);
INSERT INTO public.rounds VALUES (8, 1, 'pooled-filtering', 0, 6, 6, 1, 1, '[]', 9, '{}', 0.05096351200063509, 1798603533.6180203, 1798603533.7377067, '[6, 7, 2, 5, 0, 3, 1, 4, 8]');
INSERT INTO public.rounds VALUES (8, 2, 'pooled-filtering', 1, 5, 5, 2, 1, '[1, 0]', 9, '{}', 0.23402358300063497, 1798603534.0562305, 1798603534.116434, '[1, 0, 8, 5, 4, 6, 2, 7, 3]');
INSERT INTO public.rounds VALUES (8, 3, 'pooled-filtering', 2, 4, 4, 3, 1, '[0, 1]', 9, '{}', 0.056978771000103734, 1798603534.1995351, 1798603534.2819388, '[0, 1, 5, 2, 7, 4, 8, 6, 3]');
INSERT INTO public.rounds VALUES (8, 4, 'pooled-filtering', 3, 3, 3, 4, 1, '[0, 1]', 9, '{}', 0.19072181499996077, 1798603534.5831366, 1798603534.6838477, '[0, 1, 2, 5, 8, 6, 4, 7, 3]');
INSERT INTO public.rounds VALUES (8, 5, 'pooled-filtering', 4, 2, 2, 5, 1, '[0, 1]', 9, '{}', 0.13675790800061804, 1798603534.8898656, 1798603534.9626153, '[0, 1, 5, 2, 3, 8, 4, 7, 6]');
INSERT INTO public.rounds VALUES (8, 6, 'pooled-filtering', 5, 1, 1, 6, 1, '[0, 1]', 9, '{}', 0.16612012699988554, 1798603535.206462, 1798603535.379032, '[0, 1, 2, 8, 5, 6, 4, 7, 3]');
INSERT INTO public.tasks VALUES (1, 1, 1, 12, '[8, 11, 16, 15, 2, 0]', NULL, 'answered', 0, 1798603508.4049225, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 2, 1, 1, '[21, 20, 22, 14, 6, 18]', NULL, 'answered', 0, 1798603508.510902, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 3, 1, 9, '[6, 0, 14, 8, 20, 1]', NULL, 'answered', 0, 1798603508.6371331, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 4, 1, 0, '[21, 13, 1, 18, 7, 20]', NULL, 'answered', 0, 1798603508.7331388, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 5, 1, 4, '[3, 17, 10, 4, 0, 6]', NULL, 'answered', 0, 1798603508.7528045, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 6, 1, 7, '[4, 3, 13, 21, 22, 10]', NULL, 'answered', 0, 1798603508.7798436, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 7, 1, 14, '[9, 3, 13, 14, 10, 20]', NULL, 'answered', 0, 1798603508.8522441, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 8, 1, 5, '[5, 19, 2, 4, 16, 9]', NULL, 'answered', 0, 1798603508.8745172, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 9, 1, 10, '[19, 22, 15, 6, 18, 4]', NULL, 'answered', 0, 1798603508.89833, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 10, 1, 6, '[7, 8, 21, 5, 2, 0]', NULL, 'withdrawn', 0, NULL, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 11, 1, 8, '[12, 19, 7, 18, 17, 5]', NULL, 'answered', 0, 1798603509.2675042, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 12, 1, 13, '[9, 11, 1, 12, 17, 16]', NULL, 'answered', 0, 1798603509.3093507, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 13, 1, 3, '[10, 12, 8, 15, 11, 17]', NULL, 'answered', 0, 1798603509.3721242, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 14, 1, 11, '[13, 4, 1, 19, 3, 7]', NULL, 'answered', 0, 1798603509.5767505, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 15, 1, 2, '[5, 12, 22, 9, 19, 14]', NULL, 'answered', 0, 1798603509.588699, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 16, 1, 15, '[7, 8, 21, 5, 0, 17]', NULL, 'answered', 0, 1798603509.6241922, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 20, 2, 5, '[0, 1, 5, 23, 8, 17]', NULL, 'open', 0, NULL, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 21, 2, 6, '[4, 19, 18, 6, 1, 20]', NULL, 'open', 0, NULL, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 22, 2, 1, '[23, 22, 12, 14, 10, 7]', NULL, 'open', 0, NULL, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 23, 2, 9, '[8, 12, 23, 3, 10, 15]', NULL, 'open', 0, NULL, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 24, 2, 0, '[16, 14, 18, 15, 23, 22]', NULL, 'open', 0, NULL, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 25, 2, 10, '[5, 21, 11, 23, 17, 0]', NULL, 'open', 0, NULL, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 26, 2, 14, '[0, 4, 3, 18, 6, 8]', NULL, 'open', 0, NULL, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 27, 2, 3, '[5, 19, 16, 22, 20, 14]', NULL, 'open', 0, NULL, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 28, 2, 4, '[0, 1, 10, 15, 7, 16]', NULL, 'open', 0, NULL, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 29, 2, 7, '[21, 20, 23, 18, 10, 7]', NULL, 'open', 0, NULL, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 30, 2, 12, '[18, 16, 19, 4, 3, 10]', NULL, 'open', 0, NULL, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 31, 2, 2, '[22, 0, 23, 7, 1, 14]', NULL, 'open', 0, NULL, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 17, 2, 8, '[11, 23, 4, 6, 5, 19]', NULL, 'answered', 0, 1798603510.8037498, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 18, 2, 13, '[22, 14, 3, 4, 16, 23]', NULL, 'answered', 0, 1798603510.9212584, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 19, 2, 11, '[0, 19, 11, 20, 7, 23]', NULL, 'leased', 1, 1798603511.2978685, NULL, NULL);
INSERT INTO public.tasks VALUES (2, 1, 1, 12, '[1, 5, 4, 15, 20, 14]', NULL, 'answered', 0, 1798603512.5604064, 8, NULL);
INSERT INTO public.tasks VALUES (2, 2, 1, 1, '[6, 2, 18, 5, 14, 22]', NULL, 'answered', 0, 1798603512.6058526, 10, NULL);
INSERT INTO public.tasks VALUES (2, 3, 1, 9, '[4, 15, 8, 7, 19, 20]', NULL, 'answered', 0, 1798603512.704767, 16, NULL);
INSERT INTO public.tasks VALUES (2, 4, 1, 0, '[15, 19, 4, 22, 3, 7]', NULL, 'answered', 0, 1798603512.7374535, 11, NULL);
INSERT INTO public.tasks VALUES (2, 5, 1, 4, '[16, 4, 1, 20, 8, 19]', NULL, 'answered', 0, 1798603512.7597775, 0, NULL);
INSERT INTO public.tasks VALUES (2, 6, 1, 7, '[14, 19, 3, 5, 9, 1]', NULL, 'answered', 0, 1798603512.7813225, 17, NULL);
INSERT INTO public.tasks VALUES (2, 7, 1, 14, '[20, 1, 10, 12, 13, 2]', NULL, 'answered', 0, 1798603512.8526583, 11, NULL);
INSERT INTO public.tasks VALUES (2, 8, 1, 5, '[1, 3, 17, 9, 5, 15]', NULL, 'answered', 0, 1798603512.8613827, 21, NULL);
INSERT INTO public.tasks VALUES (2, 9, 1, 10, '[2, 7, 19, 5, 15, 1]', NULL, 'answered', 0, 1798603512.8884957, 9, NULL);
INSERT INTO public.tasks VALUES (2, 10, 1, 6, '[15, 7, 2, 14, 22, 6]', NULL, 'withdrawn', 0, NULL, 18, NULL);
INSERT INTO public.tasks VALUES (2, 11, 1, 8, '[8, 14, 3, 2, 20, 22]', NULL, 'withdrawn', 0, NULL, 6, NULL);
INSERT INTO public.tasks VALUES (2, 12, 1, 13, '[5, 3, 14, 19, 2, 15]', NULL, 'withdrawn', 0, NULL, 7, NULL);
INSERT INTO public.tasks VALUES (2, 14, 1, 11, '[19, 2, 4, 20, 14, 3]', NULL, 'withdrawn', 0, NULL, 22, NULL);
INSERT INTO public.tasks VALUES (2, 13, 1, 3, '[20, 7, 0, 4, 16, 8]', NULL, 'answered', 0, 1798603513.2659502, 12, NULL);
INSERT INTO public.tasks VALUES (2, 15, 1, 2, '[9, 16, 21, 17, 5, 1]', NULL, 'answered', 0, 1798603513.353851, 13, NULL);
INSERT INTO public.tasks VALUES (2, 16, 1, 15, '[15, 7, 14, 22, 6, 12]', NULL, 'answered', 0, 1798603513.5730586, 18, NULL);
INSERT INTO public.tasks VALUES (2, 17, 1, 16, '[8, 14, 3, 20, 22, 19]', NULL, 'answered', 0, 1798603514.0019336, 6, NULL);
INSERT INTO public.tasks VALUES (2, 18, 1, 17, '[5, 3, 14, 19, 15, 4]', NULL, 'answered', 0, 1798603514.0459268, 7, NULL);
INSERT INTO public.tasks VALUES (2, 19, 1, 18, '[19, 4, 20, 14, 3, 6]', NULL, 'answered', 0, 1798603514.1818404, 22, NULL);
INSERT INTO public.tasks VALUES (2, 23, 2, 5, '[4, 5, 8, 16, 0, 20]', NULL, 'open', 0, NULL, 12, NULL);
INSERT INTO public.tasks VALUES (2, 24, 2, 6, '[12, 4, 20, 16, 0, 8]', NULL, 'open', 0, NULL, 21, NULL);
INSERT INTO public.tasks VALUES (2, 25, 2, 1, '[20, 8, 16, 17, 4, 1]', NULL, 'open', 0, NULL, 0, NULL);
INSERT INTO public.tasks VALUES (2, 26, 2, 9, '[23, 8, 12, 20, 1, 16]', NULL, 'open', 0, NULL, 17, NULL);
INSERT INTO public.tasks VALUES (2, 27, 2, 0, '[7, 15, 19, 0, 11, 3]', NULL, 'open', 0, NULL, 23, NULL);
INSERT INTO public.tasks VALUES (2, 28, 2, 10, '[16, 5, 3, 0, 23, 8]', NULL, 'open', 0, NULL, 20, NULL);
INSERT INTO public.tasks VALUES (2, 29, 2, 14, '[23, 17, 11, 8, 0, 15]', NULL, 'open', 0, NULL, 7, NULL);
INSERT INTO public.tasks VALUES (2, 30, 2, 3, '[0, 12, 4, 20, 8, 16]', NULL, 'open', 0, NULL, 9, NULL);
INSERT INTO public.tasks VALUES (2, 31, 2, 4, '[8, 4, 0, 23, 12, 20]', NULL, 'open', 0, NULL, 13, NULL);
INSERT INTO public.tasks VALUES (2, 32, 2, 7, '[12, 16, 20, 5, 8, 0]', NULL, 'open', 0, NULL, 4, NULL);
INSERT INTO public.tasks VALUES (2, 33, 2, 12, '[8, 1, 23, 4, 16, 0]', NULL, 'open', 0, NULL, 9, NULL);
INSERT INTO public.tasks VALUES (2, 34, 2, 2, '[1, 23, 17, 3, 20, 19]', NULL, 'open', 0, NULL, 4, NULL);
INSERT INTO public.tasks VALUES (2, 20, 2, 8, '[0, 8, 12, 23, 16, 20]', NULL, 'answered', 0, 1798603514.8814619, 1, NULL);
INSERT INTO public.tasks VALUES (2, 21, 2, 13, '[0, 4, 23, 5, 10, 3]', NULL, 'answered', 0, 1798603514.9219186, 16, NULL);
INSERT INTO public.tasks VALUES (2, 22, 2, 11, '[10, 16, 0, 23, 5, 3]', NULL, 'leased', 1, 1798603515.0389729, 8, NULL);
INSERT INTO public.tasks VALUES (3, 1, 1, 12, '[8, 11, 16, 15, 2, 0]', NULL, 'answered', 0, 1798603515.853945, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 2, 1, 1, '[21, 20, 22, 14, 6, 18]', NULL, 'answered', 0, 1798603515.9099224, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 3, 1, 9, '[6, 0, 14, 8, 20, 1]', NULL, 'answered', 0, 1798603516.0139012, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 4, 1, 0, '[21, 13, 1, 18, 7, 20]', NULL, 'answered', 0, 1798603516.0805745, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 5, 1, 4, '[3, 17, 10, 4, 0, 6]', NULL, 'answered', 0, 1798603516.1043015, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 6, 1, 7, '[4, 3, 13, 21, 22, 10]', NULL, 'answered', 0, 1798603516.1424263, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 7, 1, 14, '[9, 3, 13, 14, 10, 20]', NULL, 'answered', 0, 1798603516.4203365, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 8, 1, 5, '[5, 19, 2, 4, 16, 9]', NULL, 'answered', 0, 1798603516.5058308, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 9, 1, 10, '[19, 22, 15, 6, 18, 4]', NULL, 'answered', 0, 1798603516.6539726, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 10, 1, 6, '[7, 8, 21, 5, 2, 0]', NULL, 'answered', 0, 1798603516.8852499, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 11, 1, 8, '[12, 19, 7, 18, 17, 5]', NULL, 'answered', 0, 1798603516.9049878, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 12, 1, 13, '[9, 11, 1, 12, 17, 16]', NULL, 'answered', 0, 1798603517.005728, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 13, 1, 3, '[10, 12, 8, 15, 11, 17]', NULL, 'answered', 0, 1798603517.130804, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 14, 1, 11, '[13, 4, 1, 19, 3, 7]', NULL, 'answered', 0, 1798603517.1516309, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 15, 1, 2, '[5, 12, 22, 9, 19, 14]', NULL, 'answered', 0, 1798603517.1781366, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 16, 2, 8, '[15, 21, 2, 16, 1, 10]', NULL, 'answered', 0, 1798603517.4851615, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 17, 2, 13, '[0, 16, 2, 7, 19, 17]', NULL, 'answered', 0, 1798603517.518263, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 18, 2, 11, '[15, 18, 5, 16, 11, 17]', NULL, 'answered', 0, 1798603517.633879, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 19, 2, 5, '[20, 10, 2, 5, 12, 11]', NULL, 'answered', 0, 1798603517.7643707, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 20, 2, 6, '[0, 17, 14, 1, 11, 20]', NULL, 'answered', 0, 1798603517.7767985, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 21, 2, 1, '[17, 8, 22, 2, 11, 6]', NULL, 'answered', 0, 1798603517.801613, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 22, 2, 9, '[8, 0, 14, 2, 10, 3]', NULL, 'answered', 0, 1798603517.8844144, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 23, 2, 0, '[5, 3, 8, 7, 21, 22]', NULL, 'answered', 0, 1798603517.9301908, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 24, 2, 10, '[17, 15, 0, 1, 2, 3]', NULL, 'answered', 0, 1798603517.952495, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 25, 2, 14, '[5, 19, 8, 15, 7, 18]', NULL, 'answered', 0, 1798603518.0072253, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 26, 2, 3, '[12, 15, 14, 8, 22, 6]', NULL, 'answered', 0, 1798603518.0141525, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 27, 2, 4, '[15, 22, 21, 8, 18, 6]', NULL, 'answered', 0, 1798603518.0451186, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 28, 2, 7, '[20, 6, 10, 14, 16, 7]', NULL, 'answered', 0, 1798603518.0897286, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 29, 2, 12, '[3, 20, 18, 10, 0, 14]', NULL, 'answered', 0, 1798603518.107502, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 30, 2, 2, '[0, 5, 12, 3, 6, 18]', NULL, 'answered', 0, 1798603518.2414377, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 31, 3, 2, '[2, 16, 0, 5, 19, 10]', NULL, 'answered', 0, 1798603518.6070697, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 32, 3, 4, '[22, 3, 10, 6, 17, 0]', NULL, 'answered', 0, 1798603518.6698883, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 33, 3, 6, '[8, 20, 10, 18, 0, 1]', NULL, 'answered', 0, 1798603518.7619038, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 34, 3, 9, '[5, 18, 22, 19, 0, 11]', NULL, 'answered', 0, 1798603518.9312863, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 35, 3, 5, '[7, 1, 8, 5, 20, 14]', NULL, 'answered', 0, 1798603518.9566197, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 36, 3, 7, '[11, 17, 5, 6, 2, 7]', NULL, 'answered', 0, 1798603518.9774172, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 37, 3, 10, '[15, 22, 3, 17, 1, 20]', NULL, 'answered', 0, 1798603519.049879, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 38, 3, 3, '[22, 15, 14, 2, 11, 6]', NULL, 'answered', 0, 1798603519.0877628, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 39, 3, 1, '[0, 19, 1, 7, 8, 18]', NULL, 'answered', 0, 1798603519.1763885, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 40, 3, 13, '[15, 7, 10, 8, 6, 3]', NULL, 'answered', 0, 1798603519.3142846, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 41, 3, 8, '[16, 3, 22, 0, 14, 17]', NULL, 'answered', 0, 1798603519.3454168, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 42, 3, 0, '[17, 18, 20, 16, 5, 11]', NULL, 'answered', 0, 1798603519.4222503, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 43, 3, 12, '[19, 16, 2, 3, 20, 10]', NULL, 'answered', 0, 1798603519.4686615, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 44, 3, 11, '[8, 19, 10, 11, 15, 22]', NULL, 'answered', 0, 1798603519.475824, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 49, 4, 3, '[1, 7, 15, 0, 4, 8]', NULL, 'open', 0, NULL, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 50, 4, 7, '[9, 11, 16, 20, 4, 1]', NULL, 'open', 0, NULL, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 51, 4, 9, '[7, 4, 17, 16, 1, 0]', NULL, 'open', 0, NULL, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 52, 4, 0, '[20, 15, 21, 8, 12, 1]', NULL, 'open', 0, NULL, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 53, 4, 4, '[16, 6, 3, 0, 15, 17]', NULL, 'open', 0, NULL, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 54, 4, 6, '[6, 0, 3, 17, 16, 4]', NULL, 'open', 0, NULL, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 55, 4, 10, '[15, 12, 8, 5, 17, 1]', NULL, 'open', 0, NULL, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 45, 4, 8, '[15, 11, 12, 8, 9, 1]', NULL, 'answered', 0, 1798603521.4775622, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 46, 4, 1, '[17, 16, 13, 0, 9, 20]', NULL, 'answered', 0, 1798603521.4932263, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 47, 4, 5, '[1, 17, 5, 21, 8, 15]', NULL, 'answered', 0, 1798603521.5156045, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 48, 4, 2, '[6, 20, 16, 1, 4, 9]', NULL, 'leased', 1, 1798603521.5554056, NULL, NULL);
INSERT INTO public.tasks VALUES (4, 1, 1, 12, '[1, 5, 4, 15, 20, 14]', NULL, 'answered', 0, 1798603521.762255, 8, NULL);
INSERT INTO public.tasks VALUES (4, 2, 1, 1, '[6, 2, 18, 5, 14, 22]', NULL, 'answered', 0, 1798603521.7697787, 10, NULL);
INSERT INTO public.tasks VALUES (4, 3, 1, 9, '[4, 15, 8, 7, 19, 20]', NULL, 'answered', 0, 1798603521.7875829, 16, NULL);
INSERT INTO public.tasks VALUES (4, 4, 1, 0, '[15, 19, 4, 22, 3, 7]', NULL, 'answered', 0, 1798603521.861387, 11, NULL);
INSERT INTO public.tasks VALUES (4, 5, 1, 4, '[16, 4, 1, 20, 8, 19]', NULL, 'answered', 0, 1798603521.8765903, 0, NULL);
INSERT INTO public.tasks VALUES (4, 6, 1, 7, '[14, 19, 3, 5, 9, 1]', NULL, 'answered', 0, 1798603521.9478438, 17, NULL);
INSERT INTO public.tasks VALUES (4, 7, 1, 14, '[20, 1, 10, 12, 13, 2]', NULL, 'answered', 0, 1798603522.0702207, 11, NULL);
INSERT INTO public.tasks VALUES (4, 8, 1, 5, '[1, 3, 17, 9, 5, 15]', NULL, 'answered', 0, 1798603522.083029, 21, NULL);
INSERT INTO public.tasks VALUES (4, 9, 1, 10, '[2, 7, 19, 5, 15, 1]', NULL, 'answered', 0, 1798603522.1050613, 9, NULL);
INSERT INTO public.tasks VALUES (4, 10, 1, 6, '[15, 7, 2, 14, 22, 6]', NULL, 'answered', 0, 1798603522.2178354, 18, NULL);
INSERT INTO public.tasks VALUES (4, 11, 1, 8, '[8, 14, 3, 2, 20, 22]', NULL, 'answered', 0, 1798603522.2699177, 6, NULL);
INSERT INTO public.tasks VALUES (4, 12, 1, 13, '[5, 3, 14, 19, 2, 15]', NULL, 'answered', 0, 1798603522.4101028, 7, NULL);
INSERT INTO public.tasks VALUES (4, 13, 1, 3, '[20, 7, 0, 4, 16, 8]', NULL, 'answered', 0, 1798603522.5158236, 12, NULL);
INSERT INTO public.tasks VALUES (4, 14, 1, 11, '[19, 2, 4, 20, 14, 3]', NULL, 'answered', 0, 1798603522.539478, 22, NULL);
INSERT INTO public.tasks VALUES (4, 15, 1, 2, '[9, 16, 21, 17, 5, 1]', NULL, 'answered', 0, 1798603522.5782204, 13, NULL);
INSERT INTO public.tasks VALUES (4, 16, 2, 8, '[1, 16, 18, 12, 4, 17]', NULL, 'answered', 0, 1798603523.1542382, 21, NULL);
INSERT INTO public.tasks VALUES (4, 17, 2, 13, '[20, 21, 5, 16, 4, 12]', NULL, 'answered', 0, 1798603523.1885335, 9, NULL);
INSERT INTO public.tasks VALUES (4, 18, 2, 11, '[16, 5, 18, 9, 4, 20]', NULL, 'answered', 0, 1798603523.2337067, 1, NULL);
INSERT INTO public.tasks VALUES (4, 19, 2, 5, '[21, 17, 5, 9, 1, 16]', NULL, 'answered', 0, 1798603523.3126569, 6, NULL);
INSERT INTO public.tasks VALUES (4, 20, 2, 6, '[16, 5, 9, 13, 1, 20]', NULL, 'answered', 0, 1798603523.3397863, 17, NULL);
INSERT INTO public.tasks VALUES (4, 21, 2, 1, '[18, 4, 10, 20, 3, 2]', NULL, 'answered', 0, 1798603523.3963277, 13, NULL);
INSERT INTO public.tasks VALUES (4, 22, 2, 9, '[21, 9, 16, 17, 1, 13]', NULL, 'answered', 0, 1798603523.4489667, 10, NULL);
INSERT INTO public.tasks VALUES (4, 23, 2, 0, '[14, 4, 3, 15, 1, 19]', NULL, 'answered', 0, 1798603523.4640112, 5, NULL);
INSERT INTO public.tasks VALUES (4, 24, 2, 10, '[5, 21, 6, 12, 1, 9]', NULL, 'answered', 0, 1798603523.490447, 13, NULL);
INSERT INTO public.tasks VALUES (4, 25, 2, 14, '[20, 1, 0, 13, 4, 12]', NULL, 'answered', 0, 1798603523.535937, 17, NULL);
INSERT INTO public.tasks VALUES (4, 26, 2, 3, '[16, 9, 21, 1, 13, 17]', NULL, 'answered', 0, 1798603523.553281, 14, NULL);
INSERT INTO public.tasks VALUES (4, 27, 2, 4, '[1, 13, 20, 17, 9, 5]', NULL, 'answered', 0, 1798603523.5800917, 21, NULL);
INSERT INTO public.tasks VALUES (4, 28, 2, 7, '[21, 1, 16, 17, 13, 5]', NULL, 'answered', 0, 1798603523.684308, 2, NULL);
INSERT INTO public.tasks VALUES (4, 29, 2, 12, '[16, 17, 9, 1, 5, 13]', NULL, 'answered', 0, 1798603523.6923525, 18, NULL);
INSERT INTO public.tasks VALUES (4, 30, 2, 2, '[17, 5, 21, 9, 1, 13]', NULL, 'answered', 0, 1798603523.7288938, 22, NULL);
INSERT INTO public.tasks VALUES (4, 32, 3, 4, '[12, 3, 4, 0, 6, 19]', NULL, 'answered', 0, 1798603524.5740333, 18, NULL);
INSERT INTO public.tasks VALUES (4, 31, 3, 2, '[0, 12, 7, 6, 8, 15]', NULL, 'answered', 0, 1798603524.542367, 22, NULL);
INSERT INTO public.tasks VALUES (4, 33, 3, 6, '[12, 0, 11, 15, 19, 7]', NULL, 'answered', 0, 1798603524.5977225, 6, NULL);
INSERT INTO public.tasks VALUES (4, 34, 3, 9, '[12, 6, 4, 0, 19, 15]', NULL, 'answered', 0, 1798603524.6426923, 14, NULL);
INSERT INTO public.tasks VALUES (4, 35, 3, 5, '[7, 6, 8, 3, 10, 2]', NULL, 'answered', 0, 1798603524.6567652, 4, NULL);
INSERT INTO public.tasks VALUES (4, 36, 3, 7, '[0, 3, 19, 6, 15, 12]', NULL, 'answered', 0, 1798603524.6776278, 2, NULL);
INSERT INTO public.tasks VALUES (4, 37, 3, 10, '[19, 3, 10, 5, 8, 1]', NULL, 'answered', 0, 1798603524.8512719, 12, NULL);
INSERT INTO public.tasks VALUES (4, 38, 3, 3, '[13, 2, 10, 18, 17, 3]', NULL, 'answered', 0, 1798603524.8999574, 8, NULL);
INSERT INTO public.tasks VALUES (4, 39, 3, 1, '[10, 18, 2, 14, 3, 8]', NULL, 'answered', 0, 1798603524.958149, 20, NULL);
INSERT INTO public.tasks VALUES (4, 40, 3, 13, '[4, 0, 8, 12, 1, 6]', NULL, 'answered', 0, 1798603525.0072033, 22, NULL);
INSERT INTO public.tasks VALUES (4, 41, 3, 8, '[8, 15, 9, 10, 3, 21]', NULL, 'answered', 0, 1798603525.0418596, 0, NULL);
INSERT INTO public.tasks VALUES (4, 42, 3, 0, '[3, 5, 10, 22, 8, 11]', NULL, 'answered', 0, 1798603525.105921, 16, NULL);
INSERT INTO public.tasks VALUES (4, 43, 3, 12, '[6, 3, 18, 1, 2, 8]', NULL, 'answered', 0, 1798603525.3140683, 16, NULL);
INSERT INTO public.tasks VALUES (4, 44, 3, 11, '[6, 12, 7, 15, 19, 3]', NULL, 'answered', 0, 1798603525.3431933, 10, NULL);
INSERT INTO public.tasks VALUES (6, 1, 1, 0, '[5, 4, 2, 1, 7, 3, 8, 6, 0]', NULL, 'answered', 0, 1798603530.205472, NULL, NULL);
INSERT INTO public.tasks VALUES (6, 2, 2, 0, '[1000000000]', NULL, 'answered', 0, 1798603530.3576553, 1000000001, NULL);
INSERT INTO public.tasks VALUES (6, 3, 2, 1, '[1000000000, 1000000001]', NULL, 'answered', 0, 1798603530.3668652, 1000000002, NULL);
INSERT INTO public.tasks VALUES (6, 4, 2, 2, '[1000000000, 1000000001, 1000000002]', NULL, 'answered', 0, 1798603530.3939238, 0, NULL);
INSERT INTO public.tasks VALUES (6, 5, 2, 3, '[1000000000, 1000000001, 1000000002]', NULL, 'answered', 0, 1798603530.4620836, 6, NULL);
INSERT INTO public.tasks VALUES (6, 6, 2, 4, '[1000000000, 1000000001, 1000000002]', NULL, 'answered', 0, 1798603530.5219576, 8, NULL);
INSERT INTO public.tasks VALUES (6, 7, 2, 5, '[1000000000, 1000000001, 1000000002]', NULL, 'answered', 0, 1798603530.5792215, 3, NULL);
INSERT INTO public.tasks VALUES (6, 8, 2, 6, '[1000000000, 1000000001, 1000000002]', NULL, 'answered', 0, 1798603530.635887, 7, NULL);
INSERT INTO public.tasks VALUES (6, 9, 2, 7, '[1000000000, 1000000001, 1000000002]', NULL, 'answered', 0, 1798603530.6947, 1, NULL);
INSERT INTO public.tasks VALUES (6, 10, 2, 8, '[1000000000, 1000000001, 1000000002]', NULL, 'answered', 0, 1798603530.7584283, 2, NULL);
INSERT INTO public.tasks VALUES (6, 11, 2, 9, '[1000000000, 1000000001, 1000000002]', NULL, 'answered', 0, 1798603530.7749066, 4, NULL);
INSERT INTO public.tasks VALUES (6, 12, 2, 10, '[1000000000, 1000000001, 1000000002]', NULL, 'answered', 0, 1798603530.794467, 5, NULL);
INSERT INTO public.tasks VALUES (7, 1, 1, 0, '[1000000000, 1000000001, 1000000002]', NULL, 'answered', 0, 1798603531.487141, 0, NULL);
INSERT INTO public.tasks VALUES (7, 2, 1, 1, '[1000000000, 1000000001, 1000000002]', NULL, 'answered', 0, 1798603531.5261261, 6, NULL);
INSERT INTO public.tasks VALUES (7, 3, 1, 2, '[1000000000, 1000000001, 1000000002]', NULL, 'answered', 0, 1798603531.5738478, 8, NULL);
INSERT INTO public.tasks VALUES (7, 4, 1, 3, '[1000000000, 1000000001, 1000000002]', NULL, 'answered', 0, 1798603531.6419501, 3, NULL);
INSERT INTO public.tasks VALUES (7, 5, 1, 4, '[1000000000, 1000000001, 1000000002]', NULL, 'answered', 0, 1798603531.7139275, 7, NULL);
INSERT INTO public.tasks VALUES (7, 6, 1, 5, '[1000000000, 1000000001, 1000000002]', NULL, 'answered', 0, 1798603531.7778354, 1, NULL);
INSERT INTO public.tasks VALUES (7, 7, 1, 6, '[1000000000, 1000000001, 1000000002]', NULL, 'answered', 0, 1798603531.8530867, 2, NULL);
INSERT INTO public.tasks VALUES (7, 8, 1, 7, '[1000000000, 1000000001, 1000000002]', NULL, 'answered', 0, 1798603531.9111514, 4, NULL);
INSERT INTO public.tasks VALUES (7, 9, 1, 8, '[1000000000, 1000000001, 1000000002]', NULL, 'answered', 0, 1798603531.9484086, 5, NULL);
INSERT INTO public.tasks VALUES (8, 1, 1, 0, '[8, 1, 6, 4, 2, 3, 0, 7]', NULL, 'answered', 0, 1798603533.7018673, NULL, NULL);
INSERT INTO public.tasks VALUES (8, 2, 2, 0, '[1, 4, 7, 2, 3, 8, 0, 5]', NULL, 'answered', 0, 1798603534.1068208, NULL, NULL);
INSERT INTO public.tasks VALUES (8, 3, 3, 0, '[0, 6, 3, 4, 5, 2, 7, 1]', NULL, 'answered', 0, 1798603534.2505274, NULL, NULL);
INSERT INTO public.tasks VALUES (8, 4, 4, 0, '[5, 8, 0, 3, 4, 6, 2, 7]', NULL, 'answered', 0, 1798603534.6581938, NULL, NULL);
INSERT INTO public.tasks VALUES (8, 5, 5, 0, '[2, 3, 7, 0, 4, 5, 1, 8]', NULL, 'answered', 0, 1798603534.9501324, NULL, NULL);
INSERT INTO public.tasks VALUES (8, 6, 6, 0, '[0, 8, 6, 5, 3, 7, 1, 4]', NULL, 'answered', 0, 1798603535.305901, NULL, NULL);
INSERT INTO public.votes VALUES (5, 10, '\x78016364646044460cff191818a1e83f0300101e020d', NULL, '{}', '["An empty cell was read as not shown.", "Not read as items: \"voter\"."]');
INSERT INTO public.worker_tokens VALUES ('628d281e767b0c6f3d1bf84e22f985e8e171459482ef8f75cae9abe5b9a4d45e', 1, 1);
INSERT INTO public.worker_tokens VALUES ('3572b7645150169f1bc63d2a45d1ef9beb924aac15238f4eaf6a0602761d2ad2', 1, 2);
INSERT INTO public.worker_tokens VALUES ('d97983dfc93c3f6cbf894938e4c43bf204bf99de6d2343bcb48debbbc3b15a8a', 1, 3);
INSERT INTO public.worker_tokens VALUES ('6afe15266263975141265a1328c24686518be4bddfae4e61d204ce257bd5827f', 1, 4);
INSERT INTO public.worker_tokens VALUES ('30fcb9947ab645a8ecf368a13a612e88babdce559c37a19214ee58411396ada4', 1, 5);
INSERT INTO public.worker_tokens VALUES ('54c08ed78a090cfc041578275c5d72d53f6f68583d3bfa007435bd9813ef8d8d', 1, 6);
INSERT INTO public.worker_tokens VALUES ('26f64f9142bff5f5b1430ebd9fb86f38349a004439448003eacfe00367be736f', 1, 7);
INSERT INTO public.worker_tokens VALUES ('2c1e0c4a9f88a98582a66a292687128b46143e864d790ea302c70a1cd7f06d2e', 2, 1);
INSERT INTO public.worker_tokens VALUES ('3f965cb78bfdce05444b5fc1eeb8b1d3d7a9776a3bc83ee284847880d30e7b66', 2, 2);
INSERT INTO public.worker_tokens VALUES ('d026582398eb184a9d35691b11c731ae5246dcac0ee68710e9476fc270ab2661', 2, 3);
INSERT INTO public.worker_tokens VALUES ('1458485e4216120ea42eb815ec68c855c952c92e34c5191232f314593a1798d7', 2, 4);
INSERT INTO public.worker_tokens VALUES ('a3734a2310df23eb27107286fbb598b5f784946700c911856de26d7f3eb899ea', 2, 5);
INSERT INTO public.worker_tokens VALUES ('69831179931573f3f7fec460238e3bc03e2c89467c88c1ae72d4aadadef38fbb', 2, 6);
INSERT INTO public.worker_tokens VALUES ('499be0b59a0f352869f816fc32c9899342a4b68aa346692c1f49800c5b4e6593', 2, 7);
INSERT INTO public.worker_tokens VALUES ('2339293617ef5c3338c89a40f89b12a855368f6fe64d241cf8d92defec8f768a', 3, 1);
INSERT INTO public.worker_tokens VALUES ('9a1fbaa25f39ecb5131f8f135ab0a74586796309c4652e522cfb61abf16b423a', 3, 2);
INSERT INTO public.worker_tokens VALUES ('987248f3e117072ee241c7597e7defc1c0f6048e1aa59e1d01e3e1010addf156', 3, 3);
INSERT INTO public.worker_tokens VALUES ('c4b8f7fab3a448602da2d5f045a32ddb42b2ba46ce7fd94ed5ec2791f42b49bc', 3, 4);
INSERT INTO public.worker_tokens VALUES ('dbda705748c6b969feb985d83415f78720cb772d81850eb500904b94bf44f819', 3, 5);
INSERT INTO public.worker_tokens VALUES ('91fcc8ec3542357c2886f1939c0292a01438bc704dc16684bc175f9bd6231a03', 3, 6);
INSERT INTO public.worker_tokens VALUES ('9e37a2445eedb7a99ee5f0068119f508f3ac4e01409e1f3b01221ea03537c0d1', 3, 7);
INSERT INTO public.worker_tokens VALUES ('0082edc83f6b5a6ddb91ab0944f41fac78978c26939316d3e886569260421945', 3, 8);
INSERT INTO public.worker_tokens VALUES ('1aa735354a70d71089467874d20f8db98f4e2cca60fb2a55b5b49829776a5045', 3, 9);
INSERT INTO public.worker_tokens VALUES ('6565901bba172390846c374a6d384bdc9c9e2ef830b91cbeaf7dac67c6e95b61', 3, 10);
INSERT INTO public.worker_tokens VALUES ('c9fdee1c253a1af0ab28caedc787186916c5e9f6915dd4583987473eca92addf', 3, 11);
INSERT INTO public.worker_tokens VALUES ('6c5574fcba71d2b480f2fa6c6081f0d85e75fd08829380e0c176f4db3d8348a6', 3, 12);
INSERT INTO public.worker_tokens VALUES ('b8f7fb821a2371ba5f50d993dc98180594417c813a1de6109a062f2593f6860a', 3, 13);
INSERT INTO public.worker_tokens VALUES ('5a837313390f6999771c3afc1463dcb993fdd4085311bd5cfddc935b11b15f63', 3, 14);
INSERT INTO public.worker_tokens VALUES ('4b48e693194a30323da4da11362501ed185bd813fb4321473e4228360fc7c8f4', 3, 15);
INSERT INTO public.worker_tokens VALUES ('be6bf4482683a76302e9380d08058a3dd0aa2d0ac88850b950f4cda45aac9aed', 3, 16);
INSERT INTO public.worker_tokens VALUES ('5f119aafb1ecd2b3a36c98264ac78ef8a0f3043a31b8356b4319d09adff82d3d', 3, 17);
INSERT INTO public.worker_tokens VALUES ('23724dcea518f65ba7d27c5def75dd6069616f1a4fb1dda64da2b112a9eb82d8', 4, 1);
INSERT INTO public.worker_tokens VALUES ('518f4e330f37bf79b7c71c90f64092882bf869d99c23a386e893102b5ce081eb', 4, 2);
INSERT INTO public.worker_tokens VALUES ('5aa6e623cf6953313a8b5912208f88b6553096b1a8b26346f1be2abf591c0a61', 4, 3);
INSERT INTO public.worker_tokens VALUES ('0c620884352cdbc2311b051c8bc2a569c427d3a93627e63f38fa60694538a319', 4, 4);
INSERT INTO public.worker_tokens VALUES ('0132893370edcd3413b83f0df4659eaf4b962e1ca9101872ba833a4f702d866c', 4, 5);
INSERT INTO public.worker_tokens VALUES ('7334ba6c6458fbe4a51bca5b74f838b591158fa7160c49b252725e2af3992219', 4, 6);
INSERT INTO public.worker_tokens VALUES ('80232c678f5d186aebd24d87a59e43563d2e9d9282ff4baecf139c7267bb6b22', 4, 7);
INSERT INTO public.worker_tokens VALUES ('8d0541093d410e69715d67cff5552d777cd5ed3c271fd9c73533c5f49fb86a87', 4, 8);
INSERT INTO public.worker_tokens VALUES ('d4353d8db19e5622ffd4a0aeafbdbb7c9ed000adab48f9108c2eaab23c65c2f6', 4, 9);
INSERT INTO public.worker_tokens VALUES ('e1f71aeb571cbf90f97a19872ecbf33c5419a9f12ea857f4d38640248838dbcf', 4, 10);
INSERT INTO public.worker_tokens VALUES ('e8d45da88550b58936f0ea7e267f85cfcf759b08bdc1c212a7f78482bb5683bc', 4, 11);
INSERT INTO public.worker_tokens VALUES ('c8c9a7dc0da1d0567a900f6b84e5ab7fbffbef0fff9cf2b26c98df207fe4b83d', 4, 12);
INSERT INTO public.worker_tokens VALUES ('7569297fd697bdce31ea339ece039cb8548c09cbd33dda55e2418ab0bead7f9d', 4, 13);
INSERT INTO public.worker_tokens VALUES ('875b6711ff05d9cc134091b4841a7bb3f99337b57a46a5e2073247b2e230c7e4', 4, 14);
INSERT INTO public.worker_tokens VALUES ('b64ddd0afb4d4f7f96bd9bb565a50bae7c4b8665944f3477a0e4f191f47b10cc', 4, 15);
INSERT INTO public.worker_tokens VALUES ('e4db2e3c7340ce48f4199a0cf237f02b724c68e98f62dafabc63d42c64384116', 6, 1);
INSERT INTO public.worker_tokens VALUES ('f2c41a10142080aaa1694d46598c021b643a93991092cbaa6ee33b0417ae0ac3', 7, 1);
INSERT INTO public.worker_tokens VALUES ('23e23032bc27cc6c9fb04e08bc923c3b5cab4f7777b707b58dbd3b9af91cf0d8', 8, 1);
INSERT INTO public.worker_tokens VALUES ('fd4881db310ae9b1ad319f83e01237a29d6d0655902eb43e05763d8777509436', 8, 2);
INSERT INTO public.worker_tokens VALUES ('0b68134be7845e68326d17e140d9538ff228e398bef7759c17f293fc14d8ab2a', 8, 3);
INSERT INTO public.worker_tokens VALUES ('963398a04e079c17eac1e3fb9b6d5a4762cc4e1289f427b6ff44d53ba2b2641e', 8, 4);
INSERT INTO public.worker_tokens VALUES ('8fa79760f86a69844f1e0d4f2205b11fce2a4684c403394056aedc5c1a3be439', 8, 5);
INSERT INTO public.worker_tokens VALUES ('6627312b9089c590578aa31edcf2276151d84ffbea11da5577d765f122a258a2', 8, 6);
INSERT INTO public.worker_tokens VALUES ('e8b730ae711d9f487cce253407284c8e9b973a9d9640a19433e38e40891aea52', 8, 7);
INSERT INTO public.workers VALUES (3, 15, '', false, 1, NULL, NULL, NULL, 1798603519.454308, NULL, NULL, 1798603521.161506, NULL, NULL, 2, 0, 0, 0, 0.02968573570251465, 1.63671875, NULL, NULL, 0, 1, NULL, false, false, false, false, '{"age": "young"}', NULL, true, NULL, '\x140000002600000028000000040000002000000006000000100000001e000000160000002c0000000300000023000000');
INSERT INTO public.workers VALUES (2, 1, '', false, 1, NULL, NULL, NULL, 1798603512.534537, NULL, NULL, 1798603512.722799, 'left', NULL, 3, 0, 0, 0, 0.16239261627197266, 0, NULL, NULL, -0.013162971267269718, 0.9999998406206344, NULL, false, false, false, false, '{"age": "old"}', NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (2, 3, '', false, 1, NULL, NULL, NULL, 1798603512.8428886, NULL, NULL, 1798603512.9140913, 'left', NULL, 3, 0, 0, 0, 0.06143307685852051, 0, NULL, NULL, 0.014276976477251284, 0.9999997474423911, NULL, false, false, false, false, '{"age": "old"}', NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (2, 4, '', false, 1, NULL, NULL, NULL, 1798603513.1927128, NULL, NULL, 1798603513.853044, 'left', NULL, 3, 0, 0, 0, 0.5870938301086426, 0, NULL, NULL, 0.017634958856635623, 0.9999991820850316, NULL, false, false, false, false, '{"age": "young"}', NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (1, 6, '', false, 1, NULL, NULL, NULL, 1798603510.6699023, NULL, NULL, 1798603511.1458654, 'left', NULL, 2, 0, 0, 0, 0.3421156406402588, 0, NULL, NULL, NULL, NULL, NULL, false, false, false, false, '{"age": "old"}', NULL, false, NULL, '\x2e000000160000000a0000000d00000008000000260000000600000020000000020000001d000000100000002d000000');
INSERT INTO public.workers VALUES (2, 5, '', false, 1, NULL, NULL, NULL, 1798603513.9498255, NULL, NULL, 1798603514.283031, 'left', NULL, 3, 0, 0, 0, 0.281097412109375, 0, NULL, NULL, 0.007312087587908738, 0.9999998606414585, NULL, false, false, false, false, '{"age": "old"}', NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (1, 7, '', false, 1, NULL, NULL, NULL, 1798603511.2303414, NULL, NULL, 1798603511.2978685, NULL, 18, 0, 0, 0, 0, 0, 0, NULL, NULL, NULL, NULL, NULL, false, false, false, false, '{"age": "young"}', NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (3, 17, '', false, 1, NULL, NULL, NULL, 1798603521.5475006, NULL, NULL, 1798603521.5554056, NULL, 48, 0, 0, 0, 0, 0, 0, NULL, NULL, NULL, NULL, NULL, false, false, false, false, '{"age": "young"}', NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (2, 6, '', false, 1, NULL, NULL, NULL, 1798603514.8465483, NULL, NULL, 1798603515.011731, 'left', NULL, 2, 0, 0, 0, 0.13026905059814453, 0, NULL, NULL, NULL, NULL, NULL, false, false, false, false, '{"age": "young"}', NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (4, 1, '', false, 1, NULL, NULL, NULL, 1798603521.7471235, NULL, NULL, 1798603521.8124804, 'left', NULL, 3, 0, 0, 0, 0.05022549629211426, 0, NULL, NULL, 0.023503354052081704, 0.9999998886365196, NULL, false, false, false, false, '{"age": "old"}', NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (2, 7, '', false, 1, NULL, NULL, NULL, 1798603515.0315368, NULL, NULL, 1798603515.0389729, NULL, 18, 0, 0, 0, 0, 0, 0, NULL, NULL, NULL, NULL, NULL, false, false, false, false, '{"age": "old"}', NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (1, 2, '', false, 1, NULL, NULL, NULL, 1798603508.7155676, NULL, NULL, 1798603508.8207881, 'left', NULL, 3, 0, 0, 0, 0.08764934539794922, 0, NULL, NULL, NULL, NULL, NULL, false, true, false, false, '{"age": "old"}', NULL, false, NULL, '\x1a0000000e0000002800000025000000020000002a000000220000001500000006000000000000000d0000000800000010000000050000002d000000200000000a0000001d000000');
INSERT INTO public.workers VALUES (4, 5, '', false, 1, NULL, NULL, NULL, 1798603522.508713, NULL, NULL, 1798603522.6048417, 'left', NULL, 3, 0, 0, 0, 0.08901810646057129, 0, NULL, NULL, 0.0252411616836778, 0.9999997394962691, NULL, false, false, false, false, '{"age": "old"}', NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (3, 12, '', false, 1, NULL, NULL, NULL, 1798603518.8856738, NULL, NULL, 1798603519.0094457, 'left', NULL, 3, 0, 0, 0, 0.07815933227539062, 0, NULL, NULL, 0, 1, NULL, false, false, false, false, '{"age": "old"}', NULL, false, NULL, '\x000000002500000016000000260000002d0000000a0000001d000000100000000e000000280000001e000000020000000d0000000500000020000000150000000600000022000000');
INSERT INTO public.workers VALUES (3, 14, '', false, 1, NULL, NULL, NULL, 1798603519.2871888, NULL, NULL, 1798603519.4472523, 'left', NULL, 3, 0, 0, 0, 0.13296771049499512, 0, NULL, NULL, 0, 1, NULL, false, false, false, false, '{"age": "old"}', NULL, false, NULL, '\x0e00000014000000110000001e0000000c000000060000001c0000002200000021000000020000002c000000010000002900000026000000160000000a0000000400000024000000');
INSERT INTO public.workers VALUES (2, 2, '', false, 1, NULL, NULL, NULL, 1798603512.729569, NULL, NULL, 1798603512.826957, 'left', NULL, 3, 0, 0, 0, 0.08950352668762207, 0, NULL, NULL, NULL, NULL, NULL, false, true, false, false, '{"age": "young"}', NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (3, 11, '', false, 1, NULL, NULL, NULL, 1798603518.5381045, NULL, NULL, 1798603518.8458278, 'left', NULL, 3, 0, 0, 0, 0.23875808715820312, 0, NULL, NULL, 0, 1, NULL, false, false, false, false, '{"age": "young"}', NULL, false, NULL, '\x260000000000000004000000140000000b000000200000002c000000230000001000000006000000030000000c0000001e000000280000001c0000001600000024000000');
INSERT INTO public.workers VALUES (1, 1, '', false, 1, NULL, NULL, NULL, 1798603508.302293, NULL, NULL, 1798603508.7045937, 'left', NULL, 3, 0, 0, 0, 0.2996711730957031, 0, NULL, NULL, 0, 1, NULL, false, false, false, false, '{"age": "young"}', NULL, false, NULL, '\x1e0000000000000010000000160000002000000004000000280000000c0000002b000000240000001c0000002c00000003000000080000000b0000001b0000001400000023000000');
INSERT INTO public.workers VALUES (1, 3, '', false, 1, NULL, NULL, NULL, 1798603508.8325243, NULL, NULL, 1798603508.9315379, 'left', NULL, 3, 0, 0, 0, 0.07929372787475586, 0, NULL, NULL, 0, 1, NULL, false, false, false, false, '{"age": "young"}', NULL, false, NULL, '\x14000000120000001c00000007000000280000001a0000000400000027000000080000002a0000000a000000200000002c000000240000001f000000220000000c000000');
INSERT INTO public.workers VALUES (1, 4, '', false, 1, NULL, NULL, NULL, 1798603509.241834, NULL, NULL, 1798603509.4778857, 'left', NULL, 3, 0, 0, 0, 0.21038150787353516, 0, NULL, NULL, 0, 1, NULL, false, false, false, false, '{"age": "old"}', NULL, false, NULL, '\x24000000220000000e00000026000000190000000a0000002a00000012000000210000001600000029000000020000001a0000000c0000002c0000001e0000001400000011000000');
INSERT INTO public.workers VALUES (1, 5, '', false, 1, NULL, NULL, NULL, 1798603509.5396912, NULL, NULL, 1798603509.6567886, 'left', NULL, 3, 0, 0, 0, 0.08003807067871094, 0, NULL, NULL, 0, 1, NULL, false, false, false, false, '{"age": "young"}', NULL, false, NULL, '\x2600000003000000060000001b000000080000000e0000002c0000002b000000180000001c0000000b000000130000002300000028000000240000001000000000000000');
INSERT INTO public.workers VALUES (3, 13, '', false, 1, NULL, NULL, NULL, 1798603519.0177264, NULL, NULL, 1798603519.2705333, 'left', NULL, 3, 0, 0, 0, 0.22065424919128418, 0, NULL, NULL, 0, 1, NULL, false, false, false, false, '{"age": "young"}', NULL, false, NULL, '\x070000001f000000020000002c000000220000002800000014000000100000001c000000170000000c0000000400000024000000000000000a000000270000000f00000020000000');
INSERT INTO public.workers VALUES (3, 4, '', false, 1, NULL, NULL, NULL, 1798603516.8673942, NULL, NULL, 1798603517.1050253, 'left', NULL, 3, 0, 0, 0, 0.21977543830871582, 0, NULL, NULL, 0, 1, NULL, false, false, false, false, '{"age": "old"}', NULL, false, NULL, '\x0a000000050000002a000000100000000e00000000000000280000001800000022000000260000000d000000250000001a0000002000000015000000020000001200000016000000');
INSERT INTO public.workers VALUES (3, 1, '', false, 1, NULL, NULL, NULL, 1798603515.8276157, NULL, NULL, 1798603516.0453706, 'left', NULL, 3, 0, 0, 0, 0.19142556190490723, 0, NULL, NULL, 0, 1, NULL, false, false, false, false, '{"age": "young"}', NULL, false, NULL, '\x1f0000000000000010000000170000002000000004000000280000000c0000002a000000240000001c0000002c00000002000000080000000a0000001a0000001400000022000000');
INSERT INTO public.workers VALUES (3, 5, '', false, 1, NULL, NULL, NULL, 1798603517.1225924, NULL, NULL, 1798603517.210877, 'left', NULL, 3, 0, 0, 0, 0.08007287979125977, 0, NULL, NULL, 0, 1, NULL, false, false, false, false, '{"age": "young"}', NULL, false, NULL, '\x1f0000001000000017000000140000001800000022000000020000000f00000008000000070000001a00000027000000120000002a0000001c0000000a0000002c000000');
INSERT INTO public.workers VALUES (3, 7, '', false, 1, NULL, NULL, NULL, 1798603517.755991, NULL, NULL, 1798603517.8300757, 'left', NULL, 3, 0, 0, 0, 0.0657050609588623, 0, NULL, NULL, 0, 1, NULL, false, false, false, false, '{"age": "young"}', NULL, false, NULL, '\x14000000280000000b00000016000000180000000400000010000000000000001e0000001c0000000300000023000000200000000c000000240000000e0000002c00000006000000');
INSERT INTO public.workers VALUES (3, 2, '', false, 1, NULL, NULL, NULL, 1798603516.072173, NULL, NULL, 1798603516.3041127, 'left', NULL, 3, 0, 0, 0, 0.22353816032409668, 0, NULL, NULL, 0, 1, NULL, false, false, false, false, '{"age": "old"}', NULL, false, NULL, '\x1a0000000e0000002900000024000000020000002a000000220000001400000006000000010000000c0000000900000011000000040000002c000000210000000a0000001c000000');
INSERT INTO public.workers VALUES (3, 3, '', false, 1, NULL, NULL, NULL, 1798603516.3494086, NULL, NULL, 1798603516.8099508, 'left', NULL, 3, 0, 0, 0, 0.3896143436431885, 0, NULL, NULL, 0, 1, NULL, false, false, false, false, '{"age": "young"}', NULL, false, NULL, '\x14000000130000001c00000006000000280000001b0000000400000026000000080000002b0000000b000000200000002c000000240000001e000000230000000c000000');
INSERT INTO public.workers VALUES (3, 10, '', false, 1, NULL, NULL, NULL, 1798603518.0814734, NULL, NULL, 1798603518.2726517, 'left', NULL, 3, 0, 0, 0, 0.1829230785369873, 0, NULL, NULL, 0, 1, NULL, false, false, false, false, '{"age": "old"}', NULL, false, NULL, '\x0e0000001c000000140000000c000000290000002100000006000000240000001e0000001100000001000000020000000400000016000000220000000a000000190000002c000000');
INSERT INTO public.workers VALUES (3, 8, '', false, 1, NULL, NULL, NULL, 1798603517.8750324, NULL, NULL, 1798603517.9784892, 'left', NULL, 3, 0, 0, 0, 0.09407472610473633, 0, NULL, NULL, 0, 1, NULL, false, false, false, false, '{"age": "old"}', NULL, false, NULL, '\x0000000005000000150000001d00000006000000100000000e0000001e0000000a0000002a000000020000002d0000000d0000002200000016000000200000002800000025000000');
INSERT INTO public.workers VALUES (3, 6, '', false, 1, NULL, NULL, NULL, 1798603517.4639664, NULL, NULL, 1798603517.7378619, 'left', NULL, 3, 0, 0, 0, 0.2527003288269043, 0, NULL, NULL, 0, 1, NULL, false, false, false, false, '{"age": "old"}', NULL, false, NULL, '\x2a0000001e000000020000002100000004000000140000002600000022000000110000000e0000002900000001000000160000002c0000000c000000240000000a0000001c000000');
INSERT INTO public.workers VALUES (4, 7, '', false, 1, NULL, NULL, NULL, 1798603523.2799482, NULL, NULL, 1798603523.424529, 'left', NULL, 3, 0, 0, 0, 0.11187219619750977, 0, NULL, NULL, 0.002862839940159271, 0.9999987474509376, NULL, false, false, false, false, '{"age": "old"}', NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (3, 9, '', false, 1, NULL, NULL, NULL, 1798603517.9873056, NULL, NULL, 1798603518.0615494, 'left', NULL, 3, 0, 0, 0, 0.05432415008544922, 0, NULL, NULL, 0, 1, NULL, false, false, false, false, '{"age": "young"}', NULL, false, NULL, '\x240000001f000000270000000a000000100000000f0000000c000000180000001c000000280000002c00000002000000040000002200000017000000140000002a00000000000000');
INSERT INTO public.workers VALUES (3, 16, '', false, 1, NULL, NULL, NULL, 1798603521.4603407, NULL, NULL, 1798603521.5368097, 'left', NULL, 3, 0, 0, 0, 0.059247493743896484, 0, NULL, NULL, NULL, NULL, NULL, false, false, false, false, '{"age": "old"}', NULL, false, NULL, '\x10000000120000001e0000000200000016000000180000001a000000000000002800000020000000220000000a0000000e0000002a0000000800000026000000060000000d000000');
INSERT INTO public.workers VALUES (4, 2, '', false, 1, NULL, NULL, NULL, 1798603521.8310058, NULL, NULL, 1798603521.9916072, 'left', NULL, 3, 0, 0, 0, 0.1302201747894287, 0, NULL, NULL, 0.023287919867369864, 0.9999998498909556, NULL, false, false, false, false, '{"age": "young"}', NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (4, 15, '', false, 1, NULL, NULL, NULL, 1798603525.265961, NULL, NULL, 1798603528.3178372, NULL, NULL, 2, 0, 0, 0, 0.10001587867736816, 2, NULL, NULL, -0.0012571900927772124, 0.9999243638491156, NULL, false, false, false, false, '{"age": "old"}', NULL, true, NULL, NULL);
INSERT INTO public.workers VALUES (8, 1, '', false, 1, NULL, NULL, NULL, 1798603533.6579196, NULL, NULL, 1798603533.7377067, 'left', NULL, 1, 0, 0, 0, 0.03583931922912598, 0, NULL, NULL, 0, 1, NULL, false, false, false, false, NULL, NULL, false, NULL, '\x010000000e00000008000000100000000c000000060000000300000004000000');
INSERT INTO public.workers VALUES (8, 2, '', false, 1, NULL, NULL, NULL, 1798603534.0897365, NULL, NULL, 1798603534.116434, 'left', NULL, 1, 0, 0, 0, 0.009613275527954102, 0, NULL, NULL, 0, 1, NULL, false, false, false, false, NULL, NULL, false, NULL, '\x0e00000006000000030000000a00000010000000080000000100000004000000');
INSERT INTO public.workers VALUES (8, 3, '', false, 1, NULL, NULL, NULL, 1798603534.2218375, NULL, NULL, 1798603534.2819388, 'left', NULL, 1, 0, 0, 0, 0.03141140937805176, 0, NULL, NULL, 0, 1, NULL, false, false, false, false, NULL, NULL, false, NULL, '\x01000000030000000e000000060000000c0000000a0000000800000004000000');
INSERT INTO public.workers VALUES (8, 4, '', false, 1, NULL, NULL, NULL, 1798603534.6223223, NULL, NULL, 1798603534.6838477, 'left', NULL, 1, 0, 0, 0, 0.025653839111328125, 0, NULL, NULL, 0, 1, NULL, false, false, false, false, NULL, NULL, false, NULL, '\x06000000080000000500000010000000010000000e0000000c0000000a000000');
INSERT INTO public.workers VALUES (8, 5, '', false, 1, NULL, NULL, NULL, 1798603534.9243095, NULL, NULL, 1798603534.9626153, 'left', NULL, 1, 0, 0, 0, 0.012482881546020508, 0, NULL, NULL, 0, 1, NULL, false, false, false, false, NULL, NULL, false, NULL, '\x010000000e0000000400000010000000080000000a0000000300000006000000');
INSERT INTO public.workers VALUES (8, 6, '', false, 1, NULL, NULL, NULL, 1798603535.243171, NULL, NULL, 1798603535.379032, 'left', NULL, 1, 0, 0, 0, 0.07313084602355957, 0, NULL, NULL, 0, 1, NULL, false, false, false, false, NULL, NULL, false, NULL, '\x060000000e0000000c0000000800000001000000100000000a00000003000000');
INSERT INTO public.workers VALUES (8, 7, '', false, 1, NULL, NULL, NULL, 1798603536.5220768, NULL, NULL, 1798603536.5523539, NULL, NULL, 0, 0, 0, 0, 0, 0, NULL, NULL, NULL, NULL, NULL, false, false, false, false, NULL, NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (6, 1, '', false, 1, NULL, NULL, NULL, 1798603530.1713276, NULL, NULL, 1798603531.0053635, NULL, NULL, 12, 0, 0, 0, 0.49880170822143555, 0.3010897636413574, 1798603530.821963, 1798603533.0053635, NULL, NULL, NULL, false, false, false, false, NULL, NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (4, 3, '', false, 1, NULL, NULL, NULL, 1798603522.0291486, NULL, NULL, 1798603522.1539469, 'left', NULL, 3, 0, 0, 0, 0.08372616767883301, 0, NULL, NULL, 0.00856686843973067, 0.9999997787069205, NULL, false, false, false, false, '{"age": "old"}', NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (4, 4, '', false, 1, NULL, NULL, NULL, 1798603522.1793616, NULL, NULL, 1798603522.4972255, 'left', NULL, 3, 0, 0, 0, 0.2793900966644287, 0, NULL, NULL, 0.020740475997121796, 0.9999998924921061, NULL, false, false, false, false, '{"age": "young"}', NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (4, 6, '', false, 1, NULL, NULL, NULL, 1798603523.0979052, NULL, NULL, 1798603523.2581217, 'left', NULL, 3, 0, 0, 0, 0.10388350486755371, 0, NULL, NULL, 0.007031900154995835, 0.9999997855123419, NULL, false, false, false, false, '{"age": "young"}', NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (4, 8, '', false, 1, NULL, NULL, NULL, 1798603523.4423332, NULL, NULL, 1798603523.5147269, 'left', NULL, 3, 0, 0, 0, 0.06576013565063477, 0, NULL, NULL, 0.007990021394410482, 0.9999995217925839, NULL, false, false, false, false, '{"age": "young"}', NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (4, 9, '', false, 1, NULL, NULL, NULL, 1798603523.5280652, NULL, NULL, 1798603523.6332152, 'left', NULL, 3, 0, 0, 0, 0.09727811813354492, 0, NULL, NULL, 0.010026398451170988, 0.9999998727102775, NULL, false, false, false, false, '{"age": "old"}', NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (4, 10, '', false, 1, NULL, NULL, NULL, 1798603523.6672194, NULL, NULL, 1798603523.759583, 'left', NULL, 3, 0, 0, 0, 0.07527494430541992, 0, NULL, NULL, -0.0032460299294648897, 0.9962445723419733, NULL, false, false, false, false, '{"age": "young"}', NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (4, 11, '', false, 1, NULL, NULL, NULL, 1798603524.5028534, NULL, NULL, 1798603524.623108, 'left', NULL, 3, 0, 0, 0, 0.08074092864990234, 0, NULL, NULL, -0.00023401224623537727, 0.9999743147297342, NULL, false, false, false, false, '{"age": "old"}', NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (4, 12, '', false, 1, NULL, NULL, NULL, 1798603524.6350732, NULL, NULL, 1798603524.7471223, 'left', NULL, 3, 0, 0, 0, 0.10442996025085449, 0, NULL, NULL, 0.002046828326355252, 0.9999951121597184, NULL, false, false, false, false, '{"age": "young"}', NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (4, 13, '', false, 1, NULL, NULL, NULL, 1798603524.8032792, NULL, NULL, 1798603524.9810097, 'left', NULL, 3, 0, 0, 0, 0.12973785400390625, 0, NULL, NULL, 0.0024127314488093057, 0.9999737322227102, NULL, false, false, false, false, '{"age": "old"}', NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (4, 14, '', false, 1, NULL, NULL, NULL, 1798603524.9956863, NULL, NULL, 1798603525.217903, 'left', NULL, 3, 0, 0, 0, 0.21069955825805664, 0, NULL, NULL, 0.0029012553342100647, 0.9999950850804421, NULL, false, false, false, false, '{"age": "young"}', NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (7, 1, '', false, 1, NULL, NULL, NULL, 1798603531.45437, NULL, NULL, 1798603532.163212, NULL, NULL, 9, 0, 0, 0, 0.4885883331298828, 0.11873722076416016, NULL, NULL, NULL, NULL, NULL, false, false, false, false, NULL, NULL, true, NULL, NULL);
SELECT pg_catalog.setval('public.accounts_id_seq', 1, false);
SELECT pg_catalog.setval('public.actions_id_seq', 31, true);
SELECT pg_catalog.setval('public.api_tokens_id_seq', 1, false);
SELECT pg_catalog.setval('public.campaigns_id_seq', 8, true);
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
ALTER TABLE ONLY public.cleared_texts
    ADD CONSTRAINT pk_cleared_texts PRIMARY KEY (campaign_id, "position");
ALTER TABLE ONLY public.corrections
    ADD CONSTRAINT pk_corrections PRIMARY KEY (campaign_id, number);
ALTER TABLE ONLY public.crowds
    ADD CONSTRAINT pk_crowds PRIMARY KEY (campaign_id);
ALTER TABLE ONLY public.invites
    ADD CONSTRAINT pk_invites PRIMARY KEY (campaign_id, number);
ALTER TABLE ONLY public.items
    ADD CONSTRAINT pk_items PRIMARY KEY (campaign_id, "position");
ALTER TABLE ONLY public.left_out
    ADD CONSTRAINT pk_left_out PRIMARY KEY (campaign_id, number);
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
ALTER TABLE ONLY public.points
    ADD CONSTRAINT pk_points PRIMARY KEY (campaign_id, "position");
ALTER TABLE ONLY public.public_address
    ADD CONSTRAINT pk_public_address PRIMARY KEY (id);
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
ALTER TABLE ONLY public.cleared_texts
    ADD CONSTRAINT fk_cleared_texts_campaign_id FOREIGN KEY (campaign_id) REFERENCES public.campaigns(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.corrections
    ADD CONSTRAINT fk_corrections_campaign_id FOREIGN KEY (campaign_id) REFERENCES public.campaigns(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.crowds
    ADD CONSTRAINT fk_crowds_campaign_id FOREIGN KEY (campaign_id) REFERENCES public.campaigns(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.invites
    ADD CONSTRAINT fk_invites_campaign_id FOREIGN KEY (campaign_id) REFERENCES public.campaigns(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.items
    ADD CONSTRAINT fk_items_campaign_id FOREIGN KEY (campaign_id) REFERENCES public.campaigns(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.left_out
    ADD CONSTRAINT fk_left_out_campaign_id FOREIGN KEY (campaign_id) REFERENCES public.campaigns(id) ON DELETE CASCADE;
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
ALTER TABLE ONLY public.points
    ADD CONSTRAINT fk_points_campaign_id FOREIGN KEY (campaign_id) REFERENCES public.campaigns(id) ON DELETE CASCADE;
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
