-- {"invite": "95927adde1bed4159dc89778", "token": "00394a5196a07c7035d3af71223f74576f33f6bcacdc0a17", "assignment": 13, "colleague": "67440f5ce7e133c7207d93b499fba0fc890c571dadfbb79d"}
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
INSERT INTO public.accounts VALUES (1, 'Editor', 'editor', '$argon2id$v=19$m=65536,t=3,p=4$YE8poy97IP5DBcBhws11+g$TBQwCUCuati2MNAP+Roztr1n76uItBpaXQyCVUHUB0A', NULL, NULL);
INSERT INTO public.actions VALUES (1, 1, 1798603478.3147323, 'Fewbest', 'Made the campaign, with 6 items');
INSERT INTO public.actions VALUES (2, 1, 1798603478.3220034, 'Fewbest', 'Started');
INSERT INTO public.actions VALUES (3, 1, 1798603478.5182395, 'Fewbest', 'Made 1 personal link for workers');
INSERT INTO public.actions VALUES (4, 1, 1798603479.2812972, 'Fewbest', 'Made payout 1');
INSERT INTO public.actions VALUES (5, 2, 1798603479.3058357, 'Fewbest', 'Made the campaign, with 12 items');
INSERT INTO public.actions VALUES (6, 2, 1798603479.313701, 'Fewbest', 'Started');
INSERT INTO public.actions VALUES (7, 3, 1798603480.9571881, 'Fewbest', 'Made the campaign, with 12 items');
INSERT INTO public.actions VALUES (8, 3, 1798603480.9657576, 'Fewbest', 'Started');
INSERT INTO public.actions VALUES (9, 4, 1798603483.0618064, 'Fewbest', 'Made the campaign, with 12 items');
INSERT INTO public.actions VALUES (10, 4, 1798603483.071095, 'Fewbest', 'Started');
INSERT INTO public.actions VALUES (11, 4, 1798603483.759512, 'Fewbest', 'Saved the model reader at 127.0.0.1:1');
INSERT INTO public.actions VALUES (12, 4, 1798603483.8236814, 'Fewbest', 'Made an invitation for one editor');
INSERT INTO public.actions VALUES (13, 4, 1798603484.2439268, 'Editor', 'Joined the team as editor');
INSERT INTO public.alembic_version VALUES ('0003');
INSERT INTO public.answers VALUES (1, 1, 1, 1, 1, 1, 3, 1798603478.6136682, 0.02395486831665039, NULL, NULL);
INSERT INTO public.answers VALUES (1, 2, 2, 1, 2, 1, 4, 1798603478.6582546, 0.02491617202758789, NULL, NULL);
INSERT INTO public.answers VALUES (1, 3, 3, 1, 3, 1, 4, 1798603478.6959755, 0.018183231353759766, NULL, NULL);
INSERT INTO public.answers VALUES (1, 4, 4, 1, 4, 1, 3, 1798603478.7373652, 0.01888561248779297, NULL, NULL);
INSERT INTO public.answers VALUES (1, 5, 5, 1, 5, 1, 7, 1798603478.759413, 0.00903773307800293, NULL, NULL);
INSERT INTO public.answers VALUES (1, 6, 6, 1, 9, 1, 2, 1798603478.785996, 0.010592222213745117, NULL, NULL);
INSERT INTO public.answers VALUES (1, 7, 7, 1, 6, 1, 3, 1798603478.8421547, 0.03713202476501465, NULL, NULL);
INSERT INTO public.answers VALUES (1, 8, 8, 1, 7, 1, 7, 1798603478.898594, 0.021661043167114258, NULL, NULL);
INSERT INTO public.answers VALUES (1, 9, 9, 1, 8, 1, 3, 1798603478.9502726, 0.02350163459777832, NULL, NULL);
INSERT INTO public.answers VALUES (1, 10, 10, 1, 10, 2, 7, 1798603479.1770334, 0.025152921676635742, NULL, NULL);
INSERT INTO public.answers VALUES (1, 11, 11, 1, 11, 2, 7, 1798603479.2000878, 0.012128114700317383, NULL, NULL);
INSERT INTO public.answers VALUES (1, 12, 12, 1, 12, 2, 7, 1798603479.2298026, 0.023373842239379883, NULL, NULL);
INSERT INTO public.answers VALUES (2, 1, 1, 1, 1, 1, 4, 1798603479.4085054, 0.00951075553894043, NULL, NULL);
INSERT INTO public.answers VALUES (2, 2, 2, 1, 2, 1, 7, 1798603479.4341896, 0.0066831111907958984, NULL, NULL);
INSERT INTO public.answers VALUES (2, 3, 3, 1, 3, 1, 6, 1798603479.4681923, 0.009137630462646484, NULL, NULL);
INSERT INTO public.answers VALUES (2, 4, 4, 1, 4, 1, 1, 1798603479.5287817, 0.031717777252197266, NULL, NULL);
INSERT INTO public.answers VALUES (2, 5, 5, 1, 5, 1, 8, 1798603479.549936, 0.008556365966796875, NULL, NULL);
INSERT INTO public.answers VALUES (2, 6, 6, 1, 6, 1, 9, 1798603479.564232, 0.006513833999633789, NULL, NULL);
INSERT INTO public.answers VALUES (2, 7, 7, 1, 7, 1, 6, 1798603479.5742843, 0.004518747329711914, NULL, NULL);
INSERT INTO public.answers VALUES (2, 8, 8, 1, 8, 1, 6, 1798603479.5859861, 0.0058252811431884766, NULL, NULL);
INSERT INTO public.answers VALUES (2, 9, 9, 1, 9, 1, 7, 1798603479.5970538, 0.0057675838470458984, NULL, NULL);
INSERT INTO public.answers VALUES (2, 10, 10, 1, 10, 1, 7, 1798603479.6059282, 0.004116535186767578, NULL, NULL);
INSERT INTO public.answers VALUES (2, 11, 11, 1, 11, 1, 6, 1798603479.6194007, 0.00478363037109375, NULL, NULL);
INSERT INTO public.answers VALUES (2, 12, 12, 1, 12, 1, 3, 1798603479.640788, 0.016041040420532227, NULL, NULL);
INSERT INTO public.answers VALUES (2, 13, 13, 1, 13, 2, 9, 1798603479.7993152, 0.009000539779663086, NULL, NULL);
INSERT INTO public.answers VALUES (2, 14, 14, 1, 14, 2, 8, 1798603479.8177423, 0.006086826324462891, NULL, NULL);
INSERT INTO public.answers VALUES (2, 15, 15, 1, 15, 2, 6, 1798603479.832188, 0.00928807258605957, NULL, NULL);
INSERT INTO public.answers VALUES (2, 16, 16, 1, 17, 2, 7, 1798603479.8485434, 0.010884761810302734, NULL, NULL);
INSERT INTO public.answers VALUES (2, 17, 17, 1, 18, 2, 6, 1798603479.8609276, 0.006472349166870117, NULL, NULL);
INSERT INTO public.answers VALUES (2, 18, 18, 1, 19, 2, 3, 1798603479.8817165, 0.009351253509521484, NULL, NULL);
INSERT INTO public.answers VALUES (2, 19, 19, 1, 21, 2, 5, 1798603479.899732, 0.009603500366210938, NULL, NULL);
INSERT INTO public.answers VALUES (2, 20, 20, 1, 22, 2, 9, 1798603479.9347892, 0.0298917293548584, NULL, NULL);
INSERT INTO public.answers VALUES (2, 21, 21, 1, 24, 2, 9, 1798603479.9800787, 0.017293691635131836, NULL, NULL);
INSERT INTO public.answers VALUES (2, 22, 22, 1, 16, 2, 6, 1798603480.041889, 0.027739286422729492, NULL, NULL);
INSERT INTO public.answers VALUES (2, 23, 23, 1, 20, 2, 6, 1798603480.0745146, 0.012957334518432617, NULL, NULL);
INSERT INTO public.answers VALUES (2, 24, 24, 1, 23, 2, 6, 1798603480.0957055, 0.014853715896606445, NULL, NULL);
INSERT INTO public.answers VALUES (2, 25, 25, 1, 25, 3, 3, 1798603480.2688215, 0.006545066833496094, NULL, NULL);
INSERT INTO public.answers VALUES (2, 26, 26, 1, 26, 3, 6, 1798603480.3156133, 0.04099273681640625, NULL, NULL);
INSERT INTO public.answers VALUES (2, 27, 27, 1, 28, 3, 9, 1798603480.401893, 0.034580230712890625, NULL, NULL);
INSERT INTO public.answers VALUES (2, 28, 28, 1, 29, 3, 6, 1798603480.4692953, 0.03849458694458008, NULL, NULL);
INSERT INTO public.answers VALUES (2, 29, 29, 1, 27, 3, 6, 1798603480.5326922, 0.03593754768371582, NULL, NULL);
INSERT INTO public.answers VALUES (2, 30, 30, 1, 30, 3, 6, 1798603480.5814605, 0.011677742004394531, NULL, NULL);
INSERT INTO public.answers VALUES (2, 31, 31, 1, 31, 3, 6, 1798603480.601365, 0.0055027008056640625, NULL, NULL);
INSERT INTO public.answers VALUES (2, 32, 32, 1, 32, 3, 9, 1798603480.6282725, 0.018109560012817383, NULL, NULL);
INSERT INTO public.answers VALUES (2, 33, 33, 1, 33, 3, 9, 1798603480.6534836, 0.005883932113647461, NULL, NULL);
INSERT INTO public.answers VALUES (2, 34, 34, 1, 34, 3, 9, 1798603480.6711216, 0.005466461181640625, NULL, NULL);
INSERT INTO public.answers VALUES (2, 35, 35, 1, 35, 3, 9, 1798603480.6995487, 0.02110910415649414, NULL, NULL);
INSERT INTO public.answers VALUES (2, 36, 36, 1, 36, 3, 6, 1798603480.7431288, 0.02868175506591797, NULL, NULL);
INSERT INTO public.answers VALUES (3, 1, 1, 1, 1, 1, 1, 1798603481.217113, 0.010697603225708008, '[1, 9]', NULL);
INSERT INTO public.answers VALUES (3, 2, 2, 1, 2, 1, 1, 1798603481.2409492, 0.015075206756591797, '[5]', NULL);
INSERT INTO public.answers VALUES (3, 3, 3, 2, 3, 1, 1, 1798603481.2690814, 0.006574153900146484, '[2, 6, 10]', NULL);
INSERT INTO public.answers VALUES (3, 4, 4, 2, 4, 1, 0, 1798603481.2833948, 0.004997730255126953, '[]', NULL);
INSERT INTO public.answers VALUES (3, 5, 5, 2, 5, 2, 1, 1798603481.5100892, 0.007652759552001953, '[6, 10]', NULL);
INSERT INTO public.answers VALUES (3, 6, 6, 2, 6, 2, 1, 1798603481.5280612, 0.006952524185180664, '[2, 6]', NULL);
INSERT INTO public.answers VALUES (3, 7, 7, 2, 7, 2, 1, 1798603481.5791333, 0.028441190719604492, '[10]', NULL);
INSERT INTO public.answers VALUES (3, 8, 8, 2, 8, 2, 1, 1798603481.6174178, 0.014160633087158203, '[2, 6, 10]', NULL);
INSERT INTO public.answers VALUES (3, 9, 9, 2, 9, 3, 1, 1798603481.8831992, 0.021834850311279297, '[2, 6, 10]', NULL);
INSERT INTO public.answers VALUES (3, 10, 10, 2, 10, 3, 1, 1798603481.9298837, 0.027440786361694336, '[10]', NULL);
INSERT INTO public.answers VALUES (3, 11, 11, 2, 11, 3, 1, 1798603481.9571707, 0.016063451766967773, '[2, 6, 10]', NULL);
INSERT INTO public.answers VALUES (4, 1, 1, 1, 1, 1, 1, 1798603483.2332423, 0.021213769912719727, '[1, 5]', NULL);
INSERT INTO public.answers VALUES (4, 2, 2, 1, 2, 1, 1, 1798603483.2596562, 0.009911775588989258, '[3, 7]', NULL);
INSERT INTO public.answers VALUES (4, 3, 3, 1, 3, 1, 1, 1798603483.2732553, 0.00865793228149414, '[10]', NULL);
INSERT INTO public.answers VALUES (4, 4, 4, 1, 4, 1, 1, 1798603483.2928772, 0.013283014297485352, '[0, 4]', NULL);
INSERT INTO public.answers VALUES (4, 5, 5, 1, 5, 2, 1, 1798603483.7195024, 0.01384878158569336, '[6, 10]', NULL);
INSERT INTO public.api_tokens VALUES (1, '954d1a49b3bfd288b7d18dbe01bfed2172d5865901bf389e814e2276d8294f5e', 1, NULL, 'Fixture', 1798603484.2883523);
INSERT INTO public.assignments VALUES (1, 1, 1, 1, 1, 1, '[1, 4]', false, NULL, 'answered', 1798603478.5897133, 1798603658.5897133, NULL, NULL);
INSERT INTO public.assignments VALUES (1, 2, 1, 2, 2, 1, '[3]', false, NULL, 'answered', 1798603478.6333385, 1798603658.6333385, NULL, NULL);
INSERT INTO public.assignments VALUES (1, 3, 1, 3, 3, 1, '[2, 4]', false, NULL, 'answered', 1798603478.6777923, 1798603658.6777923, NULL, NULL);
INSERT INTO public.assignments VALUES (1, 4, 1, 4, 4, 1, '[5, 0]', false, NULL, 'answered', 1798603478.7184796, 1798603658.7184796, NULL, NULL);
INSERT INTO public.assignments VALUES (1, 5, 1, 5, 5, 1, '[3, 2]', false, NULL, 'answered', 1798603478.7503753, 1798603658.7503753, NULL, NULL);
INSERT INTO public.assignments VALUES (1, 6, 1, 9, 9, 1, '[5, 1]', false, NULL, 'answered', 1798603478.7754037, 1798603658.7754037, NULL, NULL);
INSERT INTO public.assignments VALUES (1, 7, 1, 6, 4, 1, '[0, 5]', false, NULL, 'answered', 1798603478.8050227, 1798603658.8050227, NULL, NULL);
INSERT INTO public.assignments VALUES (1, 8, 1, 7, 5, 1, '[2, 3]', false, NULL, 'answered', 1798603478.8769329, 1798603658.8769329, NULL, NULL);
INSERT INTO public.assignments VALUES (1, 9, 1, 8, 1, 1, '[4, 1]', false, NULL, 'answered', 1798603478.926771, 1798603658.926771, NULL, NULL);
INSERT INTO public.assignments VALUES (1, 10, 1, 10, 10, 2, '[2, 3]', false, NULL, 'answered', 1798603479.1518805, 1798603659.1518805, NULL, NULL);
INSERT INTO public.assignments VALUES (1, 11, 1, 11, 10, 2, '[2, 3]', false, NULL, 'answered', 1798603479.1879597, 1798603659.1879597, NULL, NULL);
INSERT INTO public.assignments VALUES (1, 12, 1, 12, 10, 2, '[3, 2]', false, NULL, 'answered', 1798603479.2064288, 1798603659.2064288, NULL, NULL);
INSERT INTO public.assignments VALUES (1, 13, 1, 13, 10, 2, '[3, 2]', false, NULL, 'leased', 1798603479.2539241, 1798603659.2539241, NULL, NULL);
INSERT INTO public.assignments VALUES (2, 1, 1, 1, 1, 1, '[0, 6, 2]', false, NULL, 'answered', 1798603479.3989947, 1798603659.3989947, NULL, NULL);
INSERT INTO public.assignments VALUES (2, 2, 1, 2, 2, 1, '[2, 3]', false, NULL, 'answered', 1798603479.4275064, 1798603659.4275064, NULL, NULL);
INSERT INTO public.assignments VALUES (2, 3, 1, 3, 3, 1, '[1, 0, 6]', false, NULL, 'answered', 1798603479.4590547, 1798603659.4590547, NULL, NULL);
INSERT INTO public.assignments VALUES (2, 4, 1, 4, 4, 1, '[0]', false, NULL, 'answered', 1798603479.4970639, 1798603659.4970639, NULL, NULL);
INSERT INTO public.assignments VALUES (2, 5, 1, 5, 5, 1, '[3, 0, 2]', false, NULL, 'answered', 1798603479.5413797, 1798603659.5413797, NULL, NULL);
INSERT INTO public.assignments VALUES (2, 6, 1, 6, 6, 1, '[5, 2, 7]', false, NULL, 'answered', 1798603479.5577183, 1798603659.5577183, NULL, NULL);
INSERT INTO public.assignments VALUES (2, 7, 1, 7, 7, 1, '[7, 1, 5]', false, NULL, 'answered', 1798603479.5697656, 1798603659.5697656, NULL, NULL);
INSERT INTO public.assignments VALUES (2, 8, 1, 8, 8, 1, '[7, 5, 11]', false, NULL, 'answered', 1798603479.5801609, 1798603659.5801609, NULL, NULL);
INSERT INTO public.assignments VALUES (2, 9, 1, 9, 9, 1, '[1, 11, 0]', false, NULL, 'answered', 1798603479.5912862, 1798603659.5912862, NULL, NULL);
INSERT INTO public.assignments VALUES (2, 10, 1, 10, 10, 1, '[2, 3, 7]', false, NULL, 'answered', 1798603479.6018116, 1798603659.6018116, NULL, NULL);
INSERT INTO public.assignments VALUES (2, 11, 1, 11, 11, 1, '[11, 5, 1]', false, NULL, 'answered', 1798603479.614617, 1798603659.614617, NULL, NULL);
INSERT INTO public.assignments VALUES (2, 12, 1, 12, 12, 1, '[2]', false, NULL, 'answered', 1798603479.624747, 1798603659.624747, NULL, NULL);
INSERT INTO public.assignments VALUES (2, 13, 1, 13, 13, 2, '[2, 3, 5]', false, NULL, 'answered', 1798603479.7903147, 1798603659.7903147, NULL, NULL);
INSERT INTO public.assignments VALUES (2, 14, 1, 14, 14, 2, '[3, 10, 0]', false, NULL, 'answered', 1798603479.8116555, 1798603659.8116555, NULL, NULL);
INSERT INTO public.assignments VALUES (2, 15, 1, 15, 15, 2, '[2, 0, 5]', false, NULL, 'answered', 1798603479.8228998, 1798603659.8228998, NULL, NULL);
INSERT INTO public.assignments VALUES (2, 16, 1, 17, 17, 2, '[11, 2, 3]', false, NULL, 'answered', 1798603479.8376586, 1798603659.8376586, NULL, NULL);
INSERT INTO public.assignments VALUES (2, 17, 1, 18, 18, 2, '[3, 5, 11]', false, NULL, 'answered', 1798603479.8544552, 1798603659.8544552, NULL, NULL);
INSERT INTO public.assignments VALUES (2, 18, 1, 19, 19, 2, '[5, 8, 0]', false, NULL, 'answered', 1798603479.8723652, 1798603659.8723652, NULL, NULL);
INSERT INTO public.assignments VALUES (2, 19, 1, 21, 21, 2, '[11, 8, 3]', false, NULL, 'answered', 1798603479.8901286, 1798603659.8901286, NULL, NULL);
INSERT INTO public.assignments VALUES (2, 20, 1, 22, 22, 2, '[9, 11, 2]', false, NULL, 'answered', 1798603479.9048975, 1798603659.9048975, NULL, NULL);
INSERT INTO public.assignments VALUES (2, 21, 1, 24, 24, 2, '[5, 2, 11]', false, NULL, 'answered', 1798603479.962785, 1798603659.962785, NULL, NULL);
INSERT INTO public.assignments VALUES (2, 22, 1, 16, 15, 2, '[2, 0, 5]', false, NULL, 'answered', 1798603480.0141497, 1798603660.0141497, NULL, NULL);
INSERT INTO public.assignments VALUES (2, 23, 1, 20, 18, 2, '[11, 5, 3]', false, NULL, 'answered', 1798603480.0615573, 1798603660.0615573, NULL, NULL);
INSERT INTO public.assignments VALUES (2, 24, 1, 23, 15, 2, '[5, 0, 2]', false, NULL, 'answered', 1798603480.0808518, 1798603660.0808518, NULL, NULL);
INSERT INTO public.assignments VALUES (2, 25, 1, 25, 25, 3, '[9, 5, 8]', false, NULL, 'answered', 1798603480.2622764, 1798603660.2622764, NULL, NULL);
INSERT INTO public.assignments VALUES (2, 26, 1, 26, 26, 3, '[2, 4, 1]', false, NULL, 'answered', 1798603480.2746205, 1798603660.2746205, NULL, NULL);
INSERT INTO public.assignments VALUES (2, 27, 1, 28, 28, 3, '[2, 1, 11]', false, NULL, 'answered', 1798603480.3673127, 1798603660.3673127, NULL, NULL);
INSERT INTO public.assignments VALUES (2, 28, 1, 29, 29, 3, '[5, 0, 10]', false, NULL, 'answered', 1798603480.4308007, 1798603660.4308007, NULL, NULL);
INSERT INTO public.assignments VALUES (2, 29, 1, 27, 26, 3, '[2, 1, 4]', false, NULL, 'answered', 1798603480.4967546, 1798603660.4967546, NULL, NULL);
INSERT INTO public.assignments VALUES (2, 30, 1, 30, 26, 3, '[4, 2, 1]', false, NULL, 'answered', 1798603480.5697827, 1798603660.5697827, NULL, NULL);
INSERT INTO public.assignments VALUES (2, 31, 1, 31, 26, 3, '[2, 1, 4]', false, NULL, 'answered', 1798603480.5958624, 1798603660.5958624, NULL, NULL);
INSERT INTO public.assignments VALUES (2, 32, 1, 32, 28, 3, '[1, 2, 11]', false, NULL, 'answered', 1798603480.610163, 1798603660.610163, NULL, NULL);
INSERT INTO public.assignments VALUES (2, 33, 1, 33, 28, 3, '[1, 11, 2]', false, NULL, 'answered', 1798603480.6475997, 1798603660.6475997, NULL, NULL);
INSERT INTO public.assignments VALUES (2, 34, 1, 34, 28, 3, '[1, 11, 2]', false, NULL, 'answered', 1798603480.6656551, 1798603660.6656551, NULL, NULL);
INSERT INTO public.assignments VALUES (2, 35, 1, 35, 28, 3, '[1, 2, 11]', false, NULL, 'answered', 1798603480.6784396, 1798603660.6784396, NULL, NULL);
INSERT INTO public.assignments VALUES (2, 36, 1, 36, 26, 3, '[4, 1, 2]', false, NULL, 'answered', 1798603480.714447, 1798603660.714447, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 1, 1, 1, 1, 1, '[4, 9, 0, 2, 10, 1, 7, 8]', false, NULL, 'answered', 1798603481.2064154, 1798603661.2064154, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 2, 1, 2, 2, 1, '[6, 3, 5, 11]', false, NULL, 'answered', 1798603481.225874, 1798603661.225874, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 3, 2, 3, 3, 1, '[0, 11, 3, 5, 6, 10, 2, 1]', false, NULL, 'answered', 1798603481.2625072, 1798603661.2625072, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 4, 2, 4, 4, 1, '[4, 8, 7, 9]', false, NULL, 'answered', 1798603481.278397, 1798603661.278397, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 5, 2, 5, 5, 2, '[10, 6, 5, 0, 4, 8, 1, 9]', false, NULL, 'answered', 1798603481.5024364, 1798603661.5024364, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 6, 2, 6, 6, 2, '[6, 5, 2, 8, 7, 3, 4, 9]', false, NULL, 'answered', 1798603481.5211086, 1798603661.5211086, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 7, 2, 7, 7, 2, '[11, 7, 10, 1, 3, 0, 4, 8]', false, NULL, 'answered', 1798603481.550692, 1798603661.550692, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 8, 2, 8, 8, 2, '[9, 3, 0, 1, 10, 2, 6, 11]', false, NULL, 'answered', 1798603481.6032572, 1798603661.6032572, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 9, 2, 9, 9, 3, '[4, 6, 1, 2, 9, 3, 10, 5]', false, NULL, 'answered', 1798603481.8613644, 1798603661.8613644, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 10, 2, 10, 10, 3, '[4, 8, 7, 3, 0, 11, 10, 9]', false, NULL, 'answered', 1798603481.902443, 1798603661.902443, NULL, NULL);
INSERT INTO public.assignments VALUES (3, 11, 2, 11, 11, 3, '[11, 2, 6, 10, 7, 0, 1, 3]', false, NULL, 'answered', 1798603481.9411073, 1798603661.9411073, NULL, NULL);
INSERT INTO public.assignments VALUES (4, 1, 1, 1, 1, 1, '[1, 10, 4, 3, 7, 0, 5, 2]', false, NULL, 'answered', 1798603483.2120285, 1798603663.2120285, 9, NULL);
INSERT INTO public.assignments VALUES (4, 2, 1, 2, 2, 1, '[4, 5, 0, 6, 2, 10, 3, 7]', false, NULL, 'answered', 1798603483.2497444, 1798603663.2497444, 11, NULL);
INSERT INTO public.assignments VALUES (4, 3, 1, 3, 3, 1, '[0, 5, 10, 9, 3, 7, 4, 1]', false, NULL, 'answered', 1798603483.2645974, 1798603663.2645974, 6, NULL);
INSERT INTO public.assignments VALUES (4, 4, 1, 4, 4, 1, '[5, 9, 10, 4, 7, 1, 2, 0]', false, NULL, 'answered', 1798603483.2795942, 1798603663.2795942, 8, NULL);
INSERT INTO public.assignments VALUES (4, 5, 1, 5, 5, 2, '[5, 3, 4, 0, 10, 1, 6, 7]', false, NULL, 'answered', 1798603483.7056537, 1798603663.7056537, 2, NULL);
INSERT INTO public.campaigns VALUES (1, false, '{"title":"Park","question":"How good?","k":2,"answers":30,"rounds":3,"algorithm":"pooled-filtering","options":{},"seed":0,"check_round":false,"lease_seconds":180.0,"hedging":true,"ask":"rating","opinions":true,"disagree":false,"objective":"reach","task_size":8,"points":[],"more_points":true,"approve_points":false,"sign_off":false,"scale":{"kind":"rating","low":null,"high":null,"low_label":"","high_label":"","unit":""},"language":"en","context":"","consent":"","instructions":"","practice":false,"cost_limit":null,"quotas":[],"compared":[],"public_attributes":[],"segments":[],"suggestions":null,"report_columns":[],"introduction":"","platform":{"name":"Prolific","participant_parameter":"PROLIFIC_PID","submission_parameter":"SESSION_ID","study_parameter":"STUDY_ID","codes":{"completed":"DONE123","no-consent":"NOPE456"},"completion_url":"https://app.prolific.com/submissions/complete?cc={code}","reward":"0.1","screen_out_reward":null,"minutes":null},"pay":{"currency":"USD","per_answer":"0.025","base":"0","base_without_answers":false,"per_waiting_hour":"0","fee_percent":"0"},"spending_limit":null,"max_workers":null,"max_answers_per_worker":null,"joins_per_minute":null,"longest_wait_seconds":null,"closes_at":null,"time_zone":"UTC","attention_every":null,"min_answer_seconds":null}', 'running', NULL, 'pooled-filtering', 6, 1798603478.2782269, 1798603478.3220034, NULL, NULL, 2, false, NULL, 2, 6, 12, 18, 21, 18, 13, 1, '[0.024, 0.025, 0.018, 0.019, 0.009, 0.011, 0.037, 0.022, 0.024, 0.025, 0.012, 0.023]', NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2.79', NULL);
INSERT INTO public.campaigns VALUES (2, false, '{"title":"Park","question":"How good?","k":3,"answers":40,"rounds":3,"algorithm":"pooled-filtering","options":{},"seed":0,"check_round":true,"lease_seconds":180.0,"hedging":true,"ask":"rating","opinions":true,"disagree":false,"objective":"reach","task_size":8,"points":[],"more_points":true,"approve_points":false,"sign_off":false,"scale":{"kind":"rating","low":null,"high":null,"low_label":"","high_label":"","unit":""},"language":"en","context":"","consent":"","instructions":"","practice":false,"cost_limit":null,"quotas":[],"compared":[],"public_attributes":[],"segments":[],"suggestions":null,"report_columns":[],"introduction":"","platform":null,"pay":{"currency":"USD","per_answer":"0","base":"0","base_without_answers":false,"per_waiting_hour":"0","fee_percent":"0"},"spending_limit":null,"max_workers":null,"max_answers_per_worker":null,"joins_per_minute":null,"longest_wait_seconds":null,"closes_at":null,"time_zone":"UTC","attention_every":null,"min_answer_seconds":null}', 'finished', NULL, 'pooled-filtering', 12, 1798603479.3003025, 1798603479.313701, 1798603480.9184036, NULL, 4, false, NULL, 3, 0, 36, 36, 40, 36, 36, 1, '[0.01, 0.007, 0.009, 0.032, 0.009, 0.007, 0.005, 0.006, 0.006, 0.004, 0.005, 0.016, 0.009, 0.006, 0.009, 0.011, 0.006, 0.009, 0.01, 0.03, 0.017, 0.028, 0.013, 0.015, 0.007, 0.041, 0.035, 0.038, 0.036, 0.012, 0.006, 0.018, 0.006, 0.005, 0.021, 0.029]', '[2, 11, 1]', '{"value": {"value": 8.695515632629395, "low": 7.318540061802315, "high": 10.0}, "items": [{"item": 2, "contribution": {"value": 2.7448177337646484, "low": 1.3758132830158403, "high": 4.113822184513457}, "stand_ins": [], "speaks_for": null}, {"item": 11, "contribution": {"value": 2.6294353008270264, "low": 1.5342548567655967, "high": 3.724615744888456}, "stand_ins": [3], "speaks_for": null}, {"item": 1, "contribution": {"value": 0.9660004377365112, "low": -0.42540987341722536, "high": 2.357410748890248}, "stand_ins": [], "speaks_for": null}], "check": {"selection": {"value": 9.0, "low": 7.921361365231597, "high": 10.0}, "over_top_singles": {"value": 3.0, "low": 1.6694157378094667, "high": 4.330584262190533}, "over_random": {"value": 4.5, "low": -2.7999465868055715, "high": 11.799946586805572}, "answers": 12, "people": 1}, "has_signal": false, "brief": null, "people": 1, "shown": 12, "careless": []}', NULL, false, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.campaigns VALUES (3, false, '{"title":"Park","question":"How good?","k":3,"answers":12,"rounds":3,"algorithm":"pooled-filtering","options":{},"seed":0,"check_round":false,"lease_seconds":180.0,"hedging":true,"ask":"agree","opinions":true,"disagree":false,"objective":"reach","task_size":8,"points":[],"more_points":true,"approve_points":false,"sign_off":false,"scale":{"kind":"rating","low":null,"high":null,"low_label":"","high_label":"","unit":""},"language":"en","context":"","consent":"","instructions":"","practice":false,"cost_limit":20.0,"quotas":[{"attribute":"ward","value":"N","at_least":1,"at_most":null}],"compared":[],"public_attributes":[],"segments":[{"name":"age","question":"","choices":["young","old"],"population":{}}],"suggestions":null,"report_columns":[],"introduction":"","platform":null,"pay":{"currency":"USD","per_answer":"0","base":"0","base_without_answers":false,"per_waiting_hour":"0","fee_percent":"0"},"spending_limit":null,"max_workers":null,"max_answers_per_worker":null,"joins_per_minute":null,"longest_wait_seconds":null,"closes_at":null,"time_zone":"UTC","attention_every":null,"min_answer_seconds":null}', 'finished', NULL, 'pooled-filtering', 12, 1798603480.9442627, 1798603480.9657576, 1798603482.9790344, NULL, 4, false, NULL, 3, 0, 11, 11, 12, 11, 11, 2, '[0.011, 0.015, 0.007, 0.005, 0.008, 0.007, 0.028, 0.014, 0.022, 0.027, 0.016]', '[6, 5, 9]', '{"value": {"value": 0.6964188957031907, "low": 0.21699517583612943, "high": 1.0}, "items": [{"item": 6, "contribution": {"value": 0.24549484396315863, "low": 0.046181929535186975, "high": 0.686178195577005}, "stand_ins": [], "speaks_for": {"value": 0.3430781150272103, "low": 0.06219070670689827, "high": 0.8044160846202844}}, {"item": 5, "contribution": {"value": 0.10297152952373656, "low": 0.009734094337668905, "high": 0.5727472517385458}, "stand_ins": [], "speaks_for": {"value": 0.306000897616995, "low": 0.05074073210653672, "high": 0.7843481546283969}}, {"item": 9, "contribution": {"value": 0.09980024583375957, "low": 0.009188501401452071, "high": 0.5699578946751785}, "stand_ins": [], "speaks_for": {"value": 0.3193174610515535, "low": 0.054742333119276024, "high": 0.7916664477485816}}], "check": null, "has_signal": false, "brief": {"curve": [{"items": [6], "reach": {"value": 0.3430781150272103, "low": 0.06219070670689827, "high": 0.8044160846202844}, "count": 1}, {"items": [6, 5], "reach": {"value": 0.5966186498694311, "low": 0.16495283634069427, "high": 1.0}, "count": 2}, {"items": [6, 5, 9], "reach": {"value": 0.6964188957031907, "low": 0.21699517583612943, "high": 1.0}, "count": 2}, {"items": [6, 5, 1, 8], "reach": {"value": 0.7710509379757463, "low": 0.26053873781428744, "high": 1.0}, "count": 2}, {"items": [6, 5, 1, 2, 4], "reach": {"value": 0.8265125051233172, "low": 0.2957195952518175, "high": 1.0}, "count": 2}, {"items": [6, 5, 1, 2, 4, 0], "reach": {"value": 0.8521294127193945, "low": 0.31285652960272975, "high": 1.0}, "count": 2}], "plain_voting": {"items": [6, 2, 9], "reach": {"value": 0.6816609583309312, "low": 0.20886699680827836, "high": 1.0}, "count": 2}, "over_plain_voting": {"value": 0.0147579373722595, "low": -0.42437216764404584, "high": 0.45388804238856484}, "next_best": [{"items": [6, 5], "reach": {"value": 0.5966186498694311, "low": 0.16495283634069427, "high": 1.0}, "count": 2}, {"items": [6, 9], "reach": {"value": 0.5934473661794541, "low": 0.1634091750770389, "high": 1.0}, "count": 2}], "left_out": [], "themes": [], "segments": [{"name": "age", "value": "old", "people": 1, "reach": {"value": 0.6964188957031907, "low": 0.134758401546472, "high": 1.0}, "count": 1}], "weighted": false, "proven": null, "items": [{"item": 0, "seen": 2, "agree": 0, "disagree": 0, "passed": 0}, {"item": 1, "seen": 2, "agree": 1, "disagree": 0, "passed": 0}, {"item": 2, "seen": 2, "agree": 1, "disagree": 0, "passed": 0}, {"item": 3, "seen": 2, "agree": 0, "disagree": 0, "passed": 0}, {"item": 4, "seen": 2, "agree": 0, "disagree": 0, "passed": 0}, {"item": 5, "seen": 2, "agree": 1, "disagree": 0, "passed": 0}, {"item": 6, "seen": 2, "agree": 1, "disagree": 0, "passed": 0}, {"item": 7, "seen": 2, "agree": 0, "disagree": 0, "passed": 0}, {"item": 8, "seen": 2, "agree": 0, "disagree": 0, "passed": 0}, {"item": 9, "seen": 2, "agree": 1, "disagree": 0, "passed": 0}, {"item": 10, "seen": 2, "agree": 1, "disagree": 0, "passed": 0}, {"item": 11, "seen": 2, "agree": 0, "disagree": 0, "passed": 0}], "groups": [], "common_ground": [], "splits": [], "compared": [], "counted": {"people": 2, "reached": 2, "saw_all": 2, "saw_none": 0, "are_everybody": false}, "opposition": [], "unpinned": null, "line_ups": null}, "people": 2, "shown": 12, "careless": []}', NULL, false, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.campaigns VALUES (4, false, '{"title":"Park","question":"How good?","k":3,"answers":12,"rounds":3,"algorithm":"pooled-filtering","options":{},"seed":0,"check_round":false,"lease_seconds":180.0,"hedging":true,"ask":"same-point","opinions":true,"disagree":false,"objective":"reach","task_size":8,"points":[],"more_points":true,"approve_points":false,"sign_off":false,"scale":{"kind":"rating","low":null,"high":null,"low_label":"","high_label":"","unit":""},"language":"en","context":"","consent":"","instructions":"","practice":false,"cost_limit":null,"quotas":[],"compared":[],"public_attributes":[],"segments":[],"suggestions":{"max_characters":280,"per_worker":3},"report_columns":[],"introduction":"","platform":null,"pay":{"currency":"USD","per_answer":"0","base":"0","base_without_answers":false,"per_waiting_hour":"0","fee_percent":"0"},"spending_limit":null,"max_workers":null,"max_answers_per_worker":null,"joins_per_minute":null,"longest_wait_seconds":null,"closes_at":null,"time_zone":"UTC","attention_every":null,"min_answer_seconds":null}', 'running', NULL, 'pooled-filtering', 12, 1798603483.0483317, 1798603483.071095, NULL, NULL, 3, false, NULL, 2, 3, 5, 8, 9, 8, 5, 1, '[0.021, 0.01, 0.009, 0.013, 0.014]', NULL, NULL, NULL, false, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.invites VALUES (1, 1, 'af07a555fd6ce04a0fbb317c9858b872357270e2978310cc56152685bb5de79e', '95927adde1bed4159dc89778', '', NULL, 1798603478.309781, NULL);
INSERT INTO public.invites VALUES (1, 2, 'ab5cc08f285a1fd607d2e586ab71e1a4d2f81f0f60c2ef5a295417d95d070400', NULL, 'Invited', NULL, 1798603478.5182395, NULL);
INSERT INTO public.invites VALUES (2, 1, 'f4aa1a0463bcc1e7270f490a3274cc11f8949b769358a8583002b47c3c30c6a2', '85e0e4fbae3311bb16dd76c5', '', NULL, 1798603479.3035154, NULL);
INSERT INTO public.invites VALUES (3, 1, '2d99d961bec1c6462bacb5772ce7c68a58d302988f6d4fbec22eeb26c59bf73d', '3020737b689a33ed18fb5b20', '', NULL, 1798603480.9479187, NULL);
INSERT INTO public.invites VALUES (4, 1, '7a30222ee695b20cd07e122fe2f79dd3f469b6a13087dea17ef3792b4004b84d', '0875f23d8c1140329a1d6f19', '', NULL, 1798603483.0587678, NULL);
INSERT INTO public.items VALUES (1, 0, 'p0', 'Idée p0 🌳', NULL, 320, 240, false, false, false, NULL, NULL, NULL, NULL, 3, false, -4463688963272415856, NULL);
INSERT INTO public.items VALUES (1, 1, 'p1', 'Idée p1 🌳', NULL, 320, 240, false, false, false, NULL, NULL, NULL, NULL, 3, false, -6014052099010776244, NULL);
INSERT INTO public.items VALUES (1, 2, 'p2', 'Idée p2 🌳', NULL, 320, 240, false, false, false, NULL, NULL, NULL, NULL, 3, false, 1793659843041496132, NULL);
INSERT INTO public.items VALUES (1, 3, 'p3', 'Idée p3 🌳', NULL, 320, 240, false, false, false, NULL, NULL, NULL, NULL, 3, false, -2859316745296332561, NULL);
INSERT INTO public.items VALUES (1, 4, 'p4', 'Idée p4 🌳', NULL, 320, 240, false, false, false, NULL, NULL, NULL, NULL, 3, false, 7636449440382045700, NULL);
INSERT INTO public.items VALUES (1, 5, 'p5', 'Idée p5 🌳', NULL, 320, 240, false, false, false, NULL, NULL, NULL, NULL, 3, false, -1369511976852114138, NULL);
INSERT INTO public.items VALUES (2, 0, 'c0', 'Comment number 0', NULL, NULL, NULL, false, false, false, NULL, NULL, NULL, NULL, 3, false, -5969793647357099962, NULL);
INSERT INTO public.items VALUES (2, 1, 'c1', 'Comment number 1', NULL, NULL, NULL, false, false, false, NULL, NULL, NULL, NULL, 3, false, 9006996051082269607, NULL);
INSERT INTO public.items VALUES (2, 2, 'c2', 'Comment number 2', NULL, NULL, NULL, false, false, false, NULL, NULL, NULL, NULL, 3, false, 18192433407649226, NULL);
INSERT INTO public.items VALUES (2, 3, 'c3', 'Comment number 3', NULL, NULL, NULL, false, false, false, NULL, NULL, NULL, NULL, 3, false, 8002078992530515349, NULL);
INSERT INTO public.items VALUES (2, 4, 'c4', 'Comment number 4', NULL, NULL, NULL, false, false, false, NULL, NULL, NULL, NULL, 3, false, 8417964431182519823, NULL);
INSERT INTO public.items VALUES (2, 5, 'c5', 'Comment number 5', NULL, NULL, NULL, false, false, false, NULL, NULL, NULL, NULL, 3, false, -6026686658317493147, NULL);
INSERT INTO public.items VALUES (2, 6, 'c6', 'Comment number 6', NULL, NULL, NULL, false, false, false, NULL, NULL, NULL, NULL, 3, false, -3090317561320445868, NULL);
INSERT INTO public.items VALUES (2, 7, 'c7', 'Comment number 7', NULL, NULL, NULL, false, false, false, NULL, NULL, NULL, NULL, 3, false, -930692709293520846, NULL);
INSERT INTO public.items VALUES (2, 8, 'c8', 'Comment number 8', NULL, NULL, NULL, false, false, false, NULL, NULL, NULL, NULL, 3, false, -2802462163474177643, NULL);
INSERT INTO public.items VALUES (2, 9, 'c9', 'Comment number 9', NULL, NULL, NULL, false, false, false, NULL, NULL, NULL, NULL, 3, false, -6849810505903077971, NULL);
INSERT INTO public.items VALUES (2, 10, 'c10', 'Comment number 10', NULL, NULL, NULL, false, false, false, NULL, NULL, NULL, NULL, 4, false, -2571827761956551837, NULL);
INSERT INTO public.items VALUES (2, 11, 'c11', 'Comment number 11', NULL, NULL, NULL, false, false, false, NULL, NULL, NULL, NULL, 4, false, 1660712879914448698, NULL);
INSERT INTO public.items VALUES (3, 0, 'c0', 'Idea 0', NULL, NULL, NULL, false, false, false, 0, '{"ward": "N"}', NULL, NULL, 2, false, 8713540440812703808, NULL);
INSERT INTO public.items VALUES (3, 1, 'c1', 'Idea 1', NULL, NULL, NULL, false, false, false, 1, '{"ward": "S"}', NULL, NULL, 2, false, -5488879240724875273, NULL);
INSERT INTO public.items VALUES (3, 2, 'c2', 'Idea 2', NULL, NULL, NULL, false, false, false, 2, '{"ward": "N"}', NULL, NULL, 2, false, 1847951865613138514, NULL);
INSERT INTO public.items VALUES (3, 3, 'c3', 'Idea 3', NULL, NULL, NULL, false, false, false, 3, '{"ward": "S"}', NULL, NULL, 2, false, -3300690235305519995, NULL);
INSERT INTO public.items VALUES (3, 4, 'c4', 'Idea 4', NULL, NULL, NULL, false, false, false, 4, '{"ward": "N"}', NULL, NULL, 2, false, -9170284574641354809, NULL);
INSERT INTO public.items VALUES (3, 5, 'c5', 'Idea 5', NULL, NULL, NULL, false, false, false, 5, '{"ward": "S"}', NULL, NULL, 2, false, -1731956587118875038, NULL);
INSERT INTO public.items VALUES (3, 6, 'c6', 'Idea 6', NULL, NULL, NULL, false, false, false, 6, '{"ward": "N"}', NULL, NULL, 2, false, -1790410461198111042, NULL);
INSERT INTO public.items VALUES (3, 7, 'c7', 'Idea 7', NULL, NULL, NULL, false, false, false, 7, '{"ward": "S"}', NULL, NULL, 2, false, 677108192584434764, NULL);
INSERT INTO public.items VALUES (3, 8, 'c8', 'Idea 8', NULL, NULL, NULL, false, false, false, 8, '{"ward": "N"}', NULL, NULL, 2, false, -7159217701384859784, NULL);
INSERT INTO public.items VALUES (3, 9, 'c9', 'Idea 9', NULL, NULL, NULL, false, false, false, 9, '{"ward": "S"}', NULL, NULL, 2, false, 91589734658235565, NULL);
INSERT INTO public.items VALUES (3, 10, 'c10', 'Idea 10', NULL, NULL, NULL, false, false, false, 10, '{"ward": "N"}', NULL, NULL, 2, false, -7135104250954277684, NULL);
INSERT INTO public.items VALUES (3, 11, 'c11', 'Idea 11', NULL, NULL, NULL, false, false, false, 11, '{"ward": "S"}', NULL, NULL, 2, false, 3230162662568358264, NULL);
INSERT INTO public.items VALUES (4, 0, 'c0', 'Idea 0', NULL, NULL, NULL, false, false, false, 0, '{"ward": "N"}', NULL, NULL, 2, false, 8713540440812703808, NULL);
INSERT INTO public.items VALUES (4, 1, 'c1', 'Idea 1', NULL, NULL, NULL, false, false, false, 1, '{"ward": "S"}', NULL, NULL, 2, false, -5488879240724875273, NULL);
INSERT INTO public.items VALUES (4, 2, 'c2', 'Idea 2', NULL, NULL, NULL, false, false, false, 2, '{"ward": "N"}', NULL, NULL, 2, false, 1847951865613138514, NULL);
INSERT INTO public.items VALUES (4, 3, 'c3', 'Idea 3', NULL, NULL, NULL, false, false, false, 3, '{"ward": "S"}', NULL, NULL, 2, false, -3300690235305519995, NULL);
INSERT INTO public.items VALUES (4, 4, 'c4', 'Idea 4', NULL, NULL, NULL, false, false, false, 4, '{"ward": "N"}', NULL, NULL, 2, false, -9170284574641354809, NULL);
INSERT INTO public.items VALUES (4, 5, 'c5', 'Idea 5', NULL, NULL, NULL, false, false, false, 5, '{"ward": "S"}', NULL, NULL, 2, false, -1731956587118875038, NULL);
INSERT INTO public.items VALUES (4, 6, 'c6', 'Idea 6', NULL, NULL, NULL, false, false, false, 6, '{"ward": "N"}', NULL, NULL, 2, false, -1790410461198111042, NULL);
INSERT INTO public.items VALUES (4, 7, 'c7', 'Idea 7', NULL, NULL, NULL, false, false, false, 7, '{"ward": "S"}', NULL, NULL, 2, false, 677108192584434764, NULL);
INSERT INTO public.items VALUES (4, 8, 'c8', 'Idea 8', NULL, NULL, NULL, false, false, false, 8, '{"ward": "N"}', NULL, NULL, 2, false, -7159217701384859784, NULL);
INSERT INTO public.items VALUES (4, 9, 'c9', 'Idea 9', NULL, NULL, NULL, false, false, false, 9, '{"ward": "S"}', NULL, NULL, 2, false, 91589734658235565, NULL);
INSERT INTO public.items VALUES (4, 10, 'c10', 'Idea 10', NULL, NULL, NULL, false, false, false, 10, '{"ward": "N"}', NULL, NULL, 2, false, -7135104250954277684, NULL);
INSERT INTO public.items VALUES (4, 11, 'c11', 'Idea 11', NULL, NULL, NULL, false, false, false, 11, '{"ward": "S"}', NULL, NULL, 2, false, 3230162662568358264, NULL);
INSERT INTO public.members VALUES (4, 1, 'editor');
INSERT INTO public.models VALUES (4, false, '{"name":"reader","base_url":"http://127.0.0.1:1/v1","concurrency":8,"timeout_seconds":120.0,"reply_tokens":null,"max_tokens":2000000,"input_price":"0","output_price":"0","max_cost":null,"audit_share":0.0,"people_only_check":false}', '{"input": 0, "output": 0, "requests": 0, "guessed": 0, "notes": {"habits": [], "trouble": null, "unusable_replies": 0, "skipped": {}, "unread": []}}', '{"input": 0, "output": 0, "requests": 0, "guessed": 0}', NULL, NULL, 0);
INSERT INTO public.payments VALUES (1, 1, 1, '0.20');
INSERT INTO public.payouts VALUES (1, 1, 'bonus', 1798603479.2812972, NULL);
INSERT INTO public.pictures VALUES (1, 0, 'image/png', '\x89504e470d0a1a0a0000000d4948445200000140000000f00802000000fe4f2a3c000002d249444154789cedd3310d002000c0304026fe7d80071eb2a455b06773ec3380a6f53b00786760083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343d805c2810339e9a77ca70000000049454e44ae426082');
INSERT INTO public.pictures VALUES (1, 1, 'image/png', '\x89504e470d0a1a0a0000000d4948445200000140000000f00802000000fe4f2a3c000002d549444154789cedd3310d002100c0c0e7d5a009ff1b26f0c0429adc29e8d231d7fe80a6ff750070cfc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686b003297e034d3b3880090000000049454e44ae426082');
INSERT INTO public.pictures VALUES (1, 2, 'image/png', '\x89504e470d0a1a0a0000000d4948445200000140000000f00802000000fe4f2a3c000002d449444154789cedd3310d002100c0c0e71532631c3b7860214dee1474e9986b7f40d3ff3a00b86760083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343d801906c03615f1fc7020000000049454e44ae426082');
INSERT INTO public.pictures VALUES (1, 3, 'image/png', '\x89504e470d0a1a0a0000000d4948445200000140000000f00802000000fe4f2a3c000002d449444154789cedd3410dc02000c0c0319928c11fc6f0c08734b953d04fc79afb039afed701c03d0343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20ef75a0375d76a5b900000000049454e44ae426082');
INSERT INTO public.pictures VALUES (1, 4, 'image/png', '\x89504e470d0a1a0a0000000d4948445200000140000000f00802000000fe4f2a3c000002d449444154789cedd3410dc02000c0c03199a8c30116f1c08734b953d04fc79afb039afed701c03d0343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20e5e570389cbfd99fe0000000049454e44ae426082');
INSERT INTO public.pictures VALUES (1, 5, 'image/png', '\x89504e470d0a1a0a0000000d4948445200000140000000f00802000000fe4f2a3c000002d449444154789cedd3410dc02000c0c0319958c310b2f0c08734b953d04fc79eeb039afed701c03d0343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20c0c610686300343988121ccc0106660083330841918c20ec545039d0a802ba60000000049454e44ae426082');
INSERT INTO public.reports VALUES (1, 3, 1, 'Off topic', 1798603479.268259, false);
INSERT INTO public.rounds VALUES (1, 1, 'pooled-filtering', 0, 27, 3, 1, 9, '[]', 6, '{}', 0.019193977999748313, 1798603478.4457695, 1798603478.9502726, NULL);
INSERT INTO public.rounds VALUES (1, 2, 'pooled-filtering', 9, 18, 2, 10, 9, '[2, 3]', 6, '{}', 0.09304624600008538, 1798603479.1126816, NULL, NULL);
INSERT INTO public.rounds VALUES (2, 1, 'pooled-filtering', 0, 36, 3, 1, 12, '[]', 8, '{}', 0.009115542000472487, 1798603479.3566263, 1798603479.640788, NULL);
INSERT INTO public.rounds VALUES (2, 2, 'pooled-filtering', 12, 24, 2, 13, 12, '[2, 5, 3]', 8, '{}', 0.07821854599933431, 1798603479.7638505, 1798603480.0957055, NULL);
INSERT INTO public.rounds VALUES (2, 3, 'pooled-filtering', 24, 12, 1, 25, 12, '[2, 11, 1]', 3, '{"check": {"selection": [2, 11, 1], "arms": "ssrstrttstst"}}', 0.10475691800002096, 1798603480.2460353, 1798603480.7431288, NULL);
INSERT INTO public.rounds VALUES (3, 1, 'pooled-filtering', 0, 11, 3, 1, 4, '[]', 12, '{}', 0.03137756799969793, 1798603481.1577508, 1798603481.2833948, '[6, 7, 2, 5, 0, 3, 11, 1, 4, 10, 8, 9]');
INSERT INTO public.rounds VALUES (3, 2, 'pooled-filtering', 4, 7, 2, 5, 4, '[6, 1, 3]', 12, '{}', 0.1376539259999845, 1798603481.4738925, 1798603481.6174178, '[6, 1, 3, 2, 0, 5, 11, 8, 10, 9, 4, 7]');
INSERT INTO public.rounds VALUES (3, 3, 'pooled-filtering', 8, 3, 1, 9, 3, '[10, 5, 2]', 12, '{}', 0.1280937930005166, 1798603481.8018405, 1798603481.9571707, '[2, 5, 11, 10, 3, 1, 0, 7, 6, 9, 8, 4]');
INSERT INTO public.rounds VALUES (4, 1, 'pooled-filtering', 0, 11, 3, 1, 4, '[]', 12, '{}', 0.010993302000315452, 1798603483.1636333, 1798603483.2928772, NULL);
INSERT INTO public.rounds VALUES (4, 2, 'pooled-filtering', 4, 7, 2, 5, 4, '[11, 8, 9]', 12, '{}', 0.36174189900066267, 1798603483.6966343, NULL, NULL);
INSERT INTO public.suggestions VALUES (4, 1, 1, 'A pond', 1798603483.7242615, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 1, 1, 6, '[4, 1]', 1, 'answered', 0, 1798603478.5897133, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 2, 1, 0, '[3]', NULL, 'answered', 0, 1798603478.6333385, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 3, 1, 1, '[2, 4]', NULL, 'answered', 0, 1798603478.6777923, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 4, 1, 8, '[5, 0]', 4, 'answered', 0, 1798603478.7184796, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 5, 1, 7, '[3, 2]', 5, 'answered', 0, 1798603478.7503753, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 9, 1, 2, '[1, 5]', NULL, 'answered', 0, 1798603478.7754037, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 6, 1, 4, '[0, 5]', 4, 'answered', 0, 1798603478.8050227, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 7, 1, 5, '[3, 2]', 5, 'answered', 0, 1798603478.8769329, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 8, 1, 3, '[4, 1]', 1, 'answered', 0, 1798603478.926771, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 14, 2, 5, '[3, 2]', 10, 'open', 0, NULL, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 15, 2, 1, '[3, 2]', 10, 'open', 0, NULL, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 16, 2, 8, '[2, 3]', 10, 'open', 0, NULL, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 17, 2, 7, '[2, 3]', 10, 'open', 0, NULL, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 18, 2, 2, '[3, 2]', 10, 'open', 0, NULL, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 10, 2, 3, '[3, 2]', 10, 'answered', 0, 1798603479.1518805, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 11, 2, 0, '[2, 3]', 10, 'answered', 0, 1798603479.1879597, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 12, 2, 6, '[2, 3]', 10, 'answered', 0, 1798603479.2064288, NULL, NULL);
INSERT INTO public.tasks VALUES (1, 13, 2, 4, '[2, 3]', 10, 'leased', 1, 1798603479.2539241, NULL, NULL);
INSERT INTO public.tasks VALUES (2, 1, 1, 10, '[2, 0, 6]', NULL, 'answered', 0, 1798603479.3989947, NULL, NULL);
INSERT INTO public.tasks VALUES (2, 2, 1, 1, '[2, 3]', NULL, 'answered', 0, 1798603479.4275064, NULL, NULL);
INSERT INTO public.tasks VALUES (2, 3, 1, 9, '[1, 6, 0]', NULL, 'answered', 0, 1798603479.4590547, NULL, NULL);
INSERT INTO public.tasks VALUES (2, 4, 1, 0, '[0]', NULL, 'answered', 0, 1798603479.4970639, NULL, NULL);
INSERT INTO public.tasks VALUES (2, 5, 1, 4, '[3, 0, 2]', NULL, 'answered', 0, 1798603479.5413797, NULL, NULL);
INSERT INTO public.tasks VALUES (2, 6, 1, 7, '[7, 2, 5]', NULL, 'answered', 0, 1798603479.5577183, NULL, NULL);
INSERT INTO public.tasks VALUES (2, 7, 1, 11, '[1, 5, 7]', NULL, 'answered', 0, 1798603479.5697656, NULL, NULL);
INSERT INTO public.tasks VALUES (2, 8, 1, 5, '[5, 7, 11]', NULL, 'answered', 0, 1798603479.5801609, NULL, NULL);
INSERT INTO public.tasks VALUES (2, 9, 1, 6, '[1, 11, 0]', NULL, 'answered', 0, 1798603479.5912862, NULL, NULL);
INSERT INTO public.tasks VALUES (2, 10, 1, 8, '[7, 2, 3]', NULL, 'answered', 0, 1798603479.6018116, NULL, NULL);
INSERT INTO public.tasks VALUES (2, 11, 1, 3, '[5, 1, 11]', NULL, 'answered', 0, 1798603479.614617, NULL, NULL);
INSERT INTO public.tasks VALUES (2, 12, 1, 2, '[2]', NULL, 'answered', 0, 1798603479.624747, NULL, NULL);
INSERT INTO public.tasks VALUES (2, 13, 2, 10, '[5, 2, 3]', NULL, 'answered', 0, 1798603479.7903147, NULL, NULL);
INSERT INTO public.tasks VALUES (2, 14, 2, 8, '[0, 3, 10]', NULL, 'answered', 0, 1798603479.8116555, NULL, NULL);
INSERT INTO public.tasks VALUES (2, 15, 2, 9, '[2, 5, 0]', 15, 'answered', 0, 1798603479.8228998, NULL, NULL);
INSERT INTO public.tasks VALUES (2, 17, 2, 1, '[11, 3, 2]', NULL, 'answered', 0, 1798603479.8376586, NULL, NULL);
INSERT INTO public.tasks VALUES (2, 18, 2, 6, '[11, 3, 5]', 18, 'answered', 0, 1798603479.8544552, NULL, NULL);
INSERT INTO public.tasks VALUES (2, 19, 2, 5, '[0, 8, 5]', NULL, 'answered', 0, 1798603479.8723652, NULL, NULL);
INSERT INTO public.tasks VALUES (2, 21, 2, 3, '[11, 3, 8]', NULL, 'answered', 0, 1798603479.8901286, NULL, NULL);
INSERT INTO public.tasks VALUES (2, 22, 2, 4, '[11, 2, 9]', NULL, 'answered', 0, 1798603479.9048975, NULL, NULL);
INSERT INTO public.tasks VALUES (2, 24, 2, 2, '[2, 11, 5]', NULL, 'answered', 0, 1798603479.962785, NULL, NULL);
INSERT INTO public.tasks VALUES (2, 16, 2, 0, '[2, 0, 5]', 15, 'answered', 0, 1798603480.0141497, NULL, NULL);
INSERT INTO public.tasks VALUES (2, 20, 2, 11, '[11, 3, 5]', 18, 'answered', 0, 1798603480.0615573, NULL, NULL);
INSERT INTO public.tasks VALUES (2, 23, 2, 7, '[0, 5, 2]', 15, 'answered', 0, 1798603480.0808518, NULL, NULL);
INSERT INTO public.tasks VALUES (2, 25, 3, 2, '[8, 5, 9]', NULL, 'answered', 0, 1798603480.2622764, NULL, NULL);
INSERT INTO public.tasks VALUES (2, 26, 3, 9, '[4, 2, 1]', 26, 'answered', 0, 1798603480.2746205, NULL, NULL);
INSERT INTO public.tasks VALUES (2, 28, 3, 3, '[1, 11, 2]', 28, 'answered', 0, 1798603480.3673127, NULL, NULL);
INSERT INTO public.tasks VALUES (2, 29, 3, 5, '[10, 0, 5]', NULL, 'answered', 0, 1798603480.4308007, NULL, NULL);
INSERT INTO public.tasks VALUES (2, 27, 3, 6, '[2, 4, 1]', 26, 'answered', 0, 1798603480.4967546, NULL, NULL);
INSERT INTO public.tasks VALUES (2, 30, 3, 7, '[2, 1, 4]', 26, 'answered', 0, 1798603480.5697827, NULL, NULL);
INSERT INTO public.tasks VALUES (2, 31, 3, 4, '[4, 1, 2]', 26, 'answered', 0, 1798603480.5958624, NULL, NULL);
INSERT INTO public.tasks VALUES (2, 32, 3, 1, '[1, 2, 11]', 28, 'answered', 0, 1798603480.610163, NULL, NULL);
INSERT INTO public.tasks VALUES (2, 33, 3, 10, '[1, 2, 11]', 28, 'answered', 0, 1798603480.6475997, NULL, NULL);
INSERT INTO public.tasks VALUES (2, 34, 3, 8, '[11, 2, 1]', 28, 'answered', 0, 1798603480.6656551, NULL, NULL);
INSERT INTO public.tasks VALUES (2, 35, 3, 0, '[11, 2, 1]', 28, 'answered', 0, 1798603480.6784396, NULL, NULL);
INSERT INTO public.tasks VALUES (2, 36, 3, 11, '[2, 1, 4]', 26, 'answered', 0, 1798603480.714447, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 1, 1, 3, '[2, 7, 10, 0, 8, 1, 4, 9]', NULL, 'answered', 0, 1798603481.2064154, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 2, 1, 0, '[5, 9, 6, 3, 8, 7, 4, 0]', NULL, 'answered', 0, 1798603481.225874, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 3, 1, 2, '[0, 6, 5, 2, 10, 1, 3, 11]', NULL, 'answered', 0, 1798603481.2625072, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 4, 1, 1, '[2, 6, 7, 4, 11, 10, 5, 1]', NULL, 'answered', 0, 1798603481.278397, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 5, 2, 0, '[5, 9, 6, 10, 4, 8, 1, 0]', NULL, 'answered', 0, 1798603481.5024364, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 6, 2, 2, '[7, 3, 2, 4, 6, 5, 9, 8]', NULL, 'answered', 0, 1798603481.5211086, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 7, 2, 3, '[1, 11, 10, 7, 3, 8, 0, 4]', NULL, 'answered', 0, 1798603481.550692, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 8, 2, 1, '[1, 3, 2, 0, 10, 9, 11, 6]', NULL, 'answered', 0, 1798603481.6032572, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 9, 3, 1, '[10, 2, 6, 4, 9, 5, 3, 1]', NULL, 'answered', 0, 1798603481.8613644, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 10, 3, 0, '[11, 0, 7, 9, 8, 3, 10, 4]', NULL, 'answered', 0, 1798603481.902443, NULL, NULL);
INSERT INTO public.tasks VALUES (3, 11, 3, 2, '[11, 1, 3, 2, 10, 0, 6, 7]', NULL, 'answered', 0, 1798603481.9411073, NULL, NULL);
INSERT INTO public.tasks VALUES (4, 1, 1, 3, '[3, 5, 7, 4, 2, 0, 1, 10]', NULL, 'answered', 0, 1798603483.2120285, 9, NULL);
INSERT INTO public.tasks VALUES (4, 2, 1, 0, '[0, 10, 4, 7, 5, 2, 3, 6]', NULL, 'answered', 0, 1798603483.2497444, 11, NULL);
INSERT INTO public.tasks VALUES (4, 3, 1, 2, '[0, 3, 9, 4, 7, 1, 10, 5]', NULL, 'answered', 0, 1798603483.2645974, 6, NULL);
INSERT INTO public.tasks VALUES (4, 4, 1, 1, '[0, 4, 7, 5, 9, 2, 10, 1]', NULL, 'answered', 0, 1798603483.2795942, 8, NULL);
INSERT INTO public.tasks VALUES (4, 6, 2, 2, '[10, 0, 8, 3, 7, 2, 1, 5]', NULL, 'open', 0, NULL, 11, NULL);
INSERT INTO public.tasks VALUES (4, 7, 2, 3, '[5, 2, 11, 10, 7, 3, 1, 4]', NULL, 'open', 0, NULL, 9, NULL);
INSERT INTO public.tasks VALUES (4, 8, 2, 1, '[5, 7, 0, 10, 2, 11, 3, 1]', NULL, 'open', 0, NULL, 9, NULL);
INSERT INTO public.tasks VALUES (4, 5, 2, 0, '[4, 7, 3, 5, 10, 1, 6, 0]', NULL, 'answered', 0, 1798603483.7056537, 2, NULL);
INSERT INTO public.worker_tokens VALUES ('5620c0ff810cda7a813ca1292114d26aa20cb8928ee30c55a1496002bf683d46', 1, 1);
INSERT INTO public.worker_tokens VALUES ('f98174495f72fb72ac6653bb34ebf14595a5f2856b5ce8cb397d6e55b87f6fed', 2, 1);
INSERT INTO public.worker_tokens VALUES ('c81a1ecee4245bb84593ae7a97acaf95b2c979396936c968cf1e03472ae11742', 3, 1);
INSERT INTO public.worker_tokens VALUES ('f3a2ac58eb026c1adec70111f32b09f4ae9ab7c8d5b3a4a8e2839709577be8d0', 3, 2);
INSERT INTO public.worker_tokens VALUES ('53afb8879f4b311d8ba41f529d4ca362e2cc72b4c52bb9401837a2de0ea0f800', 4, 1);
INSERT INTO public.workers VALUES (3, 1, '', false, 1, NULL, NULL, NULL, 1798603481.1838365, NULL, NULL, 1798603481.2409492, NULL, NULL, 2, 0, 0, 0, 0.025772809982299805, 0, NULL, NULL, 0, 1, NULL, false, false, false, false, '{"age": "old"}', NULL, false, NULL, '\x0800000013000000000000000400000014000000030000000e000000100000000c000000060000000b00000016000000');
INSERT INTO public.workers VALUES (3, 2, 'Finisher', false, 1, NULL, NULL, NULL, 1798603481.2487915, 1798603481.2487915, NULL, 1798603483.0258043, NULL, NULL, 9, 0, 0, 0, 0.13411808013916016, 0, NULL, NULL, 0, 1, NULL, false, false, false, false, NULL, NULL, false, NULL, '\x0000000016000000060000000a0000000d00000015000000050000000200000008000000100000000e00000012000000');
INSERT INTO public.workers VALUES (1, 1, 'Worker', false, 1, 'p1', 's1', NULL, 1798603478.5380394, NULL, NULL, 1798603479.2539241, NULL, 13, 12, 0, 0, 0, 0.2485194206237793, 0, NULL, NULL, 0, 1, NULL, false, false, false, false, NULL, NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (4, 1, '', false, 1, NULL, NULL, NULL, 1798603483.177154, NULL, NULL, 1798603483.7195024, NULL, NULL, 5, 0, 0, 0, 0.06691527366638184, 0, NULL, NULL, 0.01817754199146293, 0.9999999610629726, NULL, false, false, false, false, NULL, NULL, false, NULL, NULL);
INSERT INTO public.workers VALUES (2, 1, 'Finisher', false, 1, NULL, NULL, NULL, 1798603479.3822584, 1798603479.3822584, NULL, 1798603480.9353626, NULL, NULL, 36, 0, 0, 0, 0.5295767784118652, 0, NULL, NULL, 0, 1, NULL, false, false, false, false, NULL, NULL, false, NULL, NULL);
SELECT pg_catalog.setval('public.accounts_id_seq', 1, true);
SELECT pg_catalog.setval('public.actions_id_seq', 13, true);
SELECT pg_catalog.setval('public.api_tokens_id_seq', 1, true);
SELECT pg_catalog.setval('public.campaigns_id_seq', 4, true);
SELECT pg_catalog.setval('public.team_invites_id_seq', 1, true);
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
