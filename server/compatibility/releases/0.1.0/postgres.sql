SELECT pg_catalog.set_config('search_path', '', false);
CREATE FUNCTION public.search_grams(value text) RETURNS text[]
    LANGUAGE plpgsql IMMUTABLE STRICT COST 200 PARALLEL SAFE
    AS $$
BEGIN
  RETURN ARRAY(
    SELECT substr(value, start, size)
    FROM generate_series(1, length(value)) AS start, generate_series(1, 3) AS size
  );
END
$$;
CREATE TABLE public.address_bans (
    id text NOT NULL,
    range text NOT NULL,
    reason text NOT NULL,
    created_at bigint NOT NULL,
    created_by text NOT NULL,
    expires_at bigint,
    lifted_at bigint,
    ends_at bigint NOT NULL,
    import_id text
);
CREATE TABLE public.address_imports (
    id text NOT NULL,
    status text NOT NULL,
    format text NOT NULL,
    reason text NOT NULL,
    created_at bigint NOT NULL,
    created_by text NOT NULL,
    added bigint NOT NULL,
    duplicates bigint NOT NULL,
    skipped bigint NOT NULL,
    written bigint NOT NULL,
    written_at bigint NOT NULL,
    removed_at bigint,
    purged boolean NOT NULL
);
CREATE TABLE public.api_keys (
    id text NOT NULL,
    name text NOT NULL,
    hash text NOT NULL,
    hint text NOT NULL,
    scopes text NOT NULL,
    created_at bigint NOT NULL,
    created_by text NOT NULL,
    last_used_at bigint,
    revoked_at bigint
);
CREATE TABLE public.appeals (
    id text NOT NULL,
    ban_id text NOT NULL,
    user_id text NOT NULL,
    text text NOT NULL,
    created_at bigint NOT NULL,
    status text NOT NULL,
    answer text,
    decided_at bigint,
    decided_by text
);
CREATE TABLE public.audit_entries (
    seq bigint NOT NULL,
    created_at bigint NOT NULL,
    action text NOT NULL,
    actor_type text NOT NULL,
    actor_id text,
    target_type text NOT NULL,
    target_id text,
    actor_name text,
    address text,
    actor_salt text NOT NULL,
    actor_digest text NOT NULL,
    target_name text,
    reason text,
    details text,
    target_salt text NOT NULL,
    target_digest text NOT NULL,
    hash text NOT NULL
);
CREATE TABLE public.bans (
    id text NOT NULL,
    user_id text NOT NULL,
    reason text NOT NULL,
    note text,
    created_at bigint NOT NULL,
    created_by text NOT NULL,
    expires_at bigint,
    lifted_at bigint,
    ends_at bigint NOT NULL,
    history text NOT NULL
);
CREATE TABLE public.cases (
    id text NOT NULL,
    user_id text NOT NULL,
    opened_at bigint NOT NULL,
    report_count bigint NOT NULL,
    reporter_count bigint NOT NULL,
    categories text NOT NULL,
    rank bigint NOT NULL,
    claimed_by text,
    claimant_id text,
    claimed_until bigint NOT NULL,
    closed_at bigint,
    decision text,
    decided_by text,
    note text
);
CREATE TABLE public.changes (
    seq bigint NOT NULL,
    created_at bigint NOT NULL,
    node_id text NOT NULL,
    change text NOT NULL
);
CREATE SEQUENCE public.changes_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.changes_seq_seq OWNED BY public.changes.seq;
CREATE TABLE public.chat_messages (
    seq bigint NOT NULL,
    room text NOT NULL,
    audience text NOT NULL,
    user_id text NOT NULL,
    username text NOT NULL,
    text text NOT NULL,
    sent_at bigint NOT NULL
);
CREATE SEQUENCE public.chat_messages_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.chat_messages_seq_seq OWNED BY public.chat_messages.seq;
CREATE TABLE public.endpoints (
    id text NOT NULL,
    owner_id text NOT NULL,
    name text NOT NULL,
    mode text NOT NULL,
    prefix text,
    created_at bigint NOT NULL,
    last_activity_at bigint,
    disabled_at bigint,
    disabled_reason text
);
CREATE TABLE public.erased_marks (
    hash text NOT NULL,
    user_id text NOT NULL
);
CREATE TABLE public.evidence_messages (
    report_id text NOT NULL,
    "position" bigint NOT NULL,
    user_id text NOT NULL,
    username text NOT NULL,
    text text NOT NULL,
    sent_at bigint NOT NULL,
    seal text NOT NULL
);
CREATE TABLE public.footprints (
    user_id text NOT NULL,
    kind text NOT NULL,
    value text NOT NULL,
    first_seen_at bigint NOT NULL,
    last_seen_at bigint NOT NULL
);
CREATE TABLE public.former_names (
    username_key text NOT NULL,
    user_id text NOT NULL
);
CREATE TABLE public.game_moves (
    seq bigint NOT NULL,
    game_id text NOT NULL,
    "position" bigint NOT NULL,
    seat bigint NOT NULL,
    move text,
    by text NOT NULL,
    created_at bigint NOT NULL
);
CREATE SEQUENCE public.game_moves_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.game_moves_seq_seq OWNED BY public.game_moves.seq;
CREATE TABLE public.game_seats (
    game_id text NOT NULL,
    seat bigint NOT NULL,
    user_id text,
    forfeited boolean DEFAULT false NOT NULL,
    active boolean DEFAULT false NOT NULL
);
CREATE TABLE public.games (
    id text NOT NULL,
    code text NOT NULL,
    game text NOT NULL,
    rules_version bigint NOT NULL,
    options text NOT NULL,
    host_id text NOT NULL,
    status text NOT NULL,
    seed text,
    move_count bigint DEFAULT 0 NOT NULL,
    revision bigint DEFAULT 0 NOT NULL,
    failures bigint DEFAULT 0 NOT NULL,
    turn bigint,
    due_at bigint,
    phase text,
    round bigint,
    result text,
    end_reason text,
    created_at bigint NOT NULL,
    started_at bigint,
    ended_at bigint,
    idle_since bigint NOT NULL
);
CREATE TABLE public.gatehouse_version (
    version integer NOT NULL
);
CREATE TABLE public.invites (
    id text NOT NULL,
    code text NOT NULL,
    note text,
    max_uses bigint NOT NULL,
    use_count bigint DEFAULT 0 NOT NULL,
    created_at bigint NOT NULL,
    created_by text NOT NULL,
    expires_at bigint,
    revoked_at bigint
);
CREATE TABLE public.link_tokens (
    hash text NOT NULL,
    purpose text NOT NULL,
    user_id text,
    expires_at bigint NOT NULL
);
CREATE TABLE public.logins (
    id text NOT NULL,
    user_id text NOT NULL,
    kind text NOT NULL,
    granted_role text NOT NULL,
    created_at bigint NOT NULL,
    expires_at bigint NOT NULL,
    second_factor boolean DEFAULT false NOT NULL,
    parent_login_id text,
    revoked_for text
);
CREATE TABLE public.mail_log (
    id text NOT NULL,
    created_at bigint NOT NULL,
    kind text NOT NULL,
    user_id text,
    outcome text NOT NULL,
    attempts bigint NOT NULL,
    error text
);
CREATE TABLE public.meta (
    key text NOT NULL,
    value text NOT NULL
);
CREATE TABLE public.past_members (
    seq bigint NOT NULL,
    room text NOT NULL,
    user_id text NOT NULL,
    joined_at bigint NOT NULL,
    left_at bigint NOT NULL
);
CREATE SEQUENCE public.past_members_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.past_members_seq_seq OWNED BY public.past_members.seq;
CREATE TABLE public.reports (
    id text NOT NULL,
    case_id text NOT NULL,
    user_id text NOT NULL,
    reporter_id text,
    reporter_upheld bigint NOT NULL,
    reporter_decided bigint NOT NULL,
    category text NOT NULL,
    text text NOT NULL,
    room text,
    message_count bigint NOT NULL,
    game_id text,
    game_seq bigint,
    created_at bigint NOT NULL,
    outcome text
);
CREATE TABLE public.room_members (
    room text NOT NULL,
    user_id text NOT NULL,
    joined_at bigint NOT NULL
);
CREATE TABLE public.rooms (
    room text NOT NULL,
    owner_id text,
    visibility text NOT NULL,
    created_at bigint NOT NULL
);
CREATE TABLE public.sanctions (
    id text NOT NULL,
    user_id text NOT NULL,
    kind text NOT NULL,
    reason text,
    note text,
    created_at bigint NOT NULL,
    created_by text NOT NULL,
    expires_at bigint,
    settled_at bigint
);
CREATE TABLE public.second_factors (
    user_id text NOT NULL,
    salt text NOT NULL,
    confirmed boolean NOT NULL,
    last_step bigint NOT NULL,
    recovery_hashes text NOT NULL
);
CREATE TABLE public.security_events (
    seq bigint NOT NULL,
    created_at bigint NOT NULL,
    type text NOT NULL,
    blocked boolean NOT NULL,
    message text NOT NULL,
    route text,
    user_id text,
    connection_id text,
    address text,
    network text,
    user_agent text,
    details text,
    count bigint NOT NULL
);
CREATE SEQUENCE public.security_events_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.security_events_seq_seq OWNED BY public.security_events.seq;
CREATE TABLE public.sign_in_attempts (
    seq bigint NOT NULL,
    created_at bigint NOT NULL,
    user_id text,
    outcome text NOT NULL,
    address text NOT NULL,
    user_agent text,
    device_id text,
    count bigint NOT NULL
);
CREATE SEQUENCE public.sign_in_attempts_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.sign_in_attempts_seq_seq OWNED BY public.sign_in_attempts.seq;
CREATE TABLE public.sign_in_states (
    user_id text NOT NULL,
    failures_in_row bigint NOT NULL,
    failures_toward_lock bigint NOT NULL,
    last_failed_at bigint NOT NULL,
    locked_until bigint NOT NULL,
    suspicious_until bigint NOT NULL,
    flagged boolean NOT NULL,
    failure_times text NOT NULL,
    attempt_addresses text NOT NULL,
    known_addresses text NOT NULL,
    last_sign_in_at bigint NOT NULL,
    last_sign_in_address text,
    score bigint NOT NULL,
    status text,
    rescore_at bigint
);
CREATE TABLE public.stats_snapshots (
    at bigint NOT NULL,
    online bigint NOT NULL,
    active_games bigint NOT NULL,
    sign_ups bigint NOT NULL,
    game_events bigint NOT NULL
);
CREATE TABLE public.users (
    seq bigint NOT NULL,
    id text NOT NULL,
    username text NOT NULL,
    username_key text NOT NULL,
    email text,
    email_key text,
    email_verified boolean DEFAULT false NOT NULL,
    password_hash text,
    guest_hash text,
    external_id text,
    must_reset_password boolean DEFAULT false NOT NULL,
    role text NOT NULL,
    muted_until bigint DEFAULT 0 NOT NULL,
    has_notices boolean DEFAULT false NOT NULL,
    banned_until bigint DEFAULT 0 NOT NULL,
    invite_id text,
    games_played bigint DEFAULT 0 NOT NULL,
    games_won bigint DEFAULT 0 NOT NULL,
    created_at bigint NOT NULL,
    last_seen_at bigint,
    erased_at bigint
);
CREATE SEQUENCE public.users_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.users_seq_seq OWNED BY public.users.seq;
CREATE TABLE public.webhook_deliveries (
    id text NOT NULL,
    webhook_id text NOT NULL,
    event text NOT NULL,
    created_at bigint NOT NULL,
    data text NOT NULL,
    personal text,
    user_id text,
    text text,
    author_id text,
    status text NOT NULL,
    due_at bigint NOT NULL,
    failures bigint NOT NULL,
    attempts text NOT NULL
);
CREATE TABLE public.webhooks (
    id text NOT NULL,
    name text NOT NULL,
    sealed_url text NOT NULL,
    format text NOT NULL,
    events text NOT NULL,
    enabled boolean NOT NULL,
    created_at bigint NOT NULL,
    secret_version bigint NOT NULL,
    rotated_at bigint,
    busy_until bigint NOT NULL,
    lease_id text,
    last_attempt text
);
ALTER TABLE ONLY public.changes ALTER COLUMN seq SET DEFAULT nextval('public.changes_seq_seq'::regclass);
ALTER TABLE ONLY public.chat_messages ALTER COLUMN seq SET DEFAULT nextval('public.chat_messages_seq_seq'::regclass);
ALTER TABLE ONLY public.game_moves ALTER COLUMN seq SET DEFAULT nextval('public.game_moves_seq_seq'::regclass);
ALTER TABLE ONLY public.past_members ALTER COLUMN seq SET DEFAULT nextval('public.past_members_seq_seq'::regclass);
ALTER TABLE ONLY public.security_events ALTER COLUMN seq SET DEFAULT nextval('public.security_events_seq_seq'::regclass);
ALTER TABLE ONLY public.sign_in_attempts ALTER COLUMN seq SET DEFAULT nextval('public.sign_in_attempts_seq_seq'::regclass);
ALTER TABLE ONLY public.users ALTER COLUMN seq SET DEFAULT nextval('public.users_seq_seq'::regclass);
INSERT INTO public.address_bans VALUES ('01a2abb5-a372-761c-babf-5b50b67a638b', '198.51.100.0/24', 'It’s a "reason", with \ and 理由', 1930392039000, '{"type":"user","id":"01a2abb5-97e2-72ff-aabb-8920c0e3bee7"}', NULL, NULL, 9007199254740991, NULL);
INSERT INTO public.address_bans VALUES ('01a2abb5-a3ae-7488-8c9f-55f8ad34fb8f-0001', '2001:db8::/48', 'It’s a "reason", with \ and 理由', 1930392039000, '{"type":"user","id":"01a2abb5-97e2-72ff-aabb-8920c0e3bee7"}', NULL, NULL, 9007199254740991, '01a2abb5-a3ae-7488-8c9f-55f8ad34fb8f');
INSERT INTO public.address_imports VALUES ('01a2abb5-a3ae-7488-8c9f-55f8ad34fb8f', 'active', 'list', 'It’s a "reason", with \ and 理由', 1930392039000, '{"type":"user","id":"01a2abb5-97e2-72ff-aabb-8920c0e3bee7"}', 1, 0, 0, 1, 1930392039000, NULL, false);
INSERT INTO public.api_keys VALUES ('01a2abb5-9d98-735d-89d9-a31880aa19fc', 'Retired', 'eeS_-vPSYmPJvs-rS20FjzDQXfbZy7Zp9w21eFrv1E4', 'ghk_DaUL', '["check"]', 1930392038000, '{"type":"user","id":"01a2abb5-97e2-72ff-aabb-8920c0e3bee7"}', NULL, 1930392038000);
INSERT INTO public.api_keys VALUES ('01a2abb5-9d8a-7579-b3ea-544ea7e3bf09', 'Backend', 'lCf7L_7Au96kiBybcibvzRYUhBJ-jQKJifCOxkiB6oU', 'ghk_MeXm', '["tokens","check"]', 1930392038000, '{"type":"user","id":"01a2abb5-97e2-72ff-aabb-8920c0e3bee7"}', 1930392038000, NULL);
INSERT INTO public.appeals VALUES ('01a2abb5-a8bb-71d1-a8a4-3f88ae481e45', '01a2abb5-a860-777f-9a2f-b2cae3675cbb', '01a2abb5-a585-755e-8384-dd1177eb9707', 'It was my cat', 1930392343000, 'open', NULL, NULL, NULL);
INSERT INTO public.audit_entries VALUES (1, 1930392000000, 'admin.create', 'system', NULL, 'user', '01a2abb5-97e2-72ff-aabb-8920c0e3bee7', 'System', NULL, 'tegDXL1Hz6rHQbdh', '5E-ewh8qIW8cu2LKW59MXeJ-1Ajo6xYoeHrN4Hz-sgQ', 'admin', NULL, '{"old":null,"new":{"role":"admin"}}', 'oHa_PzEpkdl68sIq', 'ItcfEHUIbL10edVOHTsT2MLcDvuK2xZwA9PiRCjq5dk', 'OJ8INvcoGzkgD0pFebz--0krlBxoQvsEsV5o9lDXIlc');
INSERT INTO public.audit_entries VALUES (2, 1930392002000, 'user.set_role', 'user', '01a2abb5-97e2-72ff-aabb-8920c0e3bee7', 'user', '01a2abb5-98e3-74cd-9ae1-c6d07776d7d8', 'admin', '192.0.2.1', '0NBStPjJBqJwSMF9', 'eiGvC8fZcf2h3CJ5pwqI63Xf7sODifgSz22RLdH4AAI', 'moderator', 'It’s a "reason", with \ and 理由', '{"old":{"role":"player"},"new":{"role":"moderator"}}', 'i9MbccOulLLpOitq', 'WpfgSyGQJ5gPQI2vEfJ1NPfU4rIjr3YWLzKqUWA_njs', '5EUsLJIHi7EoBXtBymE_IAf-jFWsBc9ravsB00zB_DA');
INSERT INTO public.audit_entries VALUES (3, 1930392033000, 'invite.create', 'user', '01a2abb5-97e2-72ff-aabb-8920c0e3bee7', 'invite', '01a2abb5-9a2f-771c-9e4b-6c00a1fa8c8e', 'admin', '192.0.2.1', 'fKtE55Alzh9VvLGx', 'qHlw-SpYyFjuJMpGj94gpQorlWiphep_9441L_RGkI8', '2Q4S-…', NULL, '{"old":null,"new":{"maxUses":2,"expiresAt":"2031-03-11T12:00:33.000Z"}}', '0USYKzmpAYJvfJR3', 'JRfszQFm-MthxomcIqNh-8HXTe_qu4QaNBWP8nwVtk8', '9f9jKrYw_9pqm0w-cZZBLcw-LnOb7cErXFmk2siKvds');
INSERT INTO public.audit_entries VALUES (4, 1930392038000, 'user.force_reset', 'user', '01a2abb5-97e2-72ff-aabb-8920c0e3bee7', 'user', '01a2abb5-9d13-7097-a9a1-804e24349e4e', 'admin', '192.0.2.1', '_Vp_qtMYMFz0Uxgr', 'mDABPWglmZCmmoyJKtSnOJAFjFO-48oTBE2JawZO5Jg', 'forgetful', 'It’s a "reason", with \ and 理由', '{"old":{"mustResetPassword":false},"new":{"mustResetPassword":true}}', 'rfJcDxjjgdprw_TS', 'aYJXxrRTjhX9kv5IKvSR2P3KBlkTJWhUeLMizVB4caQ', '51oSV_itIqZROS6VPXbWBUt2kB12EiNq5uBr2xpPDH8');
INSERT INTO public.audit_entries VALUES (5, 1930392038000, 'api_key.create', 'user', '01a2abb5-97e2-72ff-aabb-8920c0e3bee7', 'api_key', '01a2abb5-9d8a-7579-b3ea-544ea7e3bf09', 'admin', '192.0.2.1', 'FKCQ1KxbHXAR1Avj', '5CdFH_sO5bZtbB0PrpJwSDjaGi2lg5ttojA8xzkbup0', 'Backend', NULL, '{"old":null,"new":{"scopes":["tokens","check"]}}', 'jUA6ZSO7tY3fYe36', 'k3sepxvame7NLrbdQsd1dWZeOj1WYNr4_A5fqoV9xlg', 'wEoPrcsRfUsN5omZfV9dqRJ_7ReGPymFITnj_7WRHUM');
INSERT INTO public.audit_entries VALUES (6, 1930392038000, 'api_key.create', 'user', '01a2abb5-97e2-72ff-aabb-8920c0e3bee7', 'api_key', '01a2abb5-9d98-735d-89d9-a31880aa19fc', 'admin', '192.0.2.1', 'zISIfzziuYJl07XV', 'BPi_zqwV7M6I6O0BOdNd8MrMbBzTIcGtLEJVXWfSeiA', 'Retired', NULL, '{"old":null,"new":{"scopes":["check"]}}', 'C0c3AP7m5hHocbMR', 'B01elTfPVq5HZuDRcRwFoutxdGbsrOOasRc2I9sloYQ', 'C4MnWOB4kfgoFrcmJToHx-QRtgn-iAeCrwAcaCBHpRc');
INSERT INTO public.audit_entries VALUES (7, 1930392038000, 'api_key.revoke', 'user', '01a2abb5-97e2-72ff-aabb-8920c0e3bee7', 'api_key', '01a2abb5-9d98-735d-89d9-a31880aa19fc', 'admin', '192.0.2.1', 'ODc6MUuNoNlu2gaa', 'VbNfaIrmJ9wxlKjfciCl82uFtWcON4c0F_HU55zEyp0', 'Retired', NULL, '{}', 'fZV0_KobBBJ13YMk', 'jN3CdopAkZ__Bjn6AInyvioTPM5cjT2fDb_CW5_kTFQ', 'Wb9924zBZDe_BM13fVOAAT2tVXUnh75t5zFiQmJFc_E');
INSERT INTO public.audit_entries VALUES (8, 1930392038000, 'webhook.create', 'user', '01a2abb5-97e2-72ff-aabb-8920c0e3bee7', 'webhook', '01a2abb5-9e06-7618-8685-22a2dc01c0c8', 'admin', '192.0.2.1', 'ia2afrZiEbFFtLYg', 'CU0sm2_Kf4_JCLkvDQ8vWOp2Li2vtTDzYcbx-ixIx9c', 'Backend', NULL, '{"old":null,"new":{"name":"Backend","origin":"http://127.0.0.1:36387","format":"standard","events":["user.banned"],"enabled":true}}', 'vlDFLFDbiSWIprpH', 'AoTZQ5HwU4FTmKe4xC8WUBA7JYcuG4oL-XvLbxFhkHA', 'TXT3HQ6BaKN_3qI26r4nvmTjVbGpE-IOuOsfAUX8sqs');
INSERT INTO public.audit_entries VALUES (9, 1930392038000, 'webhook.rotate_secret', 'user', '01a2abb5-97e2-72ff-aabb-8920c0e3bee7', 'webhook', '01a2abb5-9e06-7618-8685-22a2dc01c0c8', 'admin', '192.0.2.1', 'iashYyFmJOYywPjE', 'dYRDx8Oe9ZIwZ3UFIcW5xaEygWCAWhiOtkIwbzyR7JQ', 'Backend', NULL, '{}', '-Lut0idIyVI_HHKF', 'WDpD78L67f0Y_UBQytdrQd-8t7309sxmtMY3wTakGRs', 'nmY8mfENW614rv_IgMw85AiWywR9wpCyMvpOtV7i6TA');
INSERT INTO public.audit_entries VALUES (10, 1930392039000, 'user.mute', 'user', '01a2abb5-97e2-72ff-aabb-8920c0e3bee7', 'user', '01a2abb5-a1fa-755b-8bca-03b03bc43dfc', 'admin', '192.0.2.1', 'ktVb7hxEW-sg69DV', '_2vjSl0OIyYvPFmNDaFsNM8xAP1_RiXIT_x8B-_Jgco', 'rude-name', 'It’s a "reason", with \ and 理由', '{"durationSeconds":3600,"old":null,"new":{"expiresAt":"2031-03-04T13:00:39.000Z"}}', 'lrp8gvm-HUJaQ8N2', 'qxtVCxZ6I63v7SFZ1W0yXg8oyTmoO8SSOZmZL58HV44', 'yOOyaMZ3itqJOUsfHkSsn9pTQvbPsuORs3-GfjOZOyQ');
INSERT INTO public.audit_entries VALUES (11, 1930392039000, 'case.decide', 'user', '01a2abb5-97e2-72ff-aabb-8920c0e3bee7', 'user', '01a2abb5-a1fa-755b-8bca-03b03bc43dfc', 'admin', '192.0.2.1', '2hsGv3vdo_h-QOjr', 'rOAZUSbQTIxOsLztxVSUUMKayRIzmxOuU06c-4ErTdU', 'rude-name', 'It’s a "reason", with \ and 理由', '{"caseId":"01a2abb5-a28a-7201-9e27-695457da2751","old":{"decision":null},"new":{"decision":"mute"}}', 'gBjsqi_yGRqJurN8', 'lvj3ug0_NuLMfs9-MeZcTBtrZTg5cwjEP21ZITCuBnE', '8xQJSbm_4104z-4JLWQ-eXFhKYtUpDGq5wwp-n6Ma-Q');
INSERT INTO public.audit_entries VALUES (12, 1930392039000, 'user.warn', 'user', '01a2abb5-97e2-72ff-aabb-8920c0e3bee7', 'user', '01a2abb5-a1fa-755b-8bca-03b03bc43dfc', 'admin', '192.0.2.1', 'UNWAJ3DX7iygeeel', 'vvQhnBQbtFTMM7KSENMtdvK6vW6foR07aPVgcnZvj38', 'rude-name', 'It’s a "reason", with \ and 理由', '{}', 'J-q_ASyZ2u6RbEi_', 'NXJBPC3Y8uIu5Rvot7hLj76hXlAmY3icBdclfnoeVBk', 'FQimVeGwJa9mIQhMVOOueBbuF0N0QXpT18dTRlsCckA');
INSERT INTO public.audit_entries VALUES (13, 1930392039000, 'user.note', 'user', '01a2abb5-97e2-72ff-aabb-8920c0e3bee7', 'user', '01a2abb5-a1fa-755b-8bca-03b03bc43dfc', 'admin', '192.0.2.1', '7GcJleweCCn5la-6', 'x6Vh4ZUdKRcj_ddp9jAmZc5QH3TBltzgbkbPmGG7F2Q', 'rude-name', NULL, '{"note":"Two\nlines"}', '_3W9-kf10VaN9lPC', 'G8IjtRMjNhpuCMJW_ruITeq3CHifXxQa3a4wvvinL5Q', 'miNmdwlf6hFgA88w2ZAm-bym6QkARci_e8dazSai5Ug');
INSERT INTO public.audit_entries VALUES (14, 1930392039000, 'user.rename', 'user', '01a2abb5-97e2-72ff-aabb-8920c0e3bee7', 'user', '01a2abb5-a1fa-755b-8bca-03b03bc43dfc', 'admin', '192.0.2.1', 'a201t3mmdS4fSxyb', 'cBRxWHgW877pO4ug1z4syU7CqqLBCZ0I458tlDhH1lI', 'rude-name', 'It’s a "reason", with \ and 理由', '{"old":{"username":"rude-name"},"new":{"username":"muted"}}', 'OjN5zTLBifo9g1Z2', 'oydMXM7rgwrhATw_GfHa-KxX2OApk7knLe-dqd2fCH0', 'vpTnT4U1DGd5FrVEN1lXRrNK-GW8pjffyOkdsrsdCSY');
INSERT INTO public.audit_entries VALUES (15, 1930392039000, 'endpoint.disable', 'user', '01a2abb5-97e2-72ff-aabb-8920c0e3bee7', 'endpoint', 'fVMV7YwfXyP7kAT-Y5fVIRqQ', 'admin', '192.0.2.1', 'LIk-l8Ic_wbPJiPj', 'KZMBkVw8We50nqLzesaKgvES29b6ABYLQkRISiXXxyg', 'Lamp', 'It’s a "reason", with \ and 理由', '{"ownerId":"01a2abb5-9bc0-77d5-8150-24b68aa6a48a","old":{"disabled":false},"new":{"disabled":true}}', 's6z-tZRt9Q6t-Im1', 'b5ZiVbAN633kJOmIeAXwUlD4JmgYShiyGOKytZD8sTs', '-XwZngx0rgsXrJ9zPDuh8USS-TLt_Q3a9secae4MQRM');
INSERT INTO public.audit_entries VALUES (16, 1930392039000, 'address.ban', 'user', '01a2abb5-97e2-72ff-aabb-8920c0e3bee7', 'address', '01a2abb5-a372-761c-babf-5b50b67a638b', 'admin', '192.0.2.1', '6PbyO4dO9jUWqsJ7', '62qrF830TpSezSa0iiZDuaMLEo9ySoJCdHMqH5vyJA0', '198.51.100.0/24', 'It’s a "reason", with \ and 理由', '{"durationSeconds":null,"old":null,"new":{"reason":"It’s a \"reason\", with \\ and 理由","expiresAt":null}}', 'Jsi5Ir2iTg3JByKn', '28Fm5ZXp40v1SoJAeYXgS9h_A_uTYz1PFTc03g1QHvs', '-bo1OhX6ZEXx78OQbQf84HA7-DfZissBZYL2zpgjxEI');
INSERT INTO public.audit_entries VALUES (17, 1930392039000, 'address.import', 'user', '01a2abb5-97e2-72ff-aabb-8920c0e3bee7', 'address_import', '01a2abb5-a3ae-7488-8c9f-55f8ad34fb8f', 'admin', '192.0.2.1', 'HEaF9f71_PeK3uWD', 'OKpgBDr1ng3J29mgUVGDwlK9cbStoXfuI5mFCFkrUw8', '1 range', 'It’s a "reason", with \ and 理由', '{"new":{"format":"list","added":1,"duplicates":0,"skipped":0}}', 'UyPv73yRCFMePm3I', '_9L8Hki6V7vol7tygEBGtSu0C7eJmVRFIMC6D-63Uf8', 'DQcJhkDtZpzcaYYEZRNbuRqSee4cJpSNSo6Sz8eYo3A');
INSERT INTO public.audit_entries VALUES (18, 1930392040000, 'user.ban', 'user', '01a2abb5-97e2-72ff-aabb-8920c0e3bee7', 'user', '01a2abb5-a448-73d8-a728-939891ad9a98', 'admin', '192.0.2.1', 'afOg1CV0xAYqlvXl', 'eF4rIcnPnDgbOLPfEIiEBlFiqjehU27ZbWRy9LBa-qk', NULL, NULL, NULL, 'MVmbUMz5r5MwcdER0c3fFW18NyHjdluua3plFlsuJPc', 'GlUx3aDKqHGE_8m-p4U-AYuWb5HnN-0yzBpNDlod7Fo', 'C74wX_e7d40mQgdmP8QW5gcvsnnAvIcJnCxhNuEY5SE');
INSERT INTO public.audit_entries VALUES (19, 1930392040000, 'user.erase', 'user', '01a2abb5-97e2-72ff-aabb-8920c0e3bee7', 'user', '01a2abb5-a448-73d8-a728-939891ad9a98', 'admin', '192.0.2.1', 'LliQrulk2khmKqo2', 'iHIqa8znwvxrJp84OQfZYJE8DiL_ikZAZ3tOUpRxj8E', 'erased-ad9a98', 'It’s a "reason", with \ and 理由', '{}', '6lW3IFOX1rJJrfY0', '6Vil8h1dlz4KVGVXS0qOvAWNdelf2EVA4h13wH7ad0g', 'nLsMPD-p9FK-ggxa8S44gEfX3P3aTaqiXQrinQva5GM');
INSERT INTO public.audit_entries VALUES (20, 1930392042000, 'settings.update', 'user', '01a2abb5-97e2-72ff-aabb-8920c0e3bee7', 'settings', NULL, 'admin', '192.0.2.1', 't7ysOmqF2hOom_wI', 'srNbHoM_nW4Tvx1_IXxDJJPKAoZW7PEv_DOE0V3Z2ug', NULL, NULL, '{"old":{"registration":"open","limits":{"roomsPerUser":50},"retentionDays":30,"exemptAddresses":[]},"new":{"registration":"invite","limits":{"roomsPerUser":7},"retentionDays":90,"exemptAddresses":["203.0.113.0/24"]}}', 'zf0mjjxf6NhsUIQb', 'y9uEDD4MvrdNVQKX3LGQNydrLVEHOgW6ZBJCK_aPmfY', 'Ku9CiwNjAnp5CK5xG1pjnCv3bEcY0UUWbMSnbo6chs0');
INSERT INTO public.audit_entries VALUES (21, 1930392342000, 'user.ban', 'user', '01a2abb5-97e2-72ff-aabb-8920c0e3bee7', 'user', '01a2abb5-a585-755e-8384-dd1177eb9707', 'admin', '192.0.2.1', 'KKJtHwhWdUJMZLSy', 'SsByShpHPmOxQlcVbPr3ov9jq6cGoojMHCa8z9p3Lz0', 'banned', 'It’s a "reason", with \ and 理由', '{"banId":"01a2abb5-a860-777f-9a2f-b2cae3675cbb","note":"It’s a \"reason\", with \\ and 理由","durationSeconds":3600,"old":null,"new":{"reason":"It’s a \"reason\", with \\ and 理由","expiresAt":"2031-03-04T13:05:42.000Z"}}', 'qwDi0NmBFATt5LPl', 'xCOVc5n6YJ_FRtEe2HwlTmYar-8R5o0ixMlJLBn2CSg', 'EZb0Is5F28LfpemISWc4Wz08XqptNcuUXJcvowovi5M');
INSERT INTO public.audit_entries VALUES (22, 1930392343000, 'game.view', 'user', '01a2abb5-97e2-72ff-aabb-8920c0e3bee7', 'game', '01a2abb5-9e3f-70ed-8e3c-ae782b3cfb70', 'admin', '192.0.2.1', 'b2adhiND59bjHc5b', 'mce5a_c0arpbhVpqoE27CZSQquYipVNo5P1wVBXfzuA', 'C8VPRZ', NULL, '{"game":"golf","status":"completed","seq":24}', '7Ix0aeGFLsvlcYKe', 'T6nXRFrd7NjnDb_Av8Dj_E8oDI_bGbrDh7VQiYoxmZc', 'ozS-ySl17_KdB_C8ewXGw61IE2knvxbXFTGF91C9B9E');
INSERT INTO public.bans VALUES ('01a2abb5-a4ff-76cb-98eb-1171823caa69', '01a2abb5-a448-73d8-a728-939891ad9a98', 'It’s a "reason", with \ and 理由', NULL, 1930392040000, '{"type":"user","id":"01a2abb5-97e2-72ff-aabb-8920c0e3bee7"}', NULL, NULL, 9007199254740991, '[{"step":"imposed","at":1930392040000,"by":{"type":"user","id":"01a2abb5-97e2-72ff-aabb-8920c0e3bee7"},"reason":"It’s a \"reason\", with \\ and 理由","expiresAt":null}]');
INSERT INTO public.bans VALUES ('01a2abb5-a860-777f-9a2f-b2cae3675cbb', '01a2abb5-a585-755e-8384-dd1177eb9707', 'It’s a "reason", with \ and 理由', 'It’s a "reason", with \ and 理由', 1930392342000, '{"type":"user","id":"01a2abb5-97e2-72ff-aabb-8920c0e3bee7"}', 1930395942000, NULL, 1930395942000, '[{"step":"imposed","at":1930392342000,"by":{"type":"user","id":"01a2abb5-97e2-72ff-aabb-8920c0e3bee7"},"reason":"It’s a \"reason\", with \\ and 理由","expiresAt":1930395942000}]');
INSERT INTO public.cases VALUES ('01a2abb5-a28a-7201-9e27-695457da2751', '01a2abb5-a1fa-755b-8bca-03b03bc43dfc', 1930392039000, 1, 1, '["spam"]', -1930370439000, NULL, NULL, 0, 1930392039000, 'mute', '{"type":"user","id":"01a2abb5-97e2-72ff-aabb-8920c0e3bee7"}', NULL);
INSERT INTO public.cases VALUES ('01a2abb5-a323-73fc-a2ea-c2dc7fe71173', '01a2abb5-9bc0-77d5-8150-24b68aa6a48a', 1930392039000, 1, 1, '["spam"]', -1930363239000, NULL, NULL, 0, NULL, NULL, NULL, NULL);
INSERT INTO public.changes VALUES (1, 1930392002000, '551c8422', '{"type":"account","userId":"01a2abb5-98e3-74cd-9ae1-c6d07776d7d8"}');
INSERT INTO public.changes VALUES (2, 1930392003000, '551c8422', '{"type":"account","userId":"01a2abb5-98e3-74cd-9ae1-c6d07776d7d8"}');
INSERT INTO public.changes VALUES (3, 1930392037000, '551c8422', '{"type":"account","userId":"01a2abb5-9bc0-77d5-8150-24b68aa6a48a"}');
INSERT INTO public.changes VALUES (4, 1930392038000, '551c8422', '{"type":"account","userId":"01a2abb5-9d13-7097-a9a1-804e24349e4e"}');
INSERT INTO public.changes VALUES (5, 1930392038000, '551c8422', '{"type":"room","room":"game:01a2abb5-9e3f-70ed-8e3c-ae782b3cfb70","userId":"01a2abb5-9bc0-77d5-8150-24b68aa6a48a"}');
INSERT INTO public.changes VALUES (6, 1930392039000, '551c8422', '{"type":"room","room":"room:den","userId":"01a2abb5-a1fa-755b-8bca-03b03bc43dfc"}');
INSERT INTO public.changes VALUES (7, 1930392039000, '551c8422', '{"type":"room","room":"room:den","userId":"01a2abb5-9bc0-77d5-8150-24b68aa6a48a"}');
INSERT INTO public.changes VALUES (8, 1930392039000, '551c8422', '{"type":"room","room":"room:den","userId":"01a2abb5-9bfa-72d1-9d08-e88ca6892484"}');
INSERT INTO public.changes VALUES (9, 1930392039000, '551c8422', '{"type":"room","room":"room:den","userId":"01a2abb5-9bfa-72d1-9d08-e88ca6892484"}');
INSERT INTO public.changes VALUES (10, 1930392039000, '551c8422', '{"type":"account","userId":"01a2abb5-a1fa-755b-8bca-03b03bc43dfc"}');
INSERT INTO public.changes VALUES (11, 1930392039000, '551c8422', '{"type":"account","userId":"01a2abb5-a1fa-755b-8bca-03b03bc43dfc"}');
INSERT INTO public.changes VALUES (12, 1930392039000, '551c8422', '{"type":"endpoint","endpointId":"fVMV7YwfXyP7kAT-Y5fVIRqQ"}');
INSERT INTO public.changes VALUES (13, 1930392039000, '551c8422', '{"type":"addressBan","banId":"01a2abb5-a372-761c-babf-5b50b67a638b"}');
INSERT INTO public.changes VALUES (14, 1930392039000, '551c8422', '{"type":"addressImport","importId":"01a2abb5-a3ae-7488-8c9f-55f8ad34fb8f"}');
INSERT INTO public.changes VALUES (15, 1930392040000, '551c8422', '{"type":"account","userId":"01a2abb5-a448-73d8-a728-939891ad9a98"}');
INSERT INTO public.changes VALUES (16, 1930392040000, '551c8422', '{"type":"account","userId":"01a2abb5-a448-73d8-a728-939891ad9a98"}');
INSERT INTO public.changes VALUES (17, 1930392042000, '551c8422', '{"type":"settings"}');
INSERT INTO public.changes VALUES (18, 1930392342000, '551c8422', '{"type":"account","userId":"01a2abb5-a585-755e-8384-dd1177eb9707"}');
INSERT INTO public.changes VALUES (19, 1930392343000, '551c8422', '{"type":"room","room":"game:01a2abb5-a8de-706c-821c-c1c2f9deddcd","userId":"01a2abb5-9bc0-77d5-8150-24b68aa6a48a"}');
INSERT INTO public.chat_messages VALUES (1, 'room:den', 'everyone', '01a2abb5-a1fa-755b-8bca-03b03bc43dfc', 'rude-name', 'Buy gold 💰', 1930392039000);
INSERT INTO public.endpoints VALUES ('fVMV7YwfXyP7kAT-Y5fVIRqQ', '01a2abb5-9bc0-77d5-8150-24b68aa6a48a', 'Lamp', 'json', NULL, 1930392039000, NULL, 1930392039000, 'It’s a "reason", with \ and 理由');
INSERT INTO public.erased_marks VALUES ('SKlYseNS35on6qRNphXRtUPlIf2Okf2cqoZM5ovJ9X0', '01a2abb5-a448-73d8-a728-939891ad9a98');
INSERT INTO public.erased_marks VALUES ('utNBoiT8yPbC4Omsx-12p6T9ZMEd6n5f-NnjDMmm3W8', '01a2abb5-a448-73d8-a728-939891ad9a98');
INSERT INTO public.evidence_messages VALUES ('01a2abb5-a28c-749c-86ef-a80f4b832336', 0, '01a2abb5-a1fa-755b-8bca-03b03bc43dfc', 'rude-name', 'Buy gold 💰', 1930392039000, 'pXrUpETpInjDEBYl9YBxANNCk_Z10kXEGyhIaETLUQk');
INSERT INTO public.footprints VALUES ('01a2abb5-97e2-72ff-aabb-8920c0e3bee7', 'address', '192.0.2.1', 1930392001000, 1930392001000);
INSERT INTO public.footprints VALUES ('01a2abb5-98e3-74cd-9ae1-c6d07776d7d8', 'address', '192.0.2.2', 1930392002000, 1930392002000);
INSERT INTO public.footprints VALUES ('01a2abb5-98e3-74cd-9ae1-c6d07776d7d8', 'address', '192.0.2.3', 1930392003000, 1930392003000);
INSERT INTO public.footprints VALUES ('01a2abb5-9ab3-774e-9dc3-b550a9c1fa1b', 'address', '192.0.2.4', 1930392034000, 1930392034000);
INSERT INTO public.footprints VALUES ('01a2abb5-9ab3-774e-9dc3-b550a9c1fa1b', 'device', 'shared-device', 1930392034000, 1930392034000);
INSERT INTO public.footprints VALUES ('01a2abb5-9bc0-77d5-8150-24b68aa6a48a', 'address', '192.0.2.5', 1930392035000, 1930392035000);
INSERT INTO public.footprints VALUES ('01a2abb5-9bc0-77d5-8150-24b68aa6a48a', 'device', 'shared-device', 1930392035000, 1930392035000);
INSERT INTO public.footprints VALUES ('01a2abb5-9bfa-72d1-9d08-e88ca6892484', 'address', '192.0.2.6', 1930392036000, 1930392036000);
INSERT INTO public.footprints VALUES ('01a2abb5-9bc0-77d5-8150-24b68aa6a48a', 'address', '192.0.2.7', 1930392037000, 1930392037000);
INSERT INTO public.footprints VALUES ('01a2abb5-9d13-7097-a9a1-804e24349e4e', 'address', '192.0.2.8', 1930392038000, 1930392038000);
INSERT INTO public.footprints VALUES ('01a2abb5-a1fa-755b-8bca-03b03bc43dfc', 'address', '192.0.2.9', 1930392039000, 1930392039000);
INSERT INTO public.footprints VALUES ('01a2abb5-a585-755e-8384-dd1177eb9707', 'address', '192.0.2.11', 1930392041000, 1930392041000);
INSERT INTO public.footprints VALUES ('01a2abb5-a5e6-7538-b25a-cdeb8e59ac0e', 'address', '192.0.2.12', 1930392042000, 1930392042000);
INSERT INTO public.former_names VALUES ('rude-name', '01a2abb5-a1fa-755b-8bca-03b03bc43dfc');
INSERT INTO public.game_moves VALUES (1, '01a2abb5-9e3f-70ed-8e3c-ae782b3cfb70', 1, 0, '{"type":"flip","index":0}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (2, '01a2abb5-9e3f-70ed-8e3c-ae782b3cfb70', 2, 0, '{"type":"flip","index":1}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (3, '01a2abb5-9e3f-70ed-8e3c-ae782b3cfb70', 3, 1, '{"type":"flip","index":0}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (4, '01a2abb5-9e3f-70ed-8e3c-ae782b3cfb70', 4, 1, '{"type":"flip","index":1}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (5, '01a2abb5-9e3f-70ed-8e3c-ae782b3cfb70', 5, 0, '{"type":"take"}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (6, '01a2abb5-9e3f-70ed-8e3c-ae782b3cfb70', 6, 0, '{"type":"swap","index":1}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (7, '01a2abb5-9e3f-70ed-8e3c-ae782b3cfb70', 7, 1, '{"type":"take"}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (8, '01a2abb5-9e3f-70ed-8e3c-ae782b3cfb70', 8, 1, '{"type":"swap","index":1}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (9, '01a2abb5-9e3f-70ed-8e3c-ae782b3cfb70', 9, 0, '{"type":"draw"}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (10, '01a2abb5-9e3f-70ed-8e3c-ae782b3cfb70', 10, 0, '{"type":"swap","index":2}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (11, '01a2abb5-9e3f-70ed-8e3c-ae782b3cfb70', 11, 1, '{"type":"draw"}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (12, '01a2abb5-9e3f-70ed-8e3c-ae782b3cfb70', 12, 1, '{"type":"swap","index":2}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (13, '01a2abb5-9e3f-70ed-8e3c-ae782b3cfb70', 13, 0, '{"type":"take"}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (14, '01a2abb5-9e3f-70ed-8e3c-ae782b3cfb70', 14, 0, '{"type":"swap","index":3}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (15, '01a2abb5-9e3f-70ed-8e3c-ae782b3cfb70', 15, 1, '{"type":"take"}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (16, '01a2abb5-9e3f-70ed-8e3c-ae782b3cfb70', 16, 1, '{"type":"swap","index":3}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (17, '01a2abb5-9e3f-70ed-8e3c-ae782b3cfb70', 17, 0, '{"type":"draw"}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (18, '01a2abb5-9e3f-70ed-8e3c-ae782b3cfb70', 18, 0, '{"type":"swap","index":4}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (19, '01a2abb5-9e3f-70ed-8e3c-ae782b3cfb70', 19, 1, '{"type":"draw"}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (20, '01a2abb5-9e3f-70ed-8e3c-ae782b3cfb70', 20, 1, '{"type":"swap","index":4}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (21, '01a2abb5-9e3f-70ed-8e3c-ae782b3cfb70', 21, 0, '{"type":"take"}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (22, '01a2abb5-9e3f-70ed-8e3c-ae782b3cfb70', 22, 0, '{"type":"swap","index":5}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (23, '01a2abb5-9e3f-70ed-8e3c-ae782b3cfb70', 23, 1, '{"type":"take"}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (24, '01a2abb5-9e3f-70ed-8e3c-ae782b3cfb70', 24, 1, '{"type":"swap","index":5}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (25, '01a2abb5-a8de-706c-821c-c1c2f9deddcd', 1, 0, '{"type":"flip","index":0}', 'player', 1930392343000);
INSERT INTO public.game_moves VALUES (26, '01a2abb5-a8de-706c-821c-c1c2f9deddcd', 2, 0, '{"type":"flip","index":1}', 'player', 1930392343000);
INSERT INTO public.game_moves VALUES (27, '01a2abb5-a8de-706c-821c-c1c2f9deddcd', 3, 1, '{"type":"flip","index":0}', 'player', 1930392343000);
INSERT INTO public.game_moves VALUES (28, '01a2abb5-a8de-706c-821c-c1c2f9deddcd', 4, 1, '{"type":"flip","index":1}', 'player', 1930392343000);
INSERT INTO public.game_moves VALUES (29, '01a2abb5-a8de-706c-821c-c1c2f9deddcd', 5, 0, '{"type":"take"}', 'player', 1930392343000);
INSERT INTO public.game_moves VALUES (30, '01a2abb5-a8de-706c-821c-c1c2f9deddcd', 6, 0, '{"type":"swap","index":1}', 'player', 1930392343000);
INSERT INTO public.game_moves VALUES (31, '01a2abb5-a8de-706c-821c-c1c2f9deddcd', 7, 1, '{"type":"take"}', 'player', 1930392343000);
INSERT INTO public.game_seats VALUES ('01a2abb5-9e3f-70ed-8e3c-ae782b3cfb70', 0, '01a2abb5-9ab3-774e-9dc3-b550a9c1fa1b', false, false);
INSERT INTO public.game_seats VALUES ('01a2abb5-9e3f-70ed-8e3c-ae782b3cfb70', 1, '01a2abb5-9bc0-77d5-8150-24b68aa6a48a', false, false);
INSERT INTO public.game_seats VALUES ('01a2abb5-a8de-706c-821c-c1c2f9deddcd', 0, '01a2abb5-9ab3-774e-9dc3-b550a9c1fa1b', false, true);
INSERT INTO public.game_seats VALUES ('01a2abb5-a8de-706c-821c-c1c2f9deddcd', 1, '01a2abb5-9bc0-77d5-8150-24b68aa6a48a', false, true);
INSERT INTO public.games VALUES ('01a2abb5-9e3f-70ed-8e3c-ae782b3cfb70', 'C8VPRZ', 'golf', 1, '{"rounds":1,"turnSeconds":60,"bots":0}', '01a2abb5-9ab3-774e-9dc3-b550a9c1fa1b', 'completed', 'BC1aprF6ov9pwe5ZiU0vg4aU8LNjjZbejOi5yYAMOYM', 24, 26, 0, NULL, NULL, 'over', 1, '{"winner":0,"scores":[19,37]}', NULL, 1930392038000, 1930392038000, 1930392038000, 1930392038000);
INSERT INTO public.games VALUES ('01a2abb5-a8de-706c-821c-c1c2f9deddcd', 'AGWYHH', 'golf', 1, '{"rounds":1,"turnSeconds":60,"bots":0}', '01a2abb5-9ab3-774e-9dc3-b550a9c1fa1b', 'running', 'DKW15TgJz42bMTZsRTVZdNBNnaC45ztRNI1y5R5KQTo', 7, 9, 0, 1, 1930392403000, 'place', 1, NULL, NULL, 1930392343000, 1930392343000, NULL, 1930392343000);
INSERT INTO public.gatehouse_version VALUES (2);
INSERT INTO public.invites VALUES ('01a2abb5-9a2f-771c-9e4b-6c00a1fa8c8e', '2Q4SZX5YA467', 'It’s a "reason", with \ and 理由', 2, 1, 1930392033000, '{"type":"user","id":"01a2abb5-97e2-72ff-aabb-8920c0e3bee7"}', 1930996833000, NULL);
INSERT INTO public.link_tokens VALUES ('jHXY8vmHqz06tGBUFFnuT7gxwcaqzXXkKE2MjAr4DtE', 'verify', '01a2abb5-9ab3-774e-9dc3-b550a9c1fa1b', 1930478434000);
INSERT INTO public.link_tokens VALUES ('l49IZqInaifcca0nUHIfmlq6tgd9t_flLekKR592_XY', 'reset', '01a2abb5-9d13-7097-a9a1-804e24349e4e', 1930478438000);
INSERT INTO public.logins VALUES ('01a2abb5-9872-7518-be65-de5579ff6270', '01a2abb5-97e2-72ff-aabb-8920c0e3bee7', 'game', 'admin', 1930392001000, 1932984001000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2abb5-98e6-71a0-989e-f02da5ba2ad2', '01a2abb5-98e3-74cd-9ae1-c6d07776d7d8', 'game', 'player', 1930392002000, 1932984002000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2abb5-9977-768d-a4fc-4db8b964fabf', '01a2abb5-98e3-74cd-9ae1-c6d07776d7d8', 'game', 'moderator', 1930392003000, 1932984003000, true, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2abb5-9aba-7634-89b8-19470072492f', '01a2abb5-9ab3-774e-9dc3-b550a9c1fa1b', 'game', 'player', 1930392034000, 1932984034000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2abb5-9bc5-730c-b590-8ee56bf28296', '01a2abb5-9bc0-77d5-8150-24b68aa6a48a', 'game', 'player', 1930392035000, 1932984035000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2abb5-9bff-763f-95ba-26f97e198cea', '01a2abb5-9bfa-72d1-9d08-e88ca6892484', 'game', 'player', 1930392036000, 1932984036000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2abb5-9c5d-7349-81f2-21de41c003f5', '01a2abb5-9bc0-77d5-8150-24b68aa6a48a', 'game', 'player', 1930392037000, 1932984037000, false, NULL, 'sign_out');
INSERT INTO public.logins VALUES ('01a2abb5-9d19-7288-9db8-e846a6ff40a0', '01a2abb5-9d13-7097-a9a1-804e24349e4e', 'game', 'player', 1930392038000, 1932984038000, false, NULL, 'password');
INSERT INTO public.logins VALUES ('01a2abb5-9df2-77fd-8a4d-0a3938caaf5a', '01a2abb5-9de7-71fb-9f89-88cb76bf7b4a', 'game', 'player', 1930392038000, 1932984038000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2abb5-a1fe-71cf-8a47-afcd9ac31089', '01a2abb5-a1fa-755b-8bca-03b03bc43dfc', 'game', 'player', 1930392039000, 1932984039000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2abb5-a44d-7599-9713-d8178eeb5c13', '01a2abb5-a448-73d8-a728-939891ad9a98', 'game', 'player', 1930392040000, 1932984040000, false, NULL, 'sign_out');
INSERT INTO public.logins VALUES ('01a2abb5-a5e7-7468-93b7-ad7fa2a9804e', '01a2abb5-a5e6-7538-b25a-cdeb8e59ac0e', 'game', 'player', 1930392042000, 1932984042000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2abb5-a587-70eb-8e9f-258ed189e710', '01a2abb5-a585-755e-8384-dd1177eb9707', 'game', 'player', 1930392041000, 1932984041000, false, NULL, 'ban');
INSERT INTO public.mail_log VALUES ('01a2abb5-9af6-719b-96d8-16cbc5b483b1', 1930392034000, 'verification', '01a2abb5-9ab3-774e-9dc3-b550a9c1fa1b', 'sent', 1, NULL);
INSERT INTO public.meta VALUES ('secret_fingerprint', '"GCJWZVuvb0q5nGoPk7uOiDxGCSe8g00cH_lKtZmSqgQ"');
INSERT INTO public.meta VALUES ('settings', '{"registration":"invite","limits":{"roomsPerUser":7},"retentionDays":90,"exemptAddresses":["203.0.113.0/24"]}');
INSERT INTO public.meta VALUES ('erasures_finished', '1930391742000');
INSERT INTO public.meta VALUES ('audit_head', '{"seq":22,"hash":"ozS-ySl17_KdB_C8ewXGw61IE2knvxbXFTGF91C9B9E","seal":"9Bh0We9KcP_5HO8vLh4FBeJtknMWho8BCzljvotYno8"}');
INSERT INTO public.past_members VALUES (1, 'room:den', '01a2abb5-9bfa-72d1-9d08-e88ca6892484', 1930392039000, 1930392039000);
INSERT INTO public.reports VALUES ('01a2abb5-a28c-749c-86ef-a80f4b832336', '01a2abb5-a28a-7201-9e27-695457da2751', '01a2abb5-a1fa-755b-8bca-03b03bc43dfc', '01a2abb5-9ab3-774e-9dc3-b550a9c1fa1b', 0, 0, 'spam', 'It’s a "reason", with \ and 理由', 'room:den', 1, NULL, NULL, 1930392039000, 'upheld');
INSERT INTO public.reports VALUES ('01a2abb5-a328-73bd-827e-f95bf07290a7', '01a2abb5-a323-73fc-a2ea-c2dc7fe71173', '01a2abb5-9bc0-77d5-8150-24b68aa6a48a', '01a2abb5-9ab3-774e-9dc3-b550a9c1fa1b', 1, 1, 'spam', '', NULL, 0, NULL, NULL, 1930392039000, NULL);
INSERT INTO public.room_members VALUES ('room:den', '01a2abb5-9ab3-774e-9dc3-b550a9c1fa1b', 1930392039000);
INSERT INTO public.room_members VALUES ('room:den', '01a2abb5-a1fa-755b-8bca-03b03bc43dfc', 1930392039000);
INSERT INTO public.room_members VALUES ('room:den', '01a2abb5-9bc0-77d5-8150-24b68aa6a48a', 1930392039000);
INSERT INTO public.rooms VALUES ('room:den', '01a2abb5-9ab3-774e-9dc3-b550a9c1fa1b', 'private', 1930392039000);
INSERT INTO public.sanctions VALUES ('01a2abb5-a2ad-7215-b407-444ae7c5e50b', '01a2abb5-a1fa-755b-8bca-03b03bc43dfc', 'mute', 'It’s a "reason", with \ and 理由', NULL, 1930392039000, '{"type":"user","id":"01a2abb5-97e2-72ff-aabb-8920c0e3bee7"}', 1930395639000, NULL);
INSERT INTO public.sanctions VALUES ('01a2abb5-a2dc-71bf-9b2e-971853c3461f', '01a2abb5-a1fa-755b-8bca-03b03bc43dfc', 'warn', 'It’s a "reason", with \ and 理由', NULL, 1930392039000, '{"type":"user","id":"01a2abb5-97e2-72ff-aabb-8920c0e3bee7"}', NULL, NULL);
INSERT INTO public.sanctions VALUES ('01a2abb5-a2ec-7738-a32c-857d971fcfba', '01a2abb5-a1fa-755b-8bca-03b03bc43dfc', 'note', NULL, 'Two
lines', 1930392039000, '{"type":"user","id":"01a2abb5-97e2-72ff-aabb-8920c0e3bee7"}', NULL, NULL);
INSERT INTO public.sanctions VALUES ('01a2abb5-a303-712e-8bf7-7864c8e800a6', '01a2abb5-a1fa-755b-8bca-03b03bc43dfc', 'rename', 'It’s a "reason", with \ and 理由', 'Was rude-name.', 1930392039000, '{"type":"user","id":"01a2abb5-97e2-72ff-aabb-8920c0e3bee7"}', NULL, NULL);
INSERT INTO public.second_factors VALUES ('01a2abb5-98e3-74cd-9ae1-c6d07776d7d8', 'GIHVboOnm9BhwAkrjsCQS5Xp0h2vpG51UV2XMp_x1Os', true, 64346400, '["1YLvpR9FOUF_EDx7BQpiDUyDzDKbJ97MCjoQ7MLw4_0","Pbi3ngGDWYLG7ELvXPHlRC-WmZ8KiaFGc-3OgnrKd-g","LFGA7xViEadsCxiP14SLDswiW9wa0fl_j0LmeCmNUO4","SsvHkf9Yw-1fo6r6uj_bnQiEHm4-Bidgmp434D6d03I","CTT6H4l47oFrGWk7pT7gn1-0I4xETYEyXBSegyay8FQ","PrD9xdpFfIBC5-vYYr7qJzHoQ312Re7lm6KMfffsM8A","FvoOiAboFjk2jw6kWwqdQ_3660znh-4p4KGOyFH6gNo","NZFbvoXm1wUzndMKOuTrpSmlqQCRIitnjvNwpRMl6uA","4dC5YGGnqgs-kfE40p2UoRYR-hW3_YuXRA4dmHz3Nss","tIkmUXWEUWCT-ZDh5evEe3yZbUIAaPDAyth5RTK5DnM"]');
INSERT INTO public.security_events VALUES (2, 1930392342000, 'login_failed', true, 'Sign-in failed: wrong password.', 'auth.login', '01a2abb5-a5e6-7538-b25a-cdeb8e59ac0e', NULL, '192.0.2.12', '192.0.2.12', 'node', '{"outcome":"wrong_password"}', 1);
INSERT INTO public.security_events VALUES (3, 1930392342000, 'login_failed', true, 'Sign-in failed: wrong password.', 'auth.login', '01a2abb5-a5e6-7538-b25a-cdeb8e59ac0e', NULL, '192.0.2.12', '192.0.2.12', 'node', '{"outcome":"wrong_password"}', 1);
INSERT INTO public.security_events VALUES (4, 1930392342000, 'login_failed', true, 'Sign-in failed: wrong password.', 'auth.login', '01a2abb5-a5e6-7538-b25a-cdeb8e59ac0e', NULL, '192.0.2.12', '192.0.2.12', 'node', '{"outcome":"wrong_password"}', 1);
INSERT INTO public.security_events VALUES (5, 1930392342000, 'login_failed', true, 'Sign-in failed: wrong password.', 'auth.login', '01a2abb5-a5e6-7538-b25a-cdeb8e59ac0e', NULL, '192.0.2.12', '192.0.2.12', 'node', '{"outcome":"wrong_password"}', 1);
INSERT INTO public.security_events VALUES (6, 1930392342000, 'login_failed', true, 'Sign-in failed: wrong password.', 'auth.login', '01a2abb5-a5e6-7538-b25a-cdeb8e59ac0e', NULL, '192.0.2.12', '192.0.2.12', 'node', '{"outcome":"wrong_password"}', 2);
INSERT INTO public.security_events VALUES (7, 1930392342000, 'user_banned', false, 'Banned: It’s a "reason", with \ and 理由', NULL, '01a2abb5-a585-755e-8384-dd1177eb9707', NULL, NULL, NULL, NULL, '{"banId":"01a2abb5-a860-777f-9a2f-b2cae3675cbb"}', 1);
INSERT INTO public.security_events VALUES (8, 1930392343000, 'login_failed', true, 'Sign-in refused: the account is banned.', 'auth.login', '01a2abb5-a585-755e-8384-dd1177eb9707', NULL, '192.0.2.13', '192.0.2.13', 'node', '{"outcome":"banned"}', 1);
INSERT INTO public.sign_in_attempts VALUES (1, 1930392001000, '01a2abb5-97e2-72ff-aabb-8920c0e3bee7', 'success', '192.0.2.1', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (2, 1930392003000, '01a2abb5-98e3-74cd-9ae1-c6d07776d7d8', 'success', '192.0.2.3', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (3, 1930392037000, '01a2abb5-9bc0-77d5-8150-24b68aa6a48a', 'success', '192.0.2.7', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (4, 1930392342000, '01a2abb5-a5e6-7538-b25a-cdeb8e59ac0e', 'wrong_password', '192.0.2.12', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (5, 1930392342000, '01a2abb5-a5e6-7538-b25a-cdeb8e59ac0e', 'wrong_password', '192.0.2.12', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (6, 1930392342000, '01a2abb5-a5e6-7538-b25a-cdeb8e59ac0e', 'wrong_password', '192.0.2.12', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (7, 1930392342000, '01a2abb5-a5e6-7538-b25a-cdeb8e59ac0e', 'wrong_password', '192.0.2.12', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (8, 1930392342000, '01a2abb5-a5e6-7538-b25a-cdeb8e59ac0e', 'wrong_password', '192.0.2.12', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (9, 1930392342000, '01a2abb5-a5e6-7538-b25a-cdeb8e59ac0e', 'locked', '192.0.2.12', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (10, 1930392343000, '01a2abb5-a585-755e-8384-dd1177eb9707', 'banned', '192.0.2.13', 'node', NULL, 1);
INSERT INTO public.sign_in_states VALUES ('01a2abb5-97e2-72ff-aabb-8920c0e3bee7', 0, 0, 0, 0, 0, false, '[]', '[{"bucket":"192.0.2.1","at":1930392001000}]', '[{"bucket":"192.0.2.1","failures":0,"lockedUntil":0}]', 1930392001000, '192.0.2.1', 0, NULL, NULL);
INSERT INTO public.sign_in_states VALUES ('01a2abb5-98e3-74cd-9ae1-c6d07776d7d8', 0, 0, 0, 0, 0, false, '[]', '[{"bucket":"192.0.2.3","at":1930392003000},{"bucket":"192.0.2.2","at":1930392002000}]', '[{"bucket":"192.0.2.3","failures":0,"lockedUntil":0},{"bucket":"192.0.2.2","failures":0,"lockedUntil":0}]', 1930392003000, '192.0.2.3', 0, NULL, NULL);
INSERT INTO public.sign_in_states VALUES ('01a2abb5-9ab3-774e-9dc3-b550a9c1fa1b', 0, 0, 0, 0, 0, false, '[]', '[{"bucket":"192.0.2.4","at":1930392034000}]', '[{"bucket":"192.0.2.4","failures":0,"lockedUntil":0}]', 1930392034000, '192.0.2.4', 0, NULL, NULL);
INSERT INTO public.sign_in_states VALUES ('01a2abb5-9bfa-72d1-9d08-e88ca6892484', 0, 0, 0, 0, 0, false, '[]', '[{"bucket":"192.0.2.6","at":1930392036000}]', '[{"bucket":"192.0.2.6","failures":0,"lockedUntil":0}]', 1930392036000, '192.0.2.6', 0, NULL, NULL);
INSERT INTO public.sign_in_states VALUES ('01a2abb5-9bc0-77d5-8150-24b68aa6a48a', 0, 0, 0, 0, 0, false, '[]', '[{"bucket":"192.0.2.7","at":1930392037000},{"bucket":"192.0.2.5","at":1930392035000}]', '[{"bucket":"192.0.2.7","failures":0,"lockedUntil":0},{"bucket":"192.0.2.5","failures":0,"lockedUntil":0}]', 1930392037000, '192.0.2.7', 0, NULL, NULL);
INSERT INTO public.sign_in_states VALUES ('01a2abb5-9d13-7097-a9a1-804e24349e4e', 0, 0, 0, 0, 0, false, '[]', '[{"bucket":"192.0.2.8","at":1930392038000}]', '[{"bucket":"192.0.2.8","failures":0,"lockedUntil":0}]', 1930392038000, '192.0.2.8', 0, NULL, NULL);
INSERT INTO public.sign_in_states VALUES ('01a2abb5-a1fa-755b-8bca-03b03bc43dfc', 0, 0, 0, 0, 0, false, '[]', '[{"bucket":"192.0.2.9","at":1930392039000}]', '[{"bucket":"192.0.2.9","failures":0,"lockedUntil":0}]', 1930392039000, '192.0.2.9', 0, NULL, NULL);
INSERT INTO public.sign_in_states VALUES ('01a2abb5-a585-755e-8384-dd1177eb9707', 0, 0, 0, 0, 0, false, '[]', '[{"bucket":"192.0.2.11","at":1930392041000}]', '[{"bucket":"192.0.2.11","failures":0,"lockedUntil":0}]', 1930392041000, '192.0.2.11', 0, NULL, NULL);
INSERT INTO public.sign_in_states VALUES ('01a2abb5-a5e6-7538-b25a-cdeb8e59ac0e', 6, 0, 1930392342000, 1930393242000, 1930478742000, false, '[1930392342000,1930392342000,1930392342000,1930392342000,1930392342000,1930392342000]', '[{"bucket":"192.0.2.12","at":1930392342000}]', '[{"bucket":"192.0.2.12","failures":0,"lockedUntil":1930393242000}]', 1930392042000, '192.0.2.12', 70, 'locked', 1930393242000);
INSERT INTO public.stats_snapshots VALUES (1930392000000, 0, 0, 11, 24);
INSERT INTO public.users VALUES (1, '01a2abb5-97e2-72ff-aabb-8920c0e3bee7', 'admin', 'admin', NULL, NULL, false, '$argon2id$v=19$m=19456,t=2,p=1$fWZzJHew5zM8+YFI2xmzTA$VQ8JcF2bxUdSJeG2bRxwMUmE5/y5+uolVecD3FUC98Q', NULL, NULL, false, 'admin', 0, false, 0, NULL, 0, 0, 1930392000000, 1930392001000, NULL);
INSERT INTO public.users VALUES (2, '01a2abb5-98e3-74cd-9ae1-c6d07776d7d8', 'moderator', 'moderator', NULL, NULL, false, '$argon2id$v=19$m=19456,t=2,p=1$HxkLRyzSCsIRpxE7zE44dg$6eEVCTtc4k4SHoJU6E6sg1PcwVvbvyDWqqCGFEucVhM', NULL, NULL, false, 'moderator', 0, false, 0, NULL, 0, 0, 1930392002000, 1930392003000, NULL);
INSERT INTO public.users VALUES (5, '01a2abb5-9bfa-72d1-9d08-e88ca6892484', 'guest', 'guest', NULL, NULL, false, NULL, 'Lg30gg5hAabe8MNzTBxa4tNS9G7B0tm__lvaOG2y-jE', NULL, false, 'player', 0, false, 0, NULL, 0, 0, 1930392036000, 1930392036000, NULL);
INSERT INTO public.users VALUES (3, '01a2abb5-9ab3-774e-9dc3-b550a9c1fa1b', 'Игрок', 'игрок', 'player@example.com', 'player@example.com', false, '$argon2id$v=19$m=19456,t=2,p=1$y9p/z11+RLpr53ered/rwg$hW+svCwPgejL/UkJzmpmGqhEDN4udE4bArmH5JZng6w', NULL, NULL, false, 'player', 0, false, 0, '01a2abb5-9a2f-771c-9e4b-6c00a1fa8c8e', 1, 1, 1930392034000, 1930392034000, NULL);
INSERT INTO public.users VALUES (4, '01a2abb5-9bc0-77d5-8150-24b68aa6a48a', 'rival', 'rival', NULL, NULL, false, '$argon2id$v=19$m=19456,t=2,p=1$fUBFvO62mZyr9aXv707Tbw$IMuctTi+eRk/zAFAxfxBpzOBsIyJII07F1ssF8iEGJg', NULL, NULL, false, 'player', 0, false, 0, NULL, 1, 0, 1930392035000, 1930392037000, NULL);
INSERT INTO public.users VALUES (6, '01a2abb5-9d13-7097-a9a1-804e24349e4e', 'forgetful', 'forgetful', NULL, NULL, false, '$argon2id$v=19$m=19456,t=2,p=1$jVgrhDZ6yEqEDTEfjITxEg$xsG0730+cuW6oOHcyFQre4aCWfDTFpzJFdzkl8cBrkU', NULL, NULL, true, 'player', 0, false, 0, NULL, 0, 0, 1930392038000, 1930392038000, NULL);
INSERT INTO public.users VALUES (7, '01a2abb5-9de7-71fb-9f89-88cb76bf7b4a', 'player-rw2b8en', 'player-rw2b8en', NULL, NULL, false, NULL, NULL, 'studio:1', false, 'player', 0, false, 0, NULL, 0, 0, 1930392038000, 1930392038000, NULL);
INSERT INTO public.users VALUES (9, '01a2abb5-a448-73d8-a728-939891ad9a98', 'erased-ad9a98', 'erased-ad9a98:9', NULL, NULL, false, NULL, NULL, NULL, false, 'player', 0, false, 9007199254740991, NULL, 0, 0, 1930392040000, NULL, 1930392040000);
INSERT INTO public.users VALUES (8, '01a2abb5-a1fa-755b-8bca-03b03bc43dfc', 'muted', 'muted', NULL, NULL, false, '$argon2id$v=19$m=19456,t=2,p=1$qAZaZTndZesJmKj7KX6czw$Qn4ffAz2ls/oIVurAgXuIgA7CEwMbf12mXLkVcZN2IA', NULL, NULL, false, 'player', 1930395639000, true, 0, NULL, 0, 0, 1930392039000, 1930392039000, NULL);
INSERT INTO public.users VALUES (11, '01a2abb5-a5e6-7538-b25a-cdeb8e59ac0e', 'locked', 'locked', NULL, NULL, false, '$argon2id$v=19$m=19456,t=2,p=1$Xt4qoKRFOzot+7HF0jVf7g$RfLFEKZBYvRcWH21tW9hBVBIJ9On/grNpp61S5d4KiU', NULL, NULL, false, 'player', 0, false, 0, NULL, 0, 0, 1930392042000, 1930392042000, NULL);
INSERT INTO public.users VALUES (10, '01a2abb5-a585-755e-8384-dd1177eb9707', 'banned', 'banned', NULL, NULL, false, '$argon2id$v=19$m=19456,t=2,p=1$p+wepBOVC5UWfxT25ES1UQ$YjiyX11kv5bWbMnbBmPHpfaz3rZ1OMEyA6u5T18Jf9Q', NULL, NULL, false, 'player', 0, false, 1930395942000, NULL, 0, 0, 1930392041000, 1930392041000, NULL);
INSERT INTO public.webhook_deliveries VALUES ('01a2abb5-a509-73ca-ac91-79ac4756d5f9', '01a2abb5-9e06-7618-8685-22a2dc01c0c8', 'user.banned', 1930392040000, '{"player":{"id":"01a2abb5-a448-73d8-a728-939891ad9a98","username":null,"externalId":null},"banId":"01a2abb5-a4ff-76cb-98eb-1171823caa69","expiresAt":null,"actor":{"type":"user","id":"01a2abb5-97e2-72ff-aabb-8920c0e3bee7"},"reason":null}', NULL, '01a2abb5-a448-73d8-a728-939891ad9a98', NULL, NULL, 'delivered', 1930392040000, 0, '[{"at":"2031-03-04T12:00:40.000Z","durationMs":0,"status":200,"error":null}]');
INSERT INTO public.webhook_deliveries VALUES ('01a2abb5-a867-7556-aef0-831ce39887db', '01a2abb5-9e06-7618-8685-22a2dc01c0c8', 'user.banned', 1930392342000, '{"player":{"id":"01a2abb5-a585-755e-8384-dd1177eb9707","username":null,"externalId":null},"banId":"01a2abb5-a860-777f-9a2f-b2cae3675cbb","expiresAt":"2031-03-04T13:05:42.000Z","actor":{"type":"user","id":"01a2abb5-97e2-72ff-aabb-8920c0e3bee7"},"reason":null}', '{"player":{"id":"01a2abb5-a585-755e-8384-dd1177eb9707","username":"banned","externalId":null},"reason":"It’s a \"reason\", with \\ and 理由"}', '01a2abb5-a585-755e-8384-dd1177eb9707', NULL, NULL, 'pending', 1930392347000, 1, '[{"at":"2031-03-04T12:05:42.000Z","durationMs":0,"status":503,"error":"Answered 503."}]');
INSERT INTO public.webhooks VALUES ('01a2abb5-9e06-7618-8685-22a2dc01c0c8', 'Backend', 'WtStRxP2RXPrcp6Ksr3RVLKsrHcTIegulRCsT2UfiQxaSE1kZWCEo-NYLuyfkUP06vHYnVbzWExvc_T-NlaDPvc', 'standard', '["user.banned"]', true, 1930392038000, 2, 1930392038000, 0, NULL, '{"at":"2031-03-04T12:05:42.000Z","durationMs":0,"status":503,"error":"Answered 503."}');
SELECT pg_catalog.setval('public.changes_seq_seq', 19, true);
SELECT pg_catalog.setval('public.chat_messages_seq_seq', 1, true);
SELECT pg_catalog.setval('public.game_moves_seq_seq', 31, true);
SELECT pg_catalog.setval('public.past_members_seq_seq', 1, true);
SELECT pg_catalog.setval('public.security_events_seq_seq', 8, true);
SELECT pg_catalog.setval('public.sign_in_attempts_seq_seq', 10, true);
SELECT pg_catalog.setval('public.users_seq_seq', 11, true);
ALTER TABLE ONLY public.address_bans
    ADD CONSTRAINT address_bans_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.address_imports
    ADD CONSTRAINT address_imports_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.appeals
    ADD CONSTRAINT appeals_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.audit_entries
    ADD CONSTRAINT audit_entries_pkey PRIMARY KEY (seq);
ALTER TABLE ONLY public.bans
    ADD CONSTRAINT bans_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.cases
    ADD CONSTRAINT cases_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.changes
    ADD CONSTRAINT changes_pkey PRIMARY KEY (seq);
ALTER TABLE ONLY public.chat_messages
    ADD CONSTRAINT chat_messages_pkey PRIMARY KEY (seq);
ALTER TABLE ONLY public.endpoints
    ADD CONSTRAINT endpoints_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.former_names
    ADD CONSTRAINT former_names_pkey PRIMARY KEY (username_key);
ALTER TABLE ONLY public.game_moves
    ADD CONSTRAINT game_moves_pkey PRIMARY KEY (seq);
ALTER TABLE ONLY public.games
    ADD CONSTRAINT games_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.gatehouse_version
    ADD CONSTRAINT gatehouse_version_pkey PRIMARY KEY (version);
ALTER TABLE ONLY public.invites
    ADD CONSTRAINT invites_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.link_tokens
    ADD CONSTRAINT link_tokens_pkey PRIMARY KEY (hash);
ALTER TABLE ONLY public.logins
    ADD CONSTRAINT logins_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.mail_log
    ADD CONSTRAINT mail_log_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.meta
    ADD CONSTRAINT meta_pkey PRIMARY KEY (key);
ALTER TABLE ONLY public.past_members
    ADD CONSTRAINT past_members_pkey PRIMARY KEY (seq);
ALTER TABLE ONLY public.reports
    ADD CONSTRAINT reports_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.rooms
    ADD CONSTRAINT rooms_pkey PRIMARY KEY (room);
ALTER TABLE ONLY public.sanctions
    ADD CONSTRAINT sanctions_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.second_factors
    ADD CONSTRAINT second_factors_pkey PRIMARY KEY (user_id);
ALTER TABLE ONLY public.security_events
    ADD CONSTRAINT security_events_pkey PRIMARY KEY (seq);
ALTER TABLE ONLY public.sign_in_attempts
    ADD CONSTRAINT sign_in_attempts_pkey PRIMARY KEY (seq);
ALTER TABLE ONLY public.sign_in_states
    ADD CONSTRAINT sign_in_states_pkey PRIMARY KEY (user_id);
ALTER TABLE ONLY public.stats_snapshots
    ADD CONSTRAINT stats_snapshots_pkey PRIMARY KEY (at);
ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_pkey PRIMARY KEY (seq);
ALTER TABLE ONLY public.webhook_deliveries
    ADD CONSTRAINT webhook_deliveries_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.webhooks
    ADD CONSTRAINT webhooks_pkey PRIMARY KEY (id);
CREATE INDEX address_bans_end ON public.address_bans USING btree (ends_at);
CREATE INDEX address_bans_import ON public.address_bans USING btree (import_id, id);
CREATE INDEX address_bans_range ON public.address_bans USING btree (range);
CREATE UNIQUE INDEX api_keys_hash ON public.api_keys USING btree (hash);
CREATE INDEX api_keys_time ON public.api_keys USING btree (created_at, id);
CREATE UNIQUE INDEX appeals_ban ON public.appeals USING btree (ban_id);
CREATE INDEX appeals_status ON public.appeals USING btree (status, created_at, id);
CREATE INDEX appeals_time ON public.appeals USING btree (created_at, id);
CREATE INDEX appeals_user ON public.appeals USING btree (user_id, created_at, id);
CREATE INDEX audit_action ON public.audit_entries USING btree (action, created_at, seq);
CREATE INDEX audit_action_target_type ON public.audit_entries USING btree (action, target_type, created_at, seq);
CREATE INDEX audit_actor ON public.audit_entries USING btree (actor_id, created_at, seq);
CREATE INDEX audit_actor_action ON public.audit_entries USING btree (actor_id, action, created_at, seq);
CREATE INDEX audit_actor_target_type ON public.audit_entries USING btree (actor_id, target_type, created_at, seq);
CREATE INDEX audit_target ON public.audit_entries USING btree (target_id, created_at, seq);
CREATE INDEX audit_target_action ON public.audit_entries USING btree (target_id, action, created_at, seq);
CREATE INDEX audit_target_type ON public.audit_entries USING btree (target_type, created_at, seq);
CREATE INDEX audit_time ON public.audit_entries USING btree (created_at, seq);
CREATE INDEX bans_end ON public.bans USING btree (ends_at);
CREATE INDEX bans_time ON public.bans USING btree (created_at, id);
CREATE INDEX bans_user ON public.bans USING btree (user_id, ends_at);
CREATE INDEX cases_claimant ON public.cases USING btree (claimant_id) WHERE (claimant_id IS NOT NULL);
CREATE INDEX cases_closed ON public.cases USING btree (closed_at, id) WHERE (closed_at IS NOT NULL);
CREATE UNIQUE INDEX cases_one_open ON public.cases USING btree (user_id) WHERE (closed_at IS NULL);
CREATE INDEX cases_queue ON public.cases USING btree (rank, id) WHERE (closed_at IS NULL);
CREATE INDEX cases_user ON public.cases USING btree (user_id);
CREATE INDEX chat_room ON public.chat_messages USING btree (room, seq);
CREATE INDEX chat_time ON public.chat_messages USING btree (sent_at);
CREATE INDEX chat_user ON public.chat_messages USING btree (user_id);
CREATE INDEX endpoints_disabled ON public.endpoints USING btree (created_at, id) WHERE (disabled_at IS NOT NULL);
CREATE INDEX endpoints_owner ON public.endpoints USING btree (owner_id);
CREATE INDEX endpoints_time ON public.endpoints USING btree (created_at, id);
CREATE UNIQUE INDEX erased_marks_hash ON public.erased_marks USING btree (hash, user_id);
CREATE UNIQUE INDEX evidence_report ON public.evidence_messages USING btree (report_id, "position");
CREATE INDEX evidence_user ON public.evidence_messages USING btree (user_id);
CREATE UNIQUE INDEX footprints_user ON public.footprints USING btree (user_id, kind, value);
CREATE INDEX footprints_value ON public.footprints USING btree (kind, value, last_seen_at);
CREATE INDEX former_names_user ON public.former_names USING btree (user_id);
CREATE UNIQUE INDEX game_moves_position ON public.game_moves USING btree (game_id, "position");
CREATE INDEX game_moves_time ON public.game_moves USING btree (created_at);
CREATE INDEX game_seats_active ON public.game_seats USING btree (user_id, active);
CREATE UNIQUE INDEX game_seats_seat ON public.game_seats USING btree (game_id, seat);
CREATE UNIQUE INDEX game_seats_user ON public.game_seats USING btree (user_id, game_id);
CREATE UNIQUE INDEX games_code ON public.games USING btree (code);
CREATE INDEX games_due ON public.games USING btree (due_at);
CREATE INDEX games_ended ON public.games USING btree (status, ended_at);
CREATE INDEX games_started ON public.games USING btree (started_at);
CREATE INDEX games_status ON public.games USING btree (status, created_at, id);
CREATE INDEX games_time ON public.games USING btree (created_at, id);
CREATE UNIQUE INDEX invites_code ON public.invites USING btree (code);
CREATE INDEX invites_time ON public.invites USING btree (created_at, id);
CREATE INDEX link_tokens_user ON public.link_tokens USING btree (user_id);
CREATE INDEX logins_expiry ON public.logins USING btree (expires_at);
CREATE INDEX logins_user ON public.logins USING btree (user_id);
CREATE INDEX mail_log_time ON public.mail_log USING btree (created_at, id);
CREATE INDEX mail_log_user ON public.mail_log USING btree (user_id);
CREATE INDEX past_members_time ON public.past_members USING btree (left_at);
CREATE INDEX past_members_user ON public.past_members USING btree (user_id, room);
CREATE INDEX reports_about ON public.reports USING btree (user_id, created_at, id);
CREATE INDEX reports_by ON public.reports USING btree (reporter_id, created_at, id);
CREATE INDEX reports_case ON public.reports USING btree (case_id, created_at, id);
CREATE UNIQUE INDEX room_members_member ON public.room_members USING btree (room, user_id);
CREATE INDEX room_members_room ON public.room_members USING btree (room, joined_at, user_id);
CREATE INDEX room_members_user ON public.room_members USING btree (user_id, joined_at, room);
CREATE INDEX rooms_owner ON public.rooms USING btree (owner_id);
CREATE INDEX sanctions_user ON public.sanctions USING btree (user_id, created_at, id);
CREATE INDEX security_events_feed ON public.security_events USING btree (type, created_at, seq, count);
CREATE INDEX security_events_of_network ON public.security_events USING btree (network, type, created_at, seq, count);
CREATE INDEX security_events_of_user ON public.security_events USING btree (user_id, type, created_at, seq, count);
CREATE INDEX security_events_of_user_on_network ON public.security_events USING btree (user_id, network, type, created_at, seq, count);
CREATE INDEX sign_in_attempts_failed ON public.sign_in_attempts USING btree (user_id, created_at, seq) WHERE (outcome <> 'success'::text);
CREATE INDEX sign_in_attempts_time ON public.sign_in_attempts USING btree (created_at);
CREATE INDEX sign_in_attempts_user ON public.sign_in_attempts USING btree (user_id, created_at, seq);
CREATE INDEX sign_in_states_failures ON public.sign_in_states USING btree (failures_in_row, user_id) WHERE (status IS NOT NULL);
CREATE INDEX sign_in_states_last_failure ON public.sign_in_states USING btree (last_failed_at, user_id) WHERE (status IS NOT NULL);
CREATE INDEX sign_in_states_rescore ON public.sign_in_states USING btree (rescore_at) WHERE (rescore_at IS NOT NULL);
CREATE INDEX sign_in_states_score ON public.sign_in_states USING btree (score, user_id) WHERE (status IS NOT NULL);
CREATE INDEX sign_in_states_status ON public.sign_in_states USING btree (status, score, user_id) WHERE (status IS NOT NULL);
CREATE INDEX users_banned ON public.users USING btree (seq, banned_until, erased_at, username_key, email_key) WHERE (banned_until > 0);
CREATE INDEX users_created ON public.users USING btree (created_at);
CREATE UNIQUE INDEX users_email ON public.users USING btree (email_key);
CREATE INDEX users_email_grams ON public.users USING gin (public.search_grams(email_key));
CREATE INDEX users_erased ON public.users USING btree (seq) WHERE (erased_at IS NOT NULL);
CREATE UNIQUE INDEX users_external ON public.users USING btree (external_id) WHERE (external_id IS NOT NULL);
CREATE UNIQUE INDEX users_guest ON public.users USING btree (guest_hash) WHERE (guest_hash IS NOT NULL);
CREATE UNIQUE INDEX users_id ON public.users USING btree (id);
CREATE INDEX users_invite ON public.users USING btree (invite_id, seq) WHERE (invite_id IS NOT NULL);
CREATE INDEX users_last_seen ON public.users USING btree (last_seen_at);
CREATE INDEX users_ranking ON public.users USING btree (games_won DESC, games_played, seq) WHERE (games_played >= 5);
CREATE INDEX users_role ON public.users USING btree (role, seq);
CREATE UNIQUE INDEX users_username ON public.users USING btree (username_key);
CREATE INDEX users_username_grams ON public.users USING gin (public.search_grams(username_key));
CREATE INDEX webhook_deliveries_author ON public.webhook_deliveries USING btree (author_id);
CREATE INDEX webhook_deliveries_due ON public.webhook_deliveries USING btree (webhook_id, status, due_at, id);
CREATE INDEX webhook_deliveries_log ON public.webhook_deliveries USING btree (webhook_id, id);
CREATE INDEX webhook_deliveries_status ON public.webhook_deliveries USING btree (status, id);
CREATE INDEX webhook_deliveries_user ON public.webhook_deliveries USING btree (user_id);
