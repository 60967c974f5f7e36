CREATE TABLE alembic_version (
    version_num character varying(32) NOT NULL
);
CREATE TABLE assignments (
    id integer NOT NULL,
    classroom_id integer NOT NULL,
    title text NOT NULL,
    scale double precision NOT NULL,
    td json NOT NULL,
    td_key text NOT NULL,
    mode text NOT NULL,
    solutions text NOT NULL,
    attempts integer,
    timezone text NOT NULL,
    opens_at timestamp without time zone,
    closes_at timestamp without time zone,
    ends_at timestamp without time zone,
    published_at timestamp without time zone
);
CREATE SEQUENCE assignments_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE assignments_id_seq OWNED BY assignments.id;
CREATE TABLE classrooms (
    id integer NOT NULL,
    teacher_id integer NOT NULL,
    name text NOT NULL,
    school text NOT NULL
);
CREATE SEQUENCE classrooms_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE classrooms_id_seq OWNED BY classrooms.id;
CREATE TABLE copies (
    id integer NOT NULL,
    assignment_id integer NOT NULL,
    student_id integer NOT NULL,
    tasks json NOT NULL,
    progress json NOT NULL,
    version integer NOT NULL,
    score double precision,
    max_score double precision NOT NULL,
    pending integer NOT NULL,
    override double precision,
    comment text NOT NULL,
    extended_to timestamp without time zone
);
CREATE SEQUENCE copies_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE copies_id_seq OWNED BY copies.id;
CREATE TABLE drafts (
    copy_id integer NOT NULL,
    exercise_id text NOT NULL,
    question_id text NOT NULL,
    text text NOT NULL,
    serial integer NOT NULL,
    at timestamp without time zone NOT NULL
);
CREATE TABLE failed_sign_ins (
    id integer NOT NULL,
    bucket text NOT NULL,
    at timestamp without time zone NOT NULL
);
CREATE SEQUENCE failed_sign_ins_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE failed_sign_ins_id_seq OWNED BY failed_sign_ins.id;
CREATE TABLE invitations (
    token_hash text NOT NULL,
    is_admin boolean NOT NULL,
    expires_at timestamp without time zone NOT NULL
);
CREATE TABLE moved_marks (
    regrade_id integer NOT NULL,
    student_id integer NOT NULL,
    before double precision NOT NULL,
    after double precision NOT NULL
);
CREATE TABLE regrades (
    id integer NOT NULL,
    assignment_id integer NOT NULL,
    reason text NOT NULL,
    former_td json NOT NULL,
    at timestamp without time zone NOT NULL
);
CREATE SEQUENCE regrades_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE regrades_id_seq OWNED BY regrades.id;
CREATE TABLE secrets (
    name text NOT NULL,
    value text NOT NULL
);
CREATE TABLE students (
    id integer NOT NULL,
    classroom_id integer NOT NULL,
    roster_id text NOT NULL,
    first_name text NOT NULL,
    last_name text NOT NULL,
    roster_entry json NOT NULL,
    code text NOT NULL,
    session_key text NOT NULL
);
CREATE SEQUENCE students_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE students_id_seq OWNED BY students.id;
CREATE TABLE submissions (
    id integer NOT NULL,
    copy_id integer NOT NULL,
    fingerprint text NOT NULL,
    exercise_id text NOT NULL,
    lang text NOT NULL,
    answers json NOT NULL,
    verdicts json NOT NULL,
    at timestamp without time zone NOT NULL
);
CREATE SEQUENCE submissions_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE submissions_id_seq OWNED BY submissions.id;
CREATE TABLE teachers (
    id integer NOT NULL,
    email text NOT NULL,
    name text NOT NULL,
    password_hash text,
    is_admin boolean NOT NULL,
    timezone text NOT NULL,
    session_key text NOT NULL
);
CREATE SEQUENCE teachers_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE teachers_id_seq OWNED BY teachers.id;
CREATE TABLE uploads (
    id integer NOT NULL,
    teacher_id integer NOT NULL,
    exercise_id text NOT NULL,
    source json NOT NULL
);
CREATE SEQUENCE uploads_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE uploads_id_seq OWNED BY uploads.id;
ALTER TABLE ONLY assignments ALTER COLUMN id SET DEFAULT nextval('assignments_id_seq'::regclass);
ALTER TABLE ONLY classrooms ALTER COLUMN id SET DEFAULT nextval('classrooms_id_seq'::regclass);
ALTER TABLE ONLY copies ALTER COLUMN id SET DEFAULT nextval('copies_id_seq'::regclass);
ALTER TABLE ONLY failed_sign_ins ALTER COLUMN id SET DEFAULT nextval('failed_sign_ins_id_seq'::regclass);
ALTER TABLE ONLY regrades ALTER COLUMN id SET DEFAULT nextval('regrades_id_seq'::regclass);
ALTER TABLE ONLY students ALTER COLUMN id SET DEFAULT nextval('students_id_seq'::regclass);
ALTER TABLE ONLY submissions ALTER COLUMN id SET DEFAULT nextval('submissions_id_seq'::regclass);
ALTER TABLE ONLY teachers ALTER COLUMN id SET DEFAULT nextval('teachers_id_seq'::regclass);
ALTER TABLE ONLY uploads ALTER COLUMN id SET DEFAULT nextval('uploads_id_seq'::regclass);
INSERT INTO alembic_version VALUES ('0001');
INSERT INTO assignments VALUES (1, 1, 'Crate', 20, '{"version":1,"title":"Crate","items":[{"pick":1,"parts":[{"points":{"F":1.0,"P":1.0},"source":{"version":1,"id":"crate","family":"custom","files":{"crate.yaml":{"text":"version: 1\ntitle: Crate\nstatement: A crate is pulled along the floor.\nparameters: {m: 100 kg, f: 0.3, g: 10 m/s^2, V: 2 m/s}\nquestions:\n  - {id: F, ask: Find the force., answer: f*m*g, unit: N}\n  - {id: P, ask: Find the power., answer: F*V, unit: W}\n"}}}}]}],"school":"","class_name":"","date":"","lang":"fr","seed":"1","scale":20.0,"options":{"follow_through":0.5,"missing_unit":0.5,"tolerance":null}}', 'iJyh7ILJmyKBFWkv5oCFDsZD7O38I-Br', 'homework', 'closed', 3, 'Europe/Paris', NULL, NULL, NULL, '2026-12-20 01:59:01.195679');
INSERT INTO classrooms VALUES (1, 1, 'GMP 1', '');
INSERT INTO copies VALUES (1, 1, 1, '{"version":1,"exercises":[{"id":"crate","seed":"1/s1/crate","values":{"m":"100 kg","f":"0.3","g":"10 m/s²","V":"2 m/s"}}]}', '{"version":1,"exercises":{"crate":{"answers":{"F":{"text":"30 daN","lang":"fr","verdict":{"version":1,"status":"correct","score":1.0,"max_score":1.0,"code":"correct","data":{},"remarks":[],"mistake":null},"serial":1,"tried":["10f5afa7d904"],"outdated":false,"given":null,"comment":""},"P":{"text":"1,5 kW","lang":"fr","verdict":{"version":1,"status":"wrong_value","score":0.0,"max_score":1.0,"code":"wrong_value","data":{},"remarks":[],"mistake":null},"serial":1,"tried":["8868f01f9ba4"],"outdated":false,"given":null,"comment":""}},"score":1.0,"pending":0}}}', 1, 1, 2, 0, NULL, '', NULL);
INSERT INTO drafts VALUES (1, 'crate', 'P', '0,6 k', 1, '2026-12-20 01:59:01.892663');
INSERT INTO secrets VALUES ('cookies', 'a key for tests');
INSERT INTO students VALUES (1, 1, 's1', 'Zoé', 'Abel', '{"id":"s1","first_name":"Zoé","last_name":"Abel","email":"","id_number":"","lms_id":"","username":"","group":""}', 'AAAABBBBCCCC', 'H6ER6RrpM5fBj50lOOaGAHzfOXDxIDMr');
INSERT INTO submissions VALUES (1, 1, 'ef4614d2c2a4e924f8001b4cf20e6407', 'crate', 'fr', '{"F":"30 daN","P":"1,5 kW"}', '{"F":{"version":1,"status":"correct","score":1.0,"max_score":1.0,"code":"correct","data":{},"remarks":[],"mistake":null},"P":{"version":1,"status":"wrong_value","score":0.0,"max_score":1.0,"code":"wrong_value","data":{},"remarks":[],"mistake":null}}', '2026-12-20 01:59:01.813247');
INSERT INTO teachers VALUES (1, 'teacher@school.example', 'Ada', 'scrypt:32768:8:1$vL6ROt3zLaXc0mDj$3db280314a9d672eac63e044f2797f22e4d3c05c9b81751f45bc42c3235fda1178fdc05737f414e9fffc5398dad7f9f2d57e9ca3161c79c55679d701b63861c9', false, 'Europe/Paris', 'JYFK8sepo-a9QaXGsWFAqA562RsvPW-2');
SELECT pg_catalog.setval('assignments_id_seq', 1, true);
SELECT pg_catalog.setval('classrooms_id_seq', 1, true);
SELECT pg_catalog.setval('copies_id_seq', 1, true);
SELECT pg_catalog.setval('failed_sign_ins_id_seq', 1, false);
SELECT pg_catalog.setval('regrades_id_seq', 1, false);
SELECT pg_catalog.setval('students_id_seq', 1, true);
SELECT pg_catalog.setval('submissions_id_seq', 1, true);
SELECT pg_catalog.setval('teachers_id_seq', 1, true);
SELECT pg_catalog.setval('uploads_id_seq', 1, false);
ALTER TABLE ONLY alembic_version
    ADD CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num);
