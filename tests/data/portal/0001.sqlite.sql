BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0001');
CREATE TABLE assignments (
	id INTEGER NOT NULL, 
	classroom_id INTEGER NOT NULL, 
	title TEXT NOT NULL, 
	scale DOUBLE NOT NULL, 
	td JSON NOT NULL, 
	td_key TEXT NOT NULL, 
	mode TEXT NOT NULL, 
	solutions TEXT NOT NULL, 
	attempts INTEGER, 
	timezone TEXT NOT NULL, 
	opens_at DATETIME, 
	closes_at DATETIME, 
	ends_at DATETIME, 
	published_at DATETIME, 
	CONSTRAINT pk_assignments PRIMARY KEY (id), 
	CONSTRAINT fk_assignments_classroom_id FOREIGN KEY(classroom_id) REFERENCES classrooms (id) ON DELETE CASCADE
);
INSERT INTO "assignments" VALUES(1,1,'Crate',20.0,'{"version":1,"title":"Crate","items":[{"pick":1,"parts":[{"points":{"F":1.0,"P":1.0},"source":{"version":1,"id":"crate","family":"custom","files":{"crate.yaml":{"text":"version: 1\ntitle: Crate\nstatement: A crate is pulled along the floor.\nparameters: {m: 100 kg, f: 0.3, g: 10 m/s^2, V: 2 m/s}\nquestions:\n  - {id: F, ask: Find the force., answer: f*m*g, unit: N}\n  - {id: P, ask: Find the power., answer: F*V, unit: W}\n"}}}}]}],"school":"","class_name":"","date":"","lang":"fr","seed":"1","scale":20.0,"options":{"follow_through":0.5,"missing_unit":0.5,"tolerance":null}}','iJyh7ILJmyKBFWkv5oCFDsZD7O38I-Br','homework','closed',3,'Europe/Paris',NULL,NULL,NULL,'2026-12-20 01:59:01.195679');
CREATE TABLE classrooms (
	id INTEGER NOT NULL, 
	teacher_id INTEGER NOT NULL, 
	name TEXT NOT NULL, 
	school TEXT NOT NULL, 
	CONSTRAINT pk_classrooms PRIMARY KEY (id), 
	CONSTRAINT fk_classrooms_teacher_id FOREIGN KEY(teacher_id) REFERENCES teachers (id) ON DELETE CASCADE
);
INSERT INTO "classrooms" VALUES(1,1,'GMP 1','');
CREATE TABLE copies (
	id INTEGER NOT NULL, 
	assignment_id INTEGER NOT NULL, 
	student_id INTEGER NOT NULL, 
	tasks JSON NOT NULL, 
	progress JSON NOT NULL, 
	version INTEGER NOT NULL, 
	score DOUBLE, 
	max_score DOUBLE NOT NULL, 
	pending INTEGER NOT NULL, 
	override DOUBLE, 
	comment TEXT NOT NULL, 
	extended_to DATETIME, 
	CONSTRAINT pk_copies PRIMARY KEY (id), 
	CONSTRAINT fk_copies_assignment_id FOREIGN KEY(assignment_id) REFERENCES assignments (id) ON DELETE CASCADE, 
	CONSTRAINT fk_copies_student_id FOREIGN KEY(student_id) REFERENCES students (id) ON DELETE CASCADE, 
	CONSTRAINT uq_copies_assignment_id_student_id UNIQUE (assignment_id, student_id)
);
INSERT INTO "copies" VALUES(1,1,1,'{"version":1,"exercises":[{"id":"crate","seed":"1/s1/crate","values":{"m":"100 kg","f":"0.3","g":"10 m/s²","V":"2 m/s"}}]}','{"version":1,"exercises":{"crate":{"answers":{"F":{"text":"30 daN","lang":"fr","verdict":{"version":1,"status":"correct","score":1.0,"max_score":1.0,"code":"correct","data":{},"remarks":[],"mistake":null},"serial":1,"tried":["10f5afa7d904"],"outdated":false,"given":null,"comment":""},"P":{"text":"1,5 kW","lang":"fr","verdict":{"version":1,"status":"wrong_value","score":0.0,"max_score":1.0,"code":"wrong_value","data":{},"remarks":[],"mistake":null},"serial":1,"tried":["8868f01f9ba4"],"outdated":false,"given":null,"comment":""}},"score":1.0,"pending":0}}}',1,1.0,2.0,0,NULL,'',NULL);
CREATE TABLE drafts (
	copy_id INTEGER NOT NULL, 
	exercise_id TEXT NOT NULL, 
	question_id TEXT NOT NULL, 
	text TEXT NOT NULL, 
	serial INTEGER NOT NULL, 
	at DATETIME NOT NULL, 
	CONSTRAINT pk_drafts PRIMARY KEY (copy_id, exercise_id, question_id), 
	CONSTRAINT fk_drafts_copy_id FOREIGN KEY(copy_id) REFERENCES copies (id) ON DELETE CASCADE
);
INSERT INTO "drafts" VALUES(1,'crate','P','0,6 k',1,'2026-12-20 01:59:01.892663');
CREATE TABLE failed_sign_ins (
	id INTEGER NOT NULL, 
	bucket TEXT NOT NULL, 
	at DATETIME NOT NULL, 
	CONSTRAINT pk_failed_sign_ins PRIMARY KEY (id)
);
CREATE TABLE invitations (
	token_hash TEXT NOT NULL, 
	is_admin BOOLEAN NOT NULL, 
	expires_at DATETIME NOT NULL, 
	CONSTRAINT pk_invitations PRIMARY KEY (token_hash)
);
CREATE TABLE moved_marks (
	regrade_id INTEGER NOT NULL, 
	student_id INTEGER NOT NULL, 
	"before" DOUBLE NOT NULL, 
	"after" DOUBLE NOT NULL, 
	CONSTRAINT pk_moved_marks PRIMARY KEY (regrade_id, student_id), 
	CONSTRAINT fk_moved_marks_regrade_id FOREIGN KEY(regrade_id) REFERENCES regrades (id) ON DELETE CASCADE, 
	CONSTRAINT fk_moved_marks_student_id FOREIGN KEY(student_id) REFERENCES students (id) ON DELETE CASCADE
);
CREATE TABLE regrades (
	id INTEGER NOT NULL, 
	assignment_id INTEGER NOT NULL, 
	reason TEXT NOT NULL, 
	former_td JSON NOT NULL, 
	at DATETIME NOT NULL, 
	CONSTRAINT pk_regrades PRIMARY KEY (id), 
	CONSTRAINT fk_regrades_assignment_id FOREIGN KEY(assignment_id) REFERENCES assignments (id) ON DELETE CASCADE
);
CREATE TABLE secrets (
	name TEXT NOT NULL, 
	value TEXT NOT NULL, 
	CONSTRAINT pk_secrets PRIMARY KEY (name)
);
INSERT INTO "secrets" VALUES('cookies','a key for tests');
CREATE TABLE students (
	id INTEGER NOT NULL, 
	classroom_id INTEGER NOT NULL, 
	roster_id TEXT NOT NULL, 
	first_name TEXT NOT NULL, 
	last_name TEXT NOT NULL, 
	roster_entry JSON NOT NULL, 
	code TEXT NOT NULL, 
	session_key TEXT NOT NULL, 
	CONSTRAINT pk_students PRIMARY KEY (id), 
	CONSTRAINT fk_students_classroom_id FOREIGN KEY(classroom_id) REFERENCES classrooms (id) ON DELETE CASCADE, 
	CONSTRAINT uq_students_classroom_id_roster_id UNIQUE (classroom_id, roster_id), 
	CONSTRAINT uq_students_code UNIQUE (code), 
	CONSTRAINT uq_students_session_key UNIQUE (session_key)
);
INSERT INTO "students" VALUES(1,1,'s1','Zoé','Abel','{"id":"s1","first_name":"Zoé","last_name":"Abel","email":"","id_number":"","lms_id":"","username":"","group":""}','AAAABBBBCCCC','H6ER6RrpM5fBj50lOOaGAHzfOXDxIDMr');
CREATE TABLE submissions (
	id INTEGER NOT NULL, 
	copy_id INTEGER NOT NULL, 
	fingerprint TEXT NOT NULL, 
	exercise_id TEXT NOT NULL, 
	lang TEXT NOT NULL, 
	answers JSON NOT NULL, 
	verdicts JSON NOT NULL, 
	at DATETIME NOT NULL, 
	CONSTRAINT pk_submissions PRIMARY KEY (id), 
	CONSTRAINT fk_submissions_copy_id FOREIGN KEY(copy_id) REFERENCES copies (id) ON DELETE CASCADE, 
	CONSTRAINT uq_submissions_copy_id_fingerprint UNIQUE (copy_id, fingerprint)
);
INSERT INTO "submissions" VALUES(1,1,'ef4614d2c2a4e924f8001b4cf20e6407','crate','fr','{"F":"30 daN","P":"1,5 kW"}','{"F":{"version":1,"status":"correct","score":1.0,"max_score":1.0,"code":"correct","data":{},"remarks":[],"mistake":null},"P":{"version":1,"status":"wrong_value","score":0.0,"max_score":1.0,"code":"wrong_value","data":{},"remarks":[],"mistake":null}}','2026-12-20 01:59:01.813247');
CREATE TABLE teachers (
	id INTEGER NOT NULL, 
	email TEXT NOT NULL, 
	name TEXT NOT NULL, 
	password_hash TEXT, 
	is_admin BOOLEAN NOT NULL, 
	timezone TEXT NOT NULL, 
	session_key TEXT NOT NULL, 
	CONSTRAINT pk_teachers PRIMARY KEY (id), 
	CONSTRAINT uq_teachers_email UNIQUE (email), 
	CONSTRAINT uq_teachers_session_key UNIQUE (session_key)
);
INSERT INTO "teachers" VALUES(1,'teacher@school.example','Ada','scrypt:32768:8:1$vL6ROt3zLaXc0mDj$3db280314a9d672eac63e044f2797f22e4d3c05c9b81751f45bc42c3235fda1178fdc05737f414e9fffc5398dad7f9f2d57e9ca3161c79c55679d701b63861c9',0,'Europe/Paris','JYFK8sepo-a9QaXGsWFAqA562RsvPW-2');
CREATE TABLE uploads (
	id INTEGER NOT NULL, 
	teacher_id INTEGER NOT NULL, 
	exercise_id TEXT NOT NULL, 
	source JSON NOT NULL, 
	CONSTRAINT pk_uploads PRIMARY KEY (id), 
	CONSTRAINT fk_uploads_teacher_id FOREIGN KEY(teacher_id) REFERENCES teachers (id) ON DELETE CASCADE, 
	CONSTRAINT uq_uploads_teacher_id_exercise_id UNIQUE (teacher_id, exercise_id)
);
CREATE INDEX ix_failed_sign_ins_at ON failed_sign_ins (at);
CREATE INDEX ix_failed_sign_ins_bucket ON failed_sign_ins (bucket);
CREATE INDEX ix_classrooms_teacher_id ON classrooms (teacher_id);
CREATE INDEX ix_assignments_classroom_id ON assignments (classroom_id);
CREATE INDEX ix_copies_student_id ON copies (student_id);
CREATE INDEX ix_regrades_assignment_id ON regrades (assignment_id);
CREATE INDEX ix_moved_marks_student_id ON moved_marks (student_id);
COMMIT;
