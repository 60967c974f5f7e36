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
    published_at timestamp without time zone,
    duration integer,
    weight double precision,
    counts_drafts boolean DEFAULT false NOT NULL,
    keeps_best boolean DEFAULT false NOT NULL,
    stopped_at timestamp without time zone,
    holds_back boolean DEFAULT true NOT NULL
);
CREATE SEQUENCE assignments_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE assignments_id_seq OWNED BY assignments.id;
CREATE TABLE class_exercises (
    classroom_id integer NOT NULL,
    exercise_id text NOT NULL,
    source json NOT NULL
);
CREATE TABLE classrooms (
    id integer NOT NULL,
    teacher_id integer NOT NULL,
    name text NOT NULL,
    school text NOT NULL,
    archived_at timestamp without time zone,
    missed_is_zero boolean DEFAULT false NOT NULL
);
CREATE SEQUENCE classrooms_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE classrooms_id_seq OWNED BY classrooms.id;
CREATE TABLE colleagues (
    classroom_id integer NOT NULL,
    teacher_id integer NOT NULL
);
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
    extended_to timestamp without time zone,
    started_at timestamp without time zone,
    kept_group text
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
CREATE TABLE exam_drafts (
    copy_id integer NOT NULL,
    exercise_id text NOT NULL,
    question_id text NOT NULL,
    text text NOT NULL,
    lang text NOT NULL,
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
CREATE TABLE group_dates (
    assignment_id integer NOT NULL,
    group_name text NOT NULL,
    opens_at timestamp without time zone,
    closes_at timestamp without time zone
);
CREATE TABLE invitations (
    token_hash text NOT NULL,
    is_admin boolean NOT NULL,
    expires_at timestamp without time zone NOT NULL
);
CREATE TABLE job_files (
    job_id integer NOT NULL,
    file integer NOT NULL,
    piece integer NOT NULL,
    data bytea NOT NULL
);
CREATE TABLE jobs (
    id integer NOT NULL,
    teacher_id integer NOT NULL,
    classroom_id integer,
    assignment_id integer,
    kind text NOT NULL,
    request json NOT NULL,
    state text NOT NULL,
    created_at timestamp without time zone NOT NULL,
    holder text,
    held_until timestamp without time zone,
    tries_left integer NOT NULL,
    progress json NOT NULL,
    result json NOT NULL,
    ended_at timestamp without time zone
);
CREATE SEQUENCE jobs_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE jobs_id_seq OWNED BY jobs.id;
CREATE TABLE lti_accounts (
    platform_id integer NOT NULL,
    subject text NOT NULL,
    teacher_id integer NOT NULL
);
CREATE TABLE lti_courses (
    id integer NOT NULL,
    platform_id integer NOT NULL,
    deployment text NOT NULL,
    context text NOT NULL,
    title text NOT NULL,
    roster_url text,
    columns_url text,
    scopes json DEFAULT '[]'::json NOT NULL,
    teachers json DEFAULT '[]'::json NOT NULL,
    teachers_read_at timestamp without time zone,
    starts_at timestamp without time zone,
    examined_at timestamp without time zone,
    reset_at timestamp without time zone,
    confirmed_at timestamp without time zone
);
CREATE SEQUENCE lti_courses_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE lti_courses_id_seq OWNED BY lti_courses.id;
CREATE TABLE lti_invitations (
    token_hash text NOT NULL,
    expires_at timestamp without time zone NOT NULL,
    other_origins text NOT NULL,
    allow_private boolean NOT NULL
);
CREATE TABLE lti_launches (
    nonce text NOT NULL,
    ticket text NOT NULL,
    platform_id integer NOT NULL,
    claims json NOT NULL,
    at timestamp without time zone NOT NULL
);
CREATE TABLE lti_links (
    id integer NOT NULL,
    course_id integer NOT NULL,
    resource text NOT NULL,
    assignment_id integer,
    offer_key text NOT NULL,
    title text NOT NULL,
    column_url text,
    columns_url text,
    lease text,
    leased_until timestamp without time zone,
    resume_at timestamp without time zone,
    failures integer NOT NULL,
    problem text NOT NULL,
    detail text NOT NULL,
    had_td boolean DEFAULT true NOT NULL,
    is_shown boolean DEFAULT true NOT NULL,
    classroom_id integer
);
CREATE SEQUENCE lti_links_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE lti_links_id_seq OWNED BY lti_links.id;
CREATE TABLE lti_members (
    id integer NOT NULL,
    course_id integer NOT NULL,
    classroom_id integer NOT NULL,
    subject text NOT NULL,
    entry json NOT NULL,
    student_id integer
);
CREATE SEQUENCE lti_members_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE lti_members_id_seq OWNED BY lti_members.id;
CREATE TABLE lti_offers (
    key text NOT NULL,
    course_id integer NOT NULL,
    assignment_id integer NOT NULL,
    made_at timestamp without time zone,
    check_at timestamp without time zone
);
CREATE TABLE lti_platforms (
    id integer NOT NULL,
    issuer text NOT NULL,
    client_id text NOT NULL,
    deployments text NOT NULL,
    login_url text NOT NULL,
    token_url text NOT NULL,
    keys_url text NOT NULL,
    other_origins text NOT NULL,
    allow_private boolean NOT NULL,
    keys json NOT NULL,
    keys_checked_at timestamp without time zone
);
CREATE SEQUENCE lti_platforms_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE lti_platforms_id_seq OWNED BY lti_platforms.id;
CREATE TABLE lti_scores (
    link_id integer NOT NULL,
    member_id integer NOT NULL,
    revision integer NOT NULL,
    due_at timestamp without time zone,
    failures integer NOT NULL,
    problem text NOT NULL,
    detail text NOT NULL,
    sent_mark double precision,
    sent_scale double precision,
    sent_at timestamp without time zone,
    delivered boolean NOT NULL,
    is_stale boolean DEFAULT false NOT NULL,
    is_submitted boolean DEFAULT false NOT NULL
);
CREATE TABLE moved_marks (
    regrade_id integer NOT NULL,
    student_id integer NOT NULL,
    before double precision,
    after double precision
);
CREATE TABLE password_resets (
    teacher_id integer NOT NULL,
    token_hash text NOT NULL,
    expires_at timestamp without time zone NOT NULL
);
CREATE TABLE previews (
    assignment_id integer NOT NULL,
    teacher_id integer NOT NULL,
    td_key text NOT NULL,
    seed text NOT NULL,
    progress json NOT NULL,
    drafts json NOT NULL,
    started_at timestamp without time zone,
    closed_at timestamp without time zone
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
CREATE TABLE scan_decisions (
    copy_id integer NOT NULL,
    exercise_id text NOT NULL,
    question_id text NOT NULL,
    code text NOT NULL,
    judgement text NOT NULL,
    text text NOT NULL,
    mistake text NOT NULL,
    points double precision
);
CREATE TABLE scan_readings (
    scan_id integer NOT NULL,
    exercise_id text NOT NULL,
    question_id text NOT NULL,
    text text NOT NULL,
    state text NOT NULL,
    doubt text,
    crop text NOT NULL
);
CREATE TABLE scans (
    id integer NOT NULL,
    assignment_id integer NOT NULL,
    copy_id integer,
    file text NOT NULL,
    number integer NOT NULL,
    digest text NOT NULL,
    status text NOT NULL,
    code text,
    picture text NOT NULL,
    placed_picture text
);
CREATE SEQUENCE scans_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE scans_id_seq OWNED BY scans.id;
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
    session_key text NOT NULL,
    group_name text DEFAULT ''::text NOT NULL,
    extra_time integer DEFAULT 0 NOT NULL,
    withdrawn_at timestamp without time zone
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
CREATE TABLE typed_answers (
    copy_id integer NOT NULL,
    exercise_id text NOT NULL,
    question_id text NOT NULL,
    text text,
    points double precision
);
CREATE TABLE unsaved_exercises (
    teacher_id integer NOT NULL,
    place integer NOT NULL,
    exercise_id text NOT NULL,
    base text NOT NULL,
    source json NOT NULL
);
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
ALTER TABLE ONLY jobs ALTER COLUMN id SET DEFAULT nextval('jobs_id_seq'::regclass);
ALTER TABLE ONLY lti_courses ALTER COLUMN id SET DEFAULT nextval('lti_courses_id_seq'::regclass);
ALTER TABLE ONLY lti_links ALTER COLUMN id SET DEFAULT nextval('lti_links_id_seq'::regclass);
ALTER TABLE ONLY lti_members ALTER COLUMN id SET DEFAULT nextval('lti_members_id_seq'::regclass);
ALTER TABLE ONLY lti_platforms ALTER COLUMN id SET DEFAULT nextval('lti_platforms_id_seq'::regclass);
ALTER TABLE ONLY regrades ALTER COLUMN id SET DEFAULT nextval('regrades_id_seq'::regclass);
ALTER TABLE ONLY scans ALTER COLUMN id SET DEFAULT nextval('scans_id_seq'::regclass);
ALTER TABLE ONLY students ALTER COLUMN id SET DEFAULT nextval('students_id_seq'::regclass);
ALTER TABLE ONLY submissions ALTER COLUMN id SET DEFAULT nextval('submissions_id_seq'::regclass);
ALTER TABLE ONLY teachers ALTER COLUMN id SET DEFAULT nextval('teachers_id_seq'::regclass);
ALTER TABLE ONLY uploads ALTER COLUMN id SET DEFAULT nextval('uploads_id_seq'::regclass);
INSERT INTO alembic_version VALUES ('0009');
INSERT INTO assignments VALUES (1, 1, 'Crate', 20, '{"version":1,"title":"Crate","items":[{"pick":1,"parts":[{"points":{"F":1.0,"P":1.0},"source":{"version":1,"id":"crate","family":"custom","files":{"crate.yaml":{"text":"version: 1\ntitle: Crate\nstatement: A crate is pulled along the floor.\nparameters: {m: 100 kg, f: 0.3, g: 10 m/s^2, V: 2 m/s}\nquestions:\n  - {id: F, ask: Find the force., answer: f*m*g, unit: N}\n  - {id: P, ask: Find the power., answer: F*V, unit: W}\n"}}}}]}],"school":"","class_name":"","date":"","lang":"fr","seed":"1","scale":20.0,"options":{"follow_through":0.5,"missing_unit":0.5,"tolerance":null}}', 'WX74LuVXdVYKDdwBUidQv4G06x7KVNep', 'homework', 'closed', 3, 'Europe/Paris', NULL, NULL, NULL, '2026-12-21 04:45:57.67546', NULL, NULL, true, true, NULL, true);
INSERT INTO classrooms VALUES (1, 1, 'GMP 1', '', NULL, false);
INSERT INTO copies VALUES (1, 1, 1, '{"version":1,"exercises":[{"id":"crate","seed":"1/s1/crate","values":{"m":"100 kg","f":"0.3","g":"10 m/s²","V":"2 m/s"}}]}', '{"version":1,"exercises":{"crate":{"answers":{"F":{"text":"30 daN","lang":"fr","verdict":{"version":1,"status":"correct","score":1.0,"max_score":1.0,"code":"correct","data":{},"remarks":[],"mistake":null},"serial":1,"tried":["10f5afa7d904"],"outdated":false,"given":null,"comment":""},"P":{"text":"1,5 kW","lang":"fr","verdict":{"version":1,"status":"wrong_value","score":0.0,"max_score":1.0,"code":"wrong_value","data":{},"remarks":[],"mistake":null},"serial":1,"tried":["8868f01f9ba4"],"outdated":false,"given":null,"comment":""}},"score":1.0,"pending":0}}}', 1, 1, 2, 0, NULL, '', NULL, NULL, NULL);
INSERT INTO drafts VALUES (1, 'crate', 'P', '0,6 k', 1, '2026-12-21 04:45:57.866089');
INSERT INTO lti_courses VALUES (1, 1, '1', '1', 'Mechanics', NULL, NULL, '[]', '[]', NULL, NULL, NULL, NULL, NULL);
INSERT INTO lti_links VALUES (1, 1, '1', 1, '1', '', NULL, NULL, NULL, NULL, NULL, 0, '', '', true, false, 1);
INSERT INTO lti_members VALUES (1, 1, 1, '1', '{"id":"s1","first_name":"Zoé","last_name":"Abel","email":"","id_number":"","lms_id":"","username":"","group":""}', 1);
INSERT INTO lti_platforms VALUES (1, 'https://127.0.0.1', '1', '1', 'https://127.0.0.1', 'https://127.0.0.1', 'https://127.0.0.1', '', false, '{}', NULL);
INSERT INTO lti_scores VALUES (1, 1, 0, '2026-12-21 04:45:57.854037', 0, '', '', NULL, NULL, NULL, false, false, false);
INSERT INTO secrets VALUES ('cookies', 'a key for tests');
INSERT INTO students VALUES (1, 1, 's1', 'Zoé', 'Abel', '{"id":"s1","first_name":"Zoé","last_name":"Abel","email":"","id_number":"","lms_id":"","username":"","group":""}', 'AAAABBBBCCCC', '-A_wakytkBQoCZlpNgl_JUxYGGYXiHQU', '', 0, NULL);
INSERT INTO submissions VALUES (1, 1, '30ef59281c07a272095d130ec766644e', 'crate', 'fr', '{"F":"30 daN","P":"1,5 kW"}', '{"F":{"version":1,"status":"correct","score":1.0,"max_score":1.0,"code":"correct","data":{},"remarks":[],"mistake":null},"P":{"version":1,"status":"wrong_value","score":0.0,"max_score":1.0,"code":"wrong_value","data":{},"remarks":[],"mistake":null}}', '2026-12-21 04:45:57.810218');
INSERT INTO teachers VALUES (1, 'teacher@school.example', 'Ada', 'scrypt:32768:8:1$BNsoS25IHSK9UIPK$0545ca0d717fb1b2f926efc1db5828900d039d32a0e91c37f4c0ece5f5224069e130065d76585e9f2c62a0e0907e8256f7ed2ddeee1f1806e2989798cb8aa26b', false, 'Europe/Paris', '36i7nN69aDxcLPgzyfDjSDdYkb9Ws2Ky');
SELECT pg_catalog.setval('assignments_id_seq', 1, true);
SELECT pg_catalog.setval('classrooms_id_seq', 1, true);
SELECT pg_catalog.setval('copies_id_seq', 1, true);
SELECT pg_catalog.setval('failed_sign_ins_id_seq', 1, false);
SELECT pg_catalog.setval('jobs_id_seq', 1, false);
SELECT pg_catalog.setval('lti_courses_id_seq', 1, true);
SELECT pg_catalog.setval('lti_links_id_seq', 1, true);
SELECT pg_catalog.setval('lti_members_id_seq', 1, true);
SELECT pg_catalog.setval('lti_platforms_id_seq', 1, true);
SELECT pg_catalog.setval('regrades_id_seq', 1, false);
SELECT pg_catalog.setval('scans_id_seq', 1, false);
SELECT pg_catalog.setval('students_id_seq', 1, true);
SELECT pg_catalog.setval('submissions_id_seq', 1, true);
SELECT pg_catalog.setval('teachers_id_seq', 1, true);
SELECT pg_catalog.setval('uploads_id_seq', 1, false);
ALTER TABLE ONLY alembic_version
    ADD CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num);
ALTER TABLE ONLY assignments
    ADD CONSTRAINT pk_assignments PRIMARY KEY (id);
ALTER TABLE ONLY class_exercises
    ADD CONSTRAINT pk_class_exercises PRIMARY KEY (classroom_id, exercise_id);
ALTER TABLE ONLY classrooms
    ADD CONSTRAINT pk_classrooms PRIMARY KEY (id);
ALTER TABLE ONLY colleagues
    ADD CONSTRAINT pk_colleagues PRIMARY KEY (classroom_id, teacher_id);
ALTER TABLE ONLY copies
    ADD CONSTRAINT pk_copies PRIMARY KEY (id);
ALTER TABLE ONLY drafts
    ADD CONSTRAINT pk_drafts PRIMARY KEY (copy_id, exercise_id, question_id);
ALTER TABLE ONLY exam_drafts
    ADD CONSTRAINT pk_exam_drafts PRIMARY KEY (copy_id, exercise_id, question_id);
ALTER TABLE ONLY failed_sign_ins
    ADD CONSTRAINT pk_failed_sign_ins PRIMARY KEY (id);
ALTER TABLE ONLY group_dates
    ADD CONSTRAINT pk_group_dates PRIMARY KEY (assignment_id, group_name);
ALTER TABLE ONLY invitations
    ADD CONSTRAINT pk_invitations PRIMARY KEY (token_hash);
ALTER TABLE ONLY job_files
    ADD CONSTRAINT pk_job_files PRIMARY KEY (job_id, file, piece);
ALTER TABLE ONLY jobs
    ADD CONSTRAINT pk_jobs PRIMARY KEY (id);
ALTER TABLE ONLY lti_accounts
    ADD CONSTRAINT pk_lti_accounts PRIMARY KEY (platform_id, subject);
ALTER TABLE ONLY lti_courses
    ADD CONSTRAINT pk_lti_courses PRIMARY KEY (id);
ALTER TABLE ONLY lti_invitations
    ADD CONSTRAINT pk_lti_invitations PRIMARY KEY (token_hash);
ALTER TABLE ONLY lti_launches
    ADD CONSTRAINT pk_lti_launches PRIMARY KEY (nonce);
ALTER TABLE ONLY lti_links
    ADD CONSTRAINT pk_lti_links PRIMARY KEY (id);
ALTER TABLE ONLY lti_members
    ADD CONSTRAINT pk_lti_members PRIMARY KEY (id);
ALTER TABLE ONLY lti_offers
    ADD CONSTRAINT pk_lti_offers PRIMARY KEY (key, course_id);
ALTER TABLE ONLY lti_platforms
    ADD CONSTRAINT pk_lti_platforms PRIMARY KEY (id);
ALTER TABLE ONLY lti_scores
    ADD CONSTRAINT pk_lti_scores PRIMARY KEY (link_id, member_id);
ALTER TABLE ONLY moved_marks
    ADD CONSTRAINT pk_moved_marks PRIMARY KEY (regrade_id, student_id);
ALTER TABLE ONLY password_resets
    ADD CONSTRAINT pk_password_resets PRIMARY KEY (teacher_id);
ALTER TABLE ONLY previews
    ADD CONSTRAINT pk_previews PRIMARY KEY (assignment_id, teacher_id);
ALTER TABLE ONLY regrades
    ADD CONSTRAINT pk_regrades PRIMARY KEY (id);
ALTER TABLE ONLY scan_decisions
    ADD CONSTRAINT pk_scan_decisions PRIMARY KEY (copy_id, exercise_id, question_id);
ALTER TABLE ONLY scan_readings
    ADD CONSTRAINT pk_scan_readings PRIMARY KEY (scan_id, exercise_id, question_id);
ALTER TABLE ONLY scans
    ADD CONSTRAINT pk_scans PRIMARY KEY (id);
ALTER TABLE ONLY secrets
    ADD CONSTRAINT pk_secrets PRIMARY KEY (name);
ALTER TABLE ONLY students
    ADD CONSTRAINT pk_students PRIMARY KEY (id);
ALTER TABLE ONLY submissions
    ADD CONSTRAINT pk_submissions PRIMARY KEY (id);
ALTER TABLE ONLY teachers
    ADD CONSTRAINT pk_teachers PRIMARY KEY (id);
ALTER TABLE ONLY typed_answers
    ADD CONSTRAINT pk_typed_answers PRIMARY KEY (copy_id, exercise_id, question_id);
ALTER TABLE ONLY unsaved_exercises
    ADD CONSTRAINT pk_unsaved_exercises PRIMARY KEY (teacher_id, place, exercise_id);
ALTER TABLE ONLY uploads
    ADD CONSTRAINT pk_uploads PRIMARY KEY (id);
ALTER TABLE ONLY copies
    ADD CONSTRAINT uq_copies_assignment_id_student_id UNIQUE (assignment_id, student_id);
ALTER TABLE ONLY lti_courses
    ADD CONSTRAINT uq_lti_courses_platform_id_deployment_context UNIQUE (platform_id, deployment, context);
ALTER TABLE ONLY lti_launches
    ADD CONSTRAINT uq_lti_launches_ticket UNIQUE (ticket);
ALTER TABLE ONLY lti_links
    ADD CONSTRAINT uq_lti_links_course_id_resource UNIQUE (course_id, resource);
ALTER TABLE ONLY lti_members
    ADD CONSTRAINT uq_lti_members_course_id_classroom_id_subject UNIQUE (course_id, classroom_id, subject);
ALTER TABLE ONLY lti_members
    ADD CONSTRAINT uq_lti_members_student_id_course_id UNIQUE (student_id, course_id);
ALTER TABLE ONLY lti_platforms
    ADD CONSTRAINT uq_lti_platforms_issuer_client_id UNIQUE (issuer, client_id);
ALTER TABLE ONLY scans
    ADD CONSTRAINT uq_scans_assignment_id_digest_file_number UNIQUE (assignment_id, digest, file, number);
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
CREATE INDEX ix_colleagues_teacher_id ON colleagues USING btree (teacher_id);
CREATE INDEX ix_copies_student_id ON copies USING btree (student_id);
CREATE INDEX ix_failed_sign_ins_at ON failed_sign_ins USING btree (at);
CREATE INDEX ix_failed_sign_ins_bucket ON failed_sign_ins USING btree (bucket);
CREATE INDEX ix_jobs_assignment_id ON jobs USING btree (assignment_id);
CREATE INDEX ix_jobs_classroom_id ON jobs USING btree (classroom_id);
CREATE INDEX ix_jobs_teacher_id ON jobs USING btree (teacher_id);
CREATE INDEX ix_lti_launches_at ON lti_launches USING btree (at);
CREATE INDEX ix_lti_links_assignment_id ON lti_links USING btree (assignment_id);
CREATE INDEX ix_lti_offers_assignment_id ON lti_offers USING btree (assignment_id);
CREATE INDEX ix_lti_offers_check_at ON lti_offers USING btree (check_at);
CREATE INDEX ix_lti_scores_due_at ON lti_scores USING btree (due_at);
CREATE INDEX ix_lti_scores_member_id ON lti_scores USING btree (member_id);
CREATE INDEX ix_moved_marks_student_id ON moved_marks USING btree (student_id);
CREATE INDEX ix_regrades_assignment_id ON regrades USING btree (assignment_id);
CREATE INDEX ix_scans_copy_id ON scans USING btree (copy_id);
ALTER TABLE ONLY assignments
    ADD CONSTRAINT fk_assignments_classroom_id FOREIGN KEY (classroom_id) REFERENCES classrooms(id) ON DELETE CASCADE;
ALTER TABLE ONLY class_exercises
    ADD CONSTRAINT fk_class_exercises_classroom_id FOREIGN KEY (classroom_id) REFERENCES classrooms(id) ON DELETE CASCADE;
ALTER TABLE ONLY classrooms
    ADD CONSTRAINT fk_classrooms_teacher_id FOREIGN KEY (teacher_id) REFERENCES teachers(id) ON DELETE CASCADE;
ALTER TABLE ONLY colleagues
    ADD CONSTRAINT fk_colleagues_classroom_id FOREIGN KEY (classroom_id) REFERENCES classrooms(id) ON DELETE CASCADE;
ALTER TABLE ONLY colleagues
    ADD CONSTRAINT fk_colleagues_teacher_id FOREIGN KEY (teacher_id) REFERENCES teachers(id) ON DELETE CASCADE;
ALTER TABLE ONLY copies
    ADD CONSTRAINT fk_copies_assignment_id FOREIGN KEY (assignment_id) REFERENCES assignments(id) ON DELETE CASCADE;
ALTER TABLE ONLY copies
    ADD CONSTRAINT fk_copies_student_id FOREIGN KEY (student_id) REFERENCES students(id) ON DELETE CASCADE;
ALTER TABLE ONLY drafts
    ADD CONSTRAINT fk_drafts_copy_id FOREIGN KEY (copy_id) REFERENCES copies(id) ON DELETE CASCADE;
ALTER TABLE ONLY exam_drafts
    ADD CONSTRAINT fk_exam_drafts_copy_id FOREIGN KEY (copy_id) REFERENCES copies(id) ON DELETE CASCADE;
ALTER TABLE ONLY group_dates
    ADD CONSTRAINT fk_group_dates_assignment_id FOREIGN KEY (assignment_id) REFERENCES assignments(id) ON DELETE CASCADE;
ALTER TABLE ONLY job_files
    ADD CONSTRAINT fk_job_files_job_id FOREIGN KEY (job_id) REFERENCES jobs(id) ON DELETE CASCADE;
ALTER TABLE ONLY jobs
    ADD CONSTRAINT fk_jobs_assignment_id FOREIGN KEY (assignment_id) REFERENCES assignments(id) ON DELETE CASCADE;
ALTER TABLE ONLY jobs
    ADD CONSTRAINT fk_jobs_classroom_id FOREIGN KEY (classroom_id) REFERENCES classrooms(id) ON DELETE CASCADE;
ALTER TABLE ONLY jobs
    ADD CONSTRAINT fk_jobs_teacher_id FOREIGN KEY (teacher_id) REFERENCES teachers(id) ON DELETE CASCADE;
ALTER TABLE ONLY lti_accounts
    ADD CONSTRAINT fk_lti_accounts_platform_id FOREIGN KEY (platform_id) REFERENCES lti_platforms(id) ON DELETE CASCADE;
ALTER TABLE ONLY lti_accounts
    ADD CONSTRAINT fk_lti_accounts_teacher_id FOREIGN KEY (teacher_id) REFERENCES teachers(id) ON DELETE CASCADE;
ALTER TABLE ONLY lti_courses
    ADD CONSTRAINT fk_lti_courses_platform_id FOREIGN KEY (platform_id) REFERENCES lti_platforms(id) ON DELETE CASCADE;
ALTER TABLE ONLY lti_launches
    ADD CONSTRAINT fk_lti_launches_platform_id FOREIGN KEY (platform_id) REFERENCES lti_platforms(id) ON DELETE CASCADE;
ALTER TABLE ONLY lti_links
    ADD CONSTRAINT fk_lti_links_assignment_id FOREIGN KEY (assignment_id) REFERENCES assignments(id) ON DELETE SET NULL;
ALTER TABLE ONLY lti_links
    ADD CONSTRAINT fk_lti_links_classroom_id FOREIGN KEY (classroom_id) REFERENCES classrooms(id) ON DELETE CASCADE;
ALTER TABLE ONLY lti_links
    ADD CONSTRAINT fk_lti_links_course_id FOREIGN KEY (course_id) REFERENCES lti_courses(id) ON DELETE CASCADE;
ALTER TABLE ONLY lti_members
    ADD CONSTRAINT fk_lti_members_classroom_id FOREIGN KEY (classroom_id) REFERENCES classrooms(id) ON DELETE CASCADE;
ALTER TABLE ONLY lti_members
    ADD CONSTRAINT fk_lti_members_course_id FOREIGN KEY (course_id) REFERENCES lti_courses(id) ON DELETE CASCADE;
ALTER TABLE ONLY lti_members
    ADD CONSTRAINT fk_lti_members_student_id FOREIGN KEY (student_id) REFERENCES students(id) ON DELETE CASCADE;
ALTER TABLE ONLY lti_offers
    ADD CONSTRAINT fk_lti_offers_assignment_id FOREIGN KEY (assignment_id) REFERENCES assignments(id) ON DELETE CASCADE;
ALTER TABLE ONLY lti_offers
    ADD CONSTRAINT fk_lti_offers_course_id FOREIGN KEY (course_id) REFERENCES lti_courses(id) ON DELETE CASCADE;
ALTER TABLE ONLY lti_scores
    ADD CONSTRAINT fk_lti_scores_link_id FOREIGN KEY (link_id) REFERENCES lti_links(id) ON DELETE CASCADE;
ALTER TABLE ONLY lti_scores
    ADD CONSTRAINT fk_lti_scores_member_id FOREIGN KEY (member_id) REFERENCES lti_members(id) ON DELETE CASCADE;
ALTER TABLE ONLY moved_marks
    ADD CONSTRAINT fk_moved_marks_regrade_id FOREIGN KEY (regrade_id) REFERENCES regrades(id) ON DELETE CASCADE;
ALTER TABLE ONLY moved_marks
    ADD CONSTRAINT fk_moved_marks_student_id FOREIGN KEY (student_id) REFERENCES students(id) ON DELETE CASCADE;
ALTER TABLE ONLY password_resets
    ADD CONSTRAINT fk_password_resets_teacher_id FOREIGN KEY (teacher_id) REFERENCES teachers(id) ON DELETE CASCADE;
ALTER TABLE ONLY previews
    ADD CONSTRAINT fk_previews_assignment_id FOREIGN KEY (assignment_id) REFERENCES assignments(id) ON DELETE CASCADE;
ALTER TABLE ONLY previews
    ADD CONSTRAINT fk_previews_teacher_id FOREIGN KEY (teacher_id) REFERENCES teachers(id) ON DELETE CASCADE;
ALTER TABLE ONLY regrades
    ADD CONSTRAINT fk_regrades_assignment_id FOREIGN KEY (assignment_id) REFERENCES assignments(id) ON DELETE CASCADE;
ALTER TABLE ONLY scan_decisions
    ADD CONSTRAINT fk_scan_decisions_copy_id FOREIGN KEY (copy_id) REFERENCES copies(id) ON DELETE CASCADE;
ALTER TABLE ONLY scan_readings
    ADD CONSTRAINT fk_scan_readings_scan_id FOREIGN KEY (scan_id) REFERENCES scans(id) ON DELETE CASCADE;
ALTER TABLE ONLY scans
    ADD CONSTRAINT fk_scans_assignment_id FOREIGN KEY (assignment_id) REFERENCES assignments(id) ON DELETE CASCADE;
ALTER TABLE ONLY scans
    ADD CONSTRAINT fk_scans_copy_id FOREIGN KEY (copy_id) REFERENCES copies(id) ON DELETE CASCADE;
ALTER TABLE ONLY students
    ADD CONSTRAINT fk_students_classroom_id FOREIGN KEY (classroom_id) REFERENCES classrooms(id) ON DELETE CASCADE;
ALTER TABLE ONLY submissions
    ADD CONSTRAINT fk_submissions_copy_id FOREIGN KEY (copy_id) REFERENCES copies(id) ON DELETE CASCADE;
ALTER TABLE ONLY typed_answers
    ADD CONSTRAINT fk_typed_answers_copy_id FOREIGN KEY (copy_id) REFERENCES copies(id) ON DELETE CASCADE;
ALTER TABLE ONLY unsaved_exercises
    ADD CONSTRAINT fk_unsaved_exercises_teacher_id FOREIGN KEY (teacher_id) REFERENCES teachers(id) ON DELETE CASCADE;
ALTER TABLE ONLY uploads
    ADD CONSTRAINT fk_uploads_teacher_id FOREIGN KEY (teacher_id) REFERENCES teachers(id) ON DELETE CASCADE;