ALTER TABLE ONLY assignments
    ADD CONSTRAINT pk_assignments PRIMARY KEY (id);
ALTER TABLE ONLY classrooms
    ADD CONSTRAINT pk_classrooms PRIMARY KEY (id);
ALTER TABLE ONLY copies
    ADD CONSTRAINT pk_copies PRIMARY KEY (id);
ALTER TABLE ONLY drafts
    ADD CONSTRAINT pk_drafts PRIMARY KEY (copy_id, exercise_id, question_id);
ALTER TABLE ONLY failed_sign_ins
    ADD CONSTRAINT pk_failed_sign_ins PRIMARY KEY (id);
ALTER TABLE ONLY invitations
    ADD CONSTRAINT pk_invitations PRIMARY KEY (token_hash);
ALTER TABLE ONLY moved_marks
    ADD CONSTRAINT pk_moved_marks PRIMARY KEY (regrade_id, student_id);
ALTER TABLE ONLY regrades
    ADD CONSTRAINT pk_regrades PRIMARY KEY (id);
ALTER TABLE ONLY secrets
    ADD CONSTRAINT pk_secrets PRIMARY KEY (name);
ALTER TABLE ONLY students
    ADD CONSTRAINT pk_students PRIMARY KEY (id);
ALTER TABLE ONLY submissions
    ADD CONSTRAINT pk_submissions PRIMARY KEY (id);
