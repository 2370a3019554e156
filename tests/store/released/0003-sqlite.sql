-- {"invite": "193ac4327500bd0c57be75cd", "token": "b2f8f2c5e5057c0df870151b5a75f07b2bc12d8087ac8b60", "assignment": 13, "colleague": "aeda16744c8c6c26e0e90b65a2635b7372c30f455284b1d2"}
BEGIN TRANSACTION;
CREATE TABLE accounts (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	name TEXT NOT NULL, 
	folded_name TEXT NOT NULL, 
	password_hash TEXT NOT NULL, reset_hash TEXT, reset_expires_at DOUBLE, 
	CONSTRAINT uq_accounts_folded_name UNIQUE (folded_name)
);
INSERT INTO "accounts" VALUES(1,'Editor','editor','$argon2id$v=19$m=65536,t=3,p=4$rPYZ8v9dCZJdsg1lOQ/U7g$90Ic9Uy5st39REBmVXE94uPI/8+t7HWFcTa1bnLGoiI',NULL,NULL);
CREATE TABLE actions (
	id INTEGER NOT NULL, 
	campaign INTEGER NOT NULL, 
	done_at DOUBLE NOT NULL, 
	who TEXT NOT NULL, 
	what TEXT NOT NULL, 
	CONSTRAINT pk_actions PRIMARY KEY (id)
);
INSERT INTO "actions" VALUES(1,1,1.79860346918173623085e+09,'Fewbest','Made the campaign, with 6 items');
INSERT INTO "actions" VALUES(2,1,1.79860346918800926207e+09,'Fewbest','Started');
INSERT INTO "actions" VALUES(3,1,1.79860346976883769039e+09,'Fewbest','Made 1 personal link for workers');
INSERT INTO "actions" VALUES(4,1,1.79860347022274589534e+09,'Fewbest','Made payout 1');
INSERT INTO "actions" VALUES(5,2,1.79860347028993868825e+09,'Fewbest','Made the campaign, with 12 items');
INSERT INTO "actions" VALUES(6,2,1.79860347030388903616e+09,'Fewbest','Started');
INSERT INTO "actions" VALUES(7,3,1.79860347164469981193e+09,'Fewbest','Made the campaign, with 12 items');
INSERT INTO "actions" VALUES(8,3,1.79860347165882134435e+09,'Fewbest','Started');
INSERT INTO "actions" VALUES(9,4,1.7986034734976811409e+09,'Fewbest','Made the campaign, with 12 items');
INSERT INTO "actions" VALUES(10,4,1.79860347350668644912e+09,'Fewbest','Started');
INSERT INTO "actions" VALUES(11,4,1.7986034740585265159e+09,'Fewbest','Saved the model reader at 127.0.0.1:1');
INSERT INTO "actions" VALUES(12,4,1.7986034740811262131e+09,'Fewbest','Made an invitation for one editor');
INSERT INTO "actions" VALUES(13,4,1.79860347448286390309e+09,'Editor','Joined the team as editor');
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
INSERT INTO "answers" VALUES(1,1,1,1,1,1,3.0,1.79860346987005186077e+09,5.21233081817626953125e-02,NULL,NULL);
INSERT INTO "answers" VALUES(1,2,2,1,2,1,4.0,1.79860346992651414866e+09,5.47313690185546875e-03,NULL,NULL);
INSERT INTO "answers" VALUES(1,3,3,1,3,1,4.0,1798603469.94581,1.161289215087890625e-02,NULL,NULL);
INSERT INTO "answers" VALUES(1,4,4,1,4,1,3.0,1.79860346996420550347e+09,1.03137493133544921875e-02,NULL,NULL);
INSERT INTO "answers" VALUES(1,5,5,1,5,1,7.0,1.798603469987834692e+09,9.273052215576171875e-03,NULL,NULL);
INSERT INTO "answers" VALUES(1,6,6,1,9,1,2.0,1.79860347000227761274e+09,7.3473453521728515625e-03,NULL,NULL);
INSERT INTO "answers" VALUES(1,7,7,1,6,1,3.0,1.79860347001964092253e+09,9.7424983978271484375e-03,NULL,NULL);
INSERT INTO "answers" VALUES(1,8,8,1,7,1,7.0,1.79860347004083490369e+09,1.0370731353759765625e-02,NULL,NULL);
INSERT INTO "answers" VALUES(1,9,9,1,8,1,3.0,1798603470.06995,1.69169902801513671875e-02,NULL,NULL);
INSERT INTO "answers" VALUES(1,10,10,1,10,2,7.0,1.7986034701376283169e+09,1.3237476348876953125e-02,NULL,NULL);
INSERT INTO "answers" VALUES(1,11,11,1,11,2,7.0,1.79860347015421748162e+09,7.5376033782958984375e-03,NULL,NULL);
INSERT INTO "answers" VALUES(1,12,12,1,12,2,7.0,1.79860347017941546443e+09,5.874156951904296875e-03,NULL,NULL);
INSERT INTO "answers" VALUES(2,1,1,1,1,1,4.0,1.79860347040498089795e+09,1.2454509735107421875e-02,NULL,NULL);
INSERT INTO "answers" VALUES(2,2,2,1,2,1,7.0,1.79860347042311096189e+09,5.7818889617919921875e-03,NULL,NULL);
INSERT INTO "answers" VALUES(2,3,3,1,3,1,6.0,1.7986034704401323795e+09,6.744861602783203125e-03,NULL,NULL);
INSERT INTO "answers" VALUES(2,4,4,1,4,1,1.0,1.79860347045820116998e+09,5.2511692047119140625e-03,NULL,NULL);
INSERT INTO "answers" VALUES(2,5,5,1,5,1,8.0,1.79860347048270606995e+09,1.560878753662109375e-02,NULL,NULL);
INSERT INTO "answers" VALUES(2,6,6,1,6,1,9.0,1798603470.49737,4.9169063568115234375e-03,NULL,NULL);
INSERT INTO "answers" VALUES(2,7,7,1,7,1,6.0,1.79860347052202820773e+09,1.21212005615234375e-02,NULL,NULL);
INSERT INTO "answers" VALUES(2,8,8,1,8,1,6.0,1.79860347053969550135e+09,5.816936492919921875e-03,NULL,NULL);
INSERT INTO "answers" VALUES(2,9,9,1,9,1,7.0,1.79860347056625628466e+09,1.621723175048828125e-02,NULL,NULL);
INSERT INTO "answers" VALUES(2,10,10,1,10,1,7.0,1.79860347059161067013e+09,1.49662494659423828125e-02,NULL,NULL);
INSERT INTO "answers" VALUES(2,11,11,1,11,1,6.0,1.79860347061696171757e+09,1.305675506591796875e-02,NULL,NULL);
INSERT INTO "answers" VALUES(2,12,12,1,12,1,3.0,1.79860347063077020642e+09,8.0811977386474609375e-03,NULL,NULL);
INSERT INTO "answers" VALUES(2,13,13,1,13,2,9.0,1.79860347077248954776e+09,7.38620758056640625e-03,NULL,NULL);
INSERT INTO "answers" VALUES(2,14,14,1,14,2,8.0,1.79860347079558897023e+09,1.12078189849853515625e-02,NULL,NULL);
INSERT INTO "answers" VALUES(2,15,15,1,15,2,6.0,1.79860347082257270813e+09,8.6061954498291015625e-03,NULL,NULL);
INSERT INTO "answers" VALUES(2,16,16,1,17,2,7.0,1.7986034708395760059e+09,9.3901157379150390625e-03,NULL,NULL);
INSERT INTO "answers" VALUES(2,17,17,1,18,2,6.0,1.79860347086029791837e+09,1.0094165802001953125e-02,NULL,NULL);
INSERT INTO "answers" VALUES(2,18,18,1,19,2,3.0,1.79860347088532161706e+09,1.7831325531005859375e-02,NULL,NULL);
INSERT INTO "answers" VALUES(2,19,19,1,21,2,5.0,1.79860347090662789351e+09,4.7161579132080078125e-03,NULL,NULL);
INSERT INTO "answers" VALUES(2,20,20,1,22,2,9.0,1.79860347092188048358e+09,8.640766143798828125e-03,NULL,NULL);
INSERT INTO "answers" VALUES(2,21,21,1,24,2,9.0,1.7986034709433820248e+09,1.66289806365966796875e-02,NULL,NULL);
INSERT INTO "answers" VALUES(2,22,22,1,16,2,6.0,1.79860347097238683702e+09,1.5600681304931640625e-02,NULL,NULL);
INSERT INTO "answers" VALUES(2,23,23,1,20,2,6.0,1.79860347099471092223e+09,8.7988376617431640625e-03,NULL,NULL);
INSERT INTO "answers" VALUES(2,24,24,1,23,2,6.0,1.79860347101420426372e+09,8.3100795745849609375e-03,NULL,NULL);
INSERT INTO "answers" VALUES(2,25,25,1,25,3,3.0,1.798603471153024435e+09,1.84552669525146484375e-02,NULL,NULL);
INSERT INTO "answers" VALUES(2,26,26,1,26,3,6.0,1.79860347116631150241e+09,4.5435428619384765625e-03,NULL,NULL);
INSERT INTO "answers" VALUES(2,27,27,1,28,3,9.0,1.79860347117600893971e+09,5.18703460693359375e-03,NULL,NULL);
INSERT INTO "answers" VALUES(2,28,28,1,29,3,6.0,1.798603471185688734e+09,5.50746917724609375e-03,NULL,NULL);
INSERT INTO "answers" VALUES(2,29,29,1,27,3,6.0,1.79860347120502114294e+09,1.22768878936767578125e-02,NULL,NULL);
INSERT INTO "answers" VALUES(2,30,30,1,30,3,6.0,1.79860347122046065329e+09,8.0471038818359375e-03,NULL,NULL);
INSERT INTO "answers" VALUES(2,31,31,1,31,3,6.0,1.79860347123187661174e+09,6.0293674468994140625e-03,NULL,NULL);
INSERT INTO "answers" VALUES(2,32,32,1,32,3,9.0,1.79860347125704073904e+09,7.1799755096435546875e-03,NULL,NULL);
INSERT INTO "answers" VALUES(2,33,33,1,33,3,9.0,1.79860347128091549876e+09,8.27693939208984375e-03,NULL,NULL);
INSERT INTO "answers" VALUES(2,34,34,1,34,3,9.0,1.79860347131441473955e+09,1.65424346923828125e-02,NULL,NULL);
INSERT INTO "answers" VALUES(2,35,35,1,35,3,9.0,1.79860347133887505527e+09,9.4673633575439453125e-03,NULL,NULL);
INSERT INTO "answers" VALUES(2,36,36,1,36,3,6.0,1.79860347135150051116e+09,4.768848419189453125e-03,NULL,NULL);
INSERT INTO "answers" VALUES(3,1,1,1,1,1,1.0,1.79860347197689819341e+09,1.69136524200439453125e-02,'[1, 9]',NULL);
INSERT INTO "answers" VALUES(3,2,2,1,2,1,1.0,1.79860347198658514027e+09,4.489898681640625e-03,'[5]',NULL);
INSERT INTO "answers" VALUES(3,3,3,2,3,1,1.0,1.79860347200533509251e+09,4.2130947113037109375e-03,'[2, 6, 10]',NULL);
INSERT INTO "answers" VALUES(3,4,4,2,4,1,0.0,1.79860347201701664928e+09,5.1825046539306640625e-03,'[]',NULL);
INSERT INTO "answers" VALUES(3,5,5,2,5,2,1.0,1.79860347214689922333e+09,9.059429168701171875e-03,'[6, 10]',NULL);
INSERT INTO "answers" VALUES(3,6,6,2,6,2,1.0,1.79860347216986846919e+09,1.4299869537353515625e-02,'[2, 6]',NULL);
INSERT INTO "answers" VALUES(3,7,7,2,7,2,1.0,1.79860347219785189631e+09,0.00984811782836914,'[10]',NULL);
INSERT INTO "answers" VALUES(3,8,8,2,8,2,1.0,1.7986034722054283619e+09,3.525257110595703125e-03,'[2, 6, 10]',NULL);
INSERT INTO "answers" VALUES(3,9,9,2,9,3,1.0,1.79860347235311436651e+09,6.725788116455078125e-03,'[2, 6, 10]',NULL);
INSERT INTO "answers" VALUES(3,10,10,2,10,3,1.0,1.79860347237370133397e+09,8.9209079742431640625e-03,'[10]',NULL);
INSERT INTO "answers" VALUES(3,11,11,2,11,3,1.0,1.79860347239036512381e+09,7.3773860931396484375e-03,'[2, 6, 10]',NULL);
INSERT INTO "answers" VALUES(4,1,1,1,1,1,1.0,1.79860347364258551594e+09,8.6042881011962890625e-03,'[1, 5]',NULL);
INSERT INTO "answers" VALUES(4,2,2,1,2,1,1.0,1.79860347366698884968e+09,9.3252658843994140625e-03,'[3, 7]',NULL);
INSERT INTO "answers" VALUES(4,3,3,1,3,1,1.0,1.79860347369469118121e+09,1.27665996551513671875e-02,'[10]',NULL);
INSERT INTO "answers" VALUES(4,4,4,1,4,1,1.0,1.79860347372664856912e+09,1.41899585723876953125e-02,'[0, 4]',NULL);
INSERT INTO "answers" VALUES(4,5,5,1,5,2,1.0,1.7986034740386168956e+09,1.24123096466064453125e-02,'[6, 10]',NULL);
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
INSERT INTO "api_tokens" VALUES(1,'d5e133a49e4cfd87222c6d15011cee533f56e5576c1fc4a92af75389f358f76f',1,NULL,'Fixture',1.79860347449619817732e+09);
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
INSERT INTO "assignments" VALUES(1,1,1,1,1,1,'[1, 4]',0,NULL,'answered',1.79860346981792855263e+09,1.79860364981792855264e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(1,2,1,2,2,1,'[3]',0,NULL,'answered',1.79860346992104101187e+09,1.79860364992104101175e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(1,3,1,3,3,1,'[2, 4]',0,NULL,'answered',1.79860346993419718741e+09,1.79860364993419718747e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(1,4,1,4,4,1,'[5, 0]',0,NULL,'answered',1.79860346995389175413e+09,1.79860364995389175419e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(1,5,1,5,5,1,'[3, 2]',0,NULL,'answered',1.79860346997856163976e+09,1.79860364997856163977e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(1,6,1,9,9,1,'[5, 1]',0,NULL,'answered',1.79860346999493026735e+09,1.79860364999493026736e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(1,7,1,6,4,1,'[0, 5]',0,NULL,'answered',1.79860347000989842418e+09,1.79860365000989842415e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(1,8,1,7,5,1,'[2, 3]',0,NULL,'answered',1.79860347003046417238e+09,1.79860365003046417239e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(1,9,1,8,1,1,'[4, 1]',0,NULL,'answered',1.79860347005303311345e+09,1.79860365005303311346e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(1,10,1,10,10,2,'[2, 3]',0,NULL,'answered',1.7986034701243908406e+09,1.79860365012439084048e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(1,11,1,11,10,2,'[2, 3]',0,NULL,'answered',1.79860347014667987827e+09,1.7986036501466798782e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(1,12,1,12,10,2,'[3, 2]',0,NULL,'answered',1.79860347017354130745e+09,1.79860365017354130751e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(1,13,1,13,10,2,'[3, 2]',0,NULL,'leased',1.79860347019044184684e+09,1.79860365019044184681e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(2,1,1,1,1,1,'[0, 6, 2]',0,NULL,'answered',1.79860347039252638822e+09,1.79860365039252638819e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(2,2,1,2,2,1,'[2, 3]',0,NULL,'answered',1.79860347041732907295e+09,1.79860365041732907297e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(2,3,1,3,3,1,'[1, 0, 6]',0,NULL,'answered',1.79860347043338751789e+09,1.7986036504333875179e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(2,4,1,4,4,1,'[0]',0,NULL,'answered',1798603470.45295,1798603650.45295,NULL,NULL);
INSERT INTO "assignments" VALUES(2,5,1,5,5,1,'[3, 0, 2]',0,NULL,'answered',1.79860347046709728238e+09,1.79860365046709728235e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(2,6,1,6,6,1,'[5, 2, 7]',0,NULL,'answered',1.79860347049245309835e+09,1.79860365049245309824e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(2,7,1,7,7,1,'[7, 1, 5]',0,NULL,'answered',1.7986034705099070072e+09,1.79860365050990700722e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(2,8,1,8,8,1,'[7, 5, 11]',0,NULL,'answered',1.7986034705338785648e+09,1.79860365053387856481e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(2,9,1,9,9,1,'[1, 11, 0]',0,NULL,'answered',1.79860347055003905302e+09,1.79860365055003905291e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(2,10,1,10,10,1,'[2, 3, 7]',0,NULL,'answered',1.79860347057664442067e+09,1.79860365057664442064e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(2,11,1,11,11,1,'[11, 5, 1]',0,NULL,'answered',1.79860347060390496258e+09,1.79860365060390496256e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(2,12,1,12,12,1,'[2]',0,NULL,'answered',1.79860347062268900869e+09,1.79860365062268900875e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(2,13,1,13,13,2,'[2, 3, 5]',0,NULL,'answered',1.79860347076510334015e+09,1.79860365076510334012e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(2,14,1,14,14,2,'[3, 10, 0]',0,NULL,'answered',1.79860347078438115126e+09,1.79860365078438115115e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(2,15,1,15,15,2,'[2, 0, 5]',0,NULL,'answered',1.79860347081396651264e+09,1.79860365081396651265e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(2,16,1,17,17,2,'[11, 2, 3]',0,NULL,'answered',1.79860347083018589017e+09,1.79860365083018589014e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(2,17,1,18,18,2,'[3, 5, 11]',0,NULL,'answered',1.79860347085020375254e+09,1.79860365085020375251e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(2,18,1,19,19,2,'[5, 8, 0]',0,NULL,'answered',1.79860347086749029158e+09,1.7986036508674902916e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(2,19,1,21,21,2,'[11, 8, 3]',0,NULL,'answered',1.79860347090191173557e+09,1.79860365090191173546e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(2,20,1,22,22,2,'[9, 11, 2]',0,NULL,'answered',1.79860347091323971753e+09,1.79860365091323971742e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(2,21,1,24,24,2,'[5, 2, 11]',0,NULL,'answered',1.79860347092675304419e+09,1.79860365092675304407e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(2,22,1,16,15,2,'[2, 0, 5]',0,NULL,'answered',1.79860347095678615569e+09,1.7986036509567861557e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(2,23,1,20,18,2,'[11, 5, 3]',0,NULL,'answered',1.79860347098591208457e+09,1.79860365098591208458e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(2,24,1,23,15,2,'[5, 0, 2]',0,NULL,'answered',1.79860347100589418409e+09,1.79860365100589418411e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(2,25,1,25,25,3,'[9, 5, 8]',0,NULL,'answered',1.79860347113456916804e+09,1.7986036511345691681e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(2,26,1,26,26,3,'[2, 4, 1]',0,NULL,'answered',1.79860347116176795957e+09,1.79860365116176795959e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(2,27,1,28,28,3,'[2, 1, 11]',0,NULL,'answered',1.7986034711708219051e+09,1.79860365117082190511e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(2,28,1,29,29,3,'[5, 0, 10]',0,NULL,'answered',1.79860347118018126487e+09,1.79860365118018126484e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(2,29,1,27,26,3,'[2, 1, 4]',0,NULL,'answered',1.7986034711927442551e+09,1.79860365119274425499e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(2,30,1,30,26,3,'[4, 2, 1]',0,NULL,'answered',1.79860347121241354942e+09,1.79860365121241354939e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(2,31,1,31,26,3,'[2, 1, 4]',0,NULL,'answered',1.79860347122584724429e+09,1.79860365122584724422e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(2,32,1,32,28,3,'[1, 2, 11]',0,NULL,'answered',1.79860347124986076359e+09,1.79860365124986076356e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(2,33,1,33,28,3,'[1, 11, 2]',0,NULL,'answered',1.79860347127263855938e+09,1.79860365127263855927e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(2,34,1,34,28,3,'[1, 11, 2]',0,NULL,'answered',1.79860347129787230494e+09,1.79860365129787230491e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(2,35,1,35,28,3,'[1, 2, 11]',0,NULL,'answered',1.79860347132940769196e+09,1.79860365132940769198e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(2,36,1,36,26,3,'[4, 1, 2]',0,NULL,'answered',1.79860347134673166278e+09,1.79860365134673166279e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,1,1,1,1,1,'[4, 9, 0, 2, 10, 1, 7, 8]',0,NULL,'answered',1.79860347195998454094e+09,1.79860365195998454096e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,2,1,2,2,1,'[6, 3, 5, 11]',0,NULL,'answered',1.79860347198209524158e+09,1.79860365198209524147e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,3,2,3,3,1,'[0, 11, 3, 5, 6, 10, 2, 1]',0,NULL,'answered',1.7986034720011219978e+09,1.79860365200112199777e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,4,2,4,4,1,'[4, 8, 7, 9]',0,NULL,'answered',1.79860347201183414455e+09,1.79860365201183414456e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,5,2,5,5,2,'[10, 6, 5, 0, 4, 8, 1, 9]',0,NULL,'answered',1.79860347213783979417e+09,1.79860365213783979414e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,6,2,6,6,2,'[6, 5, 2, 8, 7, 3, 4, 9]',0,NULL,'answered',1.79860347215556859966e+09,1.79860365215556859967e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,7,2,7,7,2,'[11, 7, 10, 1, 3, 0, 4, 8]',0,NULL,'answered',1.79860347218800377842e+09,1.79860365218800377848e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,8,2,8,8,2,'[9, 3, 0, 1, 10, 2, 6, 11]',0,NULL,'answered',1.79860347220190310481e+09,1.79860365220190310479e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,9,2,9,9,3,'[4, 6, 1, 2, 9, 3, 10, 5]',0,NULL,'answered',1.7986034723463885784e+09,1.79860365234638857842e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,10,2,10,10,3,'[4, 8, 7, 3, 0, 11, 10, 9]',0,NULL,'answered',1.79860347236478042599e+09,1.79860365236478042605e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(3,11,2,11,11,3,'[11, 2, 6, 10, 7, 0, 1, 3]',0,NULL,'answered',1.79860347238298773765e+09,1.79860365238298773767e+09,NULL,NULL);
INSERT INTO "assignments" VALUES(4,1,1,1,1,1,'[1, 10, 4, 3, 7, 0, 5, 2]',0,NULL,'answered',1.79860347363398122787e+09,1.79860365363398122789e+09,9,NULL);
INSERT INTO "assignments" VALUES(4,2,1,2,2,1,'[4, 5, 0, 6, 2, 10, 3, 7]',0,NULL,'answered',1.79860347365766358373e+09,1.79860365365766358379e+09,11,NULL);
INSERT INTO "assignments" VALUES(4,3,1,3,3,1,'[0, 5, 10, 9, 3, 7, 4, 1]',0,NULL,'answered',1.79860347368192458146e+09,1.79860365368192458151e+09,6,NULL);
INSERT INTO "assignments" VALUES(4,4,1,4,4,1,'[5, 9, 10, 4, 7, 1, 2, 0]',0,NULL,'answered',1.79860347371245861058e+09,1.79860365371245861055e+09,8,NULL);
INSERT INTO "assignments" VALUES(4,5,1,5,5,2,'[5, 3, 4, 0, 10, 1, 6, 7]',0,NULL,'answered',1.79860347402620458605e+09,1.79860365402620458606e+09,2,NULL);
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
INSERT INTO "campaigns" VALUES(1,0,'{"title":"Park","question":"How good?","k":2,"answers":30,"rounds":3,"algorithm":"pooled-filtering","options":{},"seed":0,"check_round":false,"lease_seconds":180.0,"hedging":true,"ask":"rating","opinions":true,"disagree":false,"objective":"reach","task_size":8,"points":[],"more_points":true,"approve_points":false,"sign_off":false,"scale":{"kind":"rating","low":null,"high":null,"low_label":"","high_label":"","unit":""},"language":"en","context":"","consent":"","instructions":"","practice":false,"cost_limit":null,"quotas":[],"compared":[],"public_attributes":[],"segments":[],"suggestions":null,"report_columns":[],"introduction":"","platform":{"name":"Prolific","participant_parameter":"PROLIFIC_PID","submission_parameter":"SESSION_ID","study_parameter":"STUDY_ID","codes":{"completed":"DONE123","no-consent":"NOPE456"},"completion_url":"https://app.prolific.com/submissions/complete?cc={code}","reward":"0.1","screen_out_reward":null,"minutes":null},"pay":{"currency":"USD","per_answer":"0.025","base":"0","base_without_answers":false,"per_waiting_hour":"0","fee_percent":"0"},"spending_limit":null,"max_workers":null,"max_answers_per_worker":null,"joins_per_minute":null,"longest_wait_seconds":null,"closes_at":null,"time_zone":"UTC","attention_every":null,"min_answer_seconds":null}','running',NULL,'pooled-filtering',6,1.79860346916042113303e+09,1.79860346918800926207e+09,NULL,NULL,2,0,NULL,2,6,12,18,21,18,13,1,'[0.052, 0.005, 0.012, 0.01, 0.009, 0.007, 0.01, 0.01, 0.017, 0.013, 0.008, 0.006]',NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'2.79',NULL);
INSERT INTO "campaigns" VALUES(2,0,'{"title":"Park","question":"How good?","k":3,"answers":40,"rounds":3,"algorithm":"pooled-filtering","options":{},"seed":0,"check_round":true,"lease_seconds":180.0,"hedging":true,"ask":"rating","opinions":true,"disagree":false,"objective":"reach","task_size":8,"points":[],"more_points":true,"approve_points":false,"sign_off":false,"scale":{"kind":"rating","low":null,"high":null,"low_label":"","high_label":"","unit":""},"language":"en","context":"","consent":"","instructions":"","practice":false,"cost_limit":null,"quotas":[],"compared":[],"public_attributes":[],"segments":[],"suggestions":null,"report_columns":[],"introduction":"","platform":null,"pay":{"currency":"USD","per_answer":"0","base":"0","base_without_answers":false,"per_waiting_hour":"0","fee_percent":"0"},"spending_limit":null,"max_workers":null,"max_answers_per_worker":null,"joins_per_minute":null,"longest_wait_seconds":null,"closes_at":null,"time_zone":"UTC","attention_every":null,"min_answer_seconds":null}','finished',NULL,'pooled-filtering',12,1.79860347026525592807e+09,1.79860347030388903616e+09,1.79860347156586742396e+09,NULL,4,0,NULL,3,0,36,36,40,36,36,1,'[0.012, 0.006, 0.007, 0.005, 0.016, 0.005, 0.012, 0.006, 0.016, 0.015, 0.013, 0.008, 0.007, 0.011, 0.009, 0.009, 0.01, 0.018, 0.005, 0.009, 0.017, 0.016, 0.009, 0.008, 0.018, 0.005, 0.005, 0.006, 0.012, 0.008, 0.006, 0.007, 0.008, 0.017, 0.009, 0.005]','[2, 11, 1]','{"value": {"value": 8.695515632629395, "low": 7.318540061802315, "high": 10.0}, "items": [{"item": 2, "contribution": {"value": 2.7448177337646484, "low": 1.3758132830158403, "high": 4.113822184513457}, "stand_ins": [], "speaks_for": null}, {"item": 11, "contribution": {"value": 2.6294353008270264, "low": 1.5342548567655967, "high": 3.724615744888456}, "stand_ins": [3], "speaks_for": null}, {"item": 1, "contribution": {"value": 0.9660004377365112, "low": -0.42540987341722536, "high": 2.357410748890248}, "stand_ins": [], "speaks_for": null}], "check": {"selection": {"value": 9.0, "low": 7.921361365231597, "high": 10.0}, "over_top_singles": {"value": 3.0, "low": 1.6694157378094667, "high": 4.330584262190533}, "over_random": {"value": 4.5, "low": -2.7999465868055715, "high": 11.799946586805572}, "answers": 12, "people": 1}, "has_signal": false, "brief": null, "people": 1, "shown": 12, "careless": []}',NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "campaigns" VALUES(3,0,'{"title":"Park","question":"How good?","k":3,"answers":12,"rounds":3,"algorithm":"pooled-filtering","options":{},"seed":0,"check_round":false,"lease_seconds":180.0,"hedging":true,"ask":"agree","opinions":true,"disagree":false,"objective":"reach","task_size":8,"points":[],"more_points":true,"approve_points":false,"sign_off":false,"scale":{"kind":"rating","low":null,"high":null,"low_label":"","high_label":"","unit":""},"language":"en","context":"","consent":"","instructions":"","practice":false,"cost_limit":20.0,"quotas":[{"attribute":"ward","value":"N","at_least":1,"at_most":null}],"compared":[],"public_attributes":[],"segments":[{"name":"age","question":"","choices":["young","old"],"population":{}}],"suggestions":null,"report_columns":[],"introduction":"","platform":null,"pay":{"currency":"USD","per_answer":"0","base":"0","base_without_answers":false,"per_waiting_hour":"0","fee_percent":"0"},"spending_limit":null,"max_workers":null,"max_answers_per_worker":null,"joins_per_minute":null,"longest_wait_seconds":null,"closes_at":null,"time_zone":"UTC","attention_every":null,"min_answer_seconds":null}','finished',NULL,'pooled-filtering',12,1.79860347161785888675e+09,1.79860347165882134435e+09,1.79860347342709422108e+09,NULL,4,0,NULL,3,0,11,11,12,11,11,2,'[0.017, 0.004, 0.004, 0.005, 0.009, 0.014, 0.01, 0.004, 0.007, 0.009, 0.007]','[6, 5, 9]','{"value": {"value": 0.6964188957031907, "low": 0.21699517583612943, "high": 1.0}, "items": [{"item": 6, "contribution": {"value": 0.24549484396315863, "low": 0.046181929535186975, "high": 0.686178195577005}, "stand_ins": [], "speaks_for": {"value": 0.3430781150272103, "low": 0.06219070670689827, "high": 0.8044160846202844}}, {"item": 5, "contribution": {"value": 0.10297152952373656, "low": 0.009734094337668905, "high": 0.5727472517385458}, "stand_ins": [], "speaks_for": {"value": 0.306000897616995, "low": 0.05074073210653672, "high": 0.7843481546283969}}, {"item": 9, "contribution": {"value": 0.09980024583375957, "low": 0.009188501401452071, "high": 0.5699578946751785}, "stand_ins": [], "speaks_for": {"value": 0.3193174610515535, "low": 0.054742333119276024, "high": 0.7916664477485816}}], "check": null, "has_signal": false, "brief": {"curve": [{"items": [6], "reach": {"value": 0.3430781150272103, "low": 0.06219070670689827, "high": 0.8044160846202844}, "count": 1}, {"items": [6, 5], "reach": {"value": 0.5966186498694311, "low": 0.16495283634069427, "high": 1.0}, "count": 2}, {"items": [6, 5, 9], "reach": {"value": 0.6964188957031907, "low": 0.21699517583612943, "high": 1.0}, "count": 2}, {"items": [6, 5, 1, 8], "reach": {"value": 0.7710509379757463, "low": 0.26053873781428744, "high": 1.0}, "count": 2}, {"items": [6, 5, 1, 2, 4], "reach": {"value": 0.8265125051233172, "low": 0.2957195952518175, "high": 1.0}, "count": 2}, {"items": [6, 5, 1, 2, 4, 0], "reach": {"value": 0.8521294127193945, "low": 0.31285652960272975, "high": 1.0}, "count": 2}], "plain_voting": {"items": [6, 2, 9], "reach": {"value": 0.6816609583309312, "low": 0.20886699680827836, "high": 1.0}, "count": 2}, "over_plain_voting": {"value": 0.0147579373722595, "low": -0.42437216764404584, "high": 0.45388804238856484}, "next_best": [{"items": [6, 5], "reach": {"value": 0.5966186498694311, "low": 0.16495283634069427, "high": 1.0}, "count": 2}, {"items": [6, 9], "reach": {"value": 0.5934473661794541, "low": 0.1634091750770389, "high": 1.0}, "count": 2}], "left_out": [], "themes": [], "segments": [{"name": "age", "value": "old", "people": 1, "reach": {"value": 0.6964188957031907, "low": 0.134758401546472, "high": 1.0}, "count": 1}], "weighted": false, "proven": null, "items": [{"item": 0, "seen": 2, "agree": 0, "disagree": 0, "passed": 0}, {"item": 1, "seen": 2, "agree": 1, "disagree": 0, "passed": 0}, {"item": 2, "seen": 2, "agree": 1, "disagree": 0, "passed": 0}, {"item": 3, "seen": 2, "agree": 0, "disagree": 0, "passed": 0}, {"item": 4, "seen": 2, "agree": 0, "disagree": 0, "passed": 0}, {"item": 5, "seen": 2, "agree": 1, "disagree": 0, "passed": 0}, {"item": 6, "seen": 2, "agree": 1, "disagree": 0, "passed": 0}, {"item": 7, "seen": 2, "agree": 0, "disagree": 0, "passed": 0}, {"item": 8, "seen": 2, "agree": 0, "disagree": 0, "passed": 0}, {"item": 9, "seen": 2, "agree": 1, "disagree": 0, "passed": 0}, {"item": 10, "seen": 2, "agree": 1, "disagree": 0, "passed": 0}, {"item": 11, "seen": 2, "agree": 0, "disagree": 0, "passed": 0}], "groups": [], "common_ground": [], "splits": [], "compared": [], "counted": {"people": 2, "reached": 2, "saw_all": 2, "saw_none": 0, "are_everybody": false}, "opposition": [], "unpinned": null, "line_ups": null}, "people": 2, "shown": 12, "careless": []}',NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "campaigns" VALUES(4,0,'{"title":"Park","question":"How good?","k":3,"answers":12,"rounds":3,"algorithm":"pooled-filtering","options":{},"seed":0,"check_round":false,"lease_seconds":180.0,"hedging":true,"ask":"same-point","opinions":true,"disagree":false,"objective":"reach","task_size":8,"points":[],"more_points":true,"approve_points":false,"sign_off":false,"scale":{"kind":"rating","low":null,"high":null,"low_label":"","high_label":"","unit":""},"language":"en","context":"","consent":"","instructions":"","practice":false,"cost_limit":null,"quotas":[],"compared":[],"public_attributes":[],"segments":[],"suggestions":{"max_characters":280,"per_worker":3},"report_columns":[],"introduction":"","platform":null,"pay":{"currency":"USD","per_answer":"0","base":"0","base_without_answers":false,"per_waiting_hour":"0","fee_percent":"0"},"spending_limit":null,"max_workers":null,"max_answers_per_worker":null,"joins_per_minute":null,"longest_wait_seconds":null,"closes_at":null,"time_zone":"UTC","attention_every":null,"min_answer_seconds":null}','running',NULL,'pooled-filtering',12,1.79860347346898198127e+09,1.79860347350668644912e+09,NULL,NULL,3,0,NULL,2,3,5,8,9,8,5,1,'[0.009, 0.009, 0.013, 0.014, 0.012]',NULL,NULL,NULL,0,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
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
INSERT INTO "invites" VALUES(1,1,'26c4815f2b537743347719caa01f5ea60d1865d142df4bfc9f31e1a82e9a5b8e','193ac4327500bd0c57be75cd','',NULL,1.79860346917479062083e+09,NULL);
INSERT INTO "invites" VALUES(1,2,'8c69c95bc3e994a9b04b747841abe682c2365029b945962b245341e2ed679b04',NULL,'Invited',NULL,1.79860346976883769039e+09,NULL);
INSERT INTO "invites" VALUES(2,1,'19ad353abdc5ad6ba4445f9c753e47df047bf0a7b93d5662735adf91e4659945','187fdf3ea9fadfa7804ace4a','',NULL,1.79860347028380775447e+09,NULL);
INSERT INTO "invites" VALUES(3,1,'f2cabba65a9957ea081ea032d26f924e7c71c452e6e6d7f3595e694aa9621c0f','e781957efafc036e2f0a508b','',NULL,1798603471.6339,NULL);
INSERT INTO "invites" VALUES(4,1,'2f457f9132a1ed79c6cf03014c1a64519423e3a1560c27f4485095439931909f','2c387648537324858a71049b','',NULL,1.79860347348877143858e+09,NULL);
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
INSERT INTO "items" VALUES(1,0,'p0','Idée p0 🌳',NULL,320,240,0,0,0,NULL,NULL,NULL,NULL,3,0,-4463688963272415856,NULL);
INSERT INTO "items" VALUES(1,1,'p1','Idée p1 🌳',NULL,320,240,0,0,0,NULL,NULL,NULL,NULL,3,0,-6014052099010776244,NULL);
INSERT INTO "items" VALUES(1,2,'p2','Idée p2 🌳',NULL,320,240,0,0,0,NULL,NULL,NULL,NULL,3,0,1793659843041496132,NULL);
INSERT INTO "items" VALUES(1,3,'p3','Idée p3 🌳',NULL,320,240,0,0,0,NULL,NULL,NULL,NULL,3,0,-2859316745296332561,NULL);
INSERT INTO "items" VALUES(1,4,'p4','Idée p4 🌳',NULL,320,240,0,0,0,NULL,NULL,NULL,NULL,3,0,7636449440382045700,NULL);
INSERT INTO "items" VALUES(1,5,'p5','Idée p5 🌳',NULL,320,240,0,0,0,NULL,NULL,NULL,NULL,3,0,-1369511976852114138,NULL);
INSERT INTO "items" VALUES(2,0,'c0','Comment number 0',NULL,NULL,NULL,0,0,0,NULL,NULL,NULL,NULL,3,0,-5969793647357099962,NULL);
INSERT INTO "items" VALUES(2,1,'c1','Comment number 1',NULL,NULL,NULL,0,0,0,NULL,NULL,NULL,NULL,3,0,9006996051082269607,NULL);
INSERT INTO "items" VALUES(2,2,'c2','Comment number 2',NULL,NULL,NULL,0,0,0,NULL,NULL,NULL,NULL,3,0,18192433407649226,NULL);
INSERT INTO "items" VALUES(2,3,'c3','Comment number 3',NULL,NULL,NULL,0,0,0,NULL,NULL,NULL,NULL,3,0,8002078992530515349,NULL);
INSERT INTO "items" VALUES(2,4,'c4','Comment number 4',NULL,NULL,NULL,0,0,0,NULL,NULL,NULL,NULL,3,0,8417964431182519823,NULL);
INSERT INTO "items" VALUES(2,5,'c5','Comment number 5',NULL,NULL,NULL,0,0,0,NULL,NULL,NULL,NULL,3,0,-6026686658317493147,NULL);
INSERT INTO "items" VALUES(2,6,'c6','Comment number 6',NULL,NULL,NULL,0,0,0,NULL,NULL,NULL,NULL,3,0,-3090317561320445868,NULL);
INSERT INTO "items" VALUES(2,7,'c7','Comment number 7',NULL,NULL,NULL,0,0,0,NULL,NULL,NULL,NULL,3,0,-930692709293520846,NULL);
INSERT INTO "items" VALUES(2,8,'c8','Comment number 8',NULL,NULL,NULL,0,0,0,NULL,NULL,NULL,NULL,3,0,-2802462163474177643,NULL);
INSERT INTO "items" VALUES(2,9,'c9','Comment number 9',NULL,NULL,NULL,0,0,0,NULL,NULL,NULL,NULL,3,0,-6849810505903077971,NULL);
INSERT INTO "items" VALUES(2,10,'c10','Comment number 10',NULL,NULL,NULL,0,0,0,NULL,NULL,NULL,NULL,4,0,-2571827761956551837,NULL);
INSERT INTO "items" VALUES(2,11,'c11','Comment number 11',NULL,NULL,NULL,0,0,0,NULL,NULL,NULL,NULL,4,0,1660712879914448698,NULL);
INSERT INTO "items" VALUES(3,0,'c0','Idea 0',NULL,NULL,NULL,0,0,0,0.0,'{"ward": "N"}',NULL,NULL,2,0,8713540440812703808,NULL);
INSERT INTO "items" VALUES(3,1,'c1','Idea 1',NULL,NULL,NULL,0,0,0,1.0,'{"ward": "S"}',NULL,NULL,2,0,-5488879240724875273,NULL);
INSERT INTO "items" VALUES(3,2,'c2','Idea 2',NULL,NULL,NULL,0,0,0,2.0,'{"ward": "N"}',NULL,NULL,2,0,1847951865613138514,NULL);
INSERT INTO "items" VALUES(3,3,'c3','Idea 3',NULL,NULL,NULL,0,0,0,3.0,'{"ward": "S"}',NULL,NULL,2,0,-3300690235305519995,NULL);
INSERT INTO "items" VALUES(3,4,'c4','Idea 4',NULL,NULL,NULL,0,0,0,4.0,'{"ward": "N"}',NULL,NULL,2,0,-9170284574641354809,NULL);
INSERT INTO "items" VALUES(3,5,'c5','Idea 5',NULL,NULL,NULL,0,0,0,5.0,'{"ward": "S"}',NULL,NULL,2,0,-1731956587118875038,NULL);
INSERT INTO "items" VALUES(3,6,'c6','Idea 6',NULL,NULL,NULL,0,0,0,6.0,'{"ward": "N"}',NULL,NULL,2,0,-1790410461198111042,NULL);
INSERT INTO "items" VALUES(3,7,'c7','Idea 7',NULL,NULL,NULL,0,0,0,7.0,'{"ward": "S"}',NULL,NULL,2,0,677108192584434764,NULL);
INSERT INTO "items" VALUES(3,8,'c8','Idea 8',NULL,NULL,NULL,0,0,0,8.0,'{"ward": "N"}',NULL,NULL,2,0,-7159217701384859784,NULL);
INSERT INTO "items" VALUES(3,9,'c9','Idea 9',NULL,NULL,NULL,0,0,0,9.0,'{"ward": "S"}',NULL,NULL,2,0,91589734658235565,NULL);
INSERT INTO "items" VALUES(3,10,'c10','Idea 10',NULL,NULL,NULL,0,0,0,10.0,'{"ward": "N"}',NULL,NULL,2,0,-7135104250954277684,NULL);
INSERT INTO "items" VALUES(3,11,'c11','Idea 11',NULL,NULL,NULL,0,0,0,11.0,'{"ward": "S"}',NULL,NULL,2,0,3230162662568358264,NULL);
INSERT INTO "items" VALUES(4,0,'c0','Idea 0',NULL,NULL,NULL,0,0,0,0.0,'{"ward": "N"}',NULL,NULL,2,0,8713540440812703808,NULL);
INSERT INTO "items" VALUES(4,1,'c1','Idea 1',NULL,NULL,NULL,0,0,0,1.0,'{"ward": "S"}',NULL,NULL,2,0,-5488879240724875273,NULL);
INSERT INTO "items" VALUES(4,2,'c2','Idea 2',NULL,NULL,NULL,0,0,0,2.0,'{"ward": "N"}',NULL,NULL,2,0,1847951865613138514,NULL);
INSERT INTO "items" VALUES(4,3,'c3','Idea 3',NULL,NULL,NULL,0,0,0,3.0,'{"ward": "S"}',NULL,NULL,2,0,-3300690235305519995,NULL);
INSERT INTO "items" VALUES(4,4,'c4','Idea 4',NULL,NULL,NULL,0,0,0,4.0,'{"ward": "N"}',NULL,NULL,2,0,-9170284574641354809,NULL);
INSERT INTO "items" VALUES(4,5,'c5','Idea 5',NULL,NULL,NULL,0,0,0,5.0,'{"ward": "S"}',NULL,NULL,2,0,-1731956587118875038,NULL);
INSERT INTO "items" VALUES(4,6,'c6','Idea 6',NULL,NULL,NULL,0,0,0,6.0,'{"ward": "N"}',NULL,NULL,2,0,-1790410461198111042,NULL);
INSERT INTO "items" VALUES(4,7,'c7','Idea 7',NULL,NULL,NULL,0,0,0,7.0,'{"ward": "S"}',NULL,NULL,2,0,677108192584434764,NULL);
INSERT INTO "items" VALUES(4,8,'c8','Idea 8',NULL,NULL,NULL,0,0,0,8.0,'{"ward": "N"}',NULL,NULL,2,0,-7159217701384859784,NULL);
INSERT INTO "items" VALUES(4,9,'c9','Idea 9',NULL,NULL,NULL,0,0,0,9.0,'{"ward": "S"}',NULL,NULL,2,0,91589734658235565,NULL);
INSERT INTO "items" VALUES(4,10,'c10','Idea 10',NULL,NULL,NULL,0,0,0,10.0,'{"ward": "N"}',NULL,NULL,2,0,-7135104250954277684,NULL);
INSERT INTO "items" VALUES(4,11,'c11','Idea 11',NULL,NULL,NULL,0,0,0,11.0,'{"ward": "S"}',NULL,NULL,2,0,3230162662568358264,NULL);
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
INSERT INTO "members" VALUES(4,1,'editor');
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
INSERT INTO "models" VALUES(4,0,'{"name":"reader","base_url":"http://127.0.0.1:1/v1","concurrency":8,"timeout_seconds":120.0,"reply_tokens":null,"max_tokens":2000000,"input_price":"0","output_price":"0","max_cost":null,"audit_share":0.0,"people_only_check":false}','{"input": 0, "output": 0, "requests": 0, "guessed": 0, "notes": {"habits": [], "trouble": null, "unusable_replies": 0, "skipped": {}, "unread": []}}','{"input": 0, "output": 0, "requests": 0, "guessed": 0}',NULL,NULL,0.0);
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
INSERT INTO "payments" VALUES(1,1,1,'0.20');
CREATE TABLE payouts (
	campaign_id INTEGER NOT NULL, 
	number INTEGER NOT NULL, 
	kind TEXT NOT NULL, 
	created_at DOUBLE NOT NULL, 
	paid_at DOUBLE, 
	CONSTRAINT pk_payouts PRIMARY KEY (campaign_id, number), 
	CONSTRAINT fk_payouts_campaign_id FOREIGN KEY(campaign_id) REFERENCES campaigns (id) ON DELETE CASCADE
);
INSERT INTO "payouts" VALUES(1,1,'bonus',1.79860347022274589534e+09,NULL);
CREATE TABLE pictures (
	campaign_id INTEGER NOT NULL, 
	position INTEGER NOT NULL, 
	media_type TEXT NOT NULL, 
	content BLOB NOT NULL, 
	CONSTRAINT pk_pictures PRIMARY KEY (campaign_id, position), 
	CONSTRAINT fk_pictures_campaign_id FOREIGN KEY(campaign_id) REFERENCES campaigns (id) ON DELETE CASCADE
);
INSERT INTO "pictures" VALUES(1,0,'image/png',X'89504E470D0A1A0A0000000D4948445200000140000000F00802000000FE4F2A3C000002D249444154789CEDD3310D002000C0304026FE7D80071EB2A455B06773EC3380A6F53B00786760083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343D805C2810339E9A77CA70000000049454E44AE426082');
INSERT INTO "pictures" VALUES(1,1,'image/png',X'89504E470D0A1A0A0000000D4948445200000140000000F00802000000FE4F2A3C000002D549444154789CEDD3310D002100C0C0E7D5A009FF1B26F0C0429ADC29E8D231D7FE80A6FF750070CFC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686B003297E034D3B3880090000000049454E44AE426082');
INSERT INTO "pictures" VALUES(1,2,'image/png',X'89504E470D0A1A0A0000000D4948445200000140000000F00802000000FE4F2A3C000002D449444154789CEDD3310D002100C0C0E71532631C3B7860214DEE1474E9986B7F40D3FF3A00B86760083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343D801906C03615F1FC7020000000049454E44AE426082');
INSERT INTO "pictures" VALUES(1,3,'image/png',X'89504E470D0A1A0A0000000D4948445200000140000000F00802000000FE4F2A3C000002D449444154789CEDD3410DC02000C0C0319928C11FC6F0C08734B953D04FC79AFB039AFED701C03D0343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20EF75A0375D76A5B900000000049454E44AE426082');
INSERT INTO "pictures" VALUES(1,4,'image/png',X'89504E470D0A1A0A0000000D4948445200000140000000F00802000000FE4F2A3C000002D449444154789CEDD3410DC02000C0C03199A8C30116F1C08734B953D04FC79AFB039AFED701C03D0343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20E5E570389CBFD99FE0000000049454E44AE426082');
INSERT INTO "pictures" VALUES(1,5,'image/png',X'89504E470D0A1A0A0000000D4948445200000140000000F00802000000FE4F2A3C000002D449444154789CEDD3410DC02000C0C0319958C310B2F0C08734B953D04FC79EEB039AFED701C03D0343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20C0C610686300343988121CCC0106660083330841918C20EC545039D0A802BA60000000049454E44AE426082');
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
INSERT INTO "reports" VALUES(1,3,1,'Off topic',1.79860347019953846926e+09,0);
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
INSERT INTO "rounds" VALUES(1,1,'pooled-filtering',0,27,3,1,9,'[]',6,'{}',5.02765152999927522614e-01,1.79860346973033499717e+09,1798603470.06995,NULL);
INSERT INTO "rounds" VALUES(1,2,'pooled-filtering',9,18,2,10,9,'[2, 3]',6,'{}',2.56837699998868629336e-02,1.79860347011084079744e+09,NULL,NULL);
INSERT INTO "rounds" VALUES(2,1,'pooled-filtering',0,36,3,1,12,'[]',8,'{}',2.78157760003523435443e-02,1.79860347037070798879e+09,1.79860347063077020642e+09,NULL);
INSERT INTO "rounds" VALUES(2,2,'pooled-filtering',12,24,2,13,12,'[2, 5, 3]',8,'{}',1.03320442000040202401e-01,1.79860347075279402738e+09,1.79860347101420426372e+09,NULL);
INSERT INTO "rounds" VALUES(2,3,'pooled-filtering',24,12,1,25,12,'[2, 11, 1]',3,'{"check": {"selection": [2, 11, 1], "arms": "ssrstrttstst"}}',8.02393849999134545214e-02,1798603471.12524,1.79860347135150051116e+09,NULL);
INSERT INTO "rounds" VALUES(3,1,'pooled-filtering',0,11,3,1,4,'[]',12,'{}',1.68723594999391934834e-01,1.79860347192867588996e+09,1.79860347201701664928e+09,'[6, 7, 2, 5, 0, 3, 11, 1, 4, 10, 8, 9]');
INSERT INTO "rounds" VALUES(3,2,'pooled-filtering',4,7,2,5,4,'[6, 1, 3]',12,'{}',8.98702659997070441022e-02,1.79860347212088227271e+09,1.7986034722054283619e+09,'[6, 1, 3, 2, 0, 5, 11, 8, 10, 9, 4, 7]');
INSERT INTO "rounds" VALUES(3,3,'pooled-filtering',8,3,1,9,3,'[10, 5, 2]',12,'{}',1.09224124999855121131e-01,1.79860347232851672171e+09,1.79860347239036512381e+09,'[2, 5, 11, 10, 3, 1, 0, 7, 6, 9, 8, 4]');
INSERT INTO "rounds" VALUES(4,1,'pooled-filtering',0,11,3,1,4,'[]',12,'{}',0.0673164320005526,1.79860347361800456053e+09,1.79860347372664856912e+09,NULL);
INSERT INTO "rounds" VALUES(4,2,'pooled-filtering',4,7,2,5,4,'[11, 8, 9]',12,'{}',2.38538939000136451795e-01,1.79860347401379013065e+09,NULL,NULL);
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
INSERT INTO "suggestions" VALUES(4,1,1,'A pond',1.79860347404718255996e+09,NULL,NULL);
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
INSERT INTO "tasks" VALUES(1,1,1,6,'[4, 1]',1,'answered',0,1.79860346981792855263e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,2,1,0,'[3]',NULL,'answered',0,1.79860346992104101187e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,3,1,1,'[2, 4]',NULL,'answered',0,1.79860346993419718741e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,4,1,8,'[5, 0]',4,'answered',0,1.79860346995389175413e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,5,1,7,'[3, 2]',5,'answered',0,1.79860346997856163976e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,6,1,4,'[0, 5]',4,'answered',0,1.79860347000989842418e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,7,1,5,'[3, 2]',5,'answered',0,1.79860347003046417238e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,8,1,3,'[4, 1]',1,'answered',0,1.79860347005303311345e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,9,1,2,'[1, 5]',NULL,'answered',0,1.79860346999493026735e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,10,2,3,'[3, 2]',10,'answered',0,1.7986034701243908406e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,11,2,0,'[2, 3]',10,'answered',0,1.79860347014667987827e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,12,2,6,'[2, 3]',10,'answered',0,1.79860347017354130745e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,13,2,4,'[2, 3]',10,'leased',1,1.79860347019044184684e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(1,14,2,5,'[3, 2]',10,'open',0,NULL,NULL,NULL);
INSERT INTO "tasks" VALUES(1,15,2,1,'[3, 2]',10,'open',0,NULL,NULL,NULL);
INSERT INTO "tasks" VALUES(1,16,2,8,'[2, 3]',10,'open',0,NULL,NULL,NULL);
INSERT INTO "tasks" VALUES(1,17,2,7,'[2, 3]',10,'open',0,NULL,NULL,NULL);
INSERT INTO "tasks" VALUES(1,18,2,2,'[3, 2]',10,'open',0,NULL,NULL,NULL);
INSERT INTO "tasks" VALUES(2,1,1,10,'[2, 0, 6]',NULL,'answered',0,1.79860347039252638822e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(2,2,1,1,'[2, 3]',NULL,'answered',0,1.79860347041732907295e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(2,3,1,9,'[1, 6, 0]',NULL,'answered',0,1.79860347043338751789e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(2,4,1,0,'[0]',NULL,'answered',0,1798603470.45295,NULL,NULL);
INSERT INTO "tasks" VALUES(2,5,1,4,'[3, 0, 2]',NULL,'answered',0,1.79860347046709728238e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(2,6,1,7,'[7, 2, 5]',NULL,'answered',0,1.79860347049245309835e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(2,7,1,11,'[1, 5, 7]',NULL,'answered',0,1.7986034705099070072e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(2,8,1,5,'[5, 7, 11]',NULL,'answered',0,1.7986034705338785648e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(2,9,1,6,'[1, 11, 0]',NULL,'answered',0,1.79860347055003905302e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(2,10,1,8,'[7, 2, 3]',NULL,'answered',0,1.79860347057664442067e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(2,11,1,3,'[5, 1, 11]',NULL,'answered',0,1.79860347060390496258e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(2,12,1,2,'[2]',NULL,'answered',0,1.79860347062268900869e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(2,13,2,10,'[5, 2, 3]',NULL,'answered',0,1.79860347076510334015e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(2,14,2,8,'[0, 3, 10]',NULL,'answered',0,1.79860347078438115126e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(2,15,2,9,'[2, 5, 0]',15,'answered',0,1.79860347081396651264e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(2,16,2,0,'[2, 0, 5]',15,'answered',0,1.79860347095678615569e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(2,17,2,1,'[11, 3, 2]',NULL,'answered',0,1.79860347083018589017e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(2,18,2,6,'[11, 3, 5]',18,'answered',0,1.79860347085020375254e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(2,19,2,5,'[0, 8, 5]',NULL,'answered',0,1.79860347086749029158e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(2,20,2,11,'[11, 3, 5]',18,'answered',0,1.79860347098591208457e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(2,21,2,3,'[11, 3, 8]',NULL,'answered',0,1.79860347090191173557e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(2,22,2,4,'[11, 2, 9]',NULL,'answered',0,1.79860347091323971753e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(2,23,2,7,'[0, 5, 2]',15,'answered',0,1.79860347100589418409e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(2,24,2,2,'[2, 11, 5]',NULL,'answered',0,1.79860347092675304419e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(2,25,3,2,'[8, 5, 9]',NULL,'answered',0,1.79860347113456916804e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(2,26,3,9,'[4, 2, 1]',26,'answered',0,1.79860347116176795957e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(2,27,3,6,'[2, 4, 1]',26,'answered',0,1.7986034711927442551e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(2,28,3,3,'[1, 11, 2]',28,'answered',0,1.7986034711708219051e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(2,29,3,5,'[10, 0, 5]',NULL,'answered',0,1.79860347118018126487e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(2,30,3,7,'[2, 1, 4]',26,'answered',0,1.79860347121241354942e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(2,31,3,4,'[4, 1, 2]',26,'answered',0,1.79860347122584724429e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(2,32,3,1,'[1, 2, 11]',28,'answered',0,1.79860347124986076359e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(2,33,3,10,'[1, 2, 11]',28,'answered',0,1.79860347127263855938e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(2,34,3,8,'[11, 2, 1]',28,'answered',0,1.79860347129787230494e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(2,35,3,0,'[11, 2, 1]',28,'answered',0,1.79860347132940769196e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(2,36,3,11,'[2, 1, 4]',26,'answered',0,1.79860347134673166278e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,1,1,3,'[2, 7, 10, 0, 8, 1, 4, 9]',NULL,'answered',0,1.79860347195998454094e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,2,1,0,'[5, 9, 6, 3, 8, 7, 4, 0]',NULL,'answered',0,1.79860347198209524158e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,3,1,2,'[0, 6, 5, 2, 10, 1, 3, 11]',NULL,'answered',0,1.7986034720011219978e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,4,1,1,'[2, 6, 7, 4, 11, 10, 5, 1]',NULL,'answered',0,1.79860347201183414455e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,5,2,0,'[5, 9, 6, 10, 4, 8, 1, 0]',NULL,'answered',0,1.79860347213783979417e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,6,2,2,'[7, 3, 2, 4, 6, 5, 9, 8]',NULL,'answered',0,1.79860347215556859966e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,7,2,3,'[1, 11, 10, 7, 3, 8, 0, 4]',NULL,'answered',0,1.79860347218800377842e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,8,2,1,'[1, 3, 2, 0, 10, 9, 11, 6]',NULL,'answered',0,1.79860347220190310481e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,9,3,1,'[10, 2, 6, 4, 9, 5, 3, 1]',NULL,'answered',0,1.7986034723463885784e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,10,3,0,'[11, 0, 7, 9, 8, 3, 10, 4]',NULL,'answered',0,1.79860347236478042599e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(3,11,3,2,'[11, 1, 3, 2, 10, 0, 6, 7]',NULL,'answered',0,1.79860347238298773765e+09,NULL,NULL);
INSERT INTO "tasks" VALUES(4,1,1,3,'[3, 5, 7, 4, 2, 0, 1, 10]',NULL,'answered',0,1.79860347363398122787e+09,9,NULL);
INSERT INTO "tasks" VALUES(4,2,1,0,'[0, 10, 4, 7, 5, 2, 3, 6]',NULL,'answered',0,1.79860347365766358373e+09,11,NULL);
INSERT INTO "tasks" VALUES(4,3,1,2,'[0, 3, 9, 4, 7, 1, 10, 5]',NULL,'answered',0,1.79860347368192458146e+09,6,NULL);
INSERT INTO "tasks" VALUES(4,4,1,1,'[0, 4, 7, 5, 9, 2, 10, 1]',NULL,'answered',0,1.79860347371245861058e+09,8,NULL);
INSERT INTO "tasks" VALUES(4,5,2,0,'[4, 7, 3, 5, 10, 1, 6, 0]',NULL,'answered',0,1.79860347402620458605e+09,2,NULL);
INSERT INTO "tasks" VALUES(4,6,2,2,'[10, 0, 8, 3, 7, 2, 1, 5]',NULL,'open',0,NULL,11,NULL);
INSERT INTO "tasks" VALUES(4,7,2,3,'[5, 2, 11, 10, 7, 3, 1, 4]',NULL,'open',0,NULL,9,NULL);
INSERT INTO "tasks" VALUES(4,8,2,1,'[5, 7, 0, 10, 2, 11, 3, 1]',NULL,'open',0,NULL,9,NULL);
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
INSERT INTO "worker_tokens" VALUES('e9a8b6c65612fba1855b490b55edc5b49e5ab22515db88032675a5e0458d4e87',1,1);
INSERT INTO "worker_tokens" VALUES('cb3b4d25e77f6ffa61d6406c9d5a1d9743a8982a509d3efcedd03bdd5acc9766',2,1);
INSERT INTO "worker_tokens" VALUES('36f0942eecfd7d499fc49983c2ce816649fbd0e5916eeff2c8c5d627fc2bb001',3,1);
INSERT INTO "worker_tokens" VALUES('355c4d2a5e93f211749d0386ef57d9110d246072feacfac796500cf011ad239a',3,2);
INSERT INTO "worker_tokens" VALUES('3b6e454412e716d25d6250e2dfaac85bd658491167caa737098b6c291857935b',4,1);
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
INSERT INTO "workers" VALUES(1,1,'Worker',0,1,'p1','s1',NULL,1.79860346978121948238e+09,NULL,NULL,1.79860347019044184684e+09,NULL,13,12,0,0,0,1.59822940826416015625e-01,0.0,NULL,NULL,0.0,1.0,NULL,0,0,0,0,NULL,NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(2,1,'Finisher',0,1,NULL,NULL,NULL,1.79860347038355469708e+09,1.79860347038355469708e+09,NULL,1.79860347158494520182e+09,NULL,NULL,36,0,0,0,3.54511260986328125e-01,0.0,NULL,NULL,0.0,1.0,NULL,0,0,0,0,NULL,NULL,0,NULL,NULL);
INSERT INTO "workers" VALUES(3,1,'',0,1,NULL,NULL,NULL,1.79860347194767189026e+09,NULL,NULL,1.79860347198658514027e+09,NULL,NULL,2,0,0,0,2.14035511016845703125e-02,0.0,NULL,NULL,0.0,1.0,NULL,0,0,0,0,'{"age": "old"}',NULL,0,NULL,X'0800000013000000000000000400000014000000030000000E000000100000000C000000060000000B00000016000000');
INSERT INTO "workers" VALUES(3,2,'Finisher',0,1,NULL,NULL,NULL,1.79860347199423599245e+09,1.79860347199423599245e+09,NULL,1.79860347344985342025e+09,NULL,NULL,9,0,0,0,0.0691523551940918,0.0,NULL,NULL,0.0,1.0,NULL,0,0,0,0,NULL,NULL,0,NULL,X'0000000016000000060000000A0000000D00000015000000050000000200000008000000100000000E00000012000000');
INSERT INTO "workers" VALUES(4,1,'',0,1,NULL,NULL,NULL,1.7986034736268188953e+09,NULL,NULL,1.7986034740386168956e+09,NULL,NULL,5,0,0,0,5.72984218597412109375e-02,0.0,NULL,NULL,1.81775419914629310369e-02,9.99999961062972619885e-01,NULL,0,0,0,0,NULL,NULL,0,NULL,NULL);
CREATE INDEX ix_campaigns_state ON campaigns (state);
CREATE INDEX ix_assignments_campaign_id_set_key_worker_state ON assignments (campaign_id, set_key, worker, state);
CREATE INDEX ix_assignments_campaign_id_state_expires_at ON assignments (campaign_id, state, expires_at);
CREATE INDEX ix_tasks_campaign_id_state_number ON tasks (campaign_id, state, number);
CREATE INDEX ix_worker_tokens_campaign_id ON worker_tokens (campaign_id);
CREATE INDEX ix_workers_campaign_id_participant_id ON workers (campaign_id, participant_id);
CREATE INDEX ix_actions_campaign ON actions (campaign);
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('campaigns',4);
INSERT INTO "sqlite_sequence" VALUES('team_invites',1);
INSERT INTO "sqlite_sequence" VALUES('accounts',1);
INSERT INTO "sqlite_sequence" VALUES('api_tokens',1);
COMMIT;
