BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0009');
CREATE TABLE "assignments" (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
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
	published_at DATETIME, duration INTEGER, weight DOUBLE, counts_drafts BOOLEAN DEFAULT false NOT NULL, keeps_best BOOLEAN DEFAULT false NOT NULL, stopped_at DATETIME, holds_back BOOLEAN DEFAULT true NOT NULL, 
	CONSTRAINT fk_assignments_classroom_id FOREIGN KEY(classroom_id) REFERENCES classrooms (id) ON DELETE CASCADE
);
INSERT INTO "assignments" VALUES(1,1,'Crate',20.0,'{"version":1,"title":"Crate","items":[{"pick":1,"parts":[{"points":{"F":1.0,"P":1.0},"source":{"version":1,"id":"crate","family":"custom","files":{"crate.yaml":{"text":"version: 1\ntitle: Crate\nstatement: A crate is pulled along the floor.\nparameters: {m: 100 kg, f: 0.3, g: 10 m/s^2, V: 2 m/s}\nquestions:\n  - {id: F, ask: Find the force., answer: f*m*g, unit: N}\n  - {id: P, ask: Find the power., answer: F*V, unit: W}\n"}}}}]}],"school":"","class_name":"","date":"","lang":"fr","seed":"1","scale":20.0,"options":{"follow_through":0.5,"missing_unit":0.5,"tolerance":null}}','WX74LuVXdVYKDdwBUidQv4G06x7KVNep','homework','closed',3,'Europe/Paris',NULL,NULL,NULL,'2026-12-21 04:45:57.675460',NULL,NULL,1,1,NULL,1);
CREATE TABLE class_exercises (
	classroom_id INTEGER NOT NULL, 
	exercise_id TEXT NOT NULL, 
	source JSON NOT NULL, 
	CONSTRAINT pk_class_exercises PRIMARY KEY (classroom_id, exercise_id), 
	CONSTRAINT fk_class_exercises_classroom_id FOREIGN KEY(classroom_id) REFERENCES classrooms (id) ON DELETE CASCADE
);
CREATE TABLE "classrooms" (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	teacher_id INTEGER NOT NULL, 
	name TEXT NOT NULL, 
	school TEXT NOT NULL, archived_at DATETIME, missed_is_zero BOOLEAN DEFAULT false NOT NULL, 
	CONSTRAINT fk_classrooms_teacher_id FOREIGN KEY(teacher_id) REFERENCES teachers (id) ON DELETE CASCADE
);
INSERT INTO "classrooms" VALUES(1,1,'GMP 1','',NULL,0);
CREATE TABLE colleagues (
	classroom_id INTEGER NOT NULL, 
	teacher_id INTEGER NOT NULL, 
	CONSTRAINT pk_colleagues PRIMARY KEY (classroom_id, teacher_id), 
	CONSTRAINT fk_colleagues_classroom_id FOREIGN KEY(classroom_id) REFERENCES classrooms (id) ON DELETE CASCADE, 
	CONSTRAINT fk_colleagues_teacher_id FOREIGN KEY(teacher_id) REFERENCES teachers (id) ON DELETE CASCADE
);
CREATE TABLE "copies" (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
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
	extended_to DATETIME, started_at DATETIME, kept_group TEXT, 
	CONSTRAINT fk_copies_assignment_id FOREIGN KEY(assignment_id) REFERENCES assignments (id) ON DELETE CASCADE, 
	CONSTRAINT fk_copies_student_id FOREIGN KEY(student_id) REFERENCES students (id) ON DELETE CASCADE, 
	CONSTRAINT uq_copies_assignment_id_student_id UNIQUE (assignment_id, student_id)
);
INSERT INTO "copies" VALUES(1,1,1,'{"version":1,"exercises":[{"id":"crate","seed":"1/s1/crate","values":{"m":"100 kg","f":"0.3","g":"10 m/s²","V":"2 m/s"}}]}','{"version":1,"exercises":{"crate":{"answers":{"F":{"text":"30 daN","lang":"fr","verdict":{"version":1,"status":"correct","score":1.0,"max_score":1.0,"code":"correct","data":{},"remarks":[],"mistake":null},"serial":1,"tried":["10f5afa7d904"],"outdated":false,"given":null,"comment":""},"P":{"text":"1,5 kW","lang":"fr","verdict":{"version":1,"status":"wrong_value","score":0.0,"max_score":1.0,"code":"wrong_value","data":{},"remarks":[],"mistake":null},"serial":1,"tried":["8868f01f9ba4"],"outdated":false,"given":null,"comment":""}},"score":1.0,"pending":0}}}',1,1.0,2.0,0,NULL,'',NULL,NULL,NULL);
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
INSERT INTO "drafts" VALUES(1,'crate','P','0,6 k',1,'2026-12-21 04:45:57.866089');
CREATE TABLE exam_drafts (
	copy_id INTEGER NOT NULL, 
	exercise_id TEXT NOT NULL, 
	question_id TEXT NOT NULL, 
	text TEXT NOT NULL, 
	lang TEXT NOT NULL, 
	at DATETIME NOT NULL, 
	CONSTRAINT pk_exam_drafts PRIMARY KEY (copy_id, exercise_id, question_id), 
	CONSTRAINT fk_exam_drafts_copy_id FOREIGN KEY(copy_id) REFERENCES copies (id) ON DELETE CASCADE
);
CREATE TABLE "failed_sign_ins" (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	bucket TEXT NOT NULL, 
	at DATETIME NOT NULL
);
CREATE TABLE group_dates (
	assignment_id INTEGER NOT NULL, 
	group_name TEXT NOT NULL, 
	opens_at DATETIME, 
	closes_at DATETIME, 
	CONSTRAINT pk_group_dates PRIMARY KEY (assignment_id, group_name), 
	CONSTRAINT fk_group_dates_assignment_id FOREIGN KEY(assignment_id) REFERENCES assignments (id) ON DELETE CASCADE
);
CREATE TABLE invitations (
	token_hash TEXT NOT NULL, 
	is_admin BOOLEAN NOT NULL, 
	expires_at DATETIME NOT NULL, 
	CONSTRAINT pk_invitations PRIMARY KEY (token_hash)
);
CREATE TABLE job_files (
	job_id INTEGER NOT NULL, 
	file INTEGER NOT NULL, 
	piece INTEGER NOT NULL, 
	data BLOB NOT NULL, 
	CONSTRAINT pk_job_files PRIMARY KEY (job_id, file, piece), 
	CONSTRAINT fk_job_files_job_id FOREIGN KEY(job_id) REFERENCES jobs (id) ON DELETE CASCADE
);
CREATE TABLE jobs (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	teacher_id INTEGER NOT NULL, 
	classroom_id INTEGER, 
	assignment_id INTEGER, 
	kind TEXT NOT NULL, 
	request JSON NOT NULL, 
	state TEXT NOT NULL, 
	created_at DATETIME NOT NULL, 
	holder TEXT, 
	held_until DATETIME, 
	tries_left INTEGER NOT NULL, 
	progress JSON NOT NULL, 
	result JSON NOT NULL, 
	ended_at DATETIME, 
	CONSTRAINT fk_jobs_teacher_id FOREIGN KEY(teacher_id) REFERENCES teachers (id) ON DELETE CASCADE, 
	CONSTRAINT fk_jobs_classroom_id FOREIGN KEY(classroom_id) REFERENCES classrooms (id) ON DELETE CASCADE, 
	CONSTRAINT fk_jobs_assignment_id FOREIGN KEY(assignment_id) REFERENCES assignments (id) ON DELETE CASCADE
);
CREATE TABLE lti_accounts (
	platform_id INTEGER NOT NULL, 
	subject TEXT NOT NULL, 
	teacher_id INTEGER NOT NULL, 
	CONSTRAINT pk_lti_accounts PRIMARY KEY (platform_id, subject), 
	CONSTRAINT fk_lti_accounts_platform_id FOREIGN KEY(platform_id) REFERENCES lti_platforms (id) ON DELETE CASCADE, 
	CONSTRAINT fk_lti_accounts_teacher_id FOREIGN KEY(teacher_id) REFERENCES teachers (id) ON DELETE CASCADE
);
CREATE TABLE "lti_courses" (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	platform_id INTEGER NOT NULL, 
	deployment TEXT NOT NULL, 
	context TEXT NOT NULL, 
	title TEXT NOT NULL, 
	roster_url TEXT, columns_url TEXT, scopes JSON DEFAULT '[]' NOT NULL, teachers JSON DEFAULT '[]' NOT NULL, teachers_read_at DATETIME, starts_at DATETIME, examined_at DATETIME, reset_at DATETIME, confirmed_at DATETIME, 
	CONSTRAINT uq_lti_courses_platform_id_deployment_context UNIQUE (platform_id, deployment, context), 
	CONSTRAINT fk_lti_courses_platform_id FOREIGN KEY(platform_id) REFERENCES lti_platforms (id) ON DELETE CASCADE
);
INSERT INTO "lti_courses" VALUES(1,1,'1','1','Mechanics',NULL,NULL,'[]','[]',NULL,NULL,NULL,NULL,NULL);
CREATE TABLE lti_invitations (
	token_hash TEXT NOT NULL, 
	expires_at DATETIME NOT NULL, 
	other_origins TEXT NOT NULL, 
	allow_private BOOLEAN NOT NULL, 
	CONSTRAINT pk_lti_invitations PRIMARY KEY (token_hash)
);
CREATE TABLE lti_launches (
	nonce TEXT NOT NULL, 
	ticket TEXT NOT NULL, 
	platform_id INTEGER NOT NULL, 
	claims JSON NOT NULL, 
	at DATETIME NOT NULL, 
	CONSTRAINT pk_lti_launches PRIMARY KEY (nonce), 
	CONSTRAINT fk_lti_launches_platform_id FOREIGN KEY(platform_id) REFERENCES lti_platforms (id) ON DELETE CASCADE, 
	CONSTRAINT uq_lti_launches_ticket UNIQUE (ticket)
);
CREATE TABLE "lti_links" (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	course_id INTEGER NOT NULL, 
	resource TEXT NOT NULL, 
	assignment_id INTEGER, 
	offer_key TEXT NOT NULL, 
	title TEXT NOT NULL, 
	column_url TEXT, 
	columns_url TEXT, 
	lease TEXT, 
	leased_until DATETIME, 
	resume_at DATETIME, 
	failures INTEGER NOT NULL, 
	problem TEXT NOT NULL, 
	detail TEXT NOT NULL, 
	had_td BOOLEAN DEFAULT 1 NOT NULL, 
	is_shown BOOLEAN DEFAULT 1 NOT NULL, 
	classroom_id INTEGER, 
	CONSTRAINT uq_lti_links_course_id_resource UNIQUE (course_id, resource), 
	CONSTRAINT fk_lti_links_course_id FOREIGN KEY(course_id) REFERENCES lti_courses (id) ON DELETE CASCADE, 
	CONSTRAINT fk_lti_links_classroom_id FOREIGN KEY(classroom_id) REFERENCES classrooms (id) ON DELETE CASCADE, 
	CONSTRAINT fk_lti_links_assignment_id FOREIGN KEY(assignment_id) REFERENCES assignments (id) ON DELETE SET NULL
);
INSERT INTO "lti_links" VALUES(1,1,'1',1,'1','',NULL,NULL,NULL,NULL,NULL,0,'','',1,0,1);
CREATE TABLE "lti_members" (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	course_id INTEGER NOT NULL, 
	classroom_id INTEGER NOT NULL, 
	subject TEXT NOT NULL, 
	entry JSON NOT NULL, 
	student_id INTEGER, 
	CONSTRAINT fk_lti_members_classroom_id FOREIGN KEY(classroom_id) REFERENCES classrooms (id) ON DELETE CASCADE, 
	CONSTRAINT fk_lti_members_course_id FOREIGN KEY(course_id) REFERENCES lti_courses (id) ON DELETE CASCADE, 
	CONSTRAINT uq_lti_members_course_id_classroom_id_subject UNIQUE (course_id, classroom_id, subject), 
	CONSTRAINT uq_lti_members_student_id_course_id UNIQUE (student_id, course_id), 
	CONSTRAINT fk_lti_members_student_id FOREIGN KEY(student_id) REFERENCES students (id) ON DELETE CASCADE
);
INSERT INTO "lti_members" VALUES(1,1,1,'1','{"id":"s1","first_name":"Zoé","last_name":"Abel","email":"","id_number":"","lms_id":"","username":"","group":""}',1);
CREATE TABLE "lti_offers" (
	"key" TEXT NOT NULL, 
	course_id INTEGER NOT NULL, 
	assignment_id INTEGER NOT NULL, 
	made_at DATETIME, 
	check_at DATETIME, 
	CONSTRAINT pk_lti_offers PRIMARY KEY ("key", course_id), 
	CONSTRAINT fk_lti_offers_course_id FOREIGN KEY(course_id) REFERENCES lti_courses (id) ON DELETE CASCADE, 
	CONSTRAINT fk_lti_offers_assignment_id FOREIGN KEY(assignment_id) REFERENCES assignments (id) ON DELETE CASCADE
);
CREATE TABLE "lti_platforms" (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	issuer TEXT NOT NULL, 
	client_id TEXT NOT NULL, 
	deployments TEXT NOT NULL, 
	login_url TEXT NOT NULL, 
	token_url TEXT NOT NULL, 
	keys_url TEXT NOT NULL, 
	other_origins TEXT NOT NULL, 
	allow_private BOOLEAN NOT NULL, 
	keys JSON NOT NULL, 
	keys_checked_at DATETIME, 
	CONSTRAINT uq_lti_platforms_issuer_client_id UNIQUE (issuer, client_id)
);
INSERT INTO "lti_platforms" VALUES(1,'https://127.0.0.1','1','1','https://127.0.0.1','https://127.0.0.1','https://127.0.0.1','',0,'{}',NULL);
CREATE TABLE lti_scores (
	link_id INTEGER NOT NULL, 
	member_id INTEGER NOT NULL, 
	revision INTEGER NOT NULL, 
	due_at DATETIME, 
	failures INTEGER NOT NULL, 
	problem TEXT NOT NULL, 
	detail TEXT NOT NULL, 
	sent_mark DOUBLE, 
	sent_scale DOUBLE, 
	sent_at DATETIME, 
	delivered BOOLEAN NOT NULL, is_stale BOOLEAN DEFAULT 0 NOT NULL, is_submitted BOOLEAN DEFAULT 0 NOT NULL, 
	CONSTRAINT pk_lti_scores PRIMARY KEY (link_id, member_id), 
	CONSTRAINT fk_lti_scores_link_id FOREIGN KEY(link_id) REFERENCES lti_links (id) ON DELETE CASCADE, 
	CONSTRAINT fk_lti_scores_member_id FOREIGN KEY(member_id) REFERENCES lti_members (id) ON DELETE CASCADE
);
INSERT INTO "lti_scores" VALUES(1,1,0,'2026-12-21 04:45:57.854037',0,'','',NULL,NULL,NULL,0,0,0);
CREATE TABLE "moved_marks" (
	regrade_id INTEGER NOT NULL, 
	student_id INTEGER NOT NULL, 
	"before" DOUBLE, 
	"after" DOUBLE, 
	CONSTRAINT pk_moved_marks PRIMARY KEY (regrade_id, student_id), 
	CONSTRAINT fk_moved_marks_student_id FOREIGN KEY(student_id) REFERENCES students (id) ON DELETE CASCADE, 
	CONSTRAINT fk_moved_marks_regrade_id FOREIGN KEY(regrade_id) REFERENCES regrades (id) ON DELETE CASCADE
);
CREATE TABLE password_resets (
	teacher_id INTEGER NOT NULL, 
	token_hash TEXT NOT NULL, 
	expires_at DATETIME NOT NULL, 
	CONSTRAINT pk_password_resets PRIMARY KEY (teacher_id), 
	CONSTRAINT fk_password_resets_teacher_id FOREIGN KEY(teacher_id) REFERENCES teachers (id) ON DELETE CASCADE
);
CREATE TABLE previews (
	assignment_id INTEGER NOT NULL, 
	teacher_id INTEGER NOT NULL, 
	td_key TEXT NOT NULL, 
	seed TEXT NOT NULL, 
	progress JSON NOT NULL, 
	drafts JSON NOT NULL, 
	started_at DATETIME, 
	closed_at DATETIME, 
	CONSTRAINT pk_previews PRIMARY KEY (assignment_id, teacher_id), 
	CONSTRAINT fk_previews_assignment_id FOREIGN KEY(assignment_id) REFERENCES assignments (id) ON DELETE CASCADE, 
	CONSTRAINT fk_previews_teacher_id FOREIGN KEY(teacher_id) REFERENCES teachers (id) ON DELETE CASCADE
);
CREATE TABLE "regrades" (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	assignment_id INTEGER NOT NULL, 
	reason TEXT NOT NULL, 
	former_td JSON NOT NULL, 
	at DATETIME NOT NULL, 
	CONSTRAINT fk_regrades_assignment_id FOREIGN KEY(assignment_id) REFERENCES assignments (id) ON DELETE CASCADE
);
CREATE TABLE scan_decisions (
	copy_id INTEGER NOT NULL, 
	exercise_id TEXT NOT NULL, 
	question_id TEXT NOT NULL, 
	code TEXT NOT NULL, 
	judgement TEXT NOT NULL, 
	text TEXT NOT NULL, 
	mistake TEXT NOT NULL, 
	points DOUBLE, 
	CONSTRAINT pk_scan_decisions PRIMARY KEY (copy_id, exercise_id, question_id), 
	CONSTRAINT fk_scan_decisions_copy_id FOREIGN KEY(copy_id) REFERENCES copies (id) ON DELETE CASCADE
);
CREATE TABLE scan_readings (
	scan_id INTEGER NOT NULL, 
	exercise_id TEXT NOT NULL, 
	question_id TEXT NOT NULL, 
	text TEXT NOT NULL, 
	state TEXT NOT NULL, 
	doubt TEXT, 
	crop TEXT NOT NULL, 
	CONSTRAINT pk_scan_readings PRIMARY KEY (scan_id, exercise_id, question_id), 
	CONSTRAINT fk_scan_readings_scan_id FOREIGN KEY(scan_id) REFERENCES scans (id) ON DELETE CASCADE
);
CREATE TABLE scans (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	assignment_id INTEGER NOT NULL, 
	copy_id INTEGER, 
	file TEXT NOT NULL, 
	number INTEGER NOT NULL, 
	digest TEXT NOT NULL, 
	status TEXT NOT NULL, 
	code TEXT, 
	picture TEXT NOT NULL, 
	placed_picture TEXT, 
	CONSTRAINT fk_scans_assignment_id FOREIGN KEY(assignment_id) REFERENCES assignments (id) ON DELETE CASCADE, 
	CONSTRAINT fk_scans_copy_id FOREIGN KEY(copy_id) REFERENCES copies (id) ON DELETE CASCADE, 
	CONSTRAINT uq_scans_assignment_id_digest_file_number UNIQUE (assignment_id, digest, file, number)
);
CREATE TABLE secrets (
	name TEXT NOT NULL, 
	value TEXT NOT NULL, 
	CONSTRAINT pk_secrets PRIMARY KEY (name)
);
INSERT INTO "secrets" VALUES('cookies','a key for tests');
CREATE TABLE "students" (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	classroom_id INTEGER NOT NULL, 
	roster_id TEXT NOT NULL, 
	first_name TEXT NOT NULL, 
	last_name TEXT NOT NULL, 
	roster_entry JSON NOT NULL, 
	code TEXT NOT NULL, 
	session_key TEXT NOT NULL, group_name TEXT DEFAULT '' NOT NULL, extra_time INTEGER DEFAULT 0 NOT NULL, withdrawn_at DATETIME, 
	CONSTRAINT fk_students_classroom_id FOREIGN KEY(classroom_id) REFERENCES classrooms (id) ON DELETE CASCADE, 
	CONSTRAINT uq_students_session_key UNIQUE (session_key), 
	CONSTRAINT uq_students_classroom_id_roster_id UNIQUE (classroom_id, roster_id), 
	CONSTRAINT uq_students_code UNIQUE (code)
);
INSERT INTO "students" VALUES(1,1,'s1','Zoé','Abel','{"id":"s1","first_name":"Zoé","last_name":"Abel","email":"","id_number":"","lms_id":"","username":"","group":""}','AAAABBBBCCCC','-A_wakytkBQoCZlpNgl_JUxYGGYXiHQU','',0,NULL);
CREATE TABLE "submissions" (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	copy_id INTEGER NOT NULL, 
	fingerprint TEXT NOT NULL, 
	exercise_id TEXT NOT NULL, 
	lang TEXT NOT NULL, 
	answers JSON NOT NULL, 
	verdicts JSON NOT NULL, 
	at DATETIME NOT NULL, 
	CONSTRAINT uq_submissions_copy_id_fingerprint UNIQUE (copy_id, fingerprint), 
	CONSTRAINT fk_submissions_copy_id FOREIGN KEY(copy_id) REFERENCES copies (id) ON DELETE CASCADE
);
INSERT INTO "submissions" VALUES(1,1,'30ef59281c07a272095d130ec766644e','crate','fr','{"F":"30 daN","P":"1,5 kW"}','{"F":{"version":1,"status":"correct","score":1.0,"max_score":1.0,"code":"correct","data":{},"remarks":[],"mistake":null},"P":{"version":1,"status":"wrong_value","score":0.0,"max_score":1.0,"code":"wrong_value","data":{},"remarks":[],"mistake":null}}','2026-12-21 04:45:57.810218');
CREATE TABLE "teachers" (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	email TEXT NOT NULL, 
	name TEXT NOT NULL, 
	password_hash TEXT, 
	is_admin BOOLEAN NOT NULL, 
	timezone TEXT NOT NULL, 
	session_key TEXT NOT NULL, 
	CONSTRAINT uq_teachers_email UNIQUE (email), 
	CONSTRAINT uq_teachers_session_key UNIQUE (session_key)
);
INSERT INTO "teachers" VALUES(1,'teacher@school.example','Ada','scrypt:32768:8:1$BNsoS25IHSK9UIPK$0545ca0d717fb1b2f926efc1db5828900d039d32a0e91c37f4c0ece5f5224069e130065d76585e9f2c62a0e0907e8256f7ed2ddeee1f1806e2989798cb8aa26b',0,'Europe/Paris','36i7nN69aDxcLPgzyfDjSDdYkb9Ws2Ky');
CREATE TABLE typed_answers (
	copy_id INTEGER NOT NULL, 
	exercise_id TEXT NOT NULL, 
	question_id TEXT NOT NULL, 
	text TEXT, 
	points DOUBLE, 
	CONSTRAINT pk_typed_answers PRIMARY KEY (copy_id, exercise_id, question_id), 
	CONSTRAINT fk_typed_answers_copy_id FOREIGN KEY(copy_id) REFERENCES copies (id) ON DELETE CASCADE
);
CREATE TABLE unsaved_exercises (
	teacher_id INTEGER NOT NULL, 
	place INTEGER NOT NULL, 
	exercise_id TEXT NOT NULL, 
	base TEXT NOT NULL, 
	source JSON NOT NULL, 
	CONSTRAINT pk_unsaved_exercises PRIMARY KEY (teacher_id, place, exercise_id), 
	CONSTRAINT fk_unsaved_exercises_teacher_id FOREIGN KEY(teacher_id) REFERENCES teachers (id) ON DELETE CASCADE
);
CREATE TABLE "uploads" (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	teacher_id INTEGER NOT NULL, 
	exercise_id TEXT NOT NULL, 
	source JSON NOT NULL, 
	CONSTRAINT uq_uploads_teacher_id_exercise_id UNIQUE (teacher_id, exercise_id), 
	CONSTRAINT fk_uploads_teacher_id FOREIGN KEY(teacher_id) REFERENCES teachers (id) ON DELETE CASCADE
);
CREATE INDEX ix_lti_launches_at ON lti_launches (at);
CREATE INDEX ix_lti_scores_due_at ON lti_scores (due_at);
CREATE INDEX ix_lti_scores_member_id ON lti_scores (member_id);
CREATE INDEX ix_assignments_classroom_id ON assignments (classroom_id);
CREATE INDEX ix_classrooms_teacher_id ON classrooms (teacher_id);
CREATE INDEX ix_copies_student_id ON copies (student_id);
CREATE INDEX ix_failed_sign_ins_bucket ON failed_sign_ins (bucket);
CREATE INDEX ix_failed_sign_ins_at ON failed_sign_ins (at);
CREATE INDEX ix_regrades_assignment_id ON regrades (assignment_id);
CREATE INDEX ix_scans_copy_id ON scans (copy_id);
CREATE INDEX ix_moved_marks_student_id ON moved_marks (student_id);
CREATE INDEX ix_colleagues_teacher_id ON colleagues (teacher_id);
CREATE INDEX ix_jobs_teacher_id ON jobs (teacher_id);
CREATE INDEX ix_jobs_classroom_id ON jobs (classroom_id);
CREATE INDEX ix_jobs_assignment_id ON jobs (assignment_id);
CREATE INDEX ix_lti_offers_assignment_id ON lti_offers (assignment_id);
CREATE INDEX ix_lti_offers_check_at ON lti_offers (check_at);
CREATE INDEX ix_lti_links_assignment_id ON lti_links (assignment_id);
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('failed_sign_ins',0);
INSERT INTO "sqlite_sequence" VALUES('regrades',0);
INSERT INTO "sqlite_sequence" VALUES('uploads',0);
INSERT INTO "sqlite_sequence" VALUES('lti_platforms',1);
INSERT INTO "sqlite_sequence" VALUES('teachers',1);
INSERT INTO "sqlite_sequence" VALUES('classrooms',1);
INSERT INTO "sqlite_sequence" VALUES('lti_courses',1);
INSERT INTO "sqlite_sequence" VALUES('assignments',1);
INSERT INTO "sqlite_sequence" VALUES('students',1);
INSERT INTO "sqlite_sequence" VALUES('copies',1);
INSERT INTO "sqlite_sequence" VALUES('lti_links',1);
INSERT INTO "sqlite_sequence" VALUES('lti_members',1);
INSERT INTO "sqlite_sequence" VALUES('submissions',1);
COMMIT;