ALTER TABLE ONLY teachers
    ADD CONSTRAINT pk_teachers PRIMARY KEY (id);
ALTER TABLE ONLY uploads
    ADD CONSTRAINT pk_uploads PRIMARY KEY (id);
ALTER TABLE ONLY copies
    ADD CONSTRAINT uq_copies_assignment_id_student_id UNIQUE (assignment_id, student_id);
ALTER TABLE ONLY students
    ADD CONSTRAINT uq_students_classroom_id_roster_id UNIQUE (classroom_id, roster_id);
ALTER TABLE ONLY students
    ADD CONSTRAINT uq_students_code UNIQUE (code);
ALTER TABLE ONLY students
    ADD CONSTRAINT uq_students_session_key UNIQUE (session_key);
ALTER TABLE ONLY submissions
    ADD CONSTRAINT uq_submissions_copy_id_fingerprint UNIQUE (copy_id, fingerprint);
ALTER TABLE ONLY teachers
    ADD CONSTRAINT uq_teachers_email UNIQUE (email);
ALTER TABLE ONLY teachers
    ADD CONSTRAINT uq_teachers_session_key UNIQUE (session_key);
ALTER TABLE ONLY uploads
    ADD CONSTRAINT uq_uploads_teacher_id_exercise_id UNIQUE (teacher_id, exercise_id);
