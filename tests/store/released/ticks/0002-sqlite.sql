-- {"running": {"agree": {"id": 1, "invite": "8eef74fefc47165033e07358", "token": "fb412143d30ab771b5c6b7a90c19707e5955213b89207c90", "task": {"status": "task", "assignment": 18, "items": [{"id": "c23", "text": "Id\u00e9e 23 \ud83c\udf33 wants better shops"}, {"id": "c5", "text": "Id\u00e9e 5 \ud83c\udf33 wants better parks"}, {"id": "c18", "text": "Id\u00e9e 18 \ud83c\udf33 wants better homes"}, {"id": "c15", "text": "Id\u00e9e 15 \ud83c\udf33 wants better shops"}, {"id": "c3", "text": "Id\u00e9e 3 \ud83c\udf33 wants better shops"}, {"id": "c1", "text": "Id\u00e9e 1 \ud83c\udf33 wants better parks"}]}, "stage": ["running", 2, 17], "items": [["c0", "Id\u00e9e 0 \ud83c\udf33 wants better buses", 1.0, {"ward": "N"}, false, false], ["c1", "Id\u00e9e 1 \ud83c\udf33 wants better parks", 2.0, {"ward": "N"}, true, false], ["c2", "Id\u00e9e 2 \ud83c\udf33 wants better homes", 3.0, {"ward": "S"}, false, true], ["c3", "Id\u00e9e 3 \ud83c\udf33 wants better shops", 4.0, {"ward": "N"}, false, false], ["c4", "Id\u00e9e 4 \ud83c\udf33 wants better buses", 5.0, {"ward": "N"}, false, false], ["c5", "Id\u00e9e 5 \ud83c\udf33 wants better parks", 1.0, {"ward": "S"}, false, false], ["c6", "Id\u00e9e 6 \ud83c\udf33 wants better homes", 2.0, {"ward": "N"}, false, false], ["c7", "Id\u00e9e 7 \ud83c\udf33 wants better shops", 3.0, {"ward": "N"}, false, false], ["c8", "Id\u00e9e 8 \ud83c\udf33 wants better buses", 4.0, {"ward": "S"}, false, false], ["c9", "Id\u00e9e 9 \ud83c\udf33 wants better parks", 5.0, {"ward": "N"}, false, false], ["c10", "Id\u00e9e 10 \ud83c\udf33 wants better homes", 1.0, {"ward": "N"}, false, false], ["c11", "Id\u00e9e 11 \ud83c\udf33 wants better shops", 2.0, {"ward": "S"}, false, false], ["c12", "Id\u00e9e 12 \ud83c\udf33 wants better buses", 3.0, {"ward": "N"}, false, false], ["c13", "Id\u00e9e 13 \ud83c\udf33 wants better parks", 4.0, {"ward": "N"}, false, false], ["c14", "Id\u00e9e 14 \ud83c\udf33 wants better homes", 5.0, {"ward": "S"}, false, false], ["c15", "Id\u00e9e 15 \ud83c\udf33 wants better shops", 1.0, {"ward": "N"}, false, false], ["c16", "Id\u00e9e 16 \ud83c\udf33 wants better buses", 2.0, {"ward": "N"}, false, false], ["c17", "Id\u00e9e 17 \ud83c\udf33 wants better parks", 3.0, {"ward": "S"}, false, false], ["c18", "Id\u00e9e 18 \ud83c\udf33 wants better homes", 4.0, {"ward": "N"}, false, false], ["c19", "Id\u00e9e 19 \ud83c\udf33 wants better shops", 5.0, {"ward": "N"}, false, false], ["c20", "Id\u00e9e 20 \ud83c\udf33 wants better buses", 1.0, {"ward": "S"}, false, false], ["c21", "Id\u00e9e 21 \ud83c\udf33 wants better parks", 2.0, {"ward": "N"}, false, false], ["c22", "Id\u00e9e 22 \ud83c\udf33 wants better homes", 3.0, {"ward": "N"}, false, false], ["c23", "Id\u00e9e 23 \ud83c\udf33 wants better shops", 4.0, {"ward": "S"}, false, false]], "answers": [["1", "1", "1", "[\"c15\", \"c0\", \"c8\", \"c11\", \"c16\", \"c2\"]", "", "[]", "0"], ["2", "1", "1", "[\"c20\", \"c6\", \"c21\", \"c18\", \"c14\", \"c22\"]", "", "[\"c21\"]", "0"], ["3", "1", "1", "[\"c1\", \"c4\", \"c5\", \"c13\", \"c10\", \"c17\"]", "", "[\"c1\", \"c5\", \"c13\", \"c17\"]", "0"], ["4", "1", "2", "[\"c13\", \"c7\", \"c20\", \"c18\", \"c1\", \"c21\"]", "", "[\"c18\"]", "1"], ["5", "1", "2", "[\"c17\", \"c10\", \"c3\", \"c0\", \"c6\", \"c4\"]", "", "[\"c6\", \"c10\"]", "1"], ["6", "1", "2", "[\"c8\", \"c2\", \"c22\", \"c16\", \"c5\", \"c14\"]", "", "[\"c2\", \"c14\", \"c22\"]", "1"], ["7", "1", "3", "[\"c10\", \"c9\", \"c14\", \"c3\", \"c20\", \"c13\"]", "", "[\"c3\"]", "0"], ["8", "1", "3", "[\"c2\", \"c19\", \"c4\", \"c21\", \"c5\", \"c16\"]", "", "[\"c19\"]", "0"], ["9", "1", "3", "[\"c16\", \"c22\", \"c18\", \"c15\", \"c17\", \"c6\"]", "", "[\"c15\"]", "0"], ["10", "1", "4", "[\"c18\", \"c17\", \"c7\", \"c19\", \"c12\", \"c5\"]", "", "[\"c12\"]", "0"], ["11", "1", "4", "[\"c21\", \"c9\", \"c16\", \"c11\", \"c20\", \"c1\"]", "", "[\"c16\", \"c20\"]", "0"], ["12", "1", "4", "[\"c13\", \"c6\", \"c22\", \"c15\", \"c10\", \"c8\"]", "", "[\"c8\"]", "0"], ["13", "1", "5", "[\"c19\", \"c1\", \"c3\", \"c13\", \"c4\", \"c7\"]", "", "[\"c1\", \"c13\"]", "0"], ["14", "1", "5", "[\"c22\", \"c21\", \"c12\", \"c14\", \"c5\", \"c9\"]", "", "[\"c5\", \"c9\", \"c21\"]", "0"], ["15", "1", "5", "[\"c17\", \"c20\", \"c18\", \"c22\", \"c8\", \"c0\"]", "", "[\"c17\"]", "0"], ["16", "2", "6", "[\"c8\", \"c0\", \"c16\", \"c19\", \"c14\", \"c15\"]", "", "[\"c14\"]", "0"], ["17", "2", "6", "[\"c10\", \"c1\", \"c3\", \"c7\", \"c20\", \"c17\"]", "", "[\"c10\"]", "0"]]}, "same-point": {"id": 2, "invite": "ec33e5329aae749e4d24ece9", "token": "91c4928443b628fb8e465696dceb7e04c7d8f6899fc4c9b5", "task": {"status": "task", "assignment": 18, "items": [{"id": "c8", "text": "Id\u00e9e 8 \ud83c\udf33 wants better buses"}, {"id": "c20", "text": "Id\u00e9e 20 \ud83c\udf33 wants better buses"}, {"id": "c23", "text": "Id\u00e9e 23 \ud83c\udf33 wants better shops"}, {"id": "c4", "text": "Id\u00e9e 4 \ud83c\udf33 wants better buses"}, {"id": "c0", "text": "Id\u00e9e 0 \ud83c\udf33 wants better buses"}, {"id": "c14", "text": "Id\u00e9e 14 \ud83c\udf33 wants better homes"}], "probe": {"id": "c13", "text": "Id\u00e9e 13 \ud83c\udf33 wants better parks"}}, "stage": ["running", 2, 17], "items": [["c0", "Id\u00e9e 0 \ud83c\udf33 wants better buses", 1.0, {"ward": "N"}, false, false], ["c1", "Id\u00e9e 1 \ud83c\udf33 wants better parks", 2.0, {"ward": "N"}, true, false], ["c2", "Id\u00e9e 2 \ud83c\udf33 wants better homes", 3.0, {"ward": "S"}, false, true], ["c3", "Id\u00e9e 3 \ud83c\udf33 wants better shops", 4.0, {"ward": "N"}, false, false], ["c4", "Id\u00e9e 4 \ud83c\udf33 wants better buses", 5.0, {"ward": "N"}, false, false], ["c5", "Id\u00e9e 5 \ud83c\udf33 wants better parks", 1.0, {"ward": "S"}, false, false], ["c6", "Id\u00e9e 6 \ud83c\udf33 wants better homes", 2.0, {"ward": "N"}, false, false], ["c7", "Id\u00e9e 7 \ud83c\udf33 wants better shops", 3.0, {"ward": "N"}, false, false], ["c8", "Id\u00e9e 8 \ud83c\udf33 wants better buses", 4.0, {"ward": "S"}, false, false], ["c9", "Id\u00e9e 9 \ud83c\udf33 wants better parks", 5.0, {"ward": "N"}, false, false], ["c10", "Id\u00e9e 10 \ud83c\udf33 wants better homes", 1.0, {"ward": "N"}, false, false], ["c11", "Id\u00e9e 11 \ud83c\udf33 wants better shops", 2.0, {"ward": "S"}, false, false], ["c12", "Id\u00e9e 12 \ud83c\udf33 wants better buses", 3.0, {"ward": "N"}, false, false], ["c13", "Id\u00e9e 13 \ud83c\udf33 wants better parks", 4.0, {"ward": "N"}, false, false], ["c14", "Id\u00e9e 14 \ud83c\udf33 wants better homes", 5.0, {"ward": "S"}, false, false], ["c15", "Id\u00e9e 15 \ud83c\udf33 wants better shops", 1.0, {"ward": "N"}, false, false], ["c16", "Id\u00e9e 16 \ud83c\udf33 wants better buses", 2.0, {"ward": "N"}, false, false], ["c17", "Id\u00e9e 17 \ud83c\udf33 wants better parks", 3.0, {"ward": "S"}, false, false], ["c18", "Id\u00e9e 18 \ud83c\udf33 wants better homes", 4.0, {"ward": "N"}, false, false], ["c19", "Id\u00e9e 19 \ud83c\udf33 wants better shops", 5.0, {"ward": "N"}, false, false], ["c20", "Id\u00e9e 20 \ud83c\udf33 wants better buses", 1.0, {"ward": "S"}, false, false], ["c21", "Id\u00e9e 21 \ud83c\udf33 wants better parks", 2.0, {"ward": "N"}, false, false], ["c22", "Id\u00e9e 22 \ud83c\udf33 wants better homes", 3.0, {"ward": "N"}, false, false], ["c23", "Id\u00e9e 23 \ud83c\udf33 wants better shops", 4.0, {"ward": "S"}, false, false]], "answers": [["1", "1", "1", "[\"c15\", \"c14\", \"c1\", \"c5\", \"c4\", \"c20\"]", "c8", "[\"c4\", \"c20\"]", "0"], ["2", "1", "1", "[\"c2\", \"c14\", \"c6\", \"c22\", \"c5\", \"c18\"]", "c10", "[\"c2\", \"c6\", \"c14\", \"c18\", \"c22\"]", "0"], ["3", "1", "1", "[\"c4\", \"c20\", \"c19\", \"c15\", \"c7\", \"c8\"]", "c16", "[\"c4\", \"c8\", \"c20\"]", "0"], ["4", "1", "2", "[\"c19\", \"c3\", \"c7\", \"c22\", \"c4\", \"c15\"]", "c11", "[\"c3\", \"c7\", \"c15\", \"c19\"]", "1"], ["5", "1", "2", "[\"c4\", \"c1\", \"c16\", \"c8\", \"c19\", \"c20\"]", "c0", "[\"c4\", \"c8\", \"c16\", \"c20\"]", "1"], ["6", "1", "2", "[\"c9\", \"c3\", \"c1\", \"c5\", \"c14\", \"c19\"]", "c17", "[\"c1\", \"c5\", \"c9\"]", "1"], ["7", "1", "3", "[\"c13\", \"c20\", \"c12\", \"c1\", \"c2\", \"c10\"]", "c11", "[]", "0"], ["8", "1", "3", "[\"c17\", \"c3\", \"c9\", \"c15\", \"c1\", \"c5\"]", "c21", "[\"c1\", \"c5\", \"c9\", \"c17\"]", "0"], ["9", "1", "3", "[\"c7\", \"c19\", \"c5\", \"c2\", \"c15\", \"c1\"]", "c9", "[\"c1\", \"c5\"]", "0"], ["10", "1", "4", "[\"c4\", \"c16\", \"c0\", \"c7\", \"c20\", \"c8\"]", "c12", "[\"c0\", \"c4\", \"c8\", \"c16\", \"c20\"]", "0"], ["11", "1", "4", "[\"c5\", \"c9\", \"c17\", \"c16\", \"c1\", \"c21\"]", "c13", "[\"c1\", \"c5\", \"c9\", \"c17\", \"c21\"]", "0"], ["12", "1", "4", "[\"c22\", \"c6\", \"c12\", \"c7\", \"c15\", \"c14\"]", "c18", "[\"c6\", \"c14\", \"c22\"]", "0"], ["13", "1", "5", "[\"c20\", \"c3\", \"c22\", \"c8\", \"c14\", \"c19\"]", "c6", "[\"c14\", \"c22\"]", "0"], ["14", "1", "5", "[\"c14\", \"c4\", \"c3\", \"c15\", \"c5\", \"c19\"]", "c7", "[\"c3\", \"c15\", \"c19\"]", "0"], ["15", "1", "5", "[\"c19\", \"c3\", \"c4\", \"c14\", \"c20\", \"c6\"]", "c22", "[\"c6\", \"c14\"]", "0"], ["16", "2", "6", "[\"c14\", \"c8\", \"c20\", \"c23\", \"c12\", \"c16\"]", "c1", "[]", "0"], ["17", "2", "6", "[\"c20\", \"c12\", \"c10\", \"c23\", \"c11\", \"c14\"]", "c4", "[\"c12\", \"c20\"]", "0"]]}, "check": {"id": 3, "invite": "85c7078da60505e9168c3814", "token": "f4da635c3400bf7b29ff9e1ad63f2de8b51ed75364e5bad8", "task": {"status": "task", "assignment": 48, "items": [{"id": "c20", "text": "Id\u00e9e 20 \ud83c\udf33 wants better buses"}, {"id": "c5", "text": "Id\u00e9e 5 \ud83c\udf33 wants better parks"}, {"id": "c7", "text": "Id\u00e9e 7 \ud83c\udf33 wants better shops"}, {"id": "c1", "text": "Id\u00e9e 1 \ud83c\udf33 wants better parks"}, {"id": "c12", "text": "Id\u00e9e 12 \ud83c\udf33 wants better buses"}, {"id": "c16", "text": "Id\u00e9e 16 \ud83c\udf33 wants better buses"}]}, "stage": ["running", 4, 47], "items": [["c0", "Id\u00e9e 0 \ud83c\udf33 wants better buses", 1.0, {"ward": "N"}, false, false], ["c1", "Id\u00e9e 1 \ud83c\udf33 wants better parks", 2.0, {"ward": "N"}, true, false], ["c2", "Id\u00e9e 2 \ud83c\udf33 wants better homes", 3.0, {"ward": "S"}, false, false], ["c3", "Id\u00e9e 3 \ud83c\udf33 wants better shops", 4.0, {"ward": "N"}, false, false], ["c4", "Id\u00e9e 4 \ud83c\udf33 wants better buses", 5.0, {"ward": "N"}, false, false], ["c5", "Id\u00e9e 5 \ud83c\udf33 wants better parks", 1.0, {"ward": "S"}, false, false], ["c6", "Id\u00e9e 6 \ud83c\udf33 wants better homes", 2.0, {"ward": "N"}, false, false], ["c7", "Id\u00e9e 7 \ud83c\udf33 wants better shops", 3.0, {"ward": "N"}, false, false], ["c8", "Id\u00e9e 8 \ud83c\udf33 wants better buses", 4.0, {"ward": "S"}, false, false], ["c9", "Id\u00e9e 9 \ud83c\udf33 wants better parks", 5.0, {"ward": "N"}, false, false], ["c10", "Id\u00e9e 10 \ud83c\udf33 wants better homes", 1.0, {"ward": "N"}, false, false], ["c11", "Id\u00e9e 11 \ud83c\udf33 wants better shops", 2.0, {"ward": "S"}, false, false], ["c12", "Id\u00e9e 12 \ud83c\udf33 wants better buses", 3.0, {"ward": "N"}, false, false], ["c13", "Id\u00e9e 13 \ud83c\udf33 wants better parks", 4.0, {"ward": "N"}, false, false], ["c14", "Id\u00e9e 14 \ud83c\udf33 wants better homes", 5.0, {"ward": "S"}, false, false], ["c15", "Id\u00e9e 15 \ud83c\udf33 wants better shops", 1.0, {"ward": "N"}, false, false], ["c16", "Id\u00e9e 16 \ud83c\udf33 wants better buses", 2.0, {"ward": "N"}, false, false], ["c17", "Id\u00e9e 17 \ud83c\udf33 wants better parks", 3.0, {"ward": "S"}, false, false], ["c18", "Id\u00e9e 18 \ud83c\udf33 wants better homes", 4.0, {"ward": "N"}, false, false], ["c19", "Id\u00e9e 19 \ud83c\udf33 wants better shops", 5.0, {"ward": "N"}, false, false], ["c20", "Id\u00e9e 20 \ud83c\udf33 wants better buses", 1.0, {"ward": "S"}, false, false], ["c21", "Id\u00e9e 21 \ud83c\udf33 wants better parks", 2.0, {"ward": "N"}, false, false], ["c22", "Id\u00e9e 22 \ud83c\udf33 wants better homes", 3.0, {"ward": "N"}, false, false]], "answers": [["1", "1", "1", "[\"c15\", \"c0\", \"c8\", \"c11\", \"c16\", \"c2\"]", "", "[\"c11\", \"c15\"]", "0"], ["2", "1", "1", "[\"c20\", \"c6\", \"c21\", \"c18\", \"c14\", \"c22\"]", "", "[]", "0"], ["3", "1", "1", "[\"c1\", \"c4\", \"c5\", \"c13\", \"c10\", \"c17\"]", "", "[]", "0"], ["4", "1", "2", "[\"c13\", \"c7\", \"c20\", \"c18\", \"c1\", \"c21\"]", "", "[\"c20\"]", "0"], ["5", "1", "2", "[\"c17\", \"c10\", \"c3\", \"c0\", \"c6\", \"c4\"]", "", "[\"c0\", \"c4\"]", "0"], ["6", "1", "2", "[\"c8\", \"c2\", \"c22\", \"c16\", \"c5\", \"c14\"]", "", "[\"c8\", \"c16\"]", "0"], ["7", "1", "3", "[\"c10\", \"c9\", \"c14\", \"c3\", \"c20\", \"c13\"]", "", "[\"c9\", \"c13\"]", "0"], ["8", "1", "3", "[\"c2\", \"c19\", \"c4\", \"c21\", \"c5\", \"c16\"]", "", "[\"c5\", \"c21\"]", "0"], ["9", "1", "3", "[\"c16\", \"c22\", \"c18\", \"c15\", \"c17\", \"c6\"]", "", "[\"c17\"]", "0"], ["10", "1", "4", "[\"c5\", \"c2\", \"c21\", \"c8\", \"c7\", \"c0\"]", "", "[\"c2\"]", "0"], ["11", "1", "4", "[\"c20\", \"c12\", \"c17\", \"c19\", \"c6\", \"c18\"]", "", "[\"c6\", \"c18\"]", "0"], ["12", "1", "4", "[\"c13\", \"c16\", \"c10\", \"c1\", \"c9\", \"c11\"]", "", "[\"c10\"]", "0"], ["13", "1", "5", "[\"c15\", \"c8\", \"c11\", \"c10\", \"c12\", \"c17\"]", "", "[\"c11\", \"c15\"]", "0"], ["14", "1", "5", "[\"c1\", \"c7\", \"c4\", \"c3\", \"c13\", \"c19\"]", "", "[\"c3\", \"c7\", \"c19\"]", "0"], ["15", "1", "5", "[\"c9\", \"c21\", \"c14\", \"c17\", \"c5\", \"c22\"]", "", "[]", "0"], ["16", "2", "6", "[\"c8\", \"c16\", \"c17\", \"c11\", \"c1\", \"c2\"]", "", "[\"c8\", \"c16\"]", "0"], ["17", "2", "6", "[\"c15\", \"c19\", \"c20\", \"c5\", \"c14\", \"c21\"]", "", "[\"c20\"]", "0"], ["18", "2", "6", "[\"c10\", \"c7\", \"c0\", \"c3\", \"c12\", \"c6\"]", "", "[\"c0\", \"c12\"]", "0"], ["19", "2", "7", "[\"c20\", \"c15\", \"c0\", \"c5\", \"c6\", \"c11\"]", "", "[\"c5\"]", "0"], ["20", "2", "7", "[\"c2\", \"c12\", \"c8\", \"c22\", \"c1\", \"c19\"]", "", "[\"c1\"]", "0"], ["21", "2", "7", "[\"c18\", \"c17\", \"c14\", \"c10\", \"c7\", \"c3\"]", "", "[\"c17\"]", "0"], ["22", "2", "8", "[\"c20\", \"c17\", \"c19\", \"c3\", \"c0\", \"c22\"]", "", "[\"c22\"]", "0"], ["23", "2", "8", "[\"c15\", \"c2\", \"c6\", \"c18\", \"c8\", \"c1\"]", "", "[\"c2\", \"c6\", \"c18\"]", "0"], ["24", "2", "8", "[\"c5\", \"c14\", \"c7\", \"c16\", \"c10\", \"c11\"]", "", "[\"c10\", \"c14\"]", "0"], ["25", "2", "9", "[\"c10\", \"c6\", \"c20\", \"c15\", \"c21\", \"c3\"]", "", "[\"c3\", \"c15\"]", "0"], ["26", "2", "9", "[\"c14\", \"c2\", \"c18\", \"c8\", \"c1\", \"c7\"]", "", "[\"c7\"]", "0"], ["27", "2", "9", "[\"c16\", \"c17\", \"c11\", \"c5\", \"c22\", \"c0\"]", "", "[\"c11\"]", "0"], ["28", "2", "10", "[\"c1\", \"c2\", \"c22\", \"c0\", \"c17\", \"c6\"]", "", "[\"c0\"]", "0"], ["29", "2", "10", "[\"c10\", \"c11\", \"c5\", \"c15\", \"c7\", \"c12\"]", "", "[\"c12\"]", "0"], ["30", "2", "10", "[\"c18\", \"c8\", \"c20\", \"c3\", \"c19\", \"c14\"]", "", "[\"c8\", \"c20\"]", "0"], ["31", "3", "11", "[\"c0\", \"c19\", \"c18\", \"c22\", \"c20\", \"c10\"]", "", "[]", "0"], ["32", "3", "11", "[\"c16\", \"c1\", \"c2\", \"c8\", \"c15\", \"c5\"]", "", "[\"c1\", \"c5\"]", "0"], ["33", "3", "11", "[\"c3\", \"c11\", \"c7\", \"c6\", \"c5\", \"c14\"]", "", "[\"c5\"]", "0"], ["34", "3", "12", "[\"c18\", \"c0\", \"c8\", \"c5\", \"c22\", \"c6\"]", "", "[\"c6\", \"c18\", \"c22\"]", "0"], ["35", "3", "12", "[\"c15\", \"c1\", \"c3\", \"c11\", \"c20\", \"c16\"]", "", "[]", "0"], ["36", "3", "12", "[\"c10\", \"c14\", \"c19\", \"c7\", \"c17\", \"c2\"]", "", "[\"c2\", \"c10\", \"c14\"]", "0"], ["37", "3", "13", "[\"c10\", \"c16\", \"c5\", \"c2\", \"c17\", \"c6\"]", "", "[]", "0"], ["38", "3", "13", "[\"c1\", \"c22\", \"c7\", \"c20\", \"c14\", \"c0\"]", "", "[\"c7\"]", "0"], ["39", "3", "13", "[\"c11\", \"c8\", \"c3\", \"c15\", \"c19\", \"c18\"]", "", "[\"c3\", \"c11\", \"c15\", \"c19\"]", "0"], ["40", "3", "14", "[\"c14\", \"c3\", \"c2\", \"c10\", \"c19\", \"c0\"]", "", "[\"c0\"]", "0"], ["41", "3", "14", "[\"c20\", \"c1\", \"c6\", \"c8\", \"c11\", \"c5\"]", "", "[\"c8\", \"c20\"]", "0"], ["42", "3", "14", "[\"c17\", \"c16\", \"c22\", \"c7\", \"c18\", \"c15\"]", "", "[\"c16\"]", "0"], ["43", "3", "15", "[\"c17\", \"c11\", \"c10\", \"c20\", \"c15\", \"c18\"]", "", "[\"c17\"]", "0"], ["44", "3", "15", "[\"c1\", \"c8\", \"c14\", \"c2\", \"c6\", \"c5\"]", "", "[\"c1\", \"c5\"]", "0"], ["45", "4", "16", "[\"c8\", \"c15\", \"c19\", \"c7\", \"c1\", \"c4\"]", "", "[]", "0"], ["46", "4", "16", "[\"c9\", \"c12\", \"c20\", \"c0\", \"c16\", \"c5\"]", "", "[]", "0"], ["47", "4", "16", "[\"c13\", \"c21\", \"c3\", \"c17\", \"c11\", \"c18\"]", "", "[\"c18\"]", "0"]]}}, "finished": {"id": 4, "result": {"title": "Park", "question": "What matters?", "state": "finished", "verdict": "unchecked", "selected": [{"id": "c1", "text": "Id\u00e9e 1 \ud83c\udf33 wants better parks", "pinned": true, "adds": {"value": 0.2480626746204377, "low": 0.2136749961206185, "high": 0.28245035312025696}, "speaks_for": {"value": 0.25329588351577015, "low": 0.21828618128332777, "high": 0.2883055857482125}, "stand_ins": [{"id": "c5", "text": "Id\u00e9e 5 \ud83c\udf33 wants better parks"}, {"id": "c13", "text": "Id\u00e9e 13 \ud83c\udf33 wants better parks"}, {"id": "c9", "text": "Id\u00e9e 9 \ud83c\udf33 wants better parks"}]}, {"id": "c10", "text": "Id\u00e9e 10 \ud83c\udf33 wants better homes", "pinned": false, "adds": {"value": 0.25005951955962663, "low": 0.21433715579954976, "high": 0.2857818833197035}, "speaks_for": {"value": 0.2567234342078887, "low": 0.22134579397363557, "high": 0.2921010744421418}, "stand_ins": [{"id": "c18", "text": "Id\u00e9e 18 \ud83c\udf33 wants better homes"}, {"id": "c6", "text": "Id\u00e9e 6 \ud83c\udf33 wants better homes"}, {"id": "c22", "text": "Id\u00e9e 22 \ud83c\udf33 wants better homes"}]}, {"id": "c8", "text": "Id\u00e9e 8 \ud83c\udf33 wants better buses", "pinned": false, "adds": {"value": 0.25007174847239555, "low": 0.2123470754388936, "high": 0.2877964215058975}, "speaks_for": {"value": 0.25716125777624255, "low": 0.2170301051913933, "high": 0.2972924103610918}, "stand_ins": [{"id": "c20", "text": "Id\u00e9e 20 \ud83c\udf33 wants better buses"}]}], "value": {"value": 0.7576722153547949, "low": 0.7062200971992059, "high": 0.8091243335103839}, "reach": {"value": 0.7576722153547949, "low": 0.7062200971992059, "high": 0.8091243335103839}, "brief": {"curve": [{"items": ["c1", "c14"], "reach": {"value": 0.5154903177616977, "low": 0.43204941970164457, "high": 0.5989312158217509}}, {"items": ["c1", "c10", "c8"], "reach": {"value": 0.7576722153547949, "low": 0.7062200971992059, "high": 0.8091243335103839}}, {"items": ["c1", "c10", "c8", "c3"], "reach": {"value": 0.9588618838531745, "low": 0.9118616511101816, "high": 1.0}}, {"items": ["c1", "c10", "c8", "c3", "c15"], "reach": {"value": 0.9681086847129257, "low": 0.9273564922707335, "high": 1.0}}, {"items": ["c1", "c10", "c8", "c15", "c11", "c5"], "reach": {"value": 0.9783450989831837, "low": 0.9446783715100708, "high": 1.0}}, {"items": ["c1", "c10", "c16", "c3", "c0", "c15", "c5"], "reach": {"value": 0.9887704753872989, "low": 0.964973551593571, "high": 1.0}}, {"items": ["c1", "c10", "c16", "c15", "c11", "c0", "c5", "c6"], "reach": {"value": 0.9975814234603866, "low": 0.9864090448209805, "high": 1.0}}], "plain_voting": {"items": ["c1", "c14", "c10"], "reach": {"value": 0.5316148808300502, "low": 0.444768433299762, "high": 0.6184613283603383}}, "over_plain_voting": {"value": 0.22605733452474464, "low": 0.13863865242130663, "high": 0.31347601662818264}, "next_best": [{"items": ["c1", "c18", "c8"], "reach": {"value": 0.7561535712938802, "low": 0.7026974804418493, "high": 0.809609662145911}}, {"items": ["c1", "c10", "c20"], "reach": {"value": 0.7575511893527768, "low": 0.707501911754795, "high": 0.8076004669507585}}], "left_out": [{"id": "c3", "text": "Id\u00e9e 3 \ud83c\udf33 wants better shops", "share": {"value": 0.20118966849837963, "low": 0.16499760250493686, "high": 0.2373817344918224}}], "justified_representation": null, "segments": [], "weighted": false, "proven": null}, "check": null, "shown": 23, "people": 15, "too_late": [], "rounds": 3, "answers": 44, "simulated_answers": 0, "model_answers": 0, "agreement": null, "cost": {"amount": "0", "currency": "USD"}, "methods": "We used Fewbest 0.1.0 to select, from 23 items, at most 3 that together stand for the most of the list. The selection had to keep to 1 quota and a cost limit of 12. Each task showed one item, listed up to 6 items in random order and asked \u201cWhat matters?\u201d, to be answered by ticking any of them, or none. We collected 44 answers in 3 rounds from 15 workers. The algorithm was pooled-filtering (seed 0), which fits one model to all the answers so far and concentrates each round on the items that could still belong to the selection. All 23 items were shown, and 15 people answered. We fixed 1 item in the selection by hand. The share of the list that is selected or would be matched to a selected item was estimated at 76% (90% interval 71% to 81%).", "themes": [{"name": null, "share": 0.26128262281417847, "low": 0.23944085764723755, "high": 0.2831243879811194, "items": ["c8", "c16", "c12", "c0", "c4", "c20"], "said_by": "c8"}, {"name": null, "share": 0.26087844371795654, "low": 0.23921006237932335, "high": 0.28254682505658973, "items": ["c10", "c18", "c22", "c6", "c2", "c14"], "said_by": "c10"}, {"name": "Parks", "share": 0.2607511878013611, "low": 0.23907932601020485, "high": 0.2824230495925173, "items": ["c5", "c1", "c13", "c9", "c21", "c17"], "said_by": "c1"}, {"name": null, "share": 0.21747346222400665, "low": 0.19711280270911155, "high": 0.23783412173890175, "items": ["c3", "c15", "c19", "c7", "c11"], "said_by": null}]}, "stage": ["finished", 3, 44], "items": [["c0", "Id\u00e9e 0 \ud83c\udf33 wants better buses", 1.0, {"ward": "N"}, false, false], ["c1", "Id\u00e9e 1 \ud83c\udf33 wants better parks", 2.0, {"ward": "N"}, true, false], ["c2", "Id\u00e9e 2 \ud83c\udf33 wants better homes", 3.0, {"ward": "S"}, false, false], ["c3", "Id\u00e9e 3 \ud83c\udf33 wants better shops", 4.0, {"ward": "N"}, false, false], ["c4", "Id\u00e9e 4 \ud83c\udf33 wants better buses", 5.0, {"ward": "N"}, false, false], ["c5", "Id\u00e9e 5 \ud83c\udf33 wants better parks", 1.0, {"ward": "S"}, false, false], ["c6", "Id\u00e9e 6 \ud83c\udf33 wants better homes", 2.0, {"ward": "N"}, false, false], ["c7", "Id\u00e9e 7 \ud83c\udf33 wants better shops", 3.0, {"ward": "N"}, false, false], ["c8", "Id\u00e9e 8 \ud83c\udf33 wants better buses", 4.0, {"ward": "S"}, false, false], ["c9", "Id\u00e9e 9 \ud83c\udf33 wants better parks", 5.0, {"ward": "N"}, false, false], ["c10", "Id\u00e9e 10 \ud83c\udf33 wants better homes", 1.0, {"ward": "N"}, false, false], ["c11", "Id\u00e9e 11 \ud83c\udf33 wants better shops", 2.0, {"ward": "S"}, false, false], ["c12", "Id\u00e9e 12 \ud83c\udf33 wants better buses", 3.0, {"ward": "N"}, false, false], ["c13", "Id\u00e9e 13 \ud83c\udf33 wants better parks", 4.0, {"ward": "N"}, false, false], ["c14", "Id\u00e9e 14 \ud83c\udf33 wants better homes", 5.0, {"ward": "S"}, false, false], ["c15", "Id\u00e9e 15 \ud83c\udf33 wants better shops", 1.0, {"ward": "N"}, false, false], ["c16", "Id\u00e9e 16 \ud83c\udf33 wants better buses", 2.0, {"ward": "N"}, false, false], ["c17", "Id\u00e9e 17 \ud83c\udf33 wants better parks", 3.0, {"ward": "S"}, false, false], ["c18", "Id\u00e9e 18 \ud83c\udf33 wants better homes", 4.0, {"ward": "N"}, false, false], ["c19", "Id\u00e9e 19 \ud83c\udf33 wants better shops", 5.0, {"ward": "N"}, false, false], ["c20", "Id\u00e9e 20 \ud83c\udf33 wants better buses", 1.0, {"ward": "S"}, false, false], ["c21", "Id\u00e9e 21 \ud83c\udf33 wants better parks", 2.0, {"ward": "N"}, false, false], ["c22", "Id\u00e9e 22 \ud83c\udf33 wants better homes", 3.0, {"ward": "N"}, false, false]], "answers": [["1", "1", "1", "[\"c15\", \"c14\", \"c1\", \"c5\", \"c4\", \"c20\"]", "c8", "[\"c4\", \"c20\"]", "0"], ["2", "1", "1", "[\"c2\", \"c14\", \"c6\", \"c22\", \"c5\", \"c18\"]", "c10", "[\"c2\", \"c6\", \"c14\", \"c18\", \"c22\"]", "0"], ["3", "1", "1", "[\"c4\", \"c20\", \"c19\", \"c15\", \"c7\", \"c8\"]", "c16", "[\"c4\", \"c8\", \"c20\"]", "0"], ["4", "1", "2", "[\"c19\", \"c3\", \"c7\", \"c22\", \"c4\", \"c15\"]", "c11", "[\"c3\", \"c7\", \"c15\", \"c19\"]", "0"], ["5", "1", "2", "[\"c4\", \"c1\", \"c16\", \"c8\", \"c19\", \"c20\"]", "c0", "[\"c4\", \"c8\", \"c16\", \"c20\"]", "0"], ["6", "1", "2", "[\"c9\", \"c3\", \"c1\", \"c5\", \"c14\", \"c19\"]", "c17", "[\"c1\", \"c5\", \"c9\"]", "0"], ["7", "1", "3", "[\"c13\", \"c20\", \"c12\", \"c1\", \"c2\", \"c10\"]", "c11", "[]", "0"], ["8", "1", "3", "[\"c17\", \"c3\", \"c9\", \"c15\", \"c1\", \"c5\"]", "c21", "[\"c1\", \"c5\", \"c9\", \"c17\"]", "0"], ["9", "1", "3", "[\"c7\", \"c19\", \"c5\", \"c2\", \"c15\", \"c1\"]", "c9", "[\"c1\", \"c5\"]", "0"], ["10", "1", "4", "[\"c14\", \"c22\", \"c2\", \"c7\", \"c15\", \"c6\"]", "c18", "[\"c2\", \"c6\", \"c14\", \"c22\"]", "0"], ["11", "1", "4", "[\"c20\", \"c8\", \"c2\", \"c14\", \"c22\", \"c3\"]", "c6", "[\"c2\", \"c14\", \"c22\"]", "0"], ["12", "1", "4", "[\"c19\", \"c2\", \"c15\", \"c3\", \"c5\", \"c14\"]", "c7", "[\"c3\", \"c15\", \"c19\"]", "0"], ["13", "1", "5", "[\"c4\", \"c0\", \"c16\", \"c20\", \"c7\", \"c8\"]", "c12", "[\"c0\", \"c4\", \"c8\", \"c16\", \"c20\"]", "0"], ["14", "1", "5", "[\"c4\", \"c3\", \"c2\", \"c14\", \"c19\", \"c20\"]", "c22", "[\"c2\", \"c14\"]", "0"], ["15", "1", "5", "[\"c9\", \"c5\", \"c16\", \"c17\", \"c21\", \"c1\"]", "c13", "[\"c1\", \"c5\", \"c9\", \"c17\", \"c21\"]", "0"], ["16", "2", "6", "[\"c16\", \"c21\", \"c6\", \"c10\", \"c2\", \"c22\"]", "c14", "[\"c2\", \"c6\", \"c10\", \"c22\"]", "0"], ["17", "2", "6", "[\"c18\", \"c21\", \"c19\", \"c0\", \"c12\", \"c16\"]", "c6", "[\"c18\"]", "0"], ["18", "2", "6", "[\"c12\", \"c0\", \"c2\", \"c16\", \"c13\", \"c14\"]", "c18", "[\"c2\", \"c14\"]", "0"], ["19", "2", "7", "[\"c1\", \"c6\", \"c22\", \"c14\", \"c18\", \"c2\"]", "c5", "[\"c1\"]", "0"], ["20", "2", "7", "[\"c21\", \"c22\", \"c16\", \"c18\", \"c10\", \"c6\"]", "c2", "[\"c6\", \"c10\", \"c18\", \"c22\"]", "0"], ["21", "2", "7", "[\"c4\", \"c20\", \"c13\", \"c0\", \"c3\", \"c14\"]", "c2", "[\"c14\"]", "0"], ["22", "2", "8", "[\"c13\", \"c12\", \"c16\", \"c6\", \"c21\", \"c22\"]", "c10", "[\"c6\", \"c22\"]", "0"], ["23", "2", "8", "[\"c21\", \"c1\", \"c15\", \"c4\", \"c3\", \"c19\"]", "c10", "[]", "0"], ["24", "2", "8", "[\"c12\", \"c13\", \"c16\", \"c21\", \"c6\", \"c0\"]", "c22", "[\"c6\"]", "0"], ["25", "2", "9", "[\"c0\", \"c2\", \"c18\", \"c20\", \"c16\", \"c14\"]", "c10", "[\"c2\", \"c14\", \"c18\"]", "0"], ["26", "2", "9", "[\"c18\", \"c6\", \"c2\", \"c14\", \"c10\", \"c22\"]", "c17", "[]", "0"], ["27", "2", "9", "[\"c6\", \"c10\", \"c21\", \"c22\", \"c16\", \"c14\"]", "c18", "[\"c6\", \"c10\", \"c14\", \"c22\"]", "0"], ["28", "2", "10", "[\"c2\", \"c22\", \"c14\", \"c18\", \"c6\", \"c10\"]", "c1", "[]", "0"], ["29", "2", "10", "[\"c10\", \"c18\", \"c14\", \"c22\", \"c6\", \"c2\"]", "c13", "[]", "0"], ["30", "2", "10", "[\"c18\", \"c6\", \"c10\", \"c14\", \"c2\", \"c22\"]", "c9", "[]", "0"], ["31", "3", "11", "[\"c9\", \"c13\", \"c3\", \"c21\", \"c5\", \"c17\"]", "c8", "[]", "0"], ["32", "3", "11", "[\"c5\", \"c17\", \"c8\", \"c9\", \"c3\", \"c21\"]", "c4", "[\"c8\"]", "0"], ["33", "3", "11", "[\"c5\", \"c17\", \"c8\", \"c3\", \"c9\", \"c21\"]", "c20", "[\"c8\"]", "0"], ["34", "3", "12", "[\"c0\", \"c12\", \"c4\", \"c1\", \"c5\", \"c20\"]", "c13", "[\"c1\", \"c5\"]", "0"], ["35", "3", "12", "[\"c3\", \"c17\", \"c14\", \"c5\", \"c19\", \"c13\"]", "c15", "[\"c3\", \"c19\"]", "0"], ["36", "3", "12", "[\"c14\", \"c20\", \"c4\", \"c5\", \"c13\", \"c3\"]", "c19", "[\"c3\"]", "0"], ["37", "3", "13", "[\"c4\", \"c11\", \"c20\", \"c1\", \"c5\", \"c12\"]", "c9", "[\"c1\", \"c5\"]", "0"], ["38", "3", "13", "[\"c5\", \"c9\", \"c21\", \"c17\", \"c3\", \"c8\"]", "c12", "[\"c8\"]", "0"], ["39", "3", "13", "[\"c17\", \"c8\", \"c5\", \"c9\", \"c3\", \"c21\"]", "c0", "[\"c8\"]", "0"], ["40", "3", "14", "[\"c20\", \"c11\", \"c1\", \"c7\", \"c4\", \"c12\"]", "c21", "[\"c1\"]", "0"], ["41", "3", "14", "[\"c4\", \"c20\", \"c12\", \"c16\", \"c3\", \"c5\"]", "c1", "[\"c5\"]", "0"], ["42", "3", "14", "[\"c9\", \"c8\", \"c21\", \"c5\", \"c3\", \"c17\"]", "c16", "[\"c8\"]", "0"], ["43", "3", "15", "[\"c13\", \"c17\", \"c19\", \"c14\", \"c5\", \"c15\"]", "c3", "[\"c15\", \"c19\"]", "0"], ["44", "3", "15", "[\"c17\", \"c10\", \"c3\", \"c5\", \"c18\", \"c2\"]", "c8", "[]", "0"]]}, "votes": {"id": 5, "result": {"title": "Have your say", "question": "Tick any that speak for you.", "state": "finished", "verdict": "unchecked", "selected": [{"id": "park", "text": "park", "pinned": false, "adds": {"value": 0.4590700274778378, "low": 0.2704269033390901, "high": 0.6602219819183209}, "speaks_for": {"value": 0.5083953429605731, "low": 0.27590504313504, "high": 0.7373102010470055}, "stand_ins": [{"id": "pond", "text": "pond"}]}, {"id": "gym", "text": "gym", "pinned": false, "adds": {"value": 0.2636175341399435, "low": 0.12370173372606717, "high": 0.47585194769359224}, "speaks_for": {"value": 0.31294284962267876, "low": 0.1350545218819944, "high": 0.5705741686106611}, "stand_ins": []}], "value": {"value": 0.7720128771005166, "low": 0.5119315051045877, "high": 0.9161913548924879}, "reach": {"value": 0.7720128771005166, "low": 0.5119315051045877, "high": 0.9161913548924879}, "brief": {"curve": [{"items": ["park"], "reach": {"value": 0.5083953429605731, "low": 0.27590504313504, "high": 0.7373102010470055}}, {"items": ["park", "gym"], "reach": {"value": 0.7720128771005166, "low": 0.5119315051045877, "high": 0.9161913548924879}}, {"items": ["park", "gym", "pond"], "reach": {"value": 0.8481168173768809, "low": 0.5924173219547099, "high": 0.9554617289392006}}], "plain_voting": {"items": ["park", "pond"], "reach": {"value": 0.6115653225055433, "low": 0.3615780662418524, "high": 0.8140153301322437}}, "over_plain_voting": {"value": 0.16044755459497329, "low": -0.0742246034087477, "high": 0.3951197125986943}, "next_best": [{"items": ["gym", "pond"], "reach": {"value": 0.7516778454204982, "low": 0.49147894930962793, "high": 0.9045857655701587}}, {"items": ["park", "pond"], "reach": {"value": 0.6115653225055433, "low": 0.3615780662418524, "high": 0.8140153301322437}}], "left_out": [], "justified_representation": "holds", "segments": [], "weighted": false, "proven": null}, "check": null, "shown": 3, "people": 10, "too_late": [], "rounds": 0, "answers": 0, "simulated_answers": 0, "model_answers": 0, "agreement": null, "cost": {"amount": "0", "currency": "USD"}, "methods": "We used Fewbest 0.1.0 to select, from 3 items, the 2 that together speak for the most people. We used votes already cast by 10 people. All 3 items were shown, and 10 people answered. The share of people who would tick at least one selected item, each counted once, was estimated at 77% (90% interval 51% to 92%)."}}}
BEGIN TRANSACTION;
CREATE TABLE accounts (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	name TEXT NOT NULL, 
	folded_name TEXT NOT NULL, 
	password_hash TEXT NOT NULL, 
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
INSERT INTO "actions" VALUES(1,1,1.79859668771033573151e+09,'Owner','Pinned item "c1"');
INSERT INTO "actions" VALUES(2,1,1.79859668774622082705e+09,'Owner','Started');
INSERT INTO "actions" VALUES(3,1,1.79859668820323133475e+09,'Owner','Barred item "c2"');
INSERT INTO "actions" VALUES(4,1,1.79859668822606182103e+09,'Owner','Excluded worker 2');
INSERT INTO "actions" VALUES(5,1,1.79859668823937463759e+09,'Owner','Added 1 item');
INSERT INTO "actions" VALUES(6,2,1.79859668848413348195e+09,'Owner','Pinned item "c1"');
INSERT INTO "actions" VALUES(7,2,1.79859668850192022321e+09,'Owner','Started');
INSERT INTO "actions" VALUES(8,2,1.79859668888318753243e+09,'Owner','Barred item "c2"');
INSERT INTO "actions" VALUES(9,2,1.79859668890345430376e+09,'Owner','Excluded worker 2');
INSERT INTO "actions" VALUES(10,2,1.79859668891193437575e+09,'Owner','Added 1 item');
INSERT INTO "actions" VALUES(11,3,1.79859668923980784414e+09,'Owner','Pinned item "c1"');
INSERT INTO "actions" VALUES(12,3,1.79859668925503563886e+09,'Owner','Started');
INSERT INTO "actions" VALUES(13,3,1.79859669015754246711e+09,'Owner','Bought a check of 12 answers');
INSERT INTO "actions" VALUES(14,4,1.79859669030734586718e+09,'Owner','Pinned item "c1"');
INSERT INTO "actions" VALUES(15,4,1.79859669032312321666e+09,'Owner','Started');
INSERT INTO "actions" VALUES(16,5,1.79859669176944160463e+09,'Owner','Started');
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0002');
CREATE TABLE answers (
	campaign_id INTEGER NOT NULL, 
	number INTEGER NOT NULL, 
	assignment INTEGER NOT NULL, 
	worker INTEGER, 
	task INTEGER, 
	round INTEGER NOT NULL, 
	value DOUBLE NOT NULL, 
	answered_at DOUBLE NOT NULL, 
	seconds DOUBLE, ticked JSON, 
	CONSTRAINT pk_answers PRIMARY KEY (campaign_id, number), 
	CONSTRAINT fk_answers_campaign_id FOREIGN KEY(campaign_id) REFERENCES campaigns (id) ON DELETE CASCADE, 
	CONSTRAINT uq_answers_campaign_id_assignment UNIQUE (campaign_id, assignment)
)
 WITHOUT ROWID

;
INSERT INTO "answers" VALUES(1,1,1,1,1,1,0.0,1.7985966881129732132e+09,1.36716365814208984375e-02,'[]');
INSERT INTO "answers" VALUES(1,2,2,1,2,1,1.0,1.79859668812806057927e+09,1.50873661041259765625e-02,'[21]');
INSERT INTO "answers" VALUES(1,3,3,1,3,1,1.0,1.79859668813648295405e+09,8.422374725341796875e-03,'[1, 5, 13, 17]');
INSERT INTO "answers" VALUES(1,4,4,2,4,1,1.0,1.79859668814986276624e+09,4.5478343963623046875e-03,'[18]');
INSERT INTO "answers" VALUES(1,5,5,2,5,1,1.0,1.79859668815812087051e+09,0.00825810432434082,'[6, 10]');
INSERT INTO "answers" VALUES(1,6,6,2,6,1,1.0,1.79859668816679120059e+09,8.670330047607421875e-03,'[2, 14, 22]');
INSERT INTO "answers" VALUES(1,7,7,3,7,1,1.0,1.79859668818036961559e+09,4.3809413909912109375e-03,'[3]');
INSERT INTO "answers" VALUES(1,8,8,3,8,1,1.0,1.79859668818953490261e+09,9.165287017822265625e-03,'[19]');
INSERT INTO "answers" VALUES(1,9,9,3,9,1,1.0,1.79859668819850087163e+09,0.00896596908569336,'[15]');
INSERT INTO "answers" VALUES(1,10,10,4,11,1,1.0,1.79859668826057386399e+09,4.461765289306640625e-03,'[12]');
INSERT INTO "answers" VALUES(1,11,11,4,12,1,1.0,1.79859668826893544192e+09,8.3615779876708984375e-03,'[16, 20]');
INSERT INTO "answers" VALUES(1,12,12,4,13,1,1.0,1.79859668827812027927e+09,9.18483734130859375e-03,'[8]');
INSERT INTO "answers" VALUES(1,13,13,5,14,1,1.0,1.79859668829254508012e+09,4.5087337493896484375e-03,'[1, 13]');
INSERT INTO "answers" VALUES(1,14,14,5,15,1,1.0,1.79859668830102324482e+09,8.4781646728515625e-03,'[5, 9, 21]');
INSERT INTO "answers" VALUES(1,15,15,5,16,1,1.0,1.79859668831011486052e+09,9.0916156768798828125e-03,'[17]');
INSERT INTO "answers" VALUES(1,16,16,6,17,2,1.0,1.79859668841204357143e+09,8.1250667572021484375e-03,'[14]');
INSERT INTO "answers" VALUES(1,17,17,6,18,2,1.0,1.79859668842281532289e+09,1.077175140380859375e-02,'[10]');
INSERT INTO "answers" VALUES(2,1,1,1,1,1,1.0,1.79859668880310082433e+09,4.8542022705078125e-03,'[4, 20]');
INSERT INTO "answers" VALUES(2,2,2,1,2,1,1.0,1.79859668881203603745e+09,8.9352130889892578125e-03,'[2, 6, 14, 18, 22]');
INSERT INTO "answers" VALUES(2,3,3,1,3,1,1.0,1.7985966888211479187e+09,9.111881256103515625e-03,'[4, 8, 20]');
INSERT INTO "answers" VALUES(2,4,4,2,4,1,1.0,1.79859668883602976793e+09,4.1866302490234375e-03,'[3, 7, 15, 19]');
INSERT INTO "answers" VALUES(2,5,5,2,5,1,1.0,1.79859668884475731856e+09,8.727550506591796875e-03,'[4, 8, 16, 20]');
INSERT INTO "answers" VALUES(2,6,6,2,6,1,1.0,1.79859668885206818583e+09,7.3108673095703125e-03,'[1, 5, 9]');
INSERT INTO "answers" VALUES(2,7,7,3,7,1,0.0,1.79859668886484932895e+09,3.8893222808837890625e-03,'[]');
INSERT INTO "answers" VALUES(2,8,8,3,8,1,1.0,1.79859668887210273745e+09,7.2534084320068359375e-03,'[1, 5, 9, 17]');
INSERT INTO "answers" VALUES(2,9,9,3,9,1,1.0,1.79859668887900280955e+09,0.00690007209777832,'[1, 5]');
INSERT INTO "answers" VALUES(2,10,10,4,13,1,1.0,1.79859668893323421481e+09,4.4615268707275390625e-03,'[0, 4, 8, 16, 20]');
INSERT INTO "answers" VALUES(2,11,11,4,15,1,1.0,1.7985966889414236546e+09,0.00818943977355957,'[1, 5, 9, 17, 21]');
INSERT INTO "answers" VALUES(2,12,12,4,16,1,1.0,1.79859668895089268685e+09,9.46903228759765625e-03,'[6, 14, 22]');
INSERT INTO "answers" VALUES(2,13,13,5,17,1,1.0,1.79859668896691560742e+09,4.8778057098388671875e-03,'[14, 22]');
INSERT INTO "answers" VALUES(2,14,14,5,18,1,1.0,1.79859668897492480273e+09,8.0091953277587890625e-03,'[3, 15, 19]');
INSERT INTO "answers" VALUES(2,15,15,5,19,1,1.0,1.79859668898326325418e+09,8.338451385498046875e-03,'[6, 14]');
INSERT INTO "answers" VALUES(2,16,16,6,20,2,0.0,1.79859668918731832503e+09,5.21945953369140625e-03,'[]');
INSERT INTO "answers" VALUES(2,17,17,6,21,2,1.0,1.79859668919651937485e+09,0.0092010498046875,'[12, 20]');
INSERT INTO "answers" VALUES(3,1,1,1,1,1,1.0,1.79859668929475569726e+09,4.15325164794921875e-03,'[11, 15]');
INSERT INTO "answers" VALUES(3,2,2,1,2,1,0.0,1.79859668930309057237e+09,8.3348751068115234375e-03,'[]');
INSERT INTO "answers" VALUES(3,3,3,1,3,1,0.0,1.79859668931129527092e+09,0.00820469856262207,'[]');
INSERT INTO "answers" VALUES(3,4,4,2,4,1,1.0,1.7985966893251979351e+09,5.08975982666015625e-03,'[20]');
INSERT INTO "answers" VALUES(3,5,5,2,5,1,1.0,1.79859668933325672146e+09,8.0587863922119140625e-03,'[0, 4]');
INSERT INTO "answers" VALUES(3,6,6,2,6,1,1.0,1.79859668934092473981e+09,7.668018341064453125e-03,'[8, 16]');
INSERT INTO "answers" VALUES(3,7,7,3,7,1,1.0,1.79859668935298943519e+09,3.7577152252197265625e-03,'[9, 13]');
INSERT INTO "answers" VALUES(3,8,8,3,8,1,1.0,1.79859668936018848419e+09,0.00719904899597168,'[5, 21]');
INSERT INTO "answers" VALUES(3,9,9,3,9,1,1.0,1.79859668936746168142e+09,7.273197174072265625e-03,'[17]');
INSERT INTO "answers" VALUES(3,10,10,4,10,1,1.0,1.79859668937983179087e+09,3.9498805999755859375e-03,'[2]');
INSERT INTO "answers" VALUES(3,11,11,4,11,1,1.0,1.79859668938832926747e+09,8.4974765777587890625e-03,'[6, 18]');
INSERT INTO "answers" VALUES(3,12,12,4,12,1,1.0,1.79859668939693951609e+09,8.610248565673828125e-03,'[10]');
INSERT INTO "answers" VALUES(3,13,13,5,13,1,1.0,1.79859668940916323657e+09,4.0376186370849609375e-03,'[11, 15]');
INSERT INTO "answers" VALUES(3,14,14,5,14,1,1.0,1.79859668941726160047e+09,8.0983638763427734375e-03,'[3, 7, 19]');
INSERT INTO "answers" VALUES(3,15,15,5,15,1,0.0,1.79859668942584514615e+09,8.583545684814453125e-03,'[]');
INSERT INTO "answers" VALUES(3,16,16,6,16,2,1.0,1.79859668951338434218e+09,5.32627105712890625e-03,'[8, 16]');
INSERT INTO "answers" VALUES(3,17,17,6,17,2,1.0,1.79859668952452588083e+09,1.11415386199951171875e-02,'[20]');
INSERT INTO "answers" VALUES(3,18,18,6,18,2,1.0,1.79859668953449296953e+09,0.00996708869934082,'[0, 12]');
INSERT INTO "answers" VALUES(3,19,19,7,19,2,1.0,1.798596689550817728e+09,4.680633544921875e-03,'[5]');
INSERT INTO "answers" VALUES(3,20,20,7,20,2,1.0,1.7985966895597085953e+09,8.8908672332763671875e-03,'[1]');
INSERT INTO "answers" VALUES(3,21,21,7,21,2,1.0,1.79859668956879186632e+09,9.083271026611328125e-03,'[17]');
INSERT INTO "answers" VALUES(3,22,22,8,22,2,1.0,1798596689.58245,4.5032501220703125e-03,'[22]');
INSERT INTO "answers" VALUES(3,23,23,8,23,2,1.0,1.79859668959021782872e+09,7.7679157257080078125e-03,'[2, 6, 18]');
INSERT INTO "answers" VALUES(3,24,24,8,24,2,1.0,1.79859668959828805927e+09,8.0702304840087890625e-03,'[10, 14]');
INSERT INTO "answers" VALUES(3,25,25,9,25,2,1.0,1.79859668961204791073e+09,5.214691162109375e-03,'[3, 15]');
INSERT INTO "answers" VALUES(3,26,26,9,26,2,1.0,1.79859668962066817287e+09,8.62026214599609375e-03,'[7]');
INSERT INTO "answers" VALUES(3,27,27,9,27,2,1.0,1.79859668962810754773e+09,7.4393749237060546875e-03,'[11]');
INSERT INTO "answers" VALUES(3,28,28,10,28,2,1.0,1.79859668964035916325e+09,3.544330596923828125e-03,'[0]');
INSERT INTO "answers" VALUES(3,29,29,10,29,2,1.0,1.79859668964846324923e+09,8.1040859222412109375e-03,'[12]');
INSERT INTO "answers" VALUES(3,30,30,10,30,2,1.0,1.79859668965520596499e+09,6.7427158355712890625e-03,'[8, 20]');
INSERT INTO "answers" VALUES(3,31,31,11,31,3,0.0,1.79859668974617123602e+09,6.015300750732421875e-03,'[]');
INSERT INTO "answers" VALUES(3,32,32,11,32,3,1.0,1.79859668975527501105e+09,9.1037750244140625e-03,'[1, 5]');
INSERT INTO "answers" VALUES(3,33,33,11,33,3,1.0,1.79859668976441812514e+09,0.00914311408996582,'[5]');
INSERT INTO "answers" VALUES(3,34,34,12,34,3,1.0,1798596689.77816,4.338741302490234375e-03,'[6, 18, 22]');
INSERT INTO "answers" VALUES(3,35,35,12,35,3,0.0,1.7985966897870690822e+09,8.9089870452880859375e-03,'[]');
INSERT INTO "answers" VALUES(3,36,36,12,36,3,1.0,1.79859668979642701143e+09,9.357929229736328125e-03,'[2, 10, 14]');
INSERT INTO "answers" VALUES(3,37,37,13,37,3,0.0,1.79859668981002831459e+09,4.1997432708740234375e-03,'[]');
INSERT INTO "answers" VALUES(3,38,38,13,38,3,1.0,1.79859668981704401966e+09,7.015705108642578125e-03,'[7]');
INSERT INTO "answers" VALUES(3,39,39,13,39,3,1.0,1.79859668982616496086e+09,9.120941162109375e-03,'[3, 11, 15, 19]');
INSERT INTO "answers" VALUES(3,40,40,14,40,3,1.0,1.79859668983760809897e+09,4.09221649169921875e-03,'[0]');
INSERT INTO "answers" VALUES(3,41,41,14,41,3,1.0,1.79859668984613299373e+09,8.52489471435546875e-03,'[8, 20]');
INSERT INTO "answers" VALUES(3,42,42,14,42,3,1.0,1.7985966898538849354e+09,7.751941680908203125e-03,'[16]');
INSERT INTO "answers" VALUES(3,43,43,15,43,3,1.0,1.79859668986622357363e+09,0.004058837890625,'[17]');
INSERT INTO "answers" VALUES(3,44,44,15,44,3,1.0,1.79859668987316298482e+09,6.939411163330078125e-03,'[1, 5]');
INSERT INTO "answers" VALUES(3,45,45,16,45,4,0.0,1.7985966902534856796e+09,4.28485870361328125e-03,'[]');
INSERT INTO "answers" VALUES(3,46,46,16,46,4,0.0,1.79859669026107549662e+09,7.589817047119140625e-03,'[]');
INSERT INTO "answers" VALUES(3,47,47,16,47,4,1.0,1.79859669026909446722e+09,8.018970489501953125e-03,'[18]');
INSERT INTO "answers" VALUES(4,1,1,1,1,1,1.0,1.79859669035646557808e+09,3.6380290985107421875e-03,'[4, 20]');
INSERT INTO "answers" VALUES(4,2,2,1,2,1,1.0,1.79859669036383485797e+09,7.3692798614501953125e-03,'[2, 6, 14, 18, 22]');
INSERT INTO "answers" VALUES(4,3,3,1,3,1,1.0,1.79859669037055230141e+09,6.7174434661865234375e-03,'[4, 8, 20]');
INSERT INTO "answers" VALUES(4,4,4,2,4,1,1.0,1.79859669038271832467e+09,5.7203769683837890625e-03,'[3, 7, 15, 19]');
INSERT INTO "answers" VALUES(4,5,5,2,5,1,1.0,1.79859669039017963402e+09,7.4613094329833984375e-03,'[4, 8, 16, 20]');
INSERT INTO "answers" VALUES(4,6,6,2,6,1,1.0,1.79859669039656805997e+09,6.3884258270263671875e-03,'[1, 5, 9]');
INSERT INTO "answers" VALUES(4,7,7,3,7,1,0.0,1.79859669040880489347e+09,4.329681396484375e-03,'[]');
INSERT INTO "answers" VALUES(4,8,8,3,8,1,1.0,1.79859669041548895836e+09,6.6840648651123046875e-03,'[1, 5, 9, 17]');
INSERT INTO "answers" VALUES(4,9,9,3,9,1,1.0,1.79859669042172384259e+09,6.2348842620849609375e-03,'[1, 5]');
INSERT INTO "answers" VALUES(4,10,10,4,10,1,1.0,1.79859669043069696431e+09,0.0026397705078125,'[2, 6, 14, 22]');
INSERT INTO "answers" VALUES(4,11,11,4,11,1,1.0,1.79859669043624830243e+09,5.55133819580078125e-03,'[2, 14, 22]');
INSERT INTO "answers" VALUES(4,12,12,4,12,1,1.0,1.7985966904432356358e+09,6.9873332977294921875e-03,'[3, 15, 19]');
INSERT INTO "answers" VALUES(4,13,13,5,13,1,1.0,1.79859669045702314374e+09,5.0716400146484375e-03,'[0, 4, 8, 16, 20]');
INSERT INTO "answers" VALUES(4,14,14,5,14,1,1.0,1.7985966904647741317e+09,7.750988006591796875e-03,'[2, 14]');
INSERT INTO "answers" VALUES(4,15,15,5,15,1,1.0,1.79859669047165536886e+09,6.881237030029296875e-03,'[1, 5, 9, 17, 21]');
INSERT INTO "answers" VALUES(4,16,16,6,16,2,1.0,1.79859669065029191973e+09,4.20093536376953125e-03,'[2, 6, 10, 22]');
INSERT INTO "answers" VALUES(4,17,17,6,17,2,1.0,1.7985966906579697132e+09,7.6777935028076171875e-03,'[18]');
INSERT INTO "answers" VALUES(4,18,18,6,18,2,1.0,1.79859669066570949554e+09,7.7397823333740234375e-03,'[2, 14]');
INSERT INTO "answers" VALUES(4,19,19,7,19,2,1.0,1.79859669067763328553e+09,3.841400146484375e-03,'[1]');
INSERT INTO "answers" VALUES(4,20,20,7,20,2,1.0,1.79859669068484878543e+09,7.2154998779296875e-03,'[6, 10, 18, 22]');
INSERT INTO "answers" VALUES(4,21,21,7,21,2,1.0,1.79859669069277548791e+09,7.9267024993896484375e-03,'[14]');
INSERT INTO "answers" VALUES(4,22,22,8,22,2,1.0,1.79859669070585513118e+09,3.9770603179931640625e-03,'[6, 22]');
INSERT INTO "answers" VALUES(4,23,23,8,23,2,0.0,1.79859669071351671218e+09,7.6615810394287109375e-03,'[]');
INSERT INTO "answers" VALUES(4,24,24,8,24,2,1.0,1.79859669072141218184e+09,7.89546966552734375e-03,'[6]');
INSERT INTO "answers" VALUES(4,25,25,9,25,2,1.0,1.79859669073300743099e+09,3.5953521728515625e-03,'[2, 14, 18]');
INSERT INTO "answers" VALUES(4,26,26,9,26,2,0.0,1.79859669073966765406e+09,6.6602230072021484375e-03,'[]');
INSERT INTO "answers" VALUES(4,27,27,9,27,2,1.0,1.7985966907474291325e+09,7.761478424072265625e-03,'[6, 10, 14, 22]');
INSERT INTO "answers" VALUES(4,28,28,10,28,2,0.0,1.79859669075920748713e+09,3.8807392120361328125e-03,'[]');
INSERT INTO "answers" VALUES(4,29,29,10,29,2,0.0,1.79859669076708626744e+09,7.878780364990234375e-03,'[]');
INSERT INTO "answers" VALUES(4,30,30,10,30,2,0.0,1.79859669077348232266e+09,6.3960552215576171875e-03,'[]');
INSERT INTO "answers" VALUES(4,31,31,11,31,3,0.0,1.79859669091165471081e+09,5.1596164703369140625e-03,'[]');
INSERT INTO "answers" VALUES(4,32,32,11,32,3,1.0,1.79859669091953516002e+09,7.8804492950439453125e-03,'[8]');
INSERT INTO "answers" VALUES(4,33,33,11,33,3,1.0,1.79859669092678594584e+09,7.25078582763671875e-03,'[8]');
INSERT INTO "answers" VALUES(4,34,34,12,34,3,1.0,1.79859669093906235698e+09,4.1859149932861328125e-03,'[1, 5]');
INSERT INTO "answers" VALUES(4,35,35,12,35,3,1.0,1.79859669094528388981e+09,6.2215328216552734375e-03,'[3, 19]');
INSERT INTO "answers" VALUES(4,36,36,12,36,3,1.0,1.79859669095227241511e+09,0.006988525390625,'[3]');
INSERT INTO "answers" VALUES(4,37,37,13,37,3,1.0,1.79859669096499919893e+09,4.9750804901123046875e-03,'[1, 5]');
INSERT INTO "answers" VALUES(4,38,38,13,38,3,1.0,1.79859669097229337691e+09,7.294178009033203125e-03,'[8]');
INSERT INTO "answers" VALUES(4,39,39,13,39,3,1.0,1.79859669098040890694e+09,8.1155300140380859375e-03,'[8]');
INSERT INTO "answers" VALUES(4,40,40,14,40,3,1.0,1.79859669099108695979e+09,3.5893917083740234375e-03,'[1]');
INSERT INTO "answers" VALUES(4,41,41,14,41,3,1.0,1.7985966909994893074e+09,8.402347564697265625e-03,'[5]');
INSERT INTO "answers" VALUES(4,42,42,14,42,3,1.0,1.79859669100658321381e+09,7.093906402587890625e-03,'[8]');
INSERT INTO "answers" VALUES(4,43,43,15,43,3,1.0,1.79859669101782751084e+09,3.29494476318359375e-03,'[15, 19]');
INSERT INTO "answers" VALUES(4,44,44,15,44,3,0.0,1.79859669102515816688e+09,7.3306560516357421875e-03,'[]');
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
	expires_at DOUBLE NOT NULL, probe INTEGER, 
	CONSTRAINT pk_assignments PRIMARY KEY (campaign_id, number), 
	CONSTRAINT fk_assignments_campaign_id FOREIGN KEY(campaign_id) REFERENCES campaigns (id) ON DELETE CASCADE
)
 WITHOUT ROWID

;
INSERT INTO "assignments" VALUES(1,1,1,1,1,1,'[15, 0, 8, 11, 16, 2]',0,NULL,'answered',1.79859668809930157659e+09,1.7985968680993015766e+09,NULL);
INSERT INTO "assignments" VALUES(1,2,1,2,2,1,'[20, 6, 21, 18, 14, 22]',0,NULL,'answered',1.7985966881129732132e+09,1.79859686811297321325e+09,NULL);
INSERT INTO "assignments" VALUES(1,3,1,3,3,1,'[1, 4, 5, 13, 10, 17]',0,NULL,'answered',1.79859668812806057927e+09,1.79859686812806057925e+09,NULL);
INSERT INTO "assignments" VALUES(1,4,2,4,4,1,'[13, 7, 20, 18, 1, 21]',0,NULL,'answered',1.79859668814531493182e+09,1.79859686814531493184e+09,NULL);
INSERT INTO "assignments" VALUES(1,5,2,5,5,1,'[17, 10, 3, 0, 6, 4]',0,NULL,'answered',1.79859668814986276624e+09,1.7985968681498627663e+09,NULL);
INSERT INTO "assignments" VALUES(1,6,2,6,6,1,'[8, 2, 22, 16, 5, 14]',0,NULL,'answered',1.79859668815812087051e+09,1.79859686815812087057e+09,NULL);
INSERT INTO "assignments" VALUES(1,7,3,7,7,1,'[10, 9, 14, 3, 20, 13]',0,NULL,'answered',1.7985966881759886741e+09,1.79859686817598867416e+09,NULL);
INSERT INTO "assignments" VALUES(1,8,3,8,8,1,'[2, 19, 4, 21, 5, 16]',0,NULL,'answered',1.79859668818036961559e+09,1.7985968681803696156e+09,NULL);
INSERT INTO "assignments" VALUES(1,9,3,9,9,1,'[16, 22, 18, 15, 17, 6]',0,NULL,'answered',1.79859668818953490261e+09,1.79859686818953490262e+09,NULL);
INSERT INTO "assignments" VALUES(1,10,4,11,11,1,'[18, 17, 7, 19, 12, 5]',0,NULL,'answered',1.79859668825611209875e+09,1.79859686825611209872e+09,NULL);
INSERT INTO "assignments" VALUES(1,11,4,12,12,1,'[21, 9, 16, 11, 20, 1]',0,NULL,'answered',1.79859668826057386399e+09,1.79859686826057386401e+09,NULL);
INSERT INTO "assignments" VALUES(1,12,4,13,13,1,'[13, 6, 22, 15, 10, 8]',0,NULL,'answered',1.79859668826893544192e+09,1.79859686826893544193e+09,NULL);
INSERT INTO "assignments" VALUES(1,13,5,14,14,1,'[19, 1, 3, 13, 4, 7]',0,NULL,'answered',1.79859668828803634646e+09,1.79859686828803634638e+09,NULL);
INSERT INTO "assignments" VALUES(1,14,5,15,15,1,'[22, 21, 12, 14, 5, 9]',0,NULL,'answered',1.79859668829254508012e+09,1.79859686829254508018e+09,NULL);
INSERT INTO "assignments" VALUES(1,15,5,16,16,1,'[17, 20, 18, 22, 8, 0]',0,NULL,'answered',1.79859668830102324482e+09,1.79859686830102324483e+09,NULL);
INSERT INTO "assignments" VALUES(1,16,6,17,17,2,'[8, 0, 16, 19, 14, 15]',0,NULL,'answered',1.79859668840391850475e+09,1.79859686840391850472e+09,NULL);
INSERT INTO "assignments" VALUES(1,17,6,18,18,2,'[10, 1, 3, 7, 20, 17]',0,NULL,'answered',1.79859668841204357143e+09,1.79859686841204357145e+09,NULL);
INSERT INTO "assignments" VALUES(1,18,7,19,19,2,'[23, 5, 18, 15, 3, 1]',0,NULL,'leased',1.79859668843207263946e+09,1.79859686843207263948e+09,NULL);
INSERT INTO "assignments" VALUES(2,1,1,1,1,1,'[15, 14, 1, 5, 4, 20]',0,NULL,'answered',1.79859668879824662209e+09,1.79859686879824662211e+09,8);
INSERT INTO "assignments" VALUES(2,2,1,2,2,1,'[2, 14, 6, 22, 5, 18]',0,NULL,'answered',1.79859668880310082433e+09,1.7985968688031008243e+09,10);
INSERT INTO "assignments" VALUES(2,3,1,3,3,1,'[4, 20, 19, 15, 7, 8]',0,NULL,'answered',1.79859668881203603745e+09,1.79859686881203603746e+09,16);
INSERT INTO "assignments" VALUES(2,4,2,4,4,1,'[19, 3, 7, 22, 4, 15]',0,NULL,'answered',1.79859668883184313772e+09,1.79859686883184313778e+09,11);
INSERT INTO "assignments" VALUES(2,5,2,5,5,1,'[4, 1, 16, 8, 19, 20]',0,NULL,'answered',1.79859668883602976793e+09,1.79859686883602976799e+09,0);
INSERT INTO "assignments" VALUES(2,6,2,6,6,1,'[9, 3, 1, 5, 14, 19]',0,NULL,'answered',1.79859668884475731856e+09,1.79859686884475731844e+09,17);
INSERT INTO "assignments" VALUES(2,7,3,7,7,1,'[13, 20, 12, 1, 2, 10]',0,NULL,'answered',1798596688.86096,1798596868.86096,11);
INSERT INTO "assignments" VALUES(2,8,3,8,8,1,'[17, 3, 9, 15, 1, 5]',0,NULL,'answered',1.79859668886484932895e+09,1.79859686886484932896e+09,21);
INSERT INTO "assignments" VALUES(2,9,3,9,9,1,'[7, 19, 5, 2, 15, 1]',0,NULL,'answered',1.79859668887210273745e+09,1.79859686887210273743e+09,9);
INSERT INTO "assignments" VALUES(2,10,4,13,13,1,'[4, 16, 0, 7, 20, 8]',0,NULL,'answered',1.79859668892877268796e+09,1.79859686892877268784e+09,12);
INSERT INTO "assignments" VALUES(2,11,4,15,15,1,'[5, 9, 17, 16, 1, 21]',0,NULL,'answered',1.79859668893323421481e+09,1.79859686893323421482e+09,13);
INSERT INTO "assignments" VALUES(2,12,4,16,16,1,'[22, 6, 12, 7, 15, 14]',0,NULL,'answered',1.7985966889414236546e+09,1.79859686894142365449e+09,18);
INSERT INTO "assignments" VALUES(2,13,5,17,17,1,'[20, 3, 22, 8, 14, 19]',0,NULL,'answered',1.79859668896203780171e+09,1.79859686896203780173e+09,6);
INSERT INTO "assignments" VALUES(2,14,5,18,18,1,'[14, 4, 3, 15, 5, 19]',0,NULL,'answered',1.79859668896691560742e+09,1.79859686896691560748e+09,7);
INSERT INTO "assignments" VALUES(2,15,5,19,19,1,'[19, 3, 4, 14, 20, 6]',0,NULL,'answered',1.79859668897492480273e+09,1.79859686897492480278e+09,22);
INSERT INTO "assignments" VALUES(2,16,6,20,20,2,'[14, 8, 20, 23, 12, 16]',0,NULL,'answered',1.79859668918209886548e+09,1.7985968691820988655e+09,1);
INSERT INTO "assignments" VALUES(2,17,6,21,21,2,'[20, 12, 10, 23, 11, 14]',0,NULL,'answered',1.79859668918731832503e+09,1.798596869187318325e+09,4);
INSERT INTO "assignments" VALUES(2,18,7,22,22,2,'[8, 20, 23, 4, 0, 14]',0,NULL,'leased',1.79859668920541930199e+09,1.79859686920541930201e+09,13);
INSERT INTO "assignments" VALUES(3,1,1,1,1,1,'[15, 0, 8, 11, 16, 2]',0,NULL,'answered',1.79859668929060244561e+09,1.79859686929060244566e+09,NULL);
INSERT INTO "assignments" VALUES(3,2,1,2,2,1,'[20, 6, 21, 18, 14, 22]',0,NULL,'answered',1.79859668929475569726e+09,1.79859686929475569728e+09,NULL);
INSERT INTO "assignments" VALUES(3,3,1,3,3,1,'[1, 4, 5, 13, 10, 17]',0,NULL,'answered',1.79859668930309057237e+09,1.79859686930309057239e+09,NULL);
INSERT INTO "assignments" VALUES(3,4,2,4,4,1,'[13, 7, 20, 18, 1, 21]',0,NULL,'answered',1.79859668932010817532e+09,1.7985968693201081753e+09,NULL);
INSERT INTO "assignments" VALUES(3,5,2,5,5,1,'[17, 10, 3, 0, 6, 4]',0,NULL,'answered',1.7985966893251979351e+09,1.79859686932519793507e+09,NULL);
INSERT INTO "assignments" VALUES(3,6,2,6,6,1,'[8, 2, 22, 16, 5, 14]',0,NULL,'answered',1.79859668933325672146e+09,1.79859686933325672148e+09,NULL);
INSERT INTO "assignments" VALUES(3,7,3,7,7,1,'[10, 9, 14, 3, 20, 13]',0,NULL,'answered',1.79859668934923171992e+09,1.79859686934923171993e+09,NULL);
INSERT INTO "assignments" VALUES(3,8,3,8,8,1,'[2, 19, 4, 21, 5, 16]',0,NULL,'answered',1.79859668935298943519e+09,1.79859686935298943521e+09,NULL);
INSERT INTO "assignments" VALUES(3,9,3,9,9,1,'[16, 22, 18, 15, 17, 6]',0,NULL,'answered',1.79859668936018848419e+09,1.79859686936018848416e+09,NULL);
INSERT INTO "assignments" VALUES(3,10,4,10,10,1,'[5, 2, 21, 8, 7, 0]',0,NULL,'answered',1.79859668937588191035e+09,1.79859686937588191032e+09,NULL);
INSERT INTO "assignments" VALUES(3,11,4,11,11,1,'[20, 12, 17, 19, 6, 18]',0,NULL,'answered',1.79859668937983179087e+09,1.79859686937983179093e+09,NULL);
INSERT INTO "assignments" VALUES(3,12,4,12,12,1,'[13, 16, 10, 1, 9, 11]',0,NULL,'answered',1.79859668938832926747e+09,1.79859686938832926753e+09,NULL);
INSERT INTO "assignments" VALUES(3,13,5,13,13,1,'[15, 8, 11, 10, 12, 17]',0,NULL,'answered',1.79859668940512561793e+09,1.79859686940512561795e+09,NULL);
INSERT INTO "assignments" VALUES(3,14,5,14,14,1,'[1, 7, 4, 3, 13, 19]',0,NULL,'answered',1.79859668940916323657e+09,1.79859686940916323662e+09,NULL);
INSERT INTO "assignments" VALUES(3,15,5,15,15,1,'[9, 21, 14, 17, 5, 22]',0,NULL,'answered',1.79859668941726160047e+09,1.79859686941726160049e+09,NULL);
INSERT INTO "assignments" VALUES(3,16,6,16,16,2,'[8, 16, 17, 11, 1, 2]',0,NULL,'answered',1.79859668950805807116e+09,1.79859686950805807109e+09,NULL);
INSERT INTO "assignments" VALUES(3,17,6,17,17,2,'[15, 19, 20, 5, 14, 21]',0,NULL,'answered',1.79859668951338434218e+09,1.7985968695133843422e+09,NULL);
INSERT INTO "assignments" VALUES(3,18,6,18,18,2,'[10, 7, 0, 3, 12, 6]',0,NULL,'answered',1.79859668952452588083e+09,1.79859686952452588084e+09,NULL);
INSERT INTO "assignments" VALUES(3,19,7,19,19,2,'[20, 15, 0, 5, 6, 11]',0,NULL,'answered',1.79859668954613709452e+09,1.79859686954613709453e+09,NULL);
INSERT INTO "assignments" VALUES(3,20,7,20,20,2,'[2, 12, 8, 22, 1, 19]',0,NULL,'answered',1.798596689550817728e+09,1.79859686955081772802e+09,NULL);
INSERT INTO "assignments" VALUES(3,21,7,21,21,2,'[18, 17, 14, 10, 7, 3]',0,NULL,'answered',1.7985966895597085953e+09,1.79859686955970859523e+09,NULL);
INSERT INTO "assignments" VALUES(3,22,8,22,22,2,'[20, 17, 19, 3, 0, 22]',0,NULL,'answered',1.79859668957794666295e+09,1.79859686957794666284e+09,NULL);
INSERT INTO "assignments" VALUES(3,23,8,23,23,2,'[15, 2, 6, 18, 8, 1]',0,NULL,'answered',1798596689.58245,1798596869.58245,NULL);
INSERT INTO "assignments" VALUES(3,24,8,24,24,2,'[5, 14, 7, 16, 10, 11]',0,NULL,'answered',1.79859668959021782872e+09,1.79859686959021782869e+09,NULL);
INSERT INTO "assignments" VALUES(3,25,9,25,25,2,'[10, 6, 20, 15, 21, 3]',0,NULL,'answered',1.79859668960683321951e+09,1.79859686960683321952e+09,NULL);
INSERT INTO "assignments" VALUES(3,26,9,26,26,2,'[14, 2, 18, 8, 1, 7]',0,NULL,'answered',1.79859668961204791073e+09,1.7985968696120479107e+09,NULL);
INSERT INTO "assignments" VALUES(3,27,9,27,27,2,'[16, 17, 11, 5, 22, 0]',0,NULL,'answered',1.79859668962066817287e+09,1.79859686962066817276e+09,NULL);
INSERT INTO "assignments" VALUES(3,28,10,28,28,2,'[1, 2, 22, 0, 17, 6]',0,NULL,'answered',1.79859668963681483275e+09,1.79859686963681483264e+09,NULL);
INSERT INTO "assignments" VALUES(3,29,10,29,29,2,'[10, 11, 5, 15, 7, 12]',0,NULL,'answered',1.79859668964035916325e+09,1.79859686964035916326e+09,NULL);
INSERT INTO "assignments" VALUES(3,30,10,30,30,2,'[18, 8, 20, 3, 19, 14]',0,NULL,'answered',1.79859668964846324923e+09,1.79859686964846324924e+09,NULL);
INSERT INTO "assignments" VALUES(3,31,11,31,31,3,'[0, 19, 18, 22, 20, 10]',0,NULL,'answered',1.79859668974015593535e+09,1.79859686974015593524e+09,NULL);
INSERT INTO "assignments" VALUES(3,32,11,32,32,3,'[16, 1, 2, 8, 15, 5]',0,NULL,'answered',1.79859668974617123602e+09,1.798596869746171236e+09,NULL);
INSERT INTO "assignments" VALUES(3,33,11,33,33,3,'[3, 11, 7, 6, 5, 14]',0,NULL,'answered',1.79859668975527501105e+09,1.79859686975527501102e+09,NULL);
INSERT INTO "assignments" VALUES(3,34,12,34,34,3,'[18, 0, 8, 5, 22, 6]',0,NULL,'answered',1.7985966897738213539e+09,1.79859686977382135387e+09,NULL);
INSERT INTO "assignments" VALUES(3,35,12,35,35,3,'[15, 1, 3, 11, 20, 16]',0,NULL,'answered',1798596689.77816,1798596869.77816,NULL);
INSERT INTO "assignments" VALUES(3,36,12,36,36,3,'[10, 14, 19, 7, 17, 2]',0,NULL,'answered',1.7985966897870690822e+09,1.79859686978706908222e+09,NULL);
INSERT INTO "assignments" VALUES(3,37,13,37,37,3,'[10, 16, 5, 2, 17, 6]',0,NULL,'answered',1.79859668980582857126e+09,1.79859686980582857132e+09,NULL);
INSERT INTO "assignments" VALUES(3,38,13,38,38,3,'[1, 22, 7, 20, 14, 0]',0,NULL,'answered',1.79859668981002831459e+09,1.7985968698100283146e+09,NULL);
INSERT INTO "assignments" VALUES(3,39,13,39,39,3,'[11, 8, 3, 15, 19, 18]',0,NULL,'answered',1.79859668981704401966e+09,1.79859686981704401968e+09,NULL);
INSERT INTO "assignments" VALUES(3,40,14,40,40,3,'[14, 3, 2, 10, 19, 0]',0,NULL,'answered',1.79859668983351588247e+09,1.79859686983351588253e+09,NULL);
INSERT INTO "assignments" VALUES(3,41,14,41,41,3,'[20, 1, 6, 8, 11, 5]',0,NULL,'answered',1.79859668983760809897e+09,1.79859686983760809898e+09,NULL);
INSERT INTO "assignments" VALUES(3,42,14,42,42,3,'[17, 16, 22, 7, 18, 15]',0,NULL,'answered',1.79859668984613299373e+09,1.79859686984613299375e+09,NULL);
INSERT INTO "assignments" VALUES(3,43,15,43,43,3,'[17, 11, 10, 20, 15, 18]',0,NULL,'answered',1.79859668986216473572e+09,1.79859686986216473578e+09,NULL);
INSERT INTO "assignments" VALUES(3,44,15,44,44,3,'[1, 8, 14, 2, 6, 5]',0,NULL,'answered',1.79859668986622357363e+09,1.79859686986622357368e+09,NULL);
INSERT INTO "assignments" VALUES(3,45,16,45,45,4,'[8, 15, 19, 7, 1, 4]',0,NULL,'answered',1.79859669024920082089e+09,1.79859687024920082091e+09,NULL);
INSERT INTO "assignments" VALUES(3,46,16,46,46,4,'[9, 12, 20, 0, 16, 5]',0,NULL,'answered',1.7985966902534856796e+09,1.79859687025348567962e+09,NULL);
INSERT INTO "assignments" VALUES(3,47,16,47,47,4,'[13, 21, 3, 17, 11, 18]',0,NULL,'answered',1.79859669026107549662e+09,1.79859687026107549663e+09,NULL);
INSERT INTO "assignments" VALUES(3,48,17,48,48,4,'[20, 5, 7, 1, 12, 16]',0,NULL,'leased',1.79859669027524447446e+09,1.79859687027524447434e+09,NULL);
INSERT INTO "assignments" VALUES(4,1,1,1,1,1,'[15, 14, 1, 5, 4, 20]',0,NULL,'answered',1.79859669035282754897e+09,1.79859687035282754898e+09,8);
INSERT INTO "assignments" VALUES(4,2,1,2,2,1,'[2, 14, 6, 22, 5, 18]',0,NULL,'answered',1.79859669035646557808e+09,1.7985968703564655781e+09,10);
INSERT INTO "assignments" VALUES(4,3,1,3,3,1,'[4, 20, 19, 15, 7, 8]',0,NULL,'answered',1.79859669036383485797e+09,1.79859687036383485798e+09,16);
INSERT INTO "assignments" VALUES(4,4,2,4,4,1,'[19, 3, 7, 22, 4, 15]',0,NULL,'answered',1.79859669037699794772e+09,1.79859687037699794774e+09,11);
INSERT INTO "assignments" VALUES(4,5,2,5,5,1,'[4, 1, 16, 8, 19, 20]',0,NULL,'answered',1.79859669038271832467e+09,1.7985968703827183246e+09,0);
INSERT INTO "assignments" VALUES(4,6,2,6,6,1,'[9, 3, 1, 5, 14, 19]',0,NULL,'answered',1.79859669039017963402e+09,1.79859687039017963408e+09,17);
INSERT INTO "assignments" VALUES(4,7,3,7,7,1,'[13, 20, 12, 1, 2, 10]',0,NULL,'answered',1.79859669040447521211e+09,1.79859687040447521213e+09,11);
INSERT INTO "assignments" VALUES(4,8,3,8,8,1,'[17, 3, 9, 15, 1, 5]',0,NULL,'answered',1.79859669040880489347e+09,1.79859687040880489349e+09,21);
INSERT INTO "assignments" VALUES(4,9,3,9,9,1,'[7, 19, 5, 2, 15, 1]',0,NULL,'answered',1.79859669041548895836e+09,1.79859687041548895834e+09,9);
INSERT INTO "assignments" VALUES(4,10,4,10,10,1,'[14, 22, 2, 7, 15, 6]',0,NULL,'answered',1.79859669042805719375e+09,1.79859687042805719376e+09,18);
INSERT INTO "assignments" VALUES(4,11,4,11,11,1,'[20, 8, 2, 14, 22, 3]',0,NULL,'answered',1.79859669043069696431e+09,1.7985968704306969642e+09,6);
INSERT INTO "assignments" VALUES(4,12,4,12,12,1,'[19, 2, 15, 3, 5, 14]',0,NULL,'answered',1.79859669043624830243e+09,1.79859687043624830249e+09,7);
INSERT INTO "assignments" VALUES(4,13,5,13,13,1,'[4, 0, 16, 20, 7, 8]',0,NULL,'answered',1.79859669045195150376e+09,1.79859687045195150382e+09,12);
INSERT INTO "assignments" VALUES(4,14,5,14,14,1,'[4, 3, 2, 14, 19, 20]',0,NULL,'answered',1.79859669045702314374e+09,1.79859687045702314371e+09,22);
INSERT INTO "assignments" VALUES(4,15,5,15,15,1,'[9, 5, 16, 17, 21, 1]',0,NULL,'answered',1.7985966904647741317e+09,1.79859687046477413176e+09,13);
INSERT INTO "assignments" VALUES(4,16,6,16,16,2,'[16, 21, 6, 10, 2, 22]',0,NULL,'answered',1.79859669064609098429e+09,1.79859687064609098435e+09,14);
INSERT INTO "assignments" VALUES(4,17,6,17,17,2,'[18, 21, 19, 0, 12, 16]',0,NULL,'answered',1.79859669065029191973e+09,1.7985968706502919197e+09,6);
INSERT INTO "assignments" VALUES(4,18,6,18,18,2,'[12, 0, 2, 16, 13, 14]',0,NULL,'answered',1.7985966906579697132e+09,1.79859687065796971325e+09,18);
INSERT INTO "assignments" VALUES(4,19,7,19,19,2,'[1, 6, 22, 14, 18, 2]',0,NULL,'answered',1.79859669067379188533e+09,1.79859687067379188539e+09,5);
INSERT INTO "assignments" VALUES(4,20,7,20,20,2,'[21, 22, 16, 18, 10, 6]',0,NULL,'answered',1.79859669067763328553e+09,1.79859687067763328554e+09,2);
INSERT INTO "assignments" VALUES(4,21,7,21,21,2,'[4, 20, 13, 0, 3, 14]',0,NULL,'answered',1.79859669068484878543e+09,1.79859687068484878544e+09,2);
INSERT INTO "assignments" VALUES(4,22,8,22,22,2,'[13, 12, 16, 6, 21, 22]',0,NULL,'answered',1.79859669070187807088e+09,1.79859687070187807085e+09,10);
INSERT INTO "assignments" VALUES(4,23,8,23,23,2,'[21, 1, 15, 4, 3, 19]',0,NULL,'answered',1.79859669070585513118e+09,1.79859687070585513119e+09,10);
INSERT INTO "assignments" VALUES(4,24,8,24,24,2,'[12, 13, 16, 21, 6, 0]',0,NULL,'answered',1.79859669071351671218e+09,1.7985968707135167122e+09,22);
INSERT INTO "assignments" VALUES(4,25,9,25,25,2,'[0, 2, 18, 20, 16, 14]',0,NULL,'answered',1.7985966907294120788e+09,1.79859687072941207882e+09,10);
INSERT INTO "assignments" VALUES(4,26,9,26,26,2,'[18, 6, 2, 14, 10, 22]',0,NULL,'answered',1.79859669073300743099e+09,1.79859687073300743105e+09,17);
INSERT INTO "assignments" VALUES(4,27,9,27,27,2,'[6, 10, 21, 22, 16, 14]',0,NULL,'answered',1.79859669073966765406e+09,1.79859687073966765407e+09,18);
INSERT INTO "assignments" VALUES(4,28,10,28,28,2,'[2, 22, 14, 18, 6, 10]',0,NULL,'answered',1.79859669075532674787e+09,1.79859687075532674789e+09,1);
INSERT INTO "assignments" VALUES(4,29,10,29,29,2,'[10, 18, 14, 22, 6, 2]',0,NULL,'answered',1.79859669075920748713e+09,1.79859687075920748715e+09,13);
INSERT INTO "assignments" VALUES(4,30,10,30,30,2,'[18, 6, 10, 14, 2, 22]',0,NULL,'answered',1.79859669076708626744e+09,1.79859687076708626746e+09,9);
INSERT INTO "assignments" VALUES(4,31,11,31,31,3,'[9, 13, 3, 21, 5, 17]',0,NULL,'answered',1.79859669090649509429e+09,1.79859687090649509426e+09,8);
INSERT INTO "assignments" VALUES(4,32,11,32,32,3,'[5, 17, 8, 9, 3, 21]',0,NULL,'answered',1.79859669091165471081e+09,1.79859687091165471074e+09,4);
INSERT INTO "assignments" VALUES(4,33,11,33,33,3,'[5, 17, 8, 3, 9, 21]',0,NULL,'answered',1.79859669091953516002e+09,1.79859687091953516007e+09,20);
INSERT INTO "assignments" VALUES(4,34,12,34,34,3,'[0, 12, 4, 1, 5, 20]',0,NULL,'answered',1.79859669093487644199e+09,1.79859687093487644188e+09,13);
INSERT INTO "assignments" VALUES(4,35,12,35,35,3,'[3, 17, 14, 5, 19, 13]',0,NULL,'answered',1.79859669093906235698e+09,1.79859687093906235695e+09,15);
INSERT INTO "assignments" VALUES(4,36,12,36,36,3,'[14, 20, 4, 5, 13, 3]',0,NULL,'answered',1.79859669094528388981e+09,1.79859687094528388979e+09,19);
INSERT INTO "assignments" VALUES(4,37,13,37,37,3,'[4, 11, 20, 1, 5, 12]',0,NULL,'answered',1.79859669096002411847e+09,1.79859687096002411835e+09,9);
INSERT INTO "assignments" VALUES(4,38,13,38,38,3,'[5, 9, 21, 17, 3, 8]',0,NULL,'answered',1.79859669096499919893e+09,1.79859687096499919894e+09,12);
INSERT INTO "assignments" VALUES(4,39,13,39,39,3,'[17, 8, 5, 9, 3, 21]',0,NULL,'answered',1.79859669097229337691e+09,1.79859687097229337688e+09,0);
INSERT INTO "assignments" VALUES(4,40,14,40,40,3,'[20, 11, 1, 7, 4, 12]',0,NULL,'answered',1.79859669098749756811e+09,1.79859687098749756808e+09,21);
INSERT INTO "assignments" VALUES(4,41,14,41,41,3,'[4, 20, 12, 16, 3, 5]',0,NULL,'answered',1.79859669099108695979e+09,1.7985968709910869598e+09,1);
INSERT INTO "assignments" VALUES(4,42,14,42,42,3,'[9, 8, 21, 5, 3, 17]',0,NULL,'answered',1.7985966909994893074e+09,1.79859687099948930741e+09,16);
INSERT INTO "assignments" VALUES(4,43,15,43,43,3,'[13, 17, 19, 14, 5, 15]',0,NULL,'answered',1.79859669101453256605e+09,1.79859687101453256602e+09,3);
INSERT INTO "assignments" VALUES(4,44,15,44,44,3,'[17, 10, 3, 5, 18, 2]',0,NULL,'answered',1.79859669101782751084e+09,1.7985968710178275109e+09,8);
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
, check_answers INTEGER, crowded BOOLEAN, audit_share DOUBLE, people_only_check BOOLEAN, set_aside JSON);
INSERT INTO "campaigns" VALUES(1,0,'{"title":"Park","question":"What matters?","k":3,"answers":48,"rounds":3,"algorithm":"pooled-filtering","options":{},"seed":0,"check_round":false,"lease_seconds":180.0,"hedging":true,"ask":"agree","opinions":true,"task_size":6,"scale":{"kind":"rating","low":null,"high":null,"low_label":"","high_label":"","unit":""},"language":"en","context":"","consent":"","instructions":"","practice":false,"cost_limit":12.0,"quotas":[{"attribute":"ward","value":"S","at_least":1,"at_most":null}],"public_attributes":[],"segments":[{"name":"age","question":"","choices":["young","old"],"population":{}}],"suggestions":null,"introduction":"","platform":null,"pay":{"currency":"USD","per_answer":"0","base":"0","base_without_answers":false,"per_waiting_hour":"0","fee_percent":"0"},"spending_limit":null,"max_workers":null,"max_answers_per_worker":null,"joins_per_minute":null,"longest_wait_seconds":null,"closes_at":null,"time_zone":"UTC","attention_every":null,"min_answer_seconds":null}','running',NULL,'pooled-filtering',24,1.79859668768365406994e+09,1.79859668774622082705e+09,NULL,NULL,6,0,NULL,2,13,17,30,34,31,18,7,'[0.014, 0.015, 0.008, 0.005, 0.008, 0.009, 0.004, 0.009, 0.009, 0.004, 0.008, 0.009, 0.005, 0.008, 0.009, 0.008, 0.011]',NULL,NULL,NULL,0,NULL,NULL,NULL);
INSERT INTO "campaigns" VALUES(2,0,'{"title":"Park","question":"What matters?","k":3,"answers":48,"rounds":3,"algorithm":"pooled-filtering","options":{},"seed":0,"check_round":false,"lease_seconds":180.0,"hedging":true,"ask":"same-point","opinions":true,"task_size":6,"scale":{"kind":"rating","low":null,"high":null,"low_label":"","high_label":"","unit":""},"language":"en","context":"","consent":"","instructions":"","practice":false,"cost_limit":12.0,"quotas":[{"attribute":"ward","value":"S","at_least":1,"at_most":null}],"public_attributes":[],"segments":[{"name":"age","question":"","choices":["young","old"],"population":{}}],"suggestions":null,"introduction":"","platform":null,"pay":{"currency":"USD","per_answer":"0","base":"0","base_without_answers":false,"per_waiting_hour":"0","fee_percent":"0"},"spending_limit":null,"max_workers":null,"max_answers_per_worker":null,"joins_per_minute":null,"longest_wait_seconds":null,"closes_at":null,"time_zone":"UTC","attention_every":null,"min_answer_seconds":null}','running',NULL,'pooled-filtering',24,1.79859668847245240215e+09,1.79859668850192022321e+09,NULL,NULL,6,0,NULL,2,13,17,30,34,34,18,7,'[0.005, 0.009, 0.009, 0.004, 0.009, 0.007, 0.004, 0.007, 0.007, 0.004, 0.008, 0.009, 0.005, 0.008, 0.008, 0.005, 0.009]',NULL,NULL,NULL,0,NULL,NULL,NULL);
INSERT INTO "campaigns" VALUES(3,0,'{"title":"Park","question":"What matters?","k":3,"answers":56,"rounds":4,"algorithm":"pooled-filtering","options":{},"seed":0,"check_round":false,"lease_seconds":180.0,"hedging":true,"ask":"agree","opinions":true,"task_size":6,"scale":{"kind":"rating","low":null,"high":null,"low_label":"","high_label":"","unit":""},"language":"en","context":"","consent":"","instructions":"","practice":false,"cost_limit":12.0,"quotas":[{"attribute":"ward","value":"S","at_least":1,"at_most":null}],"public_attributes":[],"segments":[{"name":"age","question":"","choices":["young","old"],"population":{}}],"suggestions":null,"introduction":"","platform":null,"pay":{"currency":"USD","per_answer":"0","base":"0","base_without_answers":false,"per_waiting_hour":"0","fee_percent":"0"},"spending_limit":null,"max_workers":null,"max_answers_per_worker":null,"joins_per_minute":null,"longest_wait_seconds":null,"closes_at":null,"time_zone":"UTC","attention_every":null,"min_answer_seconds":null}','running',NULL,'pooled-filtering',23,1.79859668923166084297e+09,1.79859668925503563886e+09,NULL,NULL,7,1,NULL,4,8,47,55,56,55,48,17,'[0.004, 0.008, 0.008, 0.005, 0.008, 0.008, 0.004, 0.007, 0.007, 0.004, 0.008, 0.009, 0.004, 0.008, 0.009, 0.005, 0.011, 0.01, 0.005, 0.009, 0.009, 0.005, 0.008, 0.008, 0.005, 0.009, 0.007, 0.004, 0.008, 0.007, 0.006, 0.009, 0.009, 0.004, 0.009, 0.009, 0.004, 0.007, 0.009, 0.004, 0.009, 0.008, 0.004, 0.007, 0.004, 0.008, 0.008]',NULL,NULL,NULL,0,NULL,NULL,NULL);
INSERT INTO "campaigns" VALUES(4,0,'{"title":"Park","question":"What matters?","k":3,"answers":48,"rounds":3,"algorithm":"pooled-filtering","options":{},"seed":0,"check_round":false,"lease_seconds":180.0,"hedging":true,"ask":"same-point","opinions":true,"task_size":6,"scale":{"kind":"rating","low":null,"high":null,"low_label":"","high_label":"","unit":""},"language":"en","context":"","consent":"","instructions":"","practice":false,"cost_limit":12.0,"quotas":[{"attribute":"ward","value":"S","at_least":1,"at_most":null}],"public_attributes":[],"segments":[{"name":"age","question":"","choices":["young","old"],"population":{}}],"suggestions":null,"introduction":"","platform":null,"pay":{"currency":"USD","per_answer":"0","base":"0","base_without_answers":false,"per_waiting_hour":"0","fee_percent":"0"},"spending_limit":null,"max_workers":null,"max_answers_per_worker":null,"joins_per_minute":null,"longest_wait_seconds":null,"closes_at":null,"time_zone":"UTC","attention_every":null,"min_answer_seconds":null}','finished',NULL,'pooled-filtering',23,1.7985966903000454903e+09,1.79859669032312321666e+09,1.79859669166926622397e+09,NULL,5,0,NULL,3,0,44,44,48,44,44,15,'[0.004, 0.007, 0.007, 0.006, 0.007, 0.006, 0.004, 0.007, 0.006, 0.003, 0.006, 0.007, 0.005, 0.008, 0.007, 0.004, 0.008, 0.008, 0.004, 0.007, 0.008, 0.004, 0.008, 0.008, 0.004, 0.007, 0.008, 0.004, 0.008, 0.006, 0.005, 0.008, 0.007, 0.004, 0.006, 0.007, 0.005, 0.007, 0.008, 0.004, 0.008, 0.007, 0.003, 0.007]','[1, 10, 8]','{"value": {"value": 0.7576722153547949, "low": 0.7062200971992059, "high": 0.8091243335103839}, "items": [{"item": 1, "contribution": {"value": 0.2480626746204377, "low": 0.2136749961206185, "high": 0.28245035312025696}, "stand_ins": [5, 13, 9], "speaks_for": {"value": 0.25329588351577015, "low": 0.21828618128332777, "high": 0.2883055857482125}}, {"item": 10, "contribution": {"value": 0.25005951955962663, "low": 0.21433715579954976, "high": 0.2857818833197035}, "stand_ins": [18, 6, 22], "speaks_for": {"value": 0.2567234342078887, "low": 0.22134579397363557, "high": 0.2921010744421418}}, {"item": 8, "contribution": {"value": 0.25007174847239555, "low": 0.2123470754388936, "high": 0.2877964215058975}, "stand_ins": [20], "speaks_for": {"value": 0.25716125777624255, "low": 0.2170301051913933, "high": 0.2972924103610918}}], "check": null, "has_signal": true, "brief": {"curve": [{"items": [1, 14], "reach": {"value": 0.5154903177616977, "low": 0.43204941970164457, "high": 0.5989312158217509}}, {"items": [1, 10, 8], "reach": {"value": 0.7576722153547949, "low": 0.7062200971992059, "high": 0.8091243335103839}}, {"items": [1, 10, 8, 3], "reach": {"value": 0.9588618838531745, "low": 0.9118616511101816, "high": 1.0}}, {"items": [1, 10, 8, 3, 15], "reach": {"value": 0.9681086847129257, "low": 0.9273564922707335, "high": 1.0}}, {"items": [1, 10, 8, 15, 11, 5], "reach": {"value": 0.9783450989831837, "low": 0.9446783715100708, "high": 1.0}}, {"items": [1, 10, 16, 3, 0, 15, 5], "reach": {"value": 0.9887704753872989, "low": 0.964973551593571, "high": 1.0}}, {"items": [1, 10, 16, 15, 11, 0, 5, 6], "reach": {"value": 0.9975814234603866, "low": 0.9864090448209805, "high": 1.0}}], "plain_voting": {"items": [1, 14, 10], "reach": {"value": 0.5316148808300502, "low": 0.444768433299762, "high": 0.6184613283603383}}, "over_plain_voting": {"value": 0.22605733452474464, "low": 0.13863865242130663, "high": 0.31347601662818264}, "next_best": [{"items": [1, 18, 8], "reach": {"value": 0.7561535712938802, "low": 0.7026974804418493, "high": 0.809609662145911}}, {"items": [1, 10, 20], "reach": {"value": 0.7575511893527768, "low": 0.707501911754795, "high": 0.8076004669507585}}], "left_out": [{"item": 3, "share": {"value": 0.20118966849837963, "low": 0.16499760250493686, "high": 0.2373817344918224}}], "themes": [{"share": {"value": 0.26128262281417847, "low": 0.23944085764723755, "high": 0.2831243879811194}, "items": [8, 16, 12, 0, 4, 20], "said_by": 8}, {"share": {"value": 0.26087844371795654, "low": 0.23921006237932335, "high": 0.28254682505658973}, "items": [10, 18, 22, 6, 2, 14], "said_by": 10}, {"share": {"value": 0.2607511878013611, "low": 0.23907932601020485, "high": 0.2824230495925173}, "items": [5, 1, 13, 9, 21, 17], "said_by": 1}, {"share": {"value": 0.21747346222400665, "low": 0.19711280270911155, "high": 0.23783412173890175}, "items": [3, 15, 19, 7, 11], "said_by": null}], "segments": [], "weighted": false, "proven": null}, "people": 15, "shown": 23}',NULL,0,NULL,NULL,NULL);
INSERT INTO "campaigns" VALUES(5,0,'{"title":"Have your say","question":"Tick any that speak for you.","k":2,"answers":0,"rounds":0,"algorithm":"pooled-filtering","options":{},"seed":0,"check_round":false,"lease_seconds":180.0,"hedging":true,"ask":"agree","opinions":true,"task_size":8,"scale":{"kind":"rating","low":null,"high":null,"low_label":"","high_label":"","unit":""},"language":"en","context":"","consent":"","instructions":"","practice":false,"cost_limit":null,"quotas":[],"public_attributes":[],"segments":[],"suggestions":null,"introduction":"","platform":null,"pay":{"currency":"USD","per_answer":"0","base":"0","base_without_answers":false,"per_waiting_hour":"0","fee_percent":"0"},"spending_limit":null,"max_workers":null,"max_answers_per_worker":1,"joins_per_minute":300,"longest_wait_seconds":null,"closes_at":null,"time_zone":"UTC","attention_every":null,"min_answer_seconds":null}','finished',NULL,'pooled-filtering',3,1.79859669176283407205e+09,1.79859669176944160463e+09,1.798596691898845911e+09,NULL,1,0,NULL,0,0,0,0,0,0,0,0,'[]','[0, 2]','{"value": {"value": 0.7720128771005166, "low": 0.5119315051045877, "high": 0.9161913548924879}, "items": [{"item": 0, "contribution": {"value": 0.4590700274778378, "low": 0.2704269033390901, "high": 0.6602219819183209}, "stand_ins": [1], "speaks_for": {"value": 0.5083953429605731, "low": 0.27590504313504, "high": 0.7373102010470055}}, {"item": 2, "contribution": {"value": 0.2636175341399435, "low": 0.12370173372606717, "high": 0.47585194769359224}, "stand_ins": [], "speaks_for": {"value": 0.31294284962267876, "low": 0.1350545218819944, "high": 0.5705741686106611}}], "check": null, "has_signal": true, "brief": {"curve": [{"items": [0], "reach": {"value": 0.5083953429605731, "low": 0.27590504313504, "high": 0.7373102010470055}}, {"items": [0, 2], "reach": {"value": 0.7720128771005166, "low": 0.5119315051045877, "high": 0.9161913548924879}}, {"items": [0, 2, 1], "reach": {"value": 0.8481168173768809, "low": 0.5924173219547099, "high": 0.9554617289392006}}], "plain_voting": {"items": [0, 1], "reach": {"value": 0.6115653225055433, "low": 0.3615780662418524, "high": 0.8140153301322437}}, "over_plain_voting": {"value": 0.16044755459497329, "low": -0.0742246034087477, "high": 0.3951197125986943}, "next_best": [{"items": [2, 1], "reach": {"value": 0.7516778454204982, "low": 0.49147894930962793, "high": 0.9045857655701587}}, {"items": [0, 1], "reach": {"value": 0.6115653225055433, "low": 0.3615780662418524, "high": 0.8140153301322437}}], "left_out": [], "themes": [], "segments": [], "weighted": false, "proven": null}, "people": 10, "shown": 3}',NULL,NULL,NULL,NULL,NULL);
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
INSERT INTO "invites" VALUES(1,1,'2b01649bc70b745f6150445b1673c7c16bb1aff262e58a0e66af955996fb9e02','8eef74fefc47165033e07358','',NULL,1.79859668769662785527e+09,NULL);
INSERT INTO "invites" VALUES(2,1,'0f07614115a1255d596cac919a1c60c363e404717d20e1fef6ca0c559cd21cdb','ec33e5329aae749e4d24ece9','',NULL,1798596688.47822,NULL);
INSERT INTO "invites" VALUES(3,1,'40c7259bb1516de1467529453a1cc7536c1d8412e77722feb367ce21e1acaaf8','85c7078da60505e9168c3814','',NULL,1.79859668923509502403e+09,NULL);
INSERT INTO "invites" VALUES(4,1,'ac36053e9b88af4631a53bdca79de5a6f2afa13f669d2706e123fae23f2bceac','c985c9b0d6c92b73af26618e','',NULL,1.7985966903031332493e+09,NULL);
INSERT INTO "invites" VALUES(5,1,'27c449f4117139e2e6b7e00235a36f9bb7dc1b745373af6d91071d8b61fb9196','9a6689002208c3bd8d092f2b','',NULL,1.79859669176632761952e+09,NULL);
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
	dropped BOOLEAN NOT NULL, cost DOUBLE, attributes JSON, added_after INTEGER, theme_name TEXT, words INTEGER, personal BOOLEAN, text_hash BIGINT, 
	CONSTRAINT pk_items PRIMARY KEY (campaign_id, position), 
	CONSTRAINT fk_items_campaign_id FOREIGN KEY(campaign_id) REFERENCES campaigns (id) ON DELETE CASCADE
);
INSERT INTO "items" VALUES(1,0,'c0','Idée 0 🌳 wants better buses',NULL,NULL,NULL,0,0,0,1.0,'{"ward": "N"}',NULL,NULL,6,0,1378370851683108903);
INSERT INTO "items" VALUES(1,1,'c1','Idée 1 🌳 wants better parks',NULL,NULL,NULL,1,0,0,2.0,'{"ward": "N"}',NULL,NULL,6,0,3966014529678095783);
INSERT INTO "items" VALUES(1,2,'c2','Idée 2 🌳 wants better homes',NULL,NULL,NULL,0,1,0,3.0,'{"ward": "S"}',NULL,NULL,6,0,2634455277583825273);
INSERT INTO "items" VALUES(1,3,'c3','Idée 3 🌳 wants better shops',NULL,NULL,NULL,0,0,0,4.0,'{"ward": "N"}',NULL,NULL,6,0,6109796447441725811);
INSERT INTO "items" VALUES(1,4,'c4','Idée 4 🌳 wants better buses',NULL,NULL,NULL,0,0,0,5.0,'{"ward": "N"}',NULL,NULL,6,0,7819425114450846784);
INSERT INTO "items" VALUES(1,5,'c5','Idée 5 🌳 wants better parks',NULL,NULL,NULL,0,0,0,1.0,'{"ward": "S"}',NULL,NULL,6,0,-4738913262764199885);
INSERT INTO "items" VALUES(1,6,'c6','Idée 6 🌳 wants better homes',NULL,NULL,NULL,0,0,0,2.0,'{"ward": "N"}',NULL,NULL,6,0,843298770692091875);
INSERT INTO "items" VALUES(1,7,'c7','Idée 7 🌳 wants better shops',NULL,NULL,NULL,0,0,0,3.0,'{"ward": "N"}',NULL,NULL,6,0,5594217388760237815);
INSERT INTO "items" VALUES(1,8,'c8','Idée 8 🌳 wants better buses',NULL,NULL,NULL,0,0,0,4.0,'{"ward": "S"}',NULL,NULL,6,0,-5959815141306646638);
INSERT INTO "items" VALUES(1,9,'c9','Idée 9 🌳 wants better parks',NULL,NULL,NULL,0,0,0,5.0,'{"ward": "N"}',NULL,NULL,6,0,1814028452459602190);
INSERT INTO "items" VALUES(1,10,'c10','Idée 10 🌳 wants better homes',NULL,NULL,NULL,0,0,0,1.0,'{"ward": "N"}',NULL,NULL,6,0,6967931920930023576);
INSERT INTO "items" VALUES(1,11,'c11','Idée 11 🌳 wants better shops',NULL,NULL,NULL,0,0,0,2.0,'{"ward": "S"}',NULL,NULL,6,0,7544290577854866648);
INSERT INTO "items" VALUES(1,12,'c12','Idée 12 🌳 wants better buses',NULL,NULL,NULL,0,0,0,3.0,'{"ward": "N"}',NULL,NULL,6,0,2471569366503722304);
INSERT INTO "items" VALUES(1,13,'c13','Idée 13 🌳 wants better parks',NULL,NULL,NULL,0,0,0,4.0,'{"ward": "N"}',NULL,NULL,6,0,-8744048110314316340);
INSERT INTO "items" VALUES(1,14,'c14','Idée 14 🌳 wants better homes',NULL,NULL,NULL,0,0,0,5.0,'{"ward": "S"}',NULL,NULL,6,0,3922552744774005635);
INSERT INTO "items" VALUES(1,15,'c15','Idée 15 🌳 wants better shops',NULL,NULL,NULL,0,0,0,1.0,'{"ward": "N"}',NULL,NULL,6,0,-565051165770862182);
INSERT INTO "items" VALUES(1,16,'c16','Idée 16 🌳 wants better buses',NULL,NULL,NULL,0,0,0,2.0,'{"ward": "N"}',NULL,NULL,6,0,4745010049650145334);
INSERT INTO "items" VALUES(1,17,'c17','Idée 17 🌳 wants better parks',NULL,NULL,NULL,0,0,0,3.0,'{"ward": "S"}',NULL,NULL,6,0,947281578968256065);
INSERT INTO "items" VALUES(1,18,'c18','Idée 18 🌳 wants better homes',NULL,NULL,NULL,0,0,0,4.0,'{"ward": "N"}',NULL,NULL,6,0,-1431417245201720480);
INSERT INTO "items" VALUES(1,19,'c19','Idée 19 🌳 wants better shops',NULL,NULL,NULL,0,0,0,5.0,'{"ward": "N"}',NULL,NULL,6,0,-3373218258678203981);
INSERT INTO "items" VALUES(1,20,'c20','Idée 20 🌳 wants better buses',NULL,NULL,NULL,0,0,0,1.0,'{"ward": "S"}',NULL,NULL,6,0,2277002167902511585);
INSERT INTO "items" VALUES(1,21,'c21','Idée 21 🌳 wants better parks',NULL,NULL,NULL,0,0,0,2.0,'{"ward": "N"}',NULL,NULL,6,0,8103262626227180694);
INSERT INTO "items" VALUES(1,22,'c22','Idée 22 🌳 wants better homes',NULL,NULL,NULL,0,0,0,3.0,'{"ward": "N"}',NULL,NULL,6,0,7484857081811661591);
INSERT INTO "items" VALUES(1,23,'c23','Idée 23 🌳 wants better shops',NULL,NULL,NULL,0,0,0,4.0,'{"ward": "S"}',1,NULL,6,0,3531695333603161290);
INSERT INTO "items" VALUES(2,0,'c0','Idée 0 🌳 wants better buses',NULL,NULL,NULL,0,0,0,1.0,'{"ward": "N"}',NULL,NULL,6,0,1378370851683108903);
INSERT INTO "items" VALUES(2,1,'c1','Idée 1 🌳 wants better parks',NULL,NULL,NULL,1,0,0,2.0,'{"ward": "N"}',NULL,NULL,6,0,3966014529678095783);
INSERT INTO "items" VALUES(2,2,'c2','Idée 2 🌳 wants better homes',NULL,NULL,NULL,0,1,0,3.0,'{"ward": "S"}',NULL,NULL,6,0,2634455277583825273);
INSERT INTO "items" VALUES(2,3,'c3','Idée 3 🌳 wants better shops',NULL,NULL,NULL,0,0,0,4.0,'{"ward": "N"}',NULL,NULL,6,0,6109796447441725811);
INSERT INTO "items" VALUES(2,4,'c4','Idée 4 🌳 wants better buses',NULL,NULL,NULL,0,0,0,5.0,'{"ward": "N"}',NULL,NULL,6,0,7819425114450846784);
INSERT INTO "items" VALUES(2,5,'c5','Idée 5 🌳 wants better parks',NULL,NULL,NULL,0,0,0,1.0,'{"ward": "S"}',NULL,NULL,6,0,-4738913262764199885);
INSERT INTO "items" VALUES(2,6,'c6','Idée 6 🌳 wants better homes',NULL,NULL,NULL,0,0,0,2.0,'{"ward": "N"}',NULL,NULL,6,0,843298770692091875);
INSERT INTO "items" VALUES(2,7,'c7','Idée 7 🌳 wants better shops',NULL,NULL,NULL,0,0,0,3.0,'{"ward": "N"}',NULL,NULL,6,0,5594217388760237815);
INSERT INTO "items" VALUES(2,8,'c8','Idée 8 🌳 wants better buses',NULL,NULL,NULL,0,0,0,4.0,'{"ward": "S"}',NULL,NULL,6,0,-5959815141306646638);
INSERT INTO "items" VALUES(2,9,'c9','Idée 9 🌳 wants better parks',NULL,NULL,NULL,0,0,0,5.0,'{"ward": "N"}',NULL,NULL,6,0,1814028452459602190);
INSERT INTO "items" VALUES(2,10,'c10','Idée 10 🌳 wants better homes',NULL,NULL,NULL,0,0,0,1.0,'{"ward": "N"}',NULL,NULL,6,0,6967931920930023576);
INSERT INTO "items" VALUES(2,11,'c11','Idée 11 🌳 wants better shops',NULL,NULL,NULL,0,0,0,2.0,'{"ward": "S"}',NULL,NULL,6,0,7544290577854866648);
INSERT INTO "items" VALUES(2,12,'c12','Idée 12 🌳 wants better buses',NULL,NULL,NULL,0,0,0,3.0,'{"ward": "N"}',NULL,NULL,6,0,2471569366503722304);
INSERT INTO "items" VALUES(2,13,'c13','Idée 13 🌳 wants better parks',NULL,NULL,NULL,0,0,0,4.0,'{"ward": "N"}',NULL,NULL,6,0,-8744048110314316340);
INSERT INTO "items" VALUES(2,14,'c14','Idée 14 🌳 wants better homes',NULL,NULL,NULL,0,0,0,5.0,'{"ward": "S"}',NULL,NULL,6,0,3922552744774005635);
INSERT INTO "items" VALUES(2,15,'c15','Idée 15 🌳 wants better shops',NULL,NULL,NULL,0,0,0,1.0,'{"ward": "N"}',NULL,NULL,6,0,-565051165770862182);
INSERT INTO "items" VALUES(2,16,'c16','Idée 16 🌳 wants better buses',NULL,NULL,NULL,0,0,0,2.0,'{"ward": "N"}',NULL,NULL,6,0,4745010049650145334);
INSERT INTO "items" VALUES(2,17,'c17','Idée 17 🌳 wants better parks',NULL,NULL,NULL,0,0,0,3.0,'{"ward": "S"}',NULL,NULL,6,0,947281578968256065);
INSERT INTO "items" VALUES(2,18,'c18','Idée 18 🌳 wants better homes',NULL,NULL,NULL,0,0,0,4.0,'{"ward": "N"}',NULL,NULL,6,0,-1431417245201720480);
INSERT INTO "items" VALUES(2,19,'c19','Idée 19 🌳 wants better shops',NULL,NULL,NULL,0,0,0,5.0,'{"ward": "N"}',NULL,NULL,6,0,-3373218258678203981);
INSERT INTO "items" VALUES(2,20,'c20','Idée 20 🌳 wants better buses',NULL,NULL,NULL,0,0,0,1.0,'{"ward": "S"}',NULL,NULL,6,0,2277002167902511585);
INSERT INTO "items" VALUES(2,21,'c21','Idée 21 🌳 wants better parks',NULL,NULL,NULL,0,0,0,2.0,'{"ward": "N"}',NULL,NULL,6,0,8103262626227180694);
INSERT INTO "items" VALUES(2,22,'c22','Idée 22 🌳 wants better homes',NULL,NULL,NULL,0,0,0,3.0,'{"ward": "N"}',NULL,NULL,6,0,7484857081811661591);
INSERT INTO "items" VALUES(2,23,'c23','Idée 23 🌳 wants better shops',NULL,NULL,NULL,0,0,0,4.0,'{"ward": "S"}',1,NULL,6,0,3531695333603161290);
INSERT INTO "items" VALUES(3,0,'c0','Idée 0 🌳 wants better buses',NULL,NULL,NULL,0,0,0,1.0,'{"ward": "N"}',NULL,NULL,6,0,1378370851683108903);
INSERT INTO "items" VALUES(3,1,'c1','Idée 1 🌳 wants better parks',NULL,NULL,NULL,1,0,0,2.0,'{"ward": "N"}',NULL,NULL,6,0,3966014529678095783);
INSERT INTO "items" VALUES(3,2,'c2','Idée 2 🌳 wants better homes',NULL,NULL,NULL,0,0,0,3.0,'{"ward": "S"}',NULL,NULL,6,0,2634455277583825273);
INSERT INTO "items" VALUES(3,3,'c3','Idée 3 🌳 wants better shops',NULL,NULL,NULL,0,0,0,4.0,'{"ward": "N"}',NULL,NULL,6,0,6109796447441725811);
INSERT INTO "items" VALUES(3,4,'c4','Idée 4 🌳 wants better buses',NULL,NULL,NULL,0,0,0,5.0,'{"ward": "N"}',NULL,NULL,6,0,7819425114450846784);
INSERT INTO "items" VALUES(3,5,'c5','Idée 5 🌳 wants better parks',NULL,NULL,NULL,0,0,0,1.0,'{"ward": "S"}',NULL,NULL,6,0,-4738913262764199885);
INSERT INTO "items" VALUES(3,6,'c6','Idée 6 🌳 wants better homes',NULL,NULL,NULL,0,0,0,2.0,'{"ward": "N"}',NULL,NULL,6,0,843298770692091875);
INSERT INTO "items" VALUES(3,7,'c7','Idée 7 🌳 wants better shops',NULL,NULL,NULL,0,0,0,3.0,'{"ward": "N"}',NULL,NULL,6,0,5594217388760237815);
INSERT INTO "items" VALUES(3,8,'c8','Idée 8 🌳 wants better buses',NULL,NULL,NULL,0,0,0,4.0,'{"ward": "S"}',NULL,NULL,6,0,-5959815141306646638);
INSERT INTO "items" VALUES(3,9,'c9','Idée 9 🌳 wants better parks',NULL,NULL,NULL,0,0,0,5.0,'{"ward": "N"}',NULL,NULL,6,0,1814028452459602190);
INSERT INTO "items" VALUES(3,10,'c10','Idée 10 🌳 wants better homes',NULL,NULL,NULL,0,0,0,1.0,'{"ward": "N"}',NULL,NULL,6,0,6967931920930023576);
INSERT INTO "items" VALUES(3,11,'c11','Idée 11 🌳 wants better shops',NULL,NULL,NULL,0,0,0,2.0,'{"ward": "S"}',NULL,NULL,6,0,7544290577854866648);
INSERT INTO "items" VALUES(3,12,'c12','Idée 12 🌳 wants better buses',NULL,NULL,NULL,0,0,0,3.0,'{"ward": "N"}',NULL,NULL,6,0,2471569366503722304);
INSERT INTO "items" VALUES(3,13,'c13','Idée 13 🌳 wants better parks',NULL,NULL,NULL,0,0,0,4.0,'{"ward": "N"}',NULL,NULL,6,0,-8744048110314316340);
INSERT INTO "items" VALUES(3,14,'c14','Idée 14 🌳 wants better homes',NULL,NULL,NULL,0,0,0,5.0,'{"ward": "S"}',NULL,NULL,6,0,3922552744774005635);
INSERT INTO "items" VALUES(3,15,'c15','Idée 15 🌳 wants better shops',NULL,NULL,NULL,0,0,0,1.0,'{"ward": "N"}',NULL,NULL,6,0,-565051165770862182);
INSERT INTO "items" VALUES(3,16,'c16','Idée 16 🌳 wants better buses',NULL,NULL,NULL,0,0,0,2.0,'{"ward": "N"}',NULL,NULL,6,0,4745010049650145334);
INSERT INTO "items" VALUES(3,17,'c17','Idée 17 🌳 wants better parks',NULL,NULL,NULL,0,0,0,3.0,'{"ward": "S"}',NULL,NULL,6,0,947281578968256065);
INSERT INTO "items" VALUES(3,18,'c18','Idée 18 🌳 wants better homes',NULL,NULL,NULL,0,0,0,4.0,'{"ward": "N"}',NULL,NULL,6,0,-1431417245201720480);
INSERT INTO "items" VALUES(3,19,'c19','Idée 19 🌳 wants better shops',NULL,NULL,NULL,0,0,0,5.0,'{"ward": "N"}',NULL,NULL,6,0,-3373218258678203981);
INSERT INTO "items" VALUES(3,20,'c20','Idée 20 🌳 wants better buses',NULL,NULL,NULL,0,0,0,1.0,'{"ward": "S"}',NULL,NULL,6,0,2277002167902511585);
INSERT INTO "items" VALUES(3,21,'c21','Idée 21 🌳 wants better parks',NULL,NULL,NULL,0,0,0,2.0,'{"ward": "N"}',NULL,NULL,6,0,8103262626227180694);
INSERT INTO "items" VALUES(3,22,'c22','Idée 22 🌳 wants better homes',NULL,NULL,NULL,0,0,0,3.0,'{"ward": "N"}',NULL,NULL,6,0,7484857081811661591);
INSERT INTO "items" VALUES(4,0,'c0','Idée 0 🌳 wants better buses',NULL,NULL,NULL,0,0,0,1.0,'{"ward": "N"}',NULL,NULL,6,0,1378370851683108903);
INSERT INTO "items" VALUES(4,1,'c1','Idée 1 🌳 wants better parks',NULL,NULL,NULL,1,0,0,2.0,'{"ward": "N"}',NULL,'Parks',6,0,3966014529678095783);
INSERT INTO "items" VALUES(4,2,'c2','Idée 2 🌳 wants better homes',NULL,NULL,NULL,0,0,0,3.0,'{"ward": "S"}',NULL,NULL,6,0,2634455277583825273);
INSERT INTO "items" VALUES(4,3,'c3','Idée 3 🌳 wants better shops',NULL,NULL,NULL,0,0,0,4.0,'{"ward": "N"}',NULL,NULL,6,0,6109796447441725811);
INSERT INTO "items" VALUES(4,4,'c4','Idée 4 🌳 wants better buses',NULL,NULL,NULL,0,0,0,5.0,'{"ward": "N"}',NULL,NULL,6,0,7819425114450846784);
INSERT INTO "items" VALUES(4,5,'c5','Idée 5 🌳 wants better parks',NULL,NULL,NULL,0,0,0,1.0,'{"ward": "S"}',NULL,NULL,6,0,-4738913262764199885);
INSERT INTO "items" VALUES(4,6,'c6','Idée 6 🌳 wants better homes',NULL,NULL,NULL,0,0,0,2.0,'{"ward": "N"}',NULL,NULL,6,0,843298770692091875);
INSERT INTO "items" VALUES(4,7,'c7','Idée 7 🌳 wants better shops',NULL,NULL,NULL,0,0,0,3.0,'{"ward": "N"}',NULL,NULL,6,0,5594217388760237815);
INSERT INTO "items" VALUES(4,8,'c8','Idée 8 🌳 wants better buses',NULL,NULL,NULL,0,0,0,4.0,'{"ward": "S"}',NULL,NULL,6,0,-5959815141306646638);
INSERT INTO "items" VALUES(4,9,'c9','Idée 9 🌳 wants better parks',NULL,NULL,NULL,0,0,0,5.0,'{"ward": "N"}',NULL,NULL,6,0,1814028452459602190);
INSERT INTO "items" VALUES(4,10,'c10','Idée 10 🌳 wants better homes',NULL,NULL,NULL,0,0,0,1.0,'{"ward": "N"}',NULL,NULL,6,0,6967931920930023576);
INSERT INTO "items" VALUES(4,11,'c11','Idée 11 🌳 wants better shops',NULL,NULL,NULL,0,0,0,2.0,'{"ward": "S"}',NULL,NULL,6,0,7544290577854866648);
INSERT INTO "items" VALUES(4,12,'c12','Idée 12 🌳 wants better buses',NULL,NULL,NULL,0,0,0,3.0,'{"ward": "N"}',NULL,NULL,6,0,2471569366503722304);
INSERT INTO "items" VALUES(4,13,'c13','Idée 13 🌳 wants better parks',NULL,NULL,NULL,0,0,0,4.0,'{"ward": "N"}',NULL,NULL,6,0,-8744048110314316340);
INSERT INTO "items" VALUES(4,14,'c14','Idée 14 🌳 wants better homes',NULL,NULL,NULL,0,0,0,5.0,'{"ward": "S"}',NULL,NULL,6,0,3922552744774005635);
INSERT INTO "items" VALUES(4,15,'c15','Idée 15 🌳 wants better shops',NULL,NULL,NULL,0,0,0,1.0,'{"ward": "N"}',NULL,NULL,6,0,-565051165770862182);
INSERT INTO "items" VALUES(4,16,'c16','Idée 16 🌳 wants better buses',NULL,NULL,NULL,0,0,0,2.0,'{"ward": "N"}',NULL,NULL,6,0,4745010049650145334);
INSERT INTO "items" VALUES(4,17,'c17','Idée 17 🌳 wants better parks',NULL,NULL,NULL,0,0,0,3.0,'{"ward": "S"}',NULL,NULL,6,0,947281578968256065);
INSERT INTO "items" VALUES(4,18,'c18','Idée 18 🌳 wants better homes',NULL,NULL,NULL,0,0,0,4.0,'{"ward": "N"}',NULL,NULL,6,0,-1431417245201720480);
INSERT INTO "items" VALUES(4,19,'c19','Idée 19 🌳 wants better shops',NULL,NULL,NULL,0,0,0,5.0,'{"ward": "N"}',NULL,NULL,6,0,-3373218258678203981);
INSERT INTO "items" VALUES(4,20,'c20','Idée 20 🌳 wants better buses',NULL,NULL,NULL,0,0,0,1.0,'{"ward": "S"}',NULL,NULL,6,0,2277002167902511585);
INSERT INTO "items" VALUES(4,21,'c21','Idée 21 🌳 wants better parks',NULL,NULL,NULL,0,0,0,2.0,'{"ward": "N"}',NULL,NULL,6,0,8103262626227180694);
INSERT INTO "items" VALUES(4,22,'c22','Idée 22 🌳 wants better homes',NULL,NULL,NULL,0,0,0,3.0,'{"ward": "N"}',NULL,NULL,6,0,7484857081811661591);
INSERT INTO "items" VALUES(5,0,'park','park',NULL,NULL,NULL,0,0,0,NULL,NULL,NULL,NULL,1,0,-980940072874938536);
INSERT INTO "items" VALUES(5,1,'pond','pond',NULL,NULL,NULL,0,0,0,NULL,NULL,NULL,NULL,1,0,8536496474873479226);
INSERT INTO "items" VALUES(5,2,'gym','gym',NULL,NULL,NULL,0,0,0,NULL,NULL,NULL,NULL,1,0,5402560024385130598);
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
INSERT INTO "rounds" VALUES(1,1,'pooled-filtering',0,44,3,1,16,'[]',23,'{}',2.97742436999953952181e-01,1.79859668807280325894e+09,1.79859668831011486052e+09,'[21, 18, 20, 6, 13, 17, 16, 10, 22, 5, 14, 0, 1, 4, 8, 12, 9, 19, 11, 7, 15, 3]');
INSERT INTO "rounds" VALUES(1,2,'pooled-filtering',15,29,2,17,15,'[1, 8, 3]',21,'{}',6.1188921999985268485e-02,1.79859668838503313067e+09,NULL,'[1, 8, 3, 20, 15, 10, 6, 11, 22, 0, 14, 16, 7, 18, 12, 4, 17, 5, 13, 19, 23, 21, 9]');
INSERT INTO "rounds" VALUES(2,1,'pooled-filtering',0,44,3,1,19,'[]',23,'{}',2.70354323000049134861e-01,1.79859668878683423998e+09,1.79859668898326325418e+09,NULL);
INSERT INTO "rounds" VALUES(2,2,'pooled-filtering',15,29,2,20,15,'[1, 10, 20]',17,'{}',1.72459385999957248714e-01,1.79859668916854691499e+09,NULL,NULL);
INSERT INTO "rounds" VALUES(3,1,'pooled-filtering',0,44,3,1,15,'[]',23,'{}',1.04655430000093474518e-02,1.79859668928105282783e+09,1.79859668942584514615e+09,'[21, 18, 20, 6, 13, 17, 16, 10, 22, 2, 5, 14, 0, 1, 4, 8, 12, 9, 19, 11, 7, 15, 3]');
INSERT INTO "rounds" VALUES(3,2,'pooled-filtering',15,29,2,16,15,'[1, 15, 8]',20,'{}',5.73104150000176559842e-02,1.79859668949551963811e+09,1.79859668965520596499e+09,'[1, 15, 8, 20, 2, 14, 10, 6, 5, 11, 0, 17, 7, 22, 3, 18, 16, 19, 21, 12, 13, 4, 9]');
INSERT INTO "rounds" VALUES(3,3,'pooled-filtering',30,14,1,31,14,'[1, 8, 15]',18,'{}',6.08193290000258457439e-02,1.79859668972983074183e+09,1.79859668987316298482e+09,'[1, 8, 15, 20, 2, 10, 14, 6, 11, 5, 0, 7, 22, 17, 3, 18, 19, 16, 21, 12, 13, 4, 9]');
INSERT INTO "rounds" VALUES(3,4,'pooled-filtering',44,12,1,45,11,'[1, 8, 15]',3,'{"check": {"selection": [1, 8, 15], "top_singles": [1, 0, 8], "random": [1, 16, 20]}}',6.08542740000075355055e-02,1.7985966902384397984e+09,NULL,'[1, 8, 15, 0, 16, 20, 12, 5, 4, 9, 17, 13, 21, 11, 3, 7, 19, 18, 2, 6, 10, 22, 14]');
INSERT INTO "rounds" VALUES(4,1,'pooled-filtering',0,44,3,1,15,'[]',23,'{}',8.8210309999681157933e-03,1.79859669034465742111e+09,1.79859669047165536886e+09,NULL);
INSERT INTO "rounds" VALUES(4,2,'pooled-filtering',15,29,2,16,15,'[1, 16, 11]',18,'{}',1.4893333700001676334e-01,1.79859669063459706303e+09,1.79859669077348232266e+09,NULL);
INSERT INTO "rounds" VALUES(4,3,'pooled-filtering',30,14,1,31,14,'[1, 14, 8]',21,'{}',1.08724882999979399755e-01,1.79859669089469218251e+09,1.79859669102515816688e+09,NULL);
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
INSERT INTO "tasks" VALUES(1,1,1,12,'[8, 11, 16, 15, 2, 0]',NULL,'answered',0,1.79859668809930157659e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,2,1,1,'[21, 20, 22, 14, 6, 18]',NULL,'answered',0,1.7985966881129732132e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,3,1,9,'[6, 0, 14, 8, 20, 1]',NULL,'answered',0,1.79859668812806057927e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,4,1,0,'[21, 13, 1, 18, 7, 20]',NULL,'answered',0,1.79859668814531493182e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,5,1,4,'[3, 17, 10, 4, 0, 6]',NULL,'answered',0,1.79859668814986276624e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,6,1,7,'[4, 3, 13, 21, 22, 10]',NULL,'answered',0,1.79859668815812087051e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,7,1,14,'[9, 3, 13, 14, 10, 20]',NULL,'answered',0,1.7985966881759886741e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,8,1,5,'[5, 19, 2, 4, 16, 9]',NULL,'answered',0,1.79859668818036961559e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,9,1,10,'[19, 22, 15, 6, 18, 4]',NULL,'answered',0,1.79859668818953490261e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,10,1,6,'[7, 8, 21, 5, 2, 0]',NULL,'withdrawn',0,NULL,NULL,NULL);
INSERT INTO "tasks" VALUES(1,11,1,8,'[12, 19, 7, 18, 17, 5]',NULL,'answered',0,1.79859668825611209875e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,12,1,13,'[9, 11, 1, 12, 17, 16]',NULL,'answered',0,1.79859668826057386399e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,13,1,3,'[10, 12, 8, 15, 11, 17]',NULL,'answered',0,1.79859668826893544192e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,14,1,11,'[13, 4, 1, 19, 3, 7]',NULL,'answered',0,1.79859668828803634646e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,15,1,2,'[5, 12, 22, 9, 19, 14]',NULL,'answered',0,1.79859668829254508012e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,16,1,15,'[7, 8, 21, 5, 0, 17]',NULL,'answered',0,1.79859668830102324482e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,17,2,8,'[0, 8, 14, 19, 16, 15]',NULL,'answered',0,1.79859668840391850475e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,18,2,13,'[17, 14, 15, 16, 7, 10]',NULL,'answered',0,1.79859668841204357143e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,19,2,11,'[1, 15, 18, 5, 23, 3]',NULL,'leased',1,1.79859668843207263946e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,20,2,5,'[1, 3, 20, 11, 0, 23]',NULL,'open',0,NULL,NULL,NULL);
INSERT INTO "tasks" VALUES(1,21,2,6,'[17, 18, 16, 3, 11, 7]',NULL,'open',0,NULL,NULL,NULL);
INSERT INTO "tasks" VALUES(1,22,2,1,'[6, 18, 13, 20, 4, 11]',NULL,'open',0,NULL,NULL,NULL);
INSERT INTO "tasks" VALUES(1,23,2,9,'[23, 22, 0, 15, 4, 18]',NULL,'open',0,NULL,NULL,NULL);
INSERT INTO "tasks" VALUES(1,24,2,0,'[22, 18, 6, 23, 12, 8]',NULL,'open',0,NULL,NULL,NULL);
INSERT INTO "tasks" VALUES(1,25,2,10,'[4, 23, 12, 19, 10, 17]',NULL,'open',0,NULL,NULL,NULL);
INSERT INTO "tasks" VALUES(1,26,2,14,'[8, 23, 20, 11, 22, 14]',NULL,'open',0,NULL,NULL,NULL);
INSERT INTO "tasks" VALUES(1,27,2,3,'[5, 16, 4, 0, 7, 23]',NULL,'open',0,NULL,NULL,NULL);
INSERT INTO "tasks" VALUES(1,28,2,4,'[6, 7, 12, 8, 5, 13]',NULL,'open',0,NULL,NULL,NULL);
INSERT INTO "tasks" VALUES(1,29,2,7,'[6, 17, 3, 12, 11, 1]',NULL,'open',0,NULL,NULL,NULL);
INSERT INTO "tasks" VALUES(1,30,2,12,'[7, 19, 18, 20, 1, 10]',NULL,'open',0,NULL,NULL,NULL);
INSERT INTO "tasks" VALUES(1,31,2,2,'[3, 7, 22, 10, 17, 20]',NULL,'open',0,NULL,NULL,NULL);
INSERT INTO "tasks" VALUES(2,1,1,12,'[1, 5, 4, 15, 20, 14]',NULL,'answered',0,1.79859668879824662209e+09,8,NULL);
INSERT INTO "tasks" VALUES(2,2,1,1,'[6, 2, 18, 5, 14, 22]',NULL,'answered',0,1.79859668880310082433e+09,10,NULL);
INSERT INTO "tasks" VALUES(2,3,1,9,'[4, 15, 8, 7, 19, 20]',NULL,'answered',0,1.79859668881203603745e+09,16,NULL);
INSERT INTO "tasks" VALUES(2,4,1,0,'[15, 19, 4, 22, 3, 7]',NULL,'answered',0,1.79859668883184313772e+09,11,NULL);
INSERT INTO "tasks" VALUES(2,5,1,4,'[16, 4, 1, 20, 8, 19]',NULL,'answered',0,1.79859668883602976793e+09,0,NULL);
INSERT INTO "tasks" VALUES(2,6,1,7,'[14, 19, 3, 5, 9, 1]',NULL,'answered',0,1.79859668884475731856e+09,17,NULL);
INSERT INTO "tasks" VALUES(2,7,1,14,'[20, 1, 10, 12, 13, 2]',NULL,'answered',0,1798596688.86096,11,NULL);
INSERT INTO "tasks" VALUES(2,8,1,5,'[1, 3, 17, 9, 5, 15]',NULL,'answered',0,1.79859668886484932895e+09,21,NULL);
INSERT INTO "tasks" VALUES(2,9,1,10,'[2, 7, 19, 5, 15, 1]',NULL,'answered',0,1.79859668887210273745e+09,9,NULL);
INSERT INTO "tasks" VALUES(2,10,1,6,'[15, 7, 2, 14, 22, 6]',NULL,'withdrawn',0,NULL,18,NULL);
INSERT INTO "tasks" VALUES(2,11,1,8,'[8, 14, 3, 2, 20, 22]',NULL,'withdrawn',0,NULL,6,NULL);
INSERT INTO "tasks" VALUES(2,12,1,13,'[5, 3, 14, 19, 2, 15]',NULL,'withdrawn',0,NULL,7,NULL);
INSERT INTO "tasks" VALUES(2,13,1,3,'[20, 7, 0, 4, 16, 8]',NULL,'answered',0,1.79859668892877268796e+09,12,NULL);
INSERT INTO "tasks" VALUES(2,14,1,11,'[19, 2, 4, 20, 14, 3]',NULL,'withdrawn',0,NULL,22,NULL);
INSERT INTO "tasks" VALUES(2,15,1,2,'[9, 16, 21, 17, 5, 1]',NULL,'answered',0,1.79859668893323421481e+09,13,NULL);
INSERT INTO "tasks" VALUES(2,16,1,15,'[15, 7, 14, 22, 6, 12]',NULL,'answered',0,1.7985966889414236546e+09,18,NULL);
INSERT INTO "tasks" VALUES(2,17,1,16,'[8, 14, 3, 20, 22, 19]',NULL,'answered',0,1.79859668896203780171e+09,6,NULL);
INSERT INTO "tasks" VALUES(2,18,1,17,'[5, 3, 14, 19, 15, 4]',NULL,'answered',0,1.79859668896691560742e+09,7,NULL);
INSERT INTO "tasks" VALUES(2,19,1,18,'[19, 4, 20, 14, 3, 6]',NULL,'answered',0,1.79859668897492480273e+09,22,NULL);
INSERT INTO "tasks" VALUES(2,20,2,8,'[8, 14, 12, 23, 20, 16]',NULL,'answered',0,1.79859668918209886548e+09,1,NULL);
INSERT INTO "tasks" VALUES(2,21,2,13,'[14, 23, 20, 12, 10, 11]',NULL,'answered',0,1.79859668918731832503e+09,4,NULL);
INSERT INTO "tasks" VALUES(2,22,2,11,'[14, 4, 23, 20, 8, 0]',NULL,'leased',1,1.79859668920541930199e+09,13,NULL);
INSERT INTO "tasks" VALUES(2,23,2,5,'[0, 20, 23, 4, 22, 17]',NULL,'open',0,NULL,8,NULL);
INSERT INTO "tasks" VALUES(2,24,2,6,'[0, 4, 12, 1, 16, 20]',NULL,'open',0,NULL,5,NULL);
INSERT INTO "tasks" VALUES(2,25,2,1,'[20, 8, 16, 17, 4, 1]',NULL,'open',0,NULL,0,NULL);
INSERT INTO "tasks" VALUES(2,26,2,9,'[4, 22, 0, 17, 23, 20]',NULL,'open',0,NULL,16,NULL);
INSERT INTO "tasks" VALUES(2,27,2,0,'[7, 15, 19, 0, 11, 3]',NULL,'open',0,NULL,23,NULL);
INSERT INTO "tasks" VALUES(2,28,2,10,'[3, 11, 0, 15, 14, 23]',NULL,'open',0,NULL,19,NULL);
INSERT INTO "tasks" VALUES(2,29,2,14,'[23, 16, 20, 14, 1, 12]',NULL,'open',0,NULL,17,NULL);
INSERT INTO "tasks" VALUES(2,30,2,3,'[16, 0, 8, 4, 20, 12]',NULL,'open',0,NULL,9,NULL);
INSERT INTO "tasks" VALUES(2,31,2,4,'[20, 4, 16, 0, 8, 12]',NULL,'open',0,NULL,21,NULL);
INSERT INTO "tasks" VALUES(2,32,2,7,'[17, 16, 8, 23, 20, 22]',NULL,'open',0,NULL,12,NULL);
INSERT INTO "tasks" VALUES(2,33,2,12,'[20, 22, 12, 14, 3, 4]',NULL,'open',0,NULL,0,NULL);
INSERT INTO "tasks" VALUES(2,34,2,2,'[1, 23, 17, 3, 20, 19]',NULL,'open',0,NULL,4,NULL);
INSERT INTO "tasks" VALUES(3,1,1,12,'[8, 11, 16, 15, 2, 0]',NULL,'answered',0,1.79859668929060244561e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,2,1,1,'[21, 20, 22, 14, 6, 18]',NULL,'answered',0,1.79859668929475569726e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,3,1,9,'[6, 0, 14, 8, 20, 1]',NULL,'answered',0,1.79859668930309057237e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,4,1,0,'[21, 13, 1, 18, 7, 20]',NULL,'answered',0,1.79859668932010817532e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,5,1,4,'[3, 17, 10, 4, 0, 6]',NULL,'answered',0,1.7985966893251979351e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,6,1,7,'[4, 3, 13, 21, 22, 10]',NULL,'answered',0,1.79859668933325672146e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,7,1,14,'[9, 3, 13, 14, 10, 20]',NULL,'answered',0,1.79859668934923171992e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,8,1,5,'[5, 19, 2, 4, 16, 9]',NULL,'answered',0,1.79859668935298943519e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,9,1,10,'[19, 22, 15, 6, 18, 4]',NULL,'answered',0,1.79859668936018848419e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,10,1,6,'[7, 8, 21, 5, 2, 0]',NULL,'answered',0,1.79859668937588191035e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,11,1,8,'[12, 19, 7, 18, 17, 5]',NULL,'answered',0,1.79859668937983179087e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,12,1,13,'[9, 11, 1, 12, 17, 16]',NULL,'answered',0,1.79859668938832926747e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,13,1,3,'[10, 12, 8, 15, 11, 17]',NULL,'answered',0,1.79859668940512561793e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,14,1,11,'[13, 4, 1, 19, 3, 7]',NULL,'answered',0,1.79859668940916323657e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,15,1,2,'[5, 12, 22, 9, 19, 14]',NULL,'answered',0,1.79859668941726160047e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,16,2,8,'[16, 8, 1, 11, 17, 2]',NULL,'answered',0,1.79859668950805807116e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,17,2,13,'[21, 11, 8, 5, 15, 19]',NULL,'answered',0,1.79859668951338434218e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,18,2,11,'[14, 15, 11, 3, 12, 8]',NULL,'answered',0,1.79859668952452588083e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,19,2,5,'[15, 20, 11, 0, 6, 5]',NULL,'answered',0,1.79859668954613709452e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,20,2,6,'[12, 11, 15, 5, 19, 22]',NULL,'answered',0,1.798596689550817728e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,21,2,1,'[7, 17, 6, 1, 5, 0]',NULL,'answered',0,1.7985966895597085953e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,22,2,9,'[22, 20, 3, 17, 19, 0]',NULL,'answered',0,1.79859668957794666295e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,23,2,0,'[0, 6, 15, 19, 18, 3]',NULL,'answered',0,1798596689.58245,NULL,NULL);
INSERT INTO "tasks" VALUES(3,24,2,10,'[14, 20, 2, 22, 0, 8]',NULL,'answered',0,1.79859668959021782872e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,25,2,14,'[15, 20, 21, 6, 3, 10]',NULL,'answered',0,1.79859668960683321951e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,26,2,3,'[2, 18, 10, 1, 14, 7]',NULL,'answered',0,1.79859668961204791073e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,27,2,4,'[20, 14, 22, 8, 16, 3]',NULL,'answered',0,1.79859668962066817287e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,28,2,7,'[17, 0, 22, 2, 6, 1]',NULL,'answered',0,1.79859668963681483275e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,29,2,12,'[17, 10, 11, 7, 12, 5]',NULL,'answered',0,1.79859668964035916325e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,30,2,2,'[3, 19, 18, 14, 10, 7]',NULL,'answered',0,1.79859668964846324923e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,31,3,2,'[18, 10, 19, 20, 0, 22]',NULL,'answered',0,1.79859668974015593535e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,32,3,4,'[18, 19, 16, 8, 5, 1]',NULL,'answered',0,1.79859668974617123602e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,33,3,6,'[11, 1, 14, 3, 2, 7]',NULL,'answered',0,1.79859668975527501105e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,34,3,9,'[6, 0, 22, 5, 18, 8]',NULL,'answered',0,1.7985966897738213539e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,35,3,5,'[6, 3, 22, 16, 1, 11]',NULL,'answered',0,1798596689.77816,NULL,NULL);
INSERT INTO "tasks" VALUES(3,36,3,7,'[22, 3, 6, 5, 18, 15]',NULL,'answered',0,1.7985966897870690822e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,37,3,10,'[16, 2, 10, 17, 5, 6]',NULL,'answered',0,1.79859668980582857126e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,38,3,3,'[17, 7, 0, 20, 14, 22]',NULL,'answered',0,1.79859668981002831459e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,39,3,1,'[8, 5, 15, 19, 17, 2]',NULL,'answered',0,1.79859668981704401966e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,40,3,13,'[10, 14, 3, 2, 19, 0]',NULL,'answered',0,1.79859668983351588247e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,41,3,8,'[6, 2, 11, 5, 3, 20]',NULL,'answered',0,1.79859668983760809897e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,42,3,0,'[15, 17, 7, 19, 2, 1]',NULL,'answered',0,1.79859668984613299373e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,43,3,12,'[11, 15, 20, 18, 10, 17]',NULL,'answered',0,1.79859668986216473572e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,44,3,11,'[15, 1, 14, 20, 8, 17]',NULL,'answered',0,1.79859668986622357363e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,45,4,8,'[19, 1, 4, 8, 15, 7]',NULL,'answered',0,1.79859669024920082089e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,46,4,1,'[1, 16, 8, 0, 9, 12]',NULL,'answered',0,1.7985966902534856796e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,47,4,5,'[8, 15, 1, 21, 3, 5]',NULL,'answered',0,1.79859669026107549662e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,48,4,2,'[5, 12, 20, 7, 16, 1]',NULL,'leased',1,1.79859669027524447446e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,49,4,3,'[12, 19, 8, 1, 3, 15]',NULL,'open',0,NULL,NULL,NULL);
INSERT INTO "tasks" VALUES(3,50,4,7,'[4, 17, 16, 20, 15, 1]',NULL,'open',0,NULL,NULL,NULL);
INSERT INTO "tasks" VALUES(3,51,4,9,'[0, 4, 1, 19, 8, 9]',NULL,'open',0,NULL,NULL,NULL);
INSERT INTO "tasks" VALUES(3,52,4,0,'[21, 16, 8, 7, 15, 1]',NULL,'open',0,NULL,NULL,NULL);
INSERT INTO "tasks" VALUES(3,53,4,4,'[5, 20, 0, 8, 19, 1]',NULL,'open',0,NULL,NULL,NULL);
INSERT INTO "tasks" VALUES(3,54,4,6,'[0, 1, 5, 3, 17, 8]',NULL,'open',0,NULL,NULL,NULL);
INSERT INTO "tasks" VALUES(3,55,4,10,'[21, 20, 15, 0, 8, 1]',NULL,'open',0,NULL,NULL,NULL);
INSERT INTO "tasks" VALUES(4,1,1,12,'[1, 5, 4, 15, 20, 14]',NULL,'answered',0,1.79859669035282754897e+09,8,NULL);
INSERT INTO "tasks" VALUES(4,2,1,1,'[6, 2, 18, 5, 14, 22]',NULL,'answered',0,1.79859669035646557808e+09,10,NULL);
INSERT INTO "tasks" VALUES(4,3,1,9,'[4, 15, 8, 7, 19, 20]',NULL,'answered',0,1.79859669036383485797e+09,16,NULL);
INSERT INTO "tasks" VALUES(4,4,1,0,'[15, 19, 4, 22, 3, 7]',NULL,'answered',0,1.79859669037699794772e+09,11,NULL);
INSERT INTO "tasks" VALUES(4,5,1,4,'[16, 4, 1, 20, 8, 19]',NULL,'answered',0,1.79859669038271832467e+09,0,NULL);
INSERT INTO "tasks" VALUES(4,6,1,7,'[14, 19, 3, 5, 9, 1]',NULL,'answered',0,1.79859669039017963402e+09,17,NULL);
INSERT INTO "tasks" VALUES(4,7,1,14,'[20, 1, 10, 12, 13, 2]',NULL,'answered',0,1.79859669040447521211e+09,11,NULL);
INSERT INTO "tasks" VALUES(4,8,1,5,'[1, 3, 17, 9, 5, 15]',NULL,'answered',0,1.79859669040880489347e+09,21,NULL);
INSERT INTO "tasks" VALUES(4,9,1,10,'[2, 7, 19, 5, 15, 1]',NULL,'answered',0,1.79859669041548895836e+09,9,NULL);
INSERT INTO "tasks" VALUES(4,10,1,6,'[15, 7, 2, 14, 22, 6]',NULL,'answered',0,1.79859669042805719375e+09,18,NULL);
INSERT INTO "tasks" VALUES(4,11,1,8,'[8, 14, 3, 2, 20, 22]',NULL,'answered',0,1.79859669043069696431e+09,6,NULL);
INSERT INTO "tasks" VALUES(4,12,1,13,'[5, 3, 14, 19, 2, 15]',NULL,'answered',0,1.79859669043624830243e+09,7,NULL);
INSERT INTO "tasks" VALUES(4,13,1,3,'[20, 7, 0, 4, 16, 8]',NULL,'answered',0,1.79859669045195150376e+09,12,NULL);
INSERT INTO "tasks" VALUES(4,14,1,11,'[19, 2, 4, 20, 14, 3]',NULL,'answered',0,1.79859669045702314374e+09,22,NULL);
INSERT INTO "tasks" VALUES(4,15,1,2,'[9, 16, 21, 17, 5, 1]',NULL,'answered',0,1.7985966904647741317e+09,13,NULL);
INSERT INTO "tasks" VALUES(4,16,2,8,'[21, 16, 2, 10, 6, 22]',NULL,'answered',0,1.79859669064609098429e+09,14,NULL);
INSERT INTO "tasks" VALUES(4,17,2,13,'[16, 0, 18, 21, 19, 12]',NULL,'answered',0,1.79859669065029191973e+09,6,NULL);
INSERT INTO "tasks" VALUES(4,18,2,11,'[14, 16, 2, 0, 12, 13]',NULL,'answered',0,1.7985966906579697132e+09,18,NULL);
INSERT INTO "tasks" VALUES(4,19,2,5,'[6, 1, 2, 22, 18, 14]',NULL,'answered',0,1.79859669067379188533e+09,5,NULL);
INSERT INTO "tasks" VALUES(4,20,2,6,'[22, 6, 18, 10, 16, 21]',NULL,'answered',0,1.79859669067763328553e+09,2,NULL);
INSERT INTO "tasks" VALUES(4,21,2,1,'[3, 20, 13, 0, 14, 4]',NULL,'answered',0,1.79859669068484878543e+09,2,NULL);
INSERT INTO "tasks" VALUES(4,22,2,9,'[22, 13, 6, 12, 16, 21]',NULL,'answered',0,1.79859669070187807088e+09,10,NULL);
INSERT INTO "tasks" VALUES(4,23,2,0,'[15, 21, 4, 19, 3, 1]',NULL,'answered',0,1.79859669070585513118e+09,10,NULL);
INSERT INTO "tasks" VALUES(4,24,2,10,'[13, 6, 12, 0, 16, 21]',NULL,'answered',0,1.79859669071351671218e+09,22,NULL);
INSERT INTO "tasks" VALUES(4,25,2,14,'[20, 18, 16, 2, 14, 0]',NULL,'answered',0,1.7985966907294120788e+09,10,NULL);
INSERT INTO "tasks" VALUES(4,26,2,3,'[6, 2, 10, 18, 22, 14]',NULL,'answered',0,1.79859669073300743099e+09,17,NULL);
INSERT INTO "tasks" VALUES(4,27,2,4,'[16, 10, 14, 22, 21, 6]',NULL,'answered',0,1.79859669073966765406e+09,18,NULL);
INSERT INTO "tasks" VALUES(4,28,2,7,'[6, 18, 14, 22, 10, 2]',NULL,'answered',0,1.79859669075532674787e+09,1,NULL);
INSERT INTO "tasks" VALUES(4,29,2,12,'[10, 18, 6, 2, 14, 22]',NULL,'answered',0,1.79859669075920748713e+09,13,NULL);
INSERT INTO "tasks" VALUES(4,30,2,2,'[6, 2, 10, 14, 18, 22]',NULL,'answered',0,1.79859669076708626744e+09,9,NULL);
INSERT INTO "tasks" VALUES(4,31,3,2,'[3, 17, 13, 5, 9, 21]',NULL,'answered',0,1.79859669090649509429e+09,8,NULL);
INSERT INTO "tasks" VALUES(4,32,3,4,'[5, 9, 21, 17, 3, 8]',NULL,'answered',0,1.79859669091165471081e+09,4,NULL);
INSERT INTO "tasks" VALUES(4,33,3,6,'[5, 17, 21, 3, 8, 9]',NULL,'answered',0,1.79859669091953516002e+09,20,NULL);
INSERT INTO "tasks" VALUES(4,34,3,9,'[20, 12, 5, 1, 0, 4]',NULL,'answered',0,1.79859669093487644199e+09,13,NULL);
INSERT INTO "tasks" VALUES(4,35,3,5,'[14, 13, 17, 5, 3, 19]',NULL,'answered',0,1.79859669093906235698e+09,15,NULL);
INSERT INTO "tasks" VALUES(4,36,3,7,'[3, 4, 20, 13, 14, 5]',NULL,'answered',0,1.79859669094528388981e+09,19,NULL);
INSERT INTO "tasks" VALUES(4,37,3,10,'[11, 1, 4, 5, 20, 12]',NULL,'answered',0,1.79859669096002411847e+09,9,NULL);
INSERT INTO "tasks" VALUES(4,38,3,3,'[21, 8, 17, 3, 9, 5]',NULL,'answered',0,1.79859669096499919893e+09,12,NULL);
INSERT INTO "tasks" VALUES(4,39,3,1,'[3, 21, 9, 8, 5, 17]',NULL,'answered',0,1.79859669097229337691e+09,0,NULL);
INSERT INTO "tasks" VALUES(4,40,3,13,'[7, 20, 11, 1, 4, 12]',NULL,'answered',0,1.79859669098749756811e+09,21,NULL);
INSERT INTO "tasks" VALUES(4,41,3,8,'[12, 3, 5, 4, 20, 16]',NULL,'answered',0,1.79859669099108695979e+09,1,NULL);
INSERT INTO "tasks" VALUES(4,42,3,0,'[5, 21, 8, 9, 17, 3]',NULL,'answered',0,1.7985966909994893074e+09,16,NULL);
INSERT INTO "tasks" VALUES(4,43,3,12,'[17, 5, 14, 15, 19, 13]',NULL,'answered',0,1.79859669101453256605e+09,3,NULL);
INSERT INTO "tasks" VALUES(4,44,3,11,'[17, 3, 10, 5, 18, 2]',NULL,'answered',0,1.79859669101782751084e+09,8,NULL);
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
	content BLOB NOT NULL, 
	CONSTRAINT pk_votes PRIMARY KEY (campaign_id), 
	CONSTRAINT fk_votes_campaign_id FOREIGN KEY(campaign_id) REFERENCES campaigns (id) ON DELETE CASCADE
);
INSERT INTO "votes" VALUES(5,10,X'78016364646044460CFF191818A1E83F0300101E020D');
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
INSERT INTO "worker_tokens" VALUES('4c6e050333eac3b58a129f7dff29a48f9de3d02101c44e4177028420cf2e7b57',1,1);
INSERT INTO "worker_tokens" VALUES('16792dc870477af99d3530d48651d4f0f4a6de17880c29fbb5f24d711a67e071',1,2);
INSERT INTO "worker_tokens" VALUES('98d71b99640f6e9d3b6605b2719260a95afcf1ed2c0de5eddc9b0e64c8ddc90e',1,3);
INSERT INTO "worker_tokens" VALUES('aea3fdbf843ac984762e2ae27a3153b4a245e4b91e5d6ca6c179b2f05312e3f8',1,4);
INSERT INTO "worker_tokens" VALUES('a0a19ec6333ae43d7d0bbc54e8a3e6e43341c4fffbf296d26a8cce0dc70b2a54',1,5);
INSERT INTO "worker_tokens" VALUES('585089262fe6aca61323e6e04bb9d858182fc47f7011e1b65694366c8166096f',1,6);
INSERT INTO "worker_tokens" VALUES('e5629b147dc1aa1e0ef0217041ec96e3dd5859895e4f0a737578e5d6e58ff8eb',1,7);
INSERT INTO "worker_tokens" VALUES('517565ae549d1dc6c1892d111e2de359330f9f2ad8dc70b4cbfe2b6e45bebdcc',2,1);
INSERT INTO "worker_tokens" VALUES('12ab734ecef9dc5e1a3f7e9e021198ef307289589b637f8a18bec8480826fb88',2,2);
INSERT INTO "worker_tokens" VALUES('d8643389eba143782f7aac137169eb617ac593011a11a6e4cb0b7685b7e8b560',2,3);
INSERT INTO "worker_tokens" VALUES('8138a5998a7a6d14aeadf9e5eb03832177819e6d6113ed94509b9603c5e03a50',2,4);
INSERT INTO "worker_tokens" VALUES('c3cd7734d442247cecce015c3a77b63f00f84f3cd04f247e7137adb8a1af262c',2,5);
INSERT INTO "worker_tokens" VALUES('d783a226da705b153164fc3daeeecb2174ad44b5d36efd3778aba6627000e54d',2,6);
INSERT INTO "worker_tokens" VALUES('ef1de5db6ffb7b5e4340d75391bab7281d625c993013c923b526d7305462880a',2,7);
INSERT INTO "worker_tokens" VALUES('9536b1a9a3947164c9103d7ce7b6dd9d616434de153540b05e7bb4b2f0ea8fc6',3,1);
INSERT INTO "worker_tokens" VALUES('db58a3cea69265d6f797bd79f51bf3d045a71b7ad134784c2503bb659d57a6b2',3,2);
INSERT INTO "worker_tokens" VALUES('4dd02ba21f109040aa58ece12776f00e2d832fba59ee4fa7574966dda3c1fcf0',3,3);
INSERT INTO "worker_tokens" VALUES('d51dede1f0e7505698fcfb22b7a1bca2addb3079de445c12ae9fa88d46201944',3,4);
INSERT INTO "worker_tokens" VALUES('d170052e92779f635764c637f5aa47af3566cdd7c05c6304130ea55cecf9abc9',3,5);
INSERT INTO "worker_tokens" VALUES('e1729d93bce730c9d767630b9d496a08555ee87c0fb2a00599704647f5b45c84',3,6);
INSERT INTO "worker_tokens" VALUES('1671a7c5e9ab1ec6df1f95cb29a61c19917fc6ff55bdf2a1ea8b6ed3de371fb5',3,7);
INSERT INTO "worker_tokens" VALUES('80e9d4485de63ca0f799e26904d82eb11bc9d2f89c344294a6802feef108318e',3,8);
INSERT INTO "worker_tokens" VALUES('3b2c2cb485c08ddd61f20b75a4bd85cec11a820e5b28a5dd3d26339139ce0d2e',3,9);
INSERT INTO "worker_tokens" VALUES('f30760ca3dd96cccb57d7fc06746c4b4c40e34205547e39b11afa316e0a177c4',3,10);
INSERT INTO "worker_tokens" VALUES('2da673b502357d733eb327c5f67423786e5f06f26916c2a15386de4ccdb69e25',3,11);
INSERT INTO "worker_tokens" VALUES('63b368bf1da2e78590c94e278d42f3b41726ac61940b75c72fb709d6f555e4eb',3,12);
INSERT INTO "worker_tokens" VALUES('88c40265cc706d9316e2390d49b2def47e7936d2c7c3daf3ec315bbeb003abc4',3,13);
INSERT INTO "worker_tokens" VALUES('1dffb270bea543401507a5fa0f44c678016595eeb4684825103c3e810265585e',3,14);
INSERT INTO "worker_tokens" VALUES('692308504330a4db94e02f06a3e7b65bd560db59b85d5cb5d4aff9aafcb7204c',3,15);
INSERT INTO "worker_tokens" VALUES('5c631456ae1315ae5ab7ed6cd9c637c5f27a0b934d8b9907295c001552eaec1e',3,16);
INSERT INTO "worker_tokens" VALUES('d2f8fe69a6bd2de81d612c24733148d9c1a10617f9e510a112a545b46799cd8b',3,17);
INSERT INTO "worker_tokens" VALUES('be8131ed4d1d5346d45f5217c9ecc1334fe78f4ee3193b197e992634333c8527',4,1);
INSERT INTO "worker_tokens" VALUES('5c71138b04239ce6226f0946be8c4b68a0d0736cf9465fcbe9ba2d49fd3ea74c',4,2);
INSERT INTO "worker_tokens" VALUES('6ca3fbd745ea577c3158e6b49f434a09cdeb7eb70da1cc107a638917c3dacabc',4,3);
INSERT INTO "worker_tokens" VALUES('0d167cee956e2268685c704f11a639506b4d728ac36dfdf816dab52baae07c63',4,4);
INSERT INTO "worker_tokens" VALUES('3133f62cf9417c94c16c3e75fc47dd196685d80fd13b8bd54a8345ba985a1516',4,5);
INSERT INTO "worker_tokens" VALUES('8e55178400fd29e8d8c8ffb9dabb6dc368696426b456b0b261cc099cb36e53aa',4,6);
INSERT INTO "worker_tokens" VALUES('e8b5f43b64fc72179535f399c31553e0dca6f93223ddf772194fe01da057022d',4,7);
INSERT INTO "worker_tokens" VALUES('2f84ec89b6c7eae14f1e22d96c7a37b8c849ecd432f89f24c843ffa4507167fd',4,8);
INSERT INTO "worker_tokens" VALUES('387a210a4de23ee32fc9e0bedd7b0ad131c06016076c6719f157d84343710a25',4,9);
INSERT INTO "worker_tokens" VALUES('070037a0b3d380c77b8c6dde0a23e3da0c641b578585ee5545083143ba51558b',4,10);
INSERT INTO "worker_tokens" VALUES('662343a68223e04b6f4d7860029710eb8ce23c9a9b88da934596da0db1bdaed0',4,11);
INSERT INTO "worker_tokens" VALUES('bca39362e7bbdb4662584337b46c123288b887a91d38a4e39031f70244b54d7c',4,12);
INSERT INTO "worker_tokens" VALUES('b5b15bc858ebcc036841aa03af5766bcf3651ea43ce5246b6863686c50ba8258',4,13);
INSERT INTO "worker_tokens" VALUES('954ad13cbbb44af0e4ac4bee13f9b864c9ca84f9c521f4da29df7fdf2c94abd2',4,14);
INSERT INTO "worker_tokens" VALUES('4fdd0d79717f2567cb3f001f25ad76c6c47bdcd88bdc96a9bea3ac4fb56a3d58',4,15);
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
INSERT INTO "workers" VALUES(1,1,'',0,1,NULL,NULL,NULL,1.79859668808499670029e+09,NULL,NULL,1.79859668813648295405e+09,'left',NULL,3,0,0,0,3.7181377410888671875e-02,0.0,NULL,NULL,0.0,1.0,NULL,0,0,0,0,'{"age": "young"}',NULL,0,NULL,X'1E0000000000000010000000160000002000000004000000280000000C0000002B000000240000001C0000002C00000003000000080000000B0000001B0000001400000023000000');
INSERT INTO "workers" VALUES(1,2,'',0,1,NULL,NULL,NULL,1.79859668814073944088e+09,NULL,NULL,1.79859668816679120059e+09,'left',NULL,3,0,0,0,2.1476268768310546875e-02,0.0,NULL,NULL,NULL,NULL,NULL,0,1,0,0,'{"age": "old"}',NULL,0,NULL,X'1A0000000E0000002800000025000000020000002A000000220000001500000006000000000000000D0000000800000010000000050000002D000000200000000A0000001D000000');
INSERT INTO "workers" VALUES(1,3,'',0,1,NULL,NULL,NULL,1.79859668817052316663e+09,NULL,NULL,1.79859668819850087163e+09,'left',NULL,3,0,0,0,2.25121974945068359375e-02,0.0,NULL,NULL,0.0,1.0,NULL,0,0,0,0,'{"age": "young"}',NULL,0,NULL,X'14000000120000001C00000007000000280000001A0000000400000027000000080000002A0000000A000000200000002C000000240000001F000000220000000C000000');
INSERT INTO "workers" VALUES(1,4,'',0,1,NULL,NULL,NULL,1798596688.25193,NULL,NULL,1.79859668827812027927e+09,'left',NULL,3,0,0,0,2.20081806182861328125e-02,0.0,NULL,NULL,0.0,1.0,NULL,0,0,0,0,'{"age": "old"}',NULL,0,NULL,X'24000000220000000E00000026000000190000000A0000002A00000012000000210000001600000029000000020000001A0000000C0000002C0000001E0000001400000011000000');
INSERT INTO "workers" VALUES(1,5,'',0,1,NULL,NULL,NULL,1.79859668828400135042e+09,NULL,NULL,1.79859668831011486052e+09,'left',NULL,3,0,0,0,2.207851409912109375e-02,0.0,NULL,NULL,0.0,1.0,NULL,0,0,0,0,'{"age": "young"}',NULL,0,NULL,X'2600000003000000060000001B000000080000000E0000002C0000002B000000180000001C0000000B000000130000002300000028000000240000001000000000000000');
INSERT INTO "workers" VALUES(1,6,'',0,1,NULL,NULL,NULL,1.79859668839615893364e+09,NULL,NULL,1.79859668842281532289e+09,'left',NULL,2,0,0,0,1.88968181610107421875e-02,0.0,NULL,NULL,NULL,NULL,NULL,0,0,0,0,'{"age": "old"}',NULL,0,NULL,X'100000000000000020000000260000001D0000001E0000001500000002000000060000000E0000002800000022000000');
INSERT INTO "workers" VALUES(1,7,'',0,1,NULL,NULL,NULL,1.79859668842670512196e+09,NULL,NULL,1.79859668843207263946e+09,NULL,18,0,0,0,0,0.0,0.0,NULL,NULL,NULL,NULL,NULL,0,0,0,0,'{"age": "young"}',NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(2,1,'',0,1,NULL,NULL,NULL,1.7985966887930924892e+09,NULL,NULL,1.7985966888211479187e+09,'left',NULL,3,0,0,0,2.29012966156005859375e-02,0.0,NULL,NULL,-2.0695350960724884573e-03,9.99999808108909871151e-01,NULL,0,0,0,0,'{"age": "old"}',NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(2,2,'',0,1,NULL,NULL,NULL,1.79859668882648301123e+09,NULL,NULL,1.79859668885206818583e+09,'left',NULL,3,0,0,0,2.0225048065185546875e-02,0.0,NULL,NULL,NULL,NULL,NULL,0,1,0,0,'{"age": "young"}',NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(2,3,'',0,1,NULL,NULL,NULL,1.79859668885610032079e+09,NULL,NULL,1.79859668887900280955e+09,'left',NULL,3,0,0,0,1.80428028106689453125e-02,0.0,NULL,NULL,6.825836271875434548e-03,9.99999661874153122909e-01,NULL,0,0,0,0,'{"age": "old"}',NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(2,4,'',0,1,NULL,NULL,NULL,1.79859668892346835134e+09,NULL,NULL,1.79859668895089268685e+09,'left',NULL,3,0,0,0,2.2119998931884765625e-02,0.0,NULL,NULL,3.01916909714539834219e-02,9.99998940639422295717e-01,NULL,0,0,0,0,'{"age": "young"}',NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(2,5,'',0,1,NULL,NULL,NULL,1.79859668895717811579e+09,NULL,NULL,1.79859668898326325418e+09,'left',NULL,3,0,0,0,2.1225452423095703125e-02,0.0,NULL,NULL,1.08898951051135863682e-02,9.99999823216995875618e-01,NULL,0,0,0,0,'{"age": "old"}',NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(2,6,'',0,1,NULL,NULL,NULL,1.79859668917722320558e+09,NULL,NULL,1.79859668919651937485e+09,'left',NULL,2,0,0,0,1.442050933837890625e-02,0.0,NULL,NULL,NULL,NULL,NULL,0,0,0,0,'{"age": "young"}',NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(2,7,'',0,1,NULL,NULL,NULL,1.79859668920083689688e+09,NULL,NULL,1.79859668920541930199e+09,NULL,18,0,0,0,0,0.0,0.0,NULL,NULL,NULL,NULL,NULL,0,0,0,0,'{"age": "old"}',NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(3,1,'',0,1,NULL,NULL,NULL,1.79859668928597497936e+09,NULL,NULL,1.79859668931129527092e+09,'left',NULL,3,0,0,0,2.06928253173828125e-02,0.0,NULL,NULL,0.0,1.0,NULL,0,0,0,0,'{"age": "young"}',NULL,0,NULL,X'1F0000000000000010000000170000002000000004000000280000000C0000002A000000240000001C0000002C00000002000000080000000A0000001A0000001400000022000000');
INSERT INTO "workers" VALUES(3,2,'',0,1,NULL,NULL,NULL,1.79859668931515073774e+09,NULL,NULL,1.79859668934092473981e+09,'left',NULL,3,0,0,0,2.08165645599365234375e-02,0.0,NULL,NULL,0.0,1.0,NULL,0,0,0,0,'{"age": "old"}',NULL,0,NULL,X'1A0000000E0000002900000024000000020000002A000000220000001400000006000000010000000C0000000900000011000000040000002C000000210000000A0000001C000000');
INSERT INTO "workers" VALUES(3,3,'',0,1,NULL,NULL,NULL,1.79859668934467864034e+09,NULL,NULL,1.79859668936746168142e+09,'left',NULL,3,0,0,0,1.8229961395263671875e-02,0.0,NULL,NULL,0.0,1.0,NULL,0,0,0,0,'{"age": "young"}',NULL,0,NULL,X'14000000130000001C00000006000000280000001B0000000400000026000000080000002B0000000B000000200000002C000000240000001E000000230000000C000000');
INSERT INTO "workers" VALUES(3,4,'',0,1,NULL,NULL,NULL,1.79859668937087702755e+09,NULL,NULL,1.79859668939693951609e+09,'left',NULL,3,0,0,0,2.1057605743408203125e-02,0.0,NULL,NULL,0.0,1.0,NULL,0,0,0,0,'{"age": "old"}',NULL,0,NULL,X'0A000000050000002A000000100000000E00000000000000280000001800000022000000260000000D000000250000001A0000002000000015000000020000001200000016000000');
INSERT INTO "workers" VALUES(3,5,'',0,1,NULL,NULL,NULL,1.79859668940062689783e+09,NULL,NULL,1.79859668942584514615e+09,'left',NULL,3,0,0,0,2.07195281982421875e-02,0.0,NULL,NULL,0.0,1.0,NULL,0,0,0,0,'{"age": "young"}',NULL,0,NULL,X'1F0000001000000017000000140000001800000022000000020000000F00000008000000070000001A00000027000000120000002A0000001C0000000A0000002C000000');
INSERT INTO "workers" VALUES(3,6,'',0,1,NULL,NULL,NULL,1.79859668950217962265e+09,NULL,NULL,1.79859668953449296953e+09,'left',NULL,3,0,0,0,2.643489837646484375e-02,0.0,NULL,NULL,0.0,1.0,NULL,0,0,0,0,'{"age": "old"}',NULL,0,NULL,X'1100000021000000220000001600000002000000040000001E00000026000000290000000A0000001C0000002A000000140000000E0000000100000006000000190000000C000000');
INSERT INTO "workers" VALUES(3,7,'',0,1,NULL,NULL,NULL,1.79859668954009914399e+09,NULL,NULL,1.79859668956879186632e+09,'left',NULL,3,0,0,0,2.26547718048095703125e-02,0.0,NULL,NULL,0.0,1.0,NULL,0,0,0,0,'{"age": "young"}',NULL,0,NULL,X'280000001E000000000000000B0000000C000000160000000400000018000000100000002C000000030000002600000024000000230000001C000000140000000E00000006000000');
INSERT INTO "workers" VALUES(3,8,'',0,1,NULL,NULL,NULL,1.7985966895730597973e+09,NULL,NULL,1.79859668959828805927e+09,'left',NULL,3,0,0,0,2.0341396331787109375e-02,0.0,NULL,NULL,0.0,1.0,NULL,0,0,0,0,'{"age": "old"}',NULL,0,NULL,X'28000000220000002600000006000000000000002D0000001E000000050000000D0000002500000010000000020000000A0000001D0000000E000000200000001500000016000000');
INSERT INTO "workers" VALUES(3,9,'',0,1,NULL,NULL,NULL,1.79859668960204291347e+09,NULL,NULL,1.79859668962810754773e+09,'left',NULL,3,0,0,0,2.12743282318115234375e-02,0.0,NULL,NULL,0.0,1.0,NULL,0,0,0,0,'{"age": "young"}',NULL,0,NULL,X'140000000C000000280000001F0000002A000000070000001C000000040000002400000010000000020000000F0000002000000022000000170000000A0000002C00000000000000');
INSERT INTO "workers" VALUES(3,10,'',0,1,NULL,NULL,NULL,1.7985966896324391365e+09,NULL,NULL,1.79859668965520596499e+09,'left',NULL,3,0,0,0,1.8391132354736328125e-02,0.0,NULL,NULL,0.0,1.0,NULL,0,0,0,0,'{"age": "old"}',NULL,0,NULL,X'02000000040000002C00000001000000220000000C00000014000000160000000A0000001E0000000E0000001900000024000000110000002900000006000000260000001C000000');
INSERT INTO "workers" VALUES(3,11,'',0,1,NULL,NULL,NULL,1.79859668973615741734e+09,NULL,NULL,1.79859668976441812514e+09,'left',NULL,3,0,0,0,2.42621898651123046875e-02,0.0,NULL,NULL,0.0,1.0,NULL,0,0,0,0,'{"age": "young"}',NULL,0,NULL,X'0000000026000000240000002C0000002800000014000000200000000300000004000000100000001E0000000B00000006000000160000000E0000000C0000001C000000');
INSERT INTO "workers" VALUES(3,12,'',0,1,NULL,NULL,NULL,1.79859668976859235758e+09,NULL,NULL,1.79859668979642701143e+09,'left',NULL,3,0,0,0,2.26056575775146484375e-02,0.0,NULL,NULL,0.0,1.0,NULL,0,0,0,0,'{"age": "old"}',NULL,0,NULL,X'2500000000000000100000000A0000002D0000000D0000001E0000000200000006000000160000002800000020000000150000001D000000260000000E0000002200000005000000');
INSERT INTO "workers" VALUES(3,13,'',0,1,NULL,NULL,NULL,1.79859668980091142657e+09,NULL,NULL,1.79859668982616496086e+09,'left',NULL,3,0,0,0,2.03363895416259765625e-02,0.0,NULL,NULL,0.0,1.0,NULL,0,0,0,0,'{"age": "young"}',NULL,0,NULL,X'14000000200000000A00000004000000220000000C000000020000002C0000000F000000280000001C000000000000001700000010000000070000001F0000002700000024000000');
INSERT INTO "workers" VALUES(3,14,'',0,1,NULL,NULL,NULL,1.79859668982977223398e+09,NULL,NULL,1.7985966898538849354e+09,'left',NULL,3,0,0,0,2.0369052886962890625e-02,0.0,NULL,NULL,0.0,1.0,NULL,0,0,0,0,'{"age": "old"}',NULL,0,NULL,X'1C000000060000000400000014000000260000000100000029000000020000000C00000011000000160000000A00000022000000210000002C0000000E000000240000001E000000');
INSERT INTO "workers" VALUES(3,15,'',0,1,NULL,NULL,NULL,1.79859668985750150685e+09,NULL,NULL,1.79859669015174221994e+09,NULL,NULL,2,0,0,0,1.0998249053955078125e-02,2.70217418670654296875e-01,NULL,NULL,0.0,1.0,NULL,0,0,0,0,'{"age": "young"}',NULL,1,NULL,X'230000001600000014000000280000001E0000002400000003000000100000001C000000040000000C0000000B000000');
INSERT INTO "workers" VALUES(3,16,'',0,1,NULL,NULL,NULL,1.79859669024442744259e+09,NULL,NULL,1.79859669026909446722e+09,'left',NULL,3,0,0,0,1.9893646240234375e-02,0.0,NULL,NULL,NULL,NULL,NULL,0,0,0,0,'{"age": "old"}',NULL,0,NULL,X'100000001E000000260000000E000000020000000800000012000000180000002800000000000000200000000A0000001A0000002A00000006000000220000001600000025000000');
INSERT INTO "workers" VALUES(3,17,'',0,1,NULL,NULL,NULL,1.79859669027184367181e+09,NULL,NULL,1.79859669027524447446e+09,NULL,48,0,0,0,0,0.0,0.0,NULL,NULL,NULL,NULL,NULL,0,0,0,0,'{"age": "young"}',NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(4,1,'',0,1,NULL,NULL,NULL,1.7985966903493151664e+09,NULL,NULL,1.79859669037055230141e+09,'left',NULL,3,0,0,0,1.77247524261474609375e-02,0.0,NULL,NULL,3.22341852976630108273e-02,0.999999864002845,NULL,0,0,0,0,'{"age": "old"}',NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(4,2,'',0,1,NULL,NULL,NULL,1.79859669037334346771e+09,NULL,NULL,1.79859669039656805997e+09,'left',NULL,3,0,0,0,1.95701122283935546875e-02,0.0,NULL,NULL,3.29676355338758900193e-02,9.99999816292789445171e-01,NULL,0,0,0,0,'{"age": "young"}',NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(4,3,'',0,1,NULL,NULL,NULL,1.79859669039983153344e+09,NULL,NULL,1.79859669042172384259e+09,'left',NULL,3,0,0,0,1.7248630523681640625e-02,0.0,NULL,NULL,1.23218904870251808741e-02,0.999999754926374,NULL,0,0,0,0,'{"age": "old"}',NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(4,4,'',0,1,NULL,NULL,NULL,1.79859669042454814913e+09,NULL,NULL,1.7985966904432356358e+09,'left',NULL,3,0,0,0,1.51784420013427734375e-02,0.0,NULL,NULL,2.92183625925746225104e-02,9.99999871212734148251e-01,NULL,0,0,0,0,'{"age": "young"}',NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(4,5,'',0,1,NULL,NULL,NULL,1.79859669044725537304e+09,NULL,NULL,1.79859669047165536886e+09,'left',NULL,3,0,0,0,1.970386505126953125e-02,0.0,NULL,NULL,3.59568953928020296206e-02,9.99999675539683385849e-01,NULL,0,0,0,0,'{"age": "old"}',NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(4,6,'',0,1,NULL,NULL,NULL,1.7985966906411705017e+09,NULL,NULL,1.79859669066570949554e+09,'left',NULL,3,0,0,0,1.9618511199951171875e-02,0.0,NULL,NULL,1.47386844683852456794e-02,9.99999850349023500228e-01,NULL,0,0,0,0,'{"age": "young"}',NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(4,7,'',0,1,NULL,NULL,NULL,1.79859669066927123064e+09,NULL,NULL,1.79859669069277548791e+09,'left',NULL,3,0,0,0,1.89836025238037109375e-02,0.0,NULL,NULL,1.20055295733941923969e-02,9.99999753118622769498e-01,NULL,0,0,0,0,'{"age": "old"}',NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(4,8,'',0,1,NULL,NULL,NULL,1.79859669069651246066e+09,NULL,NULL,1.79859669072141218184e+09,'left',NULL,3,0,0,0,1.953411102294921875e-02,0.0,NULL,NULL,3.90063521141807223804e-03,9.99994813451984376762e-01,NULL,0,0,0,0,'{"age": "young"}',NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(4,9,'',0,1,NULL,NULL,NULL,1.79859669072518897061e+09,NULL,NULL,1.7985966907474291325e+09,'left',NULL,3,0,0,0,1.80170536041259765625e-02,0.0,NULL,NULL,1.73429990859909205491e-02,9.9999984412459441696e-01,NULL,0,0,0,0,'{"age": "old"}',NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(4,10,'',0,1,NULL,NULL,NULL,1.79859669075120735164e+09,NULL,NULL,1.79859669077348232266e+09,'left',NULL,3,0,0,0,1.8155574798583984375e-02,0.0,NULL,NULL,-5.35510503686964511871e-03,9.96244572341973277929e-01,NULL,0,0,0,0,'{"age": "young"}',NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(4,11,'',0,1,NULL,NULL,NULL,1.79859669090064239497e+09,NULL,NULL,1.79859669092678594584e+09,'left',NULL,3,0,0,0,2.0290851593017578125e-02,0.0,NULL,NULL,-1.94117980491783888655e-03,9.99973036972129358801e-01,NULL,0,0,0,0,'{"age": "old"}',NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(4,12,'',0,1,NULL,NULL,NULL,1.79859669093014979367e+09,NULL,NULL,1.79859669095227241511e+09,'left',NULL,3,0,0,0,1.739597320556640625e-02,0.0,NULL,NULL,7.78886189477311259576e-03,9.99999483130192157176e-01,NULL,0,0,0,0,'{"age": "young"}',NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(4,13,'',0,1,NULL,NULL,NULL,1.79859669095512056348e+09,NULL,NULL,1.79859669098040890694e+09,'left',NULL,3,0,0,0,2.038478851318359375e-02,0.0,NULL,NULL,0.00771119365365141,9.99998536500367185553e-01,NULL,0,0,0,0,'{"age": "old"}',NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(4,14,'',0,1,NULL,NULL,NULL,1.79859669098365354536e+09,NULL,NULL,1.79859669100658321381e+09,'left',NULL,3,0,0,0,1.90856456756591796875e-02,0.0,NULL,NULL,4.20527429216437857555e-04,9.99994885528888266534e-01,NULL,0,0,0,0,'{"age": "young"}',NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(4,15,'',0,1,NULL,NULL,NULL,1.79859669100986886017e+09,NULL,NULL,1.79859669168039083483e+09,NULL,NULL,2,0,0,0,1.06256008148193359375e-02,6.44108057022094726562e-01,NULL,NULL,1.82671309448778629302e-03,9.99920230200398330033e-01,NULL,0,0,0,0,'{"age": "old"}',NULL,1,NULL,NULL);
CREATE INDEX ix_campaigns_state ON campaigns (state);
CREATE INDEX ix_assignments_campaign_id_set_key_worker_state ON assignments (campaign_id, set_key, worker, state);
CREATE INDEX ix_assignments_campaign_id_state_expires_at ON assignments (campaign_id, state, expires_at);
CREATE INDEX ix_tasks_campaign_id_state_number ON tasks (campaign_id, state, number);
CREATE INDEX ix_worker_tokens_campaign_id ON worker_tokens (campaign_id);
CREATE INDEX ix_workers_campaign_id_participant_id ON workers (campaign_id, participant_id);
CREATE INDEX ix_actions_campaign ON actions (campaign);
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('campaigns',5);
COMMIT;