CREATE INDEX ix_assignments_classroom_id ON assignments USING btree (classroom_id);
CREATE INDEX ix_classrooms_teacher_id ON classrooms USING btree (teacher_id);
CREATE INDEX ix_copies_student_id ON copies USING btree (student_id);
CREATE INDEX ix_failed_sign_ins_at ON failed_sign_ins USING btree (at);
CREATE INDEX ix_failed_sign_ins_bucket ON failed_sign_ins USING btree (bucket);
CREATE INDEX ix_moved_marks_student_id ON moved_marks USING btree (student_id);
CREATE INDEX ix_regrades_assignment_id ON regrades USING btree (assignment_id);
ALTER TABLE ONLY assignments
    ADD CONSTRAINT fk_assignments_classroom_id FOREIGN KEY (classroom_id) REFERENCES classrooms(id) ON DELETE CASCADE;
ALTER TABLE ONLY classrooms
    ADD CONSTRAINT fk_classrooms_teacher_id FOREIGN KEY (teacher_id) REFERENCES teachers(id) ON DELETE CASCADE;
ALTER TABLE ONLY copies
    ADD CONSTRAINT fk_copies_assignment_id FOREIGN KEY (assignment_id) REFERENCES assignments(id) ON DELETE CASCADE;
ALTER TABLE ONLY copies
    ADD CONSTRAINT fk_copies_student_id FOREIGN KEY (student_id) REFERENCES students(id) ON DELETE CASCADE;
ALTER TABLE ONLY drafts
    ADD CONSTRAINT fk_drafts_copy_id FOREIGN KEY (copy_id) REFERENCES copies(id) ON DELETE CASCADE;
ALTER TABLE ONLY moved_marks
    ADD CONSTRAINT fk_moved_marks_regrade_id FOREIGN KEY (regrade_id) REFERENCES regrades(id) ON DELETE CASCADE;
ALTER TABLE ONLY moved_marks
    ADD CONSTRAINT fk_moved_marks_student_id FOREIGN KEY (student_id) REFERENCES students(id) ON DELETE CASCADE;
ALTER TABLE ONLY regrades
    ADD CONSTRAINT fk_regrades_assignment_id FOREIGN KEY (assignment_id) REFERENCES assignments(id) ON DELETE CASCADE;
ALTER TABLE ONLY students
    ADD CONSTRAINT fk_students_classroom_id FOREIGN KEY (classroom_id) REFERENCES classrooms(id) ON DELETE CASCADE;
ALTER TABLE ONLY submissions
    ADD CONSTRAINT fk_submissions_copy_id FOREIGN KEY (copy_id) REFERENCES copies(id) ON DELETE CASCADE;
ALTER TABLE ONLY uploads
    ADD CONSTRAINT fk_uploads_teacher_id FOREIGN KEY (teacher_id) REFERENCES teachers(id) ON DELETE CASCADE;
