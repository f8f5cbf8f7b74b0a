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
    purged boolean NOT NULL,
    ranges bigint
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
    decided_by text,
    kind text DEFAULT 'ban'::text NOT NULL,
    successor_id text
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
    history text NOT NULL,
    undone_at bigint
);
CREATE TABLE public.blocks (
    user_id text NOT NULL,
    blocked_id text NOT NULL,
    created_at bigint NOT NULL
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
    note text,
    escalation text,
    escalation_note text,
    raid_accounts bigint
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
    sent_at bigint NOT NULL,
    id text,
    hearers text,
    text_key text,
    shown text,
    withheld text,
    suspect boolean,
    removal_id text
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
CREATE TABLE public.erased_imports (
    hash text NOT NULL
);
CREATE TABLE public.erased_links (
    user_id text NOT NULL,
    erased_id text NOT NULL,
    kind text NOT NULL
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
    seal text NOT NULL,
    from_studio boolean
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
CREATE TABLE public.imported_bans (
    import_id text NOT NULL,
    ban_id text NOT NULL
);
CREATE TABLE public.imports (
    id text NOT NULL,
    kind text NOT NULL,
    status text NOT NULL,
    format text NOT NULL,
    reason text,
    created_at bigint NOT NULL,
    created_by text NOT NULL,
    rows bigint NOT NULL,
    added bigint NOT NULL,
    duplicates bigint NOT NULL,
    skipped bigint NOT NULL,
    written_at bigint,
    kept text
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
CREATE TABLE public.issuers (
    id text NOT NULL,
    name text NOT NULL,
    issuer text NOT NULL,
    audience text NOT NULL,
    jwks_url text NOT NULL,
    deleted boolean NOT NULL,
    keys text NOT NULL,
    fetched_at bigint,
    tried_at bigint,
    fetch_error text,
    sought_at bigint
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
CREATE TABLE public.mail_queue (
    id text NOT NULL,
    user_id text NOT NULL,
    kind text NOT NULL,
    sealed text NOT NULL,
    queued_at bigint NOT NULL,
    due_at bigint NOT NULL,
    sending boolean DEFAULT false NOT NULL,
    attempts bigint NOT NULL
);
CREATE TABLE public.meta (
    key text NOT NULL,
    value text NOT NULL
);
CREATE TABLE public.news (
    seq bigint NOT NULL,
    user_id text NOT NULL,
    event text NOT NULL,
    data text NOT NULL
);
CREATE SEQUENCE public.news_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.news_seq_seq OWNED BY public.news.seq;
CREATE TABLE public.outside_players (
    user_id text NOT NULL,
    online_until bigint NOT NULL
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
CREATE TABLE public.profiles (
    id text NOT NULL,
    terms text NOT NULL
);
CREATE TABLE public.raid_accounts (
    seq bigint NOT NULL,
    raid_id text NOT NULL,
    case_id text NOT NULL,
    user_id text NOT NULL,
    flagged boolean NOT NULL,
    room text NOT NULL,
    text text NOT NULL,
    sent_at bigint NOT NULL
);
CREATE SEQUENCE public.raid_accounts_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.raid_accounts_seq_seq OWNED BY public.raid_accounts.seq;
CREATE TABLE public.raids (
    id text NOT NULL,
    raised_at bigint NOT NULL,
    since bigint NOT NULL,
    until bigint NOT NULL,
    automatic boolean NOT NULL,
    lowered_by_hand boolean NOT NULL,
    case_id text,
    gathered_to bigint NOT NULL
);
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
    outcome text,
    new_lines bigint,
    key_id text,
    attachments text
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
    created_at bigint NOT NULL,
    open_chat boolean DEFAULT false NOT NULL
);
CREATE TABLE public.rule_hits (
    seq bigint NOT NULL,
    rule_id text NOT NULL,
    created_at bigint NOT NULL,
    user_id text,
    message_id text,
    name text,
    category text NOT NULL,
    effects text NOT NULL,
    report_id text,
    strike_id text,
    sanction_id text,
    disputed boolean NOT NULL,
    reviewable boolean NOT NULL
);
CREATE SEQUENCE public.rule_hits_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.rule_hits_seq_seq OWNED BY public.rule_hits.seq;
CREATE TABLE public.rules (
    id text NOT NULL,
    name text NOT NULL,
    terms text NOT NULL,
    preset text,
    revision bigint NOT NULL,
    deleted boolean NOT NULL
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
    settled_at bigint,
    undone_at bigint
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
CREATE TABLE public.undone_entries (
    seq bigint NOT NULL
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
    erased_at bigint,
    mailbox_key text,
    profile_id text,
    import_id text,
    signed_up_elsewhere_at bigint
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
    last_attempt text,
    disabled text
);
CREATE TABLE public.work_days (
    day bigint NOT NULL,
    work text NOT NULL
);
ALTER TABLE ONLY public.changes ALTER COLUMN seq SET DEFAULT nextval('public.changes_seq_seq'::regclass);
ALTER TABLE ONLY public.chat_messages ALTER COLUMN seq SET DEFAULT nextval('public.chat_messages_seq_seq'::regclass);
ALTER TABLE ONLY public.game_moves ALTER COLUMN seq SET DEFAULT nextval('public.game_moves_seq_seq'::regclass);
ALTER TABLE ONLY public.news ALTER COLUMN seq SET DEFAULT nextval('public.news_seq_seq'::regclass);
ALTER TABLE ONLY public.past_members ALTER COLUMN seq SET DEFAULT nextval('public.past_members_seq_seq'::regclass);
ALTER TABLE ONLY public.raid_accounts ALTER COLUMN seq SET DEFAULT nextval('public.raid_accounts_seq_seq'::regclass);
ALTER TABLE ONLY public.rule_hits ALTER COLUMN seq SET DEFAULT nextval('public.rule_hits_seq_seq'::regclass);
ALTER TABLE ONLY public.security_events ALTER COLUMN seq SET DEFAULT nextval('public.security_events_seq_seq'::regclass);
ALTER TABLE ONLY public.sign_in_attempts ALTER COLUMN seq SET DEFAULT nextval('public.sign_in_attempts_seq_seq'::regclass);
ALTER TABLE ONLY public.users ALTER COLUMN seq SET DEFAULT nextval('public.users_seq_seq'::regclass);
INSERT INTO public.address_bans VALUES ('01a2cbaa-10d2-753f-9443-2d222cf33fb3', '198.51.100.0/24', 'It’s a "reason", with \ and 理由', 1930482040000, '{"type":"user","id":"01a2cbaa-079d-7209-a74f-d8631d435b7c"}', NULL, NULL, 9007199254740991, NULL);
INSERT INTO public.address_bans VALUES ('01a2cbaa-10df-705b-945e-69a7fdc05468-0001', '2001:db8::/48', 'It’s a "reason", with \ and 理由', 1930482040000, '{"type":"user","id":"01a2cbaa-079d-7209-a74f-d8631d435b7c"}', NULL, NULL, 9007199254740991, '01a2cbaa-10df-705b-945e-69a7fdc05468');
INSERT INTO public.address_imports VALUES ('01a2cbaa-10df-705b-945e-69a7fdc05468', 'active', 'list', 'It’s a "reason", with \ and 理由', 1930482040000, '{"type":"user","id":"01a2cbaa-079d-7209-a74f-d8631d435b7c"}', 1, 0, 0, 1, 1930482040000, NULL, false, 1);
INSERT INTO public.api_keys VALUES ('01a2cbaa-0e57-75ed-93b5-6e59537d775a', 'Retired', 'HGdhOjHiRt1Fym0FfLreoZFxlvckeTYc_8br94KR7_8', 'ghk_4CTK', '["check"]', 1930482039000, '{"type":"user","id":"01a2cbaa-079d-7209-a74f-d8631d435b7c"}', NULL, 1930482039000);
INSERT INTO public.api_keys VALUES ('01a2cbaa-0e51-7370-b004-b53627b9b6a2', 'Backend', 'iHAQsKwlDzh6aCrYYLledrSaAEO7JOeXjHiIwZ-8xLU', 'ghk_-NUI', '["tokens","check"]', 1930482039000, '{"type":"user","id":"01a2cbaa-079d-7209-a74f-d8631d435b7c"}', 1930482039000, NULL);
INSERT INTO public.api_keys VALUES ('01a2cbaa-0a8f-76df-9e76-8fcda70cc37a', 'Game server', 'QSmvMyXPmdAEPiYzT-fZqHPpV1YQZH68rf5gFqs5yR0', 'ghk_7S89', '["server"]', 1930478434000, '{"type":"user","id":"01a2cbaa-079d-7209-a74f-d8631d435b7c"}', 1930482345000, NULL);
INSERT INTO public.appeals VALUES ('01a2cbaa-1399-713c-8ea5-0652019c1849', '01a2cbaa-1370-77be-92d0-a14471c99635', '01a2cbaa-1265-7669-8ee9-9477668ed1ed', 'It was my cat', 1930482345000, 'open', NULL, NULL, NULL, 'ban', NULL);
INSERT INTO public.audit_entries VALUES (1, 1930392000000, 'admin.create', 'system', NULL, 'user', '01a2cbaa-079d-7209-a74f-d8631d435b7c', 'System', NULL, '1zyT3Ox9coSCJFeo', 'tGiNtaoZ2MehYLL-6g2OjoljFcup7pHQDc4tLCPRVzI', 'admin', NULL, '{"old":null,"new":{"role":"admin"}}', 'kO5W1lssRwzeaFvW', 'LqqQYL48VufjdrllIjvhKoQ3BdguZ0qd83Md8ifEQ9g', 'BqXsXUlEg4r3Vv6Yi57NXpr7rx6fvRbz0cDUB-oPOPg');
INSERT INTO public.audit_entries VALUES (2, 1930392002000, 'user.warn', 'user', '01a2cbaa-079d-7209-a74f-d8631d435b7c', 'user', '01a2cbaa-0804-757c-9d69-20f8a0090e07', 'admin', '192.0.2.1', 'WRnlPrIthOM35P2A', '3yM0g6qyxK0z-ppfSfh0LI-wQFfJAvPV4eLQUx3ZhKQ', 'early', 'It’s a "reason", with \ and 理由', '{"old":null,"new":{"sanctionId":"01a2cbaa-0824-710e-a2a1-05549c0bda7e"}}', 'itgO3qPfbOpSkx6a', 'rcX3FLunA3em55mAY2OnAlwPy0R_uJQXlFpxfsaT0NY', 'eRilK_HZjZdE7h6bIVxSocGKTz8YZxBe8bVx7luAkQg');
INSERT INTO public.audit_entries VALUES (3, 1930478403000, 'user.set_role', 'user', '01a2cbaa-079d-7209-a74f-d8631d435b7c', 'user', '01a2cbaa-088f-75c7-9eb5-3807dfaf92da', 'admin', '192.0.2.1', 'Hb0c8qQfFLzrd1Lw', 'Vi2HWin6ld5t3pjnveWrjgBznNvBQ4-M5RPo3lGNFtk', 'moderator', 'It’s a "reason", with \ and 理由', '{"old":{"role":"player"},"new":{"role":"moderator"}}', '6I6wzMSPyrIHRFaF', 'jn6jWYdq7cSzuLWwOL7NbmMmRkFSBK9MGlF5fFOXv7U', '1d-CI_ZF3aTCTGrpnOwwT4-Uw-sFca1OhxcqVxhM0Sk');
INSERT INTO public.audit_entries VALUES (4, 1930478434000, 'import.run', 'user', '01a2cbaa-079d-7209-a74f-d8631d435b7c', 'import', '01a2cbaa-0948-754a-a5c2-65946771c5fd', 'admin', '192.0.2.1', '-_inFUxWynIu6xsy', '0WtI3NJeT_jxx3STG3gKpfJp-B5HGj68hCj-RrHbQXg', 'Accounts', NULL, '{"old":null,"new":{"kind":"accounts","format":"csv","rows":2}}', 'n7buYaW0unOLIKco', '0HJK7PDE945eO0feXHG0MSSeXbkRrNRR2biCup2rpBU', '5RHSzYvPfIsmGltklBgqixz3pfpxZ7_tD70YhkVZUxk');
INSERT INTO public.audit_entries VALUES (5, 1930478434000, 'import.run', 'user', '01a2cbaa-079d-7209-a74f-d8631d435b7c', 'import', '01a2cbaa-0962-740f-9d19-26c28ae0a634', 'admin', '192.0.2.1', 'el7FptMALhynyXCd', 'PQwVb2_dYEyE4s6ZQXG6EojiM9qO3HYZog9NgDJaY9c', 'Bans', NULL, '{"old":null,"new":{"kind":"bans","format":"csv","rows":1}}', 'YVSOcxA1umKSa_yq', 'J7SDlZqXk_RuA_m9XAmrQ5d9fWV45caFKUf7LrHlEak', 't3rxUEWgwPoL-4zJZaKAzXaBjXrASJC7KLjZTEu7aFw');
INSERT INTO public.audit_entries VALUES (6, 1930478434000, 'user.erase', 'user', '01a2cbaa-079d-7209-a74f-d8631d435b7c', 'user', '01a2cbaa-095a-7569-852b-8956057a807c', 'admin', '192.0.2.1', 'yoO-Ckmh2lNcrKMA', 'RC80xMPXSXfkvEt6WCfTUsxVxCC38FTkfyllSPEXdFo', 'erased-7a807c', 'For the record', '{"old":{"erased":false},"new":{"erased":true}}', 'aSaOT9B3-cy12rea', 'A78b86Pfo5vY8b4nvM0cbefjaLFVUKdoSpcMgi_xSxQ', 'hYVxskPRpy51e3VSoy7flmSWUejfx6M2EKixtcVphMA');
INSERT INTO public.audit_entries VALUES (7, 1930478434000, 'issuer.save', 'user', '01a2cbaa-079d-7209-a74f-d8631d435b7c', 'issuer', '01a2cbaa-09b0-778d-932a-e2632c5fdb50', 'admin', '192.0.2.1', 'OyoTtY_wuFdhTw_o', 'hPS0PzWZ7gZdOtX8fRe-RauoBsSL1tTZKY3Q-ob1WA8', 'provider', NULL, '{"old":null,"new":{"issuer":"http://127.0.0.1:38163/","audience":"the-game","jwksUrl":"http://127.0.0.1:38163/jwks.json"}}', 'rL95fcZBIgKkC0HF', 'xB-vvntggb3ypp9no6mXDNCGq2zQ1fEWVWBXntzf3jg', 'zb8F6oLEqV6QWAfrNuQGx0T4w6BcnZlCuN-hU8OHfV8');
INSERT INTO public.audit_entries VALUES (8, 1930478434000, 'profile.save', 'user', '01a2cbaa-079d-7209-a74f-d8631d435b7c', 'profile', '01a2cbaa-0a04-7476-a7f0-bef4b9b34e4f', 'admin', '192.0.2.1', 'ZHx3nFjaO3bcA97N', 'xc1JFpOfTyd6aECefm_BYq_T8AOymGyJBLfKIzG5-uI', 'Greeter', NULL, '{"old":null,"new":{"name":"Greeter","permissions":["users.sanction"],"maxMuteSeconds":600,"maxBanSeconds":null,"sanctionsPerHour":null}}', 'LW1Z9NpxcWjtb7eA', 'og7hHDHazCzMOAsputBdR9ZKelDwbZsNyIcocG9Y-_A', '5riBZnxtSk2WY0rUt3NTRZ0908dh2WapnZoE3bcu_JQ');
INSERT INTO public.audit_entries VALUES (9, 1930478434000, 'user.set_role', 'user', '01a2cbaa-079d-7209-a74f-d8631d435b7c', 'user', '01a2cbaa-09f0-7229-82e6-e3c8e285c4ce', 'admin', '192.0.2.1', 'a8yoF88yySgOdeI5', 'SuvHiaPrrw4glmBUrQjP9nNCyjICk3hZLnqD6Ckydqc', 'helper', 'For the record', '{"old":{"role":"player","profile":null},"new":{"role":"moderator","profile":"01a2cbaa-0a04-7476-a7f0-bef4b9b34e4f"}}', 'gFBCggQ7O-UJws80', '2Mj8TbsuRdkcY6EcTMC80DclKX3McBR6RIBOC7kvgc0', 'ni1_icJ6b_6kVyI-KisZZRLt5cYDNpTts3FUC7f8PGc');
INSERT INTO public.audit_entries VALUES (10, 1930478434000, 'user.warn', 'user', '01a2cbaa-09f0-7229-82e6-e3c8e285c4ce', 'user', '01a2cbaa-09c3-73c5-87fb-26478f345c63', 'helper', '127.0.0.1', 'eMhcmw1JTJiveJ6Z', 'DS9dqAwZBa3gGn_IDO-XShYHa1QcqpPbmlZAzl64sjQ', 'ann', 'For the record', '{"old":null,"new":{"sanctionId":"01a2cbaa-0a31-72f6-a2d9-7c7d964c04e5"}}', 'mB6gjLTdcPyaqRKt', 'CZ3GYNq1utCDA-a0np8njgAh2YafZ7yYh8PptPWDBVk', 'bGLRfnV6c17m8DWHTolN4HyFwA1pY2DG0P8-U9d4ATo');
INSERT INTO public.audit_entries VALUES (11, 1930478434000, 'audit.undo', 'user', '01a2cbaa-079d-7209-a74f-d8631d435b7c', 'user', '01a2cbaa-09c3-73c5-87fb-26478f345c63', 'admin', '192.0.2.1', 'Gliwl0kG451DkA4H', 'tTrzzmWzV9bqGMSqhpw6jquKwhb9pY_gz7DmjYgRQa0', 'ann', 'For the record', '{"entryId":"10","action":"user.warn","old":{"sanctionId":"01a2cbaa-0a31-72f6-a2d9-7c7d964c04e5"},"new":null}', '4jfcNmMxZ_W0Y9eL', '8qMtXr0WOVTNhdrAxm6gyzDuEUpKhwjRnEZ7AE1vqEs', '_iUjarBsil2NVe5pSotruY2ypiBWChlSXpacSFjc0tQ');
INSERT INTO public.audit_entries VALUES (12, 1930478434000, 'rule.save', 'user', '01a2cbaa-079d-7209-a74f-d8631d435b7c', 'rule', '01a2cbaa-0a66-72c8-bb54-f10b072d6903', 'admin', '192.0.2.1', 'ryfRav7cYpVFdxgf', 'DPnythAtPuusuiPY-5U8ffYRKpMFXn1OJr44OO8T9yc', 'Slurs and threats', NULL, '{"old":null,"new":{"name":"Slurs and threats","mode":"enforce","categories":["slur","threat"],"effects":["block","report","strike"]},"parentId":"22"}', 'jnHeWsFZdqO_CSbB', 'IKr0EOR5F4x8LDUjZNbN42A3FZNRv30H_464ehDXngg', 'QJYDlYg2mP04dM1SsXu9WfVC_BR7nk8dqxQDtpqD1CM');
INSERT INTO public.audit_entries VALUES (13, 1930478434000, 'rule.save', 'user', '01a2cbaa-079d-7209-a74f-d8631d435b7c', 'rule', '01a2cbaa-0a69-720f-953c-9c22aed121b3', 'admin', '192.0.2.1', 'JdQ2FT6lBuZ4WKUd', 'gPle8FwxPXdPJb3Xlpu69HSZXRvxeL1teMQqerRXhRM', 'Profanity', NULL, '{"old":null,"new":{"name":"Profanity","mode":"enforce","categories":["profanity","sexual"],"effects":["mask"]},"parentId":"22"}', 'Gd5p6YMuBGr_ciBO', 'jphs-hjn7-BZn2-2rL-ObZKQUV6zM_ALojbwu3hiJmU', 'n_x6YKNAoqDCcnoviZnKfUz7CgCTLqQmXwNxPtO2c_U');
INSERT INTO public.audit_entries VALUES (14, 1930478434000, 'rule.save', 'user', '01a2cbaa-079d-7209-a74f-d8631d435b7c', 'rule', '01a2cbaa-0a6a-779e-8e36-d1f7f6e95c47', 'admin', '192.0.2.1', 'fKoP73dHQQWARWQ1', 'jgNMn0RTs_f9PBnw6d_Z5a7NEhQttBiQhxBeLCo_wic', 'Insults', NULL, '{"old":null,"new":{"name":"Insults","mode":"watch","categories":["insult"],"effects":["mask"]},"parentId":"22"}', 'G8PZXtvbmURFIwDC', 'awoRmrFIpPJf_JZTqt-l25ScmaPPcbGlXNFmfIpmogg', 'N4EuCAlYJo02LxoqnWomhfhRjA4LXjlgXuIPQCuv5WA');
INSERT INTO public.audit_entries VALUES (15, 1930478434000, 'rule.save', 'user', '01a2cbaa-079d-7209-a74f-d8631d435b7c', 'rule', '01a2cbaa-0a6c-7052-a449-9438183e1cb5', 'admin', '192.0.2.1', 'cGl-Hns2Hv84WdpO', 'nSoOlpIRxxWCsBpPlARtGzGppu3-A0A-OJxhwUrw4AU', 'Repeats and floods', NULL, '{"old":null,"new":{"name":"Repeats and floods","mode":"enforce","repeats":{"times":3,"seconds":30},"pace":{"lines":10,"seconds":10},"effects":["block"]},"parentId":"22"}', 'JvjU0TBJsbFiPfXh', 'yXS70BtLk5Q3hxq__UnsllH5N55AopDO2XBs2KyfhkU', '0FFsmeT3a8K6D7puMqxer2FfGVfUu7jJCDG9rHSMpDw');
INSERT INTO public.audit_entries VALUES (16, 1930478434000, 'rule.save', 'user', '01a2cbaa-079d-7209-a74f-d8631d435b7c', 'rule', '01a2cbaa-0a6d-70ef-8a7b-844cfa555a44', 'admin', '192.0.2.1', '6gFcVdHVwgKYzh91', '24RPYVu0tJe_u2-E1MRBnB4kxUUAYAZWA0liwbXPKS4', 'Links from new accounts', NULL, '{"old":null,"new":{"name":"Links from new accounts","mode":"enforce","links":"all","accountAgeUnderSeconds":86400,"effects":["block"],"message":"Accounts can post links once they are a day old."},"parentId":"22"}', 'Gq-QCSOX2DvvK71x', 'Ykxvdamzf9U7YU3LWbGl_fJC6mxDZeO-17jDlZnJfr0', 'PH1tH_i07-MVvUbr-6sAluT22fEPocJthkSTMhIAahI');
INSERT INTO public.audit_entries VALUES (17, 1930478434000, 'rule.save', 'user', '01a2cbaa-079d-7209-a74f-d8631d435b7c', 'rule', '01a2cbaa-0a6f-7318-b8c6-6f33e3ecfc9f', 'admin', '192.0.2.1', '-QwjJTvch_AOouEq', 'rXZecPrh7UfWxPGa4YpT2-n5gWb-WHOlMyYpWhr02dk', 'Tidy lines', NULL, '{"old":null,"new":{"name":"Tidy lines","mode":"enforce","untidy":true,"effects":["mask"]},"parentId":"22"}', 'avhFH6lkDwIGMiqT', '_lYdUlKioNqQz3kWJUtMFbdED8No5GAAjmicsQhG17Y', 'MrvD5iNXyVq1zjaXn7NPSwysTb6rbAUl7EsKawwgDdg');
INSERT INTO public.audit_entries VALUES (36, 1930482039000, 'api_key.create', 'user', '01a2cbaa-079d-7209-a74f-d8631d435b7c', 'api_key', '01a2cbaa-0e51-7370-b004-b53627b9b6a2', 'admin', '192.0.2.1', '8PrXj2_IAzKmuxv5', 'ApR1PVAn1WkyUZwthYjdrC1yX9lYfuIDipJFGHzoc0g', 'Backend', NULL, '{"old":null,"new":{"scopes":["tokens","check"]}}', '0jSgNxbrlfD0XVWr', 'INvuUCq-M15_s1-ytlzlSRbbEk6--gjNCz0EKQIIPE0', 'oc9tXjw3LZO0vfcq279P2kQF-v0Uxm9kEjzvDCaLIC8');
INSERT INTO public.audit_entries VALUES (18, 1930478434000, 'rule.save', 'user', '01a2cbaa-079d-7209-a74f-d8631d435b7c', 'rule', '01a2cbaa-0a70-7486-8789-b7becd53e9cc', 'admin', '192.0.2.1', 'HBzMloL9KRXIjlpX', 'Zf8Pkd3IuiTXyX6yBvuFNliBDBWpxfZ32-D3NHsEv-w', 'Offensive names', NULL, '{"old":null,"new":{"name":"Offensive names","mode":"enforce","on":"name","categories":["profanity","slur","sexual","threat"],"effects":["block"]},"parentId":"22"}', 'IZk0EizoDWeYAJUH', 'LUiPKTaQdlV0_GKXevfp3EdptMNFNCf3kRZZQp_Fjxw', 'gbNcEkNVolupQ6BBoTnN-FXPfHROUyFyYIVU0RlifN0');
INSERT INTO public.audit_entries VALUES (19, 1930478434000, 'rule.save', 'user', '01a2cbaa-079d-7209-a74f-d8631d435b7c', 'rule', '01a2cbaa-0a71-70d8-96f2-8ba166e743b1', 'admin', '192.0.2.1', 'Z9130veAqcTBFJC5', '2hrm8bOd7ZJHNIxPCP0F7IYehvu2R7ST3cDfkTejYxc', 'Reserved names', NULL, '{"old":null,"new":{"name":"Reserved names","mode":"enforce","on":"name","terms":["admin","theadmin","*administrator*","*moderator*","server","system","staff","official"],"effects":["block"],"message":"Names that suggest staff or the server are reserved."},"parentId":"22"}', 'm2-DlXxz9Sglh33x', 'DdU_cmZuzGHrgrtvtd4hQ0npCE_l1Ul0Xl1d_U9Dkxc', 'OA1A5UAaKqPGs7wyL8gyQ0vKzrlWQtTwgsg9F2JfkTI');
INSERT INTO public.audit_entries VALUES (20, 1930478434000, 'rules.set_policy', 'user', '01a2cbaa-079d-7209-a74f-d8631d435b7c', 'rules', NULL, 'admin', '192.0.2.1', '3rJFA_KfOvwMDp4L', 'D87ckOasDIM5Bps0ebUzxT18yy4PAMRksiX91Xr3rBI', NULL, NULL, '{"old":{"automaticShield":false},"new":{"automaticShield":true},"parentId":"22"}', '1kwRuGQpF8tWndi9', 'QbZweO6T1CX5NXu3VlDqpVwBzy1Lc2xkCSvtLoHqpg0', 'xbd7VkuJKn-S-Ol6NBNIjyGRQe4RdJp5t0I_CU5BvCY');
INSERT INTO public.audit_entries VALUES (21, 1930478434000, 'settings.update', 'user', '01a2cbaa-079d-7209-a74f-d8631d435b7c', 'settings', NULL, 'admin', '192.0.2.1', 'Brt6xx09xKYoHImV', 'OVdotjTDKzFMADid38uwtCXIIPbjWV0Frt8UndKtmTo', NULL, NULL, '{"old":{"chatRetentionHours":1},"new":{"chatRetentionHours":72},"parentId":"22"}', 'YsM9M98D7wtAV9zx', 'lbeSnH3Ql3Hin0_EfSJhOES1qmwzpRjYxH8cvxCoj38', '58jwhsRc3zNtkxfjCFWfYW3J0e2XzGv1WPdVZ5EjPTg');
INSERT INTO public.audit_entries VALUES (22, 1930478434000, 'rules.apply_preset', 'user', '01a2cbaa-079d-7209-a74f-d8631d435b7c', 'rules', NULL, 'admin', '192.0.2.1', 'nThLaq2d9tiY0Kk3', 'TJYUHyUjnZjnybXAY46SvHPPq25ze265qeGfcihJB1U', NULL, NULL, '{"old":null,"new":{"preset":"recommended","mode":"enforce"}}', 'TVj4O9chTFw7-wu7', 'gLQ65vxeDZ30ImOtKgFNz3wFwPzxg-FqFIXrSbzPb4w', 'Ksyo2xK_lDVO1niDNiMhBJB1FDBXVbUwy7VoOJ5VTLw');
INSERT INTO public.audit_entries VALUES (23, 1930478434000, 'api_key.create', 'user', '01a2cbaa-079d-7209-a74f-d8631d435b7c', 'api_key', '01a2cbaa-0a8f-76df-9e76-8fcda70cc37a', 'admin', '192.0.2.1', 'cBm93JmkgsQeXRzj', '1Z75qAOqJV3RkDa3U7Lyg5YDYGnyQjpF0ks60LpsnjY', 'Game server', NULL, '{"old":null,"new":{"scopes":["server"]}}', 'E7wkzVrwWKvPn6N_', 'NtKqS728kPZcnxfX9I-m-7BBQk5CKhVwdKhM87QT2Xk', 'chJ3V3dDuWmGyrbjwJO08gTCgo1u6fc9ykGTUSLoFAs');
INSERT INTO public.audit_entries VALUES (24, 1930478434000, 'user.strike', 'rule', '01a2cbaa-0a66-72c8-bb54-f10b072d6903', 'user', '01a2cbaa-0aaa-70b8-b7dd-d827012a55db', 'Slurs and threats', NULL, 'MA6WyTLpveWQ63CD', 'BM6B0hWY_7IdZNKAGTi_sh1IQo0l1AI2uUp_HFVxerA', 'player-m5y3nbr', 'Threats are not allowed here.', '{"strikes":1,"old":null,"new":{"sanctionId":"01a2cbaa-0ace-7746-8399-d0fa5d6a41da"}}', 'Ai9k6-5SJzLUp-4v', 'Wds5Q-Ci11ALo90mYGfFUwsGLorznRVJKrXokLjHKwY', 'c7ZDV3LtuyZFVzI4zSNP2ngT-peevbT9xmbEdh71ANQ');
INSERT INTO public.audit_entries VALUES (25, 1930478434000, 'user.strike', 'rule', '01a2cbaa-0a66-72c8-bb54-f10b072d6903', 'user', '01a2cbaa-0adf-75d6-b973-fd68e3ebf880', 'Slurs and threats', NULL, 'WkRjslzr3MmCC7vV', 'HSBpS0BbhVief1KWb4vF_ECvqQs8uOFAKNStu8BYAnQ', 'player-yec959x', 'Threats are not allowed here.', '{"strikes":1,"old":null,"new":{"sanctionId":"01a2cbaa-0af8-737a-8bb7-a19ab16ae58c"}}', 'Ns-LfBe4-Qp4WXUT', 'k4peyJNd7k0LC_iPXIt92siXY932McXSwkXL5bdg1yc', 'cq6pIzPdxxsjSKYaahjtimmBMpUF7bENx2VUf1UXuP4');
INSERT INTO public.audit_entries VALUES (26, 1930478434000, 'user.strike', 'rule', '01a2cbaa-0a66-72c8-bb54-f10b072d6903', 'user', '01a2cbaa-0b05-71b3-9b50-76fa77d03296', 'Slurs and threats', NULL, 'HSOSKbYp2eLSG1bt', '-ZXOsuEDJOJhG_Rny6IqUY46xWGM7IMw3BThrAZyQVg', 'player-jzcfav7', 'Threats are not allowed here.', '{"strikes":1,"old":null,"new":{"sanctionId":"01a2cbaa-0b1b-73ec-93b6-04828391a2ee"}}', 'YlOCBw3-3WT579Gg', 'dX2mXE5eaVB2ejVSdsWKFg3ryAwg0_gHoXZgOGwuBO0', 'IL0Pbw8ghT5gfy3wcQxiG0TtRa4ADeWbXwQ20IlfvGc');
INSERT INTO public.audit_entries VALUES (27, 1930478434000, 'user.strike', 'rule', '01a2cbaa-0a66-72c8-bb54-f10b072d6903', 'user', '01a2cbaa-0b34-72bb-a7c9-ef5ef3fb1fea', 'Slurs and threats', NULL, 't2Xh_X04incUCiXR', 'L0CK746hLNR36Jt0SzN3Su-eNyH0lBcfHPjau7dKwRA', 'player-tu52ecc', 'Threats are not allowed here.', '{"strikes":1,"old":null,"new":{"sanctionId":"01a2cbaa-0b4c-77fc-983d-9bba0d3f1bd1"}}', 'Ea4FdySwD_cRj0H4', '1ii3Xn-iQg0h9qLwLp33XRgwGzQedchg_m7daEALw2Y', 'B_ey9R_qPxPBpYPJ0wzqW3au7gOFAaI7oRZW321jAB8');
INSERT INTO public.audit_entries VALUES (28, 1930478434000, 'user.strike', 'rule', '01a2cbaa-0a66-72c8-bb54-f10b072d6903', 'user', '01a2cbaa-0b5c-7352-9620-a81596f197c4', 'Slurs and threats', NULL, '-1DRjw3HbMRD1w2x', 'DX6jO2U6JMJiFM_m2GDMoCZSsDtY6byXXmjMJ4HDrSM', 'player-phdmgwj', 'Threats are not allowed here.', '{"strikes":1,"old":null,"new":{"sanctionId":"01a2cbaa-0b79-7128-8ceb-b8f778fc74e3"}}', 'T4vTjWTU5-n5ZKBG', '42T8d2IFtjC24R7erOaiJwDRAWTGTXgsDSO4SP8yx_w', 'ts4AOgj7-tP6suNwxPQrh2uJUODDKmwDMjnsIhjbfV4');
INSERT INTO public.audit_entries VALUES (29, 1930478434000, 'shield.raise', 'system', NULL, 'shield', 'shield', 'System', NULL, 'ulyTlZ4uxGo6VBB4', 'nz2buORg0az2XJo8cgFITsyDBiyB-mKcbxav1Au1xdQ', NULL, 'A surge of new accounts broke rules or posted the same line.', '{"raidId":"01a2cbaa-0b9f-70aa-9b6b-a5fedd72c17d","old":null,"new":{"since":"2031-03-05T12:00:33.000Z","until":"2031-03-05T12:15:34.000Z","automatic":true}}', '1OkocyJ-vu4hRQLT', 'B0SK7ZWudaKplIhCuh0geN3pPzRt7VUabxDfWFxaHZE', '7YF8hmDdtqT87zbXOHkRCLKrD8K144O_41mcaWVPUVo');
INSERT INTO public.audit_entries VALUES (30, 1930478434000, 'case.decide', 'system', NULL, 'user', '01a2cbaa-0adf-75d6-b973-fd68e3ebf880', 'System', NULL, 'DCzLiiSJZkKkGFkG', '2_8AZaU2ODc5xpVNfgswGCaINeOJmpME-Dy9OKxHVKU', 'player-yec959x', NULL, '{"caseId":"01a2cbaa-0af0-7279-9c0b-b3ef43711530","old":{"decision":null},"new":{"decision":"uphold"}}', 'YgqzK5M6ZNdg0RQb', 'XHFZ69WmJl8zVEnAFRcI4EdDx8BMrxCgt8hlJgt855E', 'yc99Ld59f6wb_8V_S9sA8NBOvEK1IFKCKVdSNuSSmxI');
INSERT INTO public.audit_entries VALUES (31, 1930478434000, 'case.decide', 'system', NULL, 'user', '01a2cbaa-0b05-71b3-9b50-76fa77d03296', 'System', NULL, 'oghl9g4KTmfzSEvt', '5yRZsuNtNrst6FZmY3tkf9rAEHuIaY_91xUcl5H9tpA', 'player-jzcfav7', NULL, '{"caseId":"01a2cbaa-0b14-7209-958e-331276ca00a4","old":{"decision":null},"new":{"decision":"uphold"}}', 'e9pTiV6qyKwHewT7', 'FL9DZz9J7cKwJpUGBxK_1y1VKDQ9tl9qEGAbpkCpUfU', 'jn9X_rO0SIKV4PeewOmihgSBYjbNpIY-GRy_9vqs9s8');
INSERT INTO public.audit_entries VALUES (32, 1930478434000, 'case.decide', 'system', NULL, 'user', '01a2cbaa-0b34-72bb-a7c9-ef5ef3fb1fea', 'System', NULL, 'jXSQ2SLGfBziX2kw', 'Z32bE9747WPFg3ivVC_3hYpvlQjme_-y8-ILLdfi9to', 'player-tu52ecc', NULL, '{"caseId":"01a2cbaa-0b42-7123-afb5-97edd08f2ed5","old":{"decision":null},"new":{"decision":"uphold"}}', '2FAz3AKiQm58hRMj', 'PJhsL0O0zFQoZzoD5ahh5snxQt6jr8JftDNXv_-Xrj0', 'y4byNcYOFokJB6Pq8pv4VOEX2J4WI3kIMwqfykPrwL8');
INSERT INTO public.audit_entries VALUES (33, 1930478434000, 'case.decide', 'system', NULL, 'user', '01a2cbaa-0b5c-7352-9620-a81596f197c4', 'System', NULL, 'SMDUSUahcz4lXKAK', '6ZDCtekW58L-0DtJfJQZReWYfpmPBCavLynDQN3IHUM', 'player-phdmgwj', NULL, '{"caseId":"01a2cbaa-0b72-7662-be7a-308c623ce001","old":{"decision":null},"new":{"decision":"uphold"}}', 'jsvRJwt873O8fwyf', 'XfsKjnDI85q0TKOsPr5MS6kGWWROfI-DHM9LwJc0-WE', 'XXJS0R1J3kWQqzreVE_IONtk1jojs0MmDo9CbfSxPOw');
INSERT INTO public.audit_entries VALUES (34, 1930482034000, 'invite.create', 'user', '01a2cbaa-079d-7209-a74f-d8631d435b7c', 'invite', '01a2cbaa-0ce9-703b-afa5-2cf9a49ec0ef', 'admin', '192.0.2.1', 'sRGItNH45yxad3P2', '2hnEDOj5IlCvL9vKvFkyNqBqbtTKuJpX6wLyhseBOSk', '3PKJ-…', NULL, '{"old":null,"new":{"maxUses":2,"expiresAt":"2031-03-12T13:00:34.000Z"}}', '9qvtwUyhuhhyIH-b', 'ShcsQBRQMrJ2Trc_M6PtstQkcxQKNxK6Wfkyhufz4j8', 'yodHIAPOkXZwIZGPYfWkR84vPgJg7eUkCWDMLRZdPFo');
INSERT INTO public.audit_entries VALUES (35, 1930482039000, 'user.force_reset', 'user', '01a2cbaa-079d-7209-a74f-d8631d435b7c', 'user', '01a2cbaa-0e37-759a-8715-8995c3e0faaa', 'admin', '192.0.2.1', 'T7ZEe7DvI8UZhAjX', 'vxeDs963DPuOTpVXhGj-F_is1z7lExPHaVdSrJqMeVo', 'forgetful', 'It’s a "reason", with \ and 理由', '{"old":{"mustResetPassword":false},"new":{"mustResetPassword":true}}', 'vDYBrk84JZWFZ8F3', '-nmOGHiNOFkWiM3S-VNjjFYt5QEO47JZPx_oGPx3R_8', 'F1wegFu8szu24vV1qib6aA_vTtnoreoRMqoqWLHQlCM');
INSERT INTO public.audit_entries VALUES (37, 1930482039000, 'api_key.create', 'user', '01a2cbaa-079d-7209-a74f-d8631d435b7c', 'api_key', '01a2cbaa-0e57-75ed-93b5-6e59537d775a', 'admin', '192.0.2.1', 'LXhhk_Y8w4C_jg-M', 'TAXXvanOJzCX3-LW8rBvk_xB-sUIwkwH3gcTJeWJ4wc', 'Retired', NULL, '{"old":null,"new":{"scopes":["check"]}}', 'Zn2K84tAf6BYEcoi', 'pK7exr7yuhaVVfJ6AO5gJ6z0v3Cr2HQaTkuArDkZnkM', '45K62iP8CaMhiPk-5xM7Sg3SD36Up_xroeH4JvEXowo');
INSERT INTO public.audit_entries VALUES (38, 1930482039000, 'api_key.revoke', 'user', '01a2cbaa-079d-7209-a74f-d8631d435b7c', 'api_key', '01a2cbaa-0e57-75ed-93b5-6e59537d775a', 'admin', '192.0.2.1', 'RsMj--Z0ua8Xmt3z', 'HXnHwQAfIQd2YpKvVssaJVCBG2GZCmx5ct04ZShKcYo', 'Retired', NULL, '{"old":{"scopes":["check"]},"new":null}', 'AgYM4GfINzJUubUZ', 'leXTBpyKFz1JURcXZmpmi6j0FkYJP5HPTEBkCdtil7o', 'nQH5htuvJFTCMohj8BA3wQnGCcOvO4EtTnj8kS1GLXE');
INSERT INTO public.audit_entries VALUES (39, 1930482039000, 'webhook.create', 'user', '01a2cbaa-079d-7209-a74f-d8631d435b7c', 'webhook', '01a2cbaa-0e72-76ad-be76-36585deac97b', 'admin', '192.0.2.1', 'I2SQqpsPVpTvw829', 'EUgtNIstApsfshGw78_ENJvjJQzilPDx6SRZ1pR-Peg', 'Backend', NULL, '{"old":null,"new":{"name":"Backend","origin":"http://127.0.0.1:43991","format":"standard","events":["user.banned"],"enabled":true}}', '3QJEleiH8s2MXEvd', 'mCTcb-bI-U4WugOv-CyUqCV9CVzxSgU2DyPUK2Hf0s8', 'wfg6KFunqJk898xZhffUqcIuPJnvtbrYDK3UJXGWbjE');
INSERT INTO public.audit_entries VALUES (40, 1930482039000, 'webhook.rotate_secret', 'user', '01a2cbaa-079d-7209-a74f-d8631d435b7c', 'webhook', '01a2cbaa-0e72-76ad-be76-36585deac97b', 'admin', '192.0.2.1', 'SriKwklFjSEBJWlL', '0zaWxP-0x9v6zUpM3LijJFlwykYvS4HWZOeibuXhnAE', 'Backend', NULL, '{"old":{"secretVersion":1},"new":{"secretVersion":2}}', 'cfYFIJVv2vME9kBM', 'qkup2eQMlJl3tCpFq_MbZfRuXOHMZui3zA40fHM83MI', 'aoaw2FAZ8VQmmnBTW11aCbCXEwi7-Fs7RZRMxtxyDLA');
INSERT INTO public.audit_entries VALUES (41, 1930482040000, 'user.mute', 'user', '01a2cbaa-079d-7209-a74f-d8631d435b7c', 'user', '01a2cbaa-0ff7-7424-8484-c0cd6481c00c', 'admin', '192.0.2.1', '3pvbJS8OMOk3Qsi0', 'U_7m5rXOXVD0FqhXc1OEIXL8Af9iSuo2k3niS7D_igI', 'rude-name', 'It’s a "reason", with \ and 理由', '{"durationSeconds":3600,"muteId":"01a2cbaa-106b-73cb-aaf7-6411f263de41","old":null,"new":{"reason":"It’s a \"reason\", with \\ and 理由","expiresAt":"2031-03-05T14:00:40.000Z"},"parentId":"42"}', 'vcb4K1Cu3X4Z5Vhj', 'JpZacVj4jv_sBHe7CqFV-sz_DVuzd8k0oTF4qlYoVP8', 'kEPC-UiRAe_jnZM6W1s-TV81WWyXhseuRDWxr8Sr-0w');
INSERT INTO public.audit_entries VALUES (42, 1930482040000, 'case.decide', 'user', '01a2cbaa-079d-7209-a74f-d8631d435b7c', 'user', '01a2cbaa-0ff7-7424-8484-c0cd6481c00c', 'admin', '192.0.2.1', 'jZNQZl1HB7lWPo01', 'SQx4qe7696kg5hZvdD_oHVrjM7k-sRCrMqs2GJ-6RXU', 'rude-name', 'It’s a "reason", with \ and 理由', '{"caseId":"01a2cbaa-104e-713a-a6fc-91210f734115","old":{"decision":null},"new":{"decision":"mute"}}', '9d0NptYmyUThGOxK', 'Q_Kt_OqzFuWXJ8K_31laZfZ7VaCEYk9VJvXkwUy4nYU', '8qoEGFC_sM_OC8XuWvnLQ6LITHRBjIIjvPNvXgKVG7s');
INSERT INTO public.audit_entries VALUES (43, 1930482040000, 'user.warn', 'user', '01a2cbaa-079d-7209-a74f-d8631d435b7c', 'user', '01a2cbaa-0ff7-7424-8484-c0cd6481c00c', 'admin', '192.0.2.1', 'uTnDeCLmSHbKhZy3', 'FyISmK4dcXauzQ8gupDXQR58bg53B7tsh2SLRKNpv1k', 'rude-name', 'It’s a "reason", with \ and 理由', '{"old":null,"new":{"sanctionId":"01a2cbaa-1085-73fd-92d7-81d20ab15165"}}', 'UeVd0i5Dyu_NXqYQ', 'lpfRjlLpPOMFP5nqX3emlATCUyoAzwcsmgpWG8JwQG4', '8hKty0XXFQvYHawi4xJNJl59CIfWUxWtXHYOmZIKIhU');
INSERT INTO public.audit_entries VALUES (44, 1930482040000, 'user.add_note', 'user', '01a2cbaa-079d-7209-a74f-d8631d435b7c', 'user', '01a2cbaa-0ff7-7424-8484-c0cd6481c00c', 'admin', '192.0.2.1', '9NtgdyumCcaTkyGA', 'jEcFqtGMpHNSjdM8lk-b2m64Hd-wSwNY8CT2zM058EU', 'rude-name', NULL, '{"note":"Two\nlines","old":null,"new":{"sanctionId":"01a2cbaa-1090-749a-8f77-f98a34af9c20"}}', 'F6lxiQ6J7tjhFxoz', 'wRvvsmYNvgl9iOnniEl1ccNg01sdcu66vxdQZDmYc5M', 'GkpL91QoNi6wcIzAP_v2TA_xIWYXJJstPArbzsDlKkE');
INSERT INTO public.audit_entries VALUES (45, 1930482040000, 'user.rename', 'user', '01a2cbaa-079d-7209-a74f-d8631d435b7c', 'user', '01a2cbaa-0ff7-7424-8484-c0cd6481c00c', 'admin', '192.0.2.1', '_ugU8HaoiTQm4fj1', 'M5j7PAqtCLlDQurFYutYcoEJDM-grOCN0xZYvVSC3bM', 'rude-name', 'It’s a "reason", with \ and 理由', '{"old":{"username":"rude-name"},"new":{"username":"muted"}}', 'jZm41l1yam2n1_iK', '5_01Tb0kPaYzDO9Ra1h1TUjP_Rs0RjkFLONEZDny9Do', '17JXYVBN7_gX7Shvr70tWEf4Uq35TM-3ka7NND1kLbM');
INSERT INTO public.audit_entries VALUES (46, 1930482040000, 'endpoint.disable', 'user', '01a2cbaa-079d-7209-a74f-d8631d435b7c', 'endpoint', 'VowlID1HbE2GdLTkhJaogovi', 'admin', '192.0.2.1', 'eTwqwk5ffoYyhnVA', 'wZYGmuSDH_iqW2pSl9o7OHsYmiyOpnxEYGO97uxCWe4', 'Lamp', 'It’s a "reason", with \ and 理由', '{"ownerId":"01a2cbaa-0ddd-7740-a473-7b8221332378","old":{"disabled":false},"new":{"disabled":true}}', '8qHuSo6YwpjhHdrF', 'ewJt0YTK6TTCaff2X4dNNIJSDf73Bnkllu1kpBKfc4g', 'BkJxr2gPzBRvcJLChfa7rxMGX_eMTQZtIku9fWc207k');
INSERT INTO public.audit_entries VALUES (47, 1930482040000, 'address.ban', 'user', '01a2cbaa-079d-7209-a74f-d8631d435b7c', 'address', '01a2cbaa-10d2-753f-9443-2d222cf33fb3', 'admin', '192.0.2.1', 'DIp_thfrwdGeINfs', 'hK2MMhJcXZuqVWVHJYSk2OFpL3hlRveGLb5xpSlf2aM', '198.51.100.0/24', 'It’s a "reason", with \ and 理由', '{"durationSeconds":null,"old":null,"new":{"reason":"It’s a \"reason\", with \\ and 理由","expiresAt":null}}', 'EZe92paWKU-36Qti', '3Lxwwm-H83MXZj7VvInL2gDBQHKRLCfOC1nuzpHQw0I', 'EPOmVpKJg1XJSf8yb6o8YdAhEaYtPcCSs99XCo-01Rk');
INSERT INTO public.audit_entries VALUES (48, 1930482040000, 'address.import', 'user', '01a2cbaa-079d-7209-a74f-d8631d435b7c', 'address_import', '01a2cbaa-10df-705b-945e-69a7fdc05468', 'admin', '192.0.2.1', 'grYgMdTGAO2iFR4l', 'LxntTjf9VW7ciRcEPguHNdo9d5e9kDcVNm56VBC500I', '1 range', 'It’s a "reason", with \ and 理由', '{"old":null,"new":{"format":"list","added":1,"duplicates":0,"skipped":0}}', '3I6U-sNb6Op1YU3C', 'ukNoPZGNdirUnZvZJ-TIF6Lwyqy8ZynJ0M-xgQczgc4', 'ReTV59kIB8x5yhVTZ9j1viXTtVznwHg8e5pYY4zis_8');
INSERT INTO public.audit_entries VALUES (49, 1930482042000, 'user.ban', 'user', '01a2cbaa-079d-7209-a74f-d8631d435b7c', 'user', '01a2cbaa-1121-71ba-a2ad-74573ce4c6e0', 'admin', '192.0.2.1', 'EkcjzlTiU71RNlWy', 'GmdzCvNHGXHZvFP2RdmAdvTcmrF5W83UFw6n92dvqDM', NULL, NULL, NULL, 'dUYNJvRT89KMtKCgNsYaizqgR_LjixE8Y5mI38OEOnM', 'UsYO21NYK0hE3lw8tZiUSf5K4T-BsCcVVrHItY5ySUE', 'wpYfi97w12WcXOk1a8r2kwM7V9irfAciezT0Q3K2TAk');
INSERT INTO public.audit_entries VALUES (50, 1930482042000, 'user.erase', 'user', '01a2cbaa-079d-7209-a74f-d8631d435b7c', 'user', '01a2cbaa-1121-71ba-a2ad-74573ce4c6e0', 'admin', '192.0.2.1', '_pjMpPCC-rqwSrAl', 'FbWdFhBNBLmktAkAi3oRiyVezLAjQmzXw88oBx0SlRQ', 'erased-e4c6e0', 'It’s a "reason", with \ and 理由', '{"old":{"erased":false},"new":{"erased":true}}', 'VhWUQRT4Fnw6_Ah7', 'HeUx-qt5yE5eanlf311aar7B5HlkM87-BGdF1JiaSV4', 'RN3i2JInHnVBMYfERohqxiFFBN9Mzu15UAC2rtgbyVs');
INSERT INTO public.audit_entries VALUES (51, 1930482044000, 'settings.update', 'user', '01a2cbaa-079d-7209-a74f-d8631d435b7c', 'settings', NULL, 'admin', '192.0.2.1', 'e_VRaD6EG3MywP9p', 'hmhUvIAhBfxWwSYNqWi8vIGQV_UphWcBSED2up4dML8', NULL, NULL, '{"old":{"registration":"open","limits":{"roomsPerUser":50},"retentionDays":30,"exemptAddresses":[]},"new":{"registration":"invite","limits":{"roomsPerUser":7},"retentionDays":90,"exemptAddresses":["203.0.113.0/24"]}}', 'ii-XR8YV96PYY1-E', 'e3x0fIja6JaPbl1PM_CK5-iaVn-ScgEtaS21lNG5wIg', 'd0-H79Oblr22iHTaixCxLQEEbG-zM5cwED0YhwznCtU');
INSERT INTO public.audit_entries VALUES (52, 1930482344000, 'user.ban', 'user', '01a2cbaa-079d-7209-a74f-d8631d435b7c', 'user', '01a2cbaa-1265-7669-8ee9-9477668ed1ed', 'admin', '192.0.2.1', 'DXf0jq524eCLk0-8', 'RCaOw16MTQD-V5lzxQOXri9huio-8_SRCJnKuIc_ipw', 'banned', 'It’s a "reason", with \ and 理由', '{"banId":"01a2cbaa-1370-77be-92d0-a14471c99635","note":"It’s a \"reason\", with \\ and 理由","durationSeconds":3600,"old":null,"new":{"reason":"It’s a \"reason\", with \\ and 理由","expiresAt":"2031-03-05T14:05:44.000Z"}}', 'dM-w1XWjreoFdd-y', 'kH-32mei-b7mMvoXV30HtZ4FwOT-CJbmUb2ixkBovZ0', '-jJCVg4sVxxjbRDvr3s1baHxWiTN8geG9DF-C9OLdb0');
INSERT INTO public.audit_entries VALUES (53, 1930482345000, 'game.view', 'user', '01a2cbaa-079d-7209-a74f-d8631d435b7c', 'game', '01a2cbaa-0e83-712a-acca-dbab3d5359d4', 'admin', '192.0.2.1', 'rukAcrm24KON5slc', '9OatZl9ATdIkKa30NvboB8loDowXx6vECq69X1cwXBE', 'PVVYFC', NULL, '{"game":"golf","status":"completed","seq":24}', 'LJdKl2M1wKJ1VuQF', 'Gbz1Lqjkxgvr-shC9VC3_31H8Tb29Jay9e52saVDr7c', 'SLkI6kX3ggo8n0LojANw0JO6i4oZjXdRUCmFSxnyc4c');
INSERT INTO public.audit_entries VALUES (54, 1930482345000, 'chat.read', 'user', '01a2cbaa-079d-7209-a74f-d8631d435b7c', 'chat', NULL, 'admin', '192.0.2.1', 's1YH2fFqLB6YjTQk', 'NfjLKjq8L50jfWfTAokmVkL2vXAMyR00QT299A_mhJw', NULL, NULL, '{}', 'nTHJTYy1tS3ng8Jx', 'm-g8RjE-0md7w0Vt_dzIaSArh8hTWvY-_Hw1W7thMFg', 'PCCzlixzZyIH-4eLXaHq4vbzXHqmvpck-1CLBwT-vFo');
INSERT INTO public.bans VALUES ('01a2cbaa-096d-70ac-9c5d-6c871eb598ac', '01a2cbaa-096d-70ac-9c5d-68529f289bb5', 'Wall hack', NULL, 0, '{"type":"import","id":"01a2cbaa-0962-740f-9d19-26c28ae0a634"}', NULL, NULL, 9007199254740991, '[{"step":"imposed","at":0,"by":{"type":"import","id":"01a2cbaa-0962-740f-9d19-26c28ae0a634"},"reason":"Wall hack","expiresAt":null}]', NULL);
INSERT INTO public.bans VALUES ('01a2cbaa-1206-7657-8717-585f36986c4c', '01a2cbaa-1121-71ba-a2ad-74573ce4c6e0', 'It’s a "reason", with \ and 理由', NULL, 1930482042000, '{"type":"user","id":"01a2cbaa-079d-7209-a74f-d8631d435b7c"}', NULL, NULL, 9007199254740991, '[{"step":"imposed","at":1930482042000,"by":{"type":"user","id":"01a2cbaa-079d-7209-a74f-d8631d435b7c"},"reason":"It’s a \"reason\", with \\ and 理由","expiresAt":null}]', NULL);
INSERT INTO public.bans VALUES ('01a2cbaa-1370-77be-92d0-a14471c99635', '01a2cbaa-1265-7669-8ee9-9477668ed1ed', 'It’s a "reason", with \ and 理由', 'It’s a "reason", with \ and 理由', 1930482344000, '{"type":"user","id":"01a2cbaa-079d-7209-a74f-d8631d435b7c"}', 1930485944000, NULL, 1930485944000, '[{"step":"imposed","at":1930482344000,"by":{"type":"user","id":"01a2cbaa-079d-7209-a74f-d8631d435b7c"},"reason":"It’s a \"reason\", with \\ and 理由","expiresAt":1930485944000}]', NULL);
INSERT INTO public.blocks VALUES ('01a2cbaa-09c3-73c5-87fb-26478f345c63', '01a2cbaa-09f0-7229-82e6-e3c8e285c4ce', 1930478434000);
INSERT INTO public.cases VALUES ('01a2cbaa-0af0-7279-9c0b-b3ef43711530', '01a2cbaa-0adf-75d6-b973-fd68e3ebf880', 1930478434000, 1, 0, '["harassment"]', -1930456834000, NULL, NULL, 0, 1930478434000, 'uphold', '{"type":"system","id":null}', 'This account is in the raid''s case, and is dealt with there.', NULL, NULL, NULL);
INSERT INTO public.cases VALUES ('01a2cbaa-0b14-7209-958e-331276ca00a4', '01a2cbaa-0b05-71b3-9b50-76fa77d03296', 1930478434000, 1, 0, '["harassment"]', -1930456834000, NULL, NULL, 0, 1930478434000, 'uphold', '{"type":"system","id":null}', 'This account is in the raid''s case, and is dealt with there.', NULL, NULL, NULL);
INSERT INTO public.cases VALUES ('01a2cbaa-0b42-7123-afb5-97edd08f2ed5', '01a2cbaa-0b34-72bb-a7c9-ef5ef3fb1fea', 1930478434000, 1, 0, '["harassment"]', -1930456834000, NULL, NULL, 0, 1930478434000, 'uphold', '{"type":"system","id":null}', 'This account is in the raid''s case, and is dealt with there.', NULL, NULL, NULL);
INSERT INTO public.cases VALUES ('01a2cbaa-0b72-7662-be7a-308c623ce001', '01a2cbaa-0b5c-7352-9620-a81596f197c4', 1930478434000, 1, 0, '["harassment"]', -1930456834000, NULL, NULL, 0, 1930478434000, 'uphold', '{"type":"system","id":null}', 'This account is in the raid''s case, and is dealt with there.', NULL, NULL, NULL);
INSERT INTO public.cases VALUES ('01a2cbaa-0ac1-74c5-bf82-8cd9bdeaa67c', '01a2cbaa-0aaa-70b8-b7dd-d827012a55db', 1930478434000, 2, 0, '["harassment","raid"]', -1930024834000, NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, 12);
INSERT INTO public.cases VALUES ('01a2cbaa-104e-713a-a6fc-91210f734115', '01a2cbaa-0ff7-7424-8484-c0cd6481c00c', 1930482040000, 1, 1, '["spam"]', -1930460440000, NULL, NULL, 0, 1930482040000, 'mute', '{"type":"user","id":"01a2cbaa-079d-7209-a74f-d8631d435b7c"}', NULL, NULL, NULL, NULL);
INSERT INTO public.cases VALUES ('01a2cbaa-10b5-77a9-aeb2-2b8376c36923', '01a2cbaa-0ddd-7740-a473-7b8221332378', 1930482040000, 1, 1, '["spam"]', -1930453240000, NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.changes VALUES (1, 1930478403000, '67ac1ecf', '{"type":"account","userId":"01a2cbaa-088f-75c7-9eb5-3807dfaf92da"}');
INSERT INTO public.changes VALUES (2, 1930478404000, '67ac1ecf', '{"type":"account","userId":"01a2cbaa-088f-75c7-9eb5-3807dfaf92da"}');
INSERT INTO public.changes VALUES (3, 1930478434000, '67ac1ecf', '{"type":"banImport"}');
INSERT INTO public.changes VALUES (4, 1930478434000, '67ac1ecf', '{"type":"accountImport"}');
INSERT INTO public.changes VALUES (5, 1930478434000, '67ac1ecf', '{"type":"banImport"}');
INSERT INTO public.changes VALUES (6, 1930478434000, '67ac1ecf', '{"type":"accountImport"}');
INSERT INTO public.changes VALUES (7, 1930478434000, '67ac1ecf', '{"type":"service","told":{"type":"user.erased","externalId":null,"id":"01a2cbaa-095a-7569-852b-8956057a807c"}}');
INSERT INTO public.changes VALUES (8, 1930478434000, '67ac1ecf', '{"type":"account","userId":"01a2cbaa-095a-7569-852b-8956057a807c"}');
INSERT INTO public.changes VALUES (9, 1930478434000, '67ac1ecf', '{"type":"blocks","userId":"01a2cbaa-09f0-7229-82e6-e3c8e285c4ce"}');
INSERT INTO public.changes VALUES (10, 1930478434000, '67ac1ecf', '{"type":"account","userId":"01a2cbaa-09f0-7229-82e6-e3c8e285c4ce"}');
INSERT INTO public.changes VALUES (11, 1930478434000, '67ac1ecf', '{"type":"service","userId":"01a2cbaa-09c3-73c5-87fb-26478f345c63","told":{"type":"user.warned","externalId":"provider:ann","reason":"For the record","noticeId":"01a2cbaa-0a31-72f6-a2d9-7c7d964c04e5"}}');
INSERT INTO public.changes VALUES (12, 1930478434000, '67ac1ecf', '{"type":"rules"}');
INSERT INTO public.changes VALUES (13, 1930478434000, '67ac1ecf', '{"type":"rules"}');
INSERT INTO public.changes VALUES (14, 1930478434000, '67ac1ecf', '{"type":"rules"}');
INSERT INTO public.changes VALUES (15, 1930478434000, '67ac1ecf', '{"type":"rules"}');
INSERT INTO public.changes VALUES (16, 1930478434000, '67ac1ecf', '{"type":"rules"}');
INSERT INTO public.changes VALUES (17, 1930478434000, '67ac1ecf', '{"type":"rules"}');
INSERT INTO public.changes VALUES (18, 1930478434000, '67ac1ecf', '{"type":"rules"}');
INSERT INTO public.changes VALUES (19, 1930478434000, '67ac1ecf', '{"type":"rules"}');
INSERT INTO public.changes VALUES (20, 1930478434000, '67ac1ecf', '{"type":"rules"}');
INSERT INTO public.changes VALUES (21, 1930478434000, '67ac1ecf', '{"type":"settings"}');
INSERT INTO public.changes VALUES (22, 1930478434000, '67ac1ecf', '{"type":"shield"}');
INSERT INTO public.changes VALUES (23, 1930482038000, '67ac1ecf', '{"type":"account","userId":"01a2cbaa-0ddd-7740-a473-7b8221332378"}');
INSERT INTO public.changes VALUES (24, 1930482039000, '67ac1ecf', '{"type":"account","userId":"01a2cbaa-0e37-759a-8715-8995c3e0faaa"}');
INSERT INTO public.changes VALUES (25, 1930482039000, '67ac1ecf', '{"type":"room","room":"game:01a2cbaa-0e83-712a-acca-dbab3d5359d4","userId":"01a2cbaa-0ddd-7740-a473-7b8221332378"}');
INSERT INTO public.changes VALUES (26, 1930482040000, '67ac1ecf', '{"type":"room","room":"room:den","userId":"01a2cbaa-0ff7-7424-8484-c0cd6481c00c"}');
INSERT INTO public.changes VALUES (27, 1930482040000, '67ac1ecf', '{"type":"room","room":"room:den","userId":"01a2cbaa-0ddd-7740-a473-7b8221332378"}');
INSERT INTO public.changes VALUES (28, 1930482040000, '67ac1ecf', '{"type":"room","room":"room:den","userId":"01a2cbaa-0df1-77d9-9f00-54dceabe176b"}');
INSERT INTO public.changes VALUES (29, 1930482040000, '67ac1ecf', '{"type":"room","room":"room:den","userId":"01a2cbaa-0df1-77d9-9f00-54dceabe176b"}');
INSERT INTO public.changes VALUES (30, 1930482040000, '67ac1ecf', '{"type":"account","userId":"01a2cbaa-0ff7-7424-8484-c0cd6481c00c"}');
INSERT INTO public.changes VALUES (31, 1930482040000, '67ac1ecf', '{"type":"account","userId":"01a2cbaa-0ff7-7424-8484-c0cd6481c00c"}');
INSERT INTO public.changes VALUES (32, 1930482040000, '67ac1ecf', '{"type":"endpoint","endpointId":"VowlID1HbE2GdLTkhJaogovi"}');
INSERT INTO public.changes VALUES (33, 1930482040000, '67ac1ecf', '{"type":"addressBan","banId":"01a2cbaa-10d2-753f-9443-2d222cf33fb3"}');
INSERT INTO public.changes VALUES (34, 1930482040000, '67ac1ecf', '{"type":"addressImport","importId":"01a2cbaa-10df-705b-945e-69a7fdc05468"}');
INSERT INTO public.changes VALUES (35, 1930482042000, '67ac1ecf', '{"type":"account","userId":"01a2cbaa-1121-71ba-a2ad-74573ce4c6e0"}');
INSERT INTO public.changes VALUES (36, 1930482042000, '67ac1ecf', '{"type":"account","userId":"01a2cbaa-1121-71ba-a2ad-74573ce4c6e0"}');
INSERT INTO public.changes VALUES (37, 1930482044000, '67ac1ecf', '{"type":"settings"}');
INSERT INTO public.changes VALUES (38, 1930482344000, '67ac1ecf', '{"type":"account","userId":"01a2cbaa-1265-7669-8ee9-9477668ed1ed"}');
INSERT INTO public.changes VALUES (39, 1930482345000, '67ac1ecf', '{"type":"room","room":"game:01a2cbaa-13d6-7041-b4ef-2383eda2d0de","userId":"01a2cbaa-0ddd-7740-a473-7b8221332378"}');
INSERT INTO public.chat_messages VALUES (1, 'studio:match', 'everyone', '01a2cbaa-0aaa-70b8-b7dd-d827012a55db', 'player-m5y3nbr', 'kys loser 2', 1930478434000, '01a2cbaa-0aba-76ae-9b80-d2a8f4bf2848', NULL, NULL, NULL, 'blocked', true, NULL);
INSERT INTO public.chat_messages VALUES (2, 'studio:match', 'everyone', '01a2cbaa-0adf-75d6-b973-fd68e3ebf880', 'player-yec959x', 'kys loser 8', 1930478434000, '01a2cbaa-0ae9-7539-a96c-b2f68fa0a494', NULL, NULL, NULL, 'blocked', true, NULL);
INSERT INTO public.chat_messages VALUES (3, 'studio:match', 'everyone', '01a2cbaa-0b05-71b3-9b50-76fa77d03296', 'player-jzcfav7', 'kys loser 14', 1930478434000, '01a2cbaa-0b0f-77a1-ad46-e4462311d644', NULL, NULL, NULL, 'blocked', true, NULL);
INSERT INTO public.chat_messages VALUES (4, 'studio:match', 'everyone', '01a2cbaa-0b34-72bb-a7c9-ef5ef3fb1fea', 'player-tu52ecc', 'kys loser 20', 1930478434000, '01a2cbaa-0b3d-710b-800a-3ab11eb7bf0c', NULL, NULL, NULL, 'blocked', true, NULL);
INSERT INTO public.chat_messages VALUES (5, 'studio:match', 'everyone', '01a2cbaa-0b5c-7352-9620-a81596f197c4', 'player-phdmgwj', 'kys loser 26', 1930478434000, '01a2cbaa-0b66-7023-91c3-254fe3d6abc9', NULL, NULL, NULL, 'blocked', true, NULL);
INSERT INTO public.chat_messages VALUES (6, 'studio:match', 'everyone', '01a2cbaa-0b8f-705f-bf7b-c41dec045bf6', 'player-y64yhmk', 'kys loser 32', 1930478434000, '01a2cbaa-0b9b-7749-8165-e07f8c412533', NULL, NULL, NULL, 'held', true, NULL);
INSERT INTO public.chat_messages VALUES (7, 'studio:match', 'everyone', '01a2cbaa-0c22-72ee-889a-48e6cd2458a8', 'player-j48hnrs', 'kys loser 38', 1930478434000, '01a2cbaa-0c31-73fa-8fd2-4cb45eefd001', NULL, NULL, NULL, 'held', true, NULL);
INSERT INTO public.chat_messages VALUES (8, 'studio:match', 'everyone', '01a2cbaa-0c3c-7429-95f0-44d6c4625435', 'player-mssnpa7', 'kys loser 44', 1930478434000, '01a2cbaa-0c49-734a-b21d-c1ff7a1ff688', NULL, NULL, NULL, 'held', true, NULL);
INSERT INTO public.chat_messages VALUES (9, 'studio:match', 'everyone', '01a2cbaa-0c53-72af-ab58-d8a5e47adc97', 'player-zvsvuva', 'kys loser 50', 1930478434000, '01a2cbaa-0c5d-72ca-859c-83dc13d76e6c', NULL, NULL, NULL, 'held', true, NULL);
INSERT INTO public.chat_messages VALUES (10, 'studio:match', 'everyone', '01a2cbaa-0c67-7437-a9eb-b171b37818cb', 'player-akhqhmc', 'kys loser 56', 1930478434000, '01a2cbaa-0c7b-751d-a4f8-6cde33e10577', NULL, NULL, NULL, 'held', true, NULL);
INSERT INTO public.chat_messages VALUES (11, 'studio:match', 'everyone', '01a2cbaa-0c85-73d7-8ea6-d68fc6b5fa12', 'player-gbd2qjw', 'kys loser 62', 1930478434000, '01a2cbaa-0c8f-71ff-b023-e0a385e20d99', NULL, NULL, NULL, 'held', true, NULL);
INSERT INTO public.chat_messages VALUES (12, 'studio:match', 'everyone', '01a2cbaa-0c99-727f-8703-8f5b117898c8', 'player-8p353gq', 'kys loser 68', 1930478434000, '01a2cbaa-0ca3-74f9-9c25-f77f0bba062f', NULL, NULL, NULL, 'held', true, NULL);
INSERT INTO public.chat_messages VALUES (13, 'room:den', 'everyone', '01a2cbaa-0ff7-7424-8484-c0cd6481c00c', 'rude-name', 'Buy gold 💰', 1930482040000, '01a2cbaa-102d-72a9-86eb-459a80dd5ac3', NULL, 'buy gold 💰', NULL, NULL, NULL, NULL);
INSERT INTO public.endpoints VALUES ('VowlID1HbE2GdLTkhJaogovi', '01a2cbaa-0ddd-7740-a473-7b8221332378', 'Lamp', 'json', NULL, 1930482040000, NULL, 1930482040000, 'It’s a "reason", with \ and 理由');
INSERT INTO public.erased_imports VALUES ('U9mNU0SVEqxjL5l2IyPvuRBgdmynbcepij6fVt0YFLQ');
INSERT INTO public.erased_links VALUES ('01a2cbaa-11f5-778d-942d-f068fa58d6b4', '01a2cbaa-1121-71ba-a2ad-74573ce4c6e0', 'device');
INSERT INTO public.erased_marks VALUES ('nziVBMeWP9GTTtAexzHm9oGnGtz4Yculg0Za2OZT0kg', '01a2cbaa-095a-7569-852b-8956057a807c');
INSERT INTO public.erased_marks VALUES ('SKlYseNS35on6qRNphXRtUPlIf2Okf2cqoZM5ovJ9X0', '01a2cbaa-1121-71ba-a2ad-74573ce4c6e0');
INSERT INTO public.erased_marks VALUES ('mGPxg3iZYC87mOWc3hWPwghde_6hxH7gYutQn_iNRD8', '01a2cbaa-1121-71ba-a2ad-74573ce4c6e0');
INSERT INTO public.erased_marks VALUES ('utNBoiT8yPbC4Omsx-12p6T9ZMEd6n5f-NnjDMmm3W8', '01a2cbaa-1121-71ba-a2ad-74573ce4c6e0');
INSERT INTO public.evidence_messages VALUES ('01a2cbaa-0ac2-753b-8aec-4e21cdb2e5e3', 0, '01a2cbaa-0aaa-70b8-b7dd-d827012a55db', 'player-m5y3nbr', 'kys loser 2', 1930478434000, 'Ef1Lk-6gRg7gBzfgoO7-E8ekb0c1RHR417bHBHN7cZM', NULL);
INSERT INTO public.evidence_messages VALUES ('01a2cbaa-0af2-7539-8de1-87ce868d5aa3', 0, '01a2cbaa-0aaa-70b8-b7dd-d827012a55db', 'player-m5y3nbr', 'kys loser 2', 1930478434000, '6BZTzoBWZxCDInZnCeQq_rKdgR2u42s8VRZPZ1mwf64', NULL);
INSERT INTO public.evidence_messages VALUES ('01a2cbaa-0af2-7539-8de1-87ce868d5aa3', 1, '01a2cbaa-0adf-75d6-b973-fd68e3ebf880', 'player-yec959x', 'kys loser 8', 1930478434000, 'M0R6fmSjlq1mX0VYEyAFSWmqhZxXWs4rwGW4MrrJjG4', NULL);
INSERT INTO public.evidence_messages VALUES ('01a2cbaa-0b14-7209-958e-346e4ea88154', 0, '01a2cbaa-0aaa-70b8-b7dd-d827012a55db', 'player-m5y3nbr', 'kys loser 2', 1930478434000, 'C-Nxss4_FjkYrL4YA4B-tHgDQkyYFX7tnf0QQTdrmnc', NULL);
INSERT INTO public.evidence_messages VALUES ('01a2cbaa-0b14-7209-958e-346e4ea88154', 1, '01a2cbaa-0adf-75d6-b973-fd68e3ebf880', 'player-yec959x', 'kys loser 8', 1930478434000, '-rtQCDqi6B-hHxM4AVRRd6VAELAxWIblTIqR8LpY-og', NULL);
INSERT INTO public.evidence_messages VALUES ('01a2cbaa-0b14-7209-958e-346e4ea88154', 2, '01a2cbaa-0b05-71b3-9b50-76fa77d03296', 'player-jzcfav7', 'kys loser 14', 1930478434000, 'Odr1pMa6raGjNuVScJgT-_Z40K4w9nBh-O8T5HdRE7I', NULL);
INSERT INTO public.evidence_messages VALUES ('01a2cbaa-0b42-7123-afb5-98bfb1e56510', 0, '01a2cbaa-0aaa-70b8-b7dd-d827012a55db', 'player-m5y3nbr', 'kys loser 2', 1930478434000, 'hRPqA4pyxen9ecip1EPhNCfG9UR93DuK9t7fNyNXVOE', NULL);
INSERT INTO public.evidence_messages VALUES ('01a2cbaa-0b42-7123-afb5-98bfb1e56510', 1, '01a2cbaa-0adf-75d6-b973-fd68e3ebf880', 'player-yec959x', 'kys loser 8', 1930478434000, '_9PzWUqb0dC3Pyzj2-DeNVcCBCVElYri7ITnKmREKng', NULL);
INSERT INTO public.evidence_messages VALUES ('01a2cbaa-0b42-7123-afb5-98bfb1e56510', 2, '01a2cbaa-0b05-71b3-9b50-76fa77d03296', 'player-jzcfav7', 'kys loser 14', 1930478434000, 'yUWnZRobVQlXzLb4DVC3lA3iiFwJPJq7hyT7BZ20dzM', NULL);
INSERT INTO public.evidence_messages VALUES ('01a2cbaa-0b42-7123-afb5-98bfb1e56510', 3, '01a2cbaa-0b34-72bb-a7c9-ef5ef3fb1fea', 'player-tu52ecc', 'kys loser 20', 1930478434000, 'QI7RtujdPcmS_1zlyhqBd3efK0cC4f0iAUVGOuzNtsk', NULL);
INSERT INTO public.evidence_messages VALUES ('01a2cbaa-0b73-744a-abce-4065c4228541', 0, '01a2cbaa-0aaa-70b8-b7dd-d827012a55db', 'player-m5y3nbr', 'kys loser 2', 1930478434000, 'lcXz_yLs9pWpxay4sOIn35x_IOXsT-mufSmQexsXfTw', NULL);
INSERT INTO public.evidence_messages VALUES ('01a2cbaa-0b73-744a-abce-4065c4228541', 1, '01a2cbaa-0adf-75d6-b973-fd68e3ebf880', 'player-yec959x', 'kys loser 8', 1930478434000, 'A47_EIHYiG18Z3eyPuIXmy6U1Fj6yHKRhydjgmQi78s', NULL);
INSERT INTO public.evidence_messages VALUES ('01a2cbaa-0b73-744a-abce-4065c4228541', 2, '01a2cbaa-0b05-71b3-9b50-76fa77d03296', 'player-jzcfav7', 'kys loser 14', 1930478434000, 'PTFhbuJKD9a8VINJcFkZgLvjpqHqBBI5CzskyAGNIHM', NULL);
INSERT INTO public.evidence_messages VALUES ('01a2cbaa-0b73-744a-abce-4065c4228541', 3, '01a2cbaa-0b34-72bb-a7c9-ef5ef3fb1fea', 'player-tu52ecc', 'kys loser 20', 1930478434000, 'RWh_qS0NVcC4aWGamSD8oFI3Jiy2U4WayeSunTEwuVM', NULL);
INSERT INTO public.evidence_messages VALUES ('01a2cbaa-0b73-744a-abce-4065c4228541', 4, '01a2cbaa-0b5c-7352-9620-a81596f197c4', 'player-phdmgwj', 'kys loser 26', 1930478434000, 'WqCTrff8QjYAcoGPy0HPuz-tP-mOSyd50UfjhkSW3v8', NULL);
INSERT INTO public.evidence_messages VALUES ('01a2cbaa-0bb5-737b-a4d2-4f2c6aa61895', 0, '01a2cbaa-0aaa-70b8-b7dd-d827012a55db', 'player-m5y3nbr', 'kys loser 2', 1930478434000, '981XPuJHo7voJjUN9jERFTkwWizg7Q9FmOwp0IMxSSI', NULL);
INSERT INTO public.evidence_messages VALUES ('01a2cbaa-0bb5-737b-a4d2-4f2c6aa61895', 1, '01a2cbaa-0adf-75d6-b973-fd68e3ebf880', 'player-yec959x', 'kys loser 8', 1930478434000, 'UugzcBL9A6AURXQQcH9slVIxO6WFFiv0UzR28LNl6Ek', NULL);
INSERT INTO public.evidence_messages VALUES ('01a2cbaa-0bb5-737b-a4d2-4f2c6aa61895', 2, '01a2cbaa-0b05-71b3-9b50-76fa77d03296', 'player-jzcfav7', 'kys loser 14', 1930478434000, 'VUczjeb-B7YixkD_MHURgQb8au6spAr5mZcGnrQhr7Y', NULL);
INSERT INTO public.evidence_messages VALUES ('01a2cbaa-0bb5-737b-a4d2-4f2c6aa61895', 3, '01a2cbaa-0b34-72bb-a7c9-ef5ef3fb1fea', 'player-tu52ecc', 'kys loser 20', 1930478434000, 'WbZB9oh2kSHraVHZJY2JRcS35RIg32pDylRXZpZZ_NU', NULL);
INSERT INTO public.evidence_messages VALUES ('01a2cbaa-0bb5-737b-a4d2-4f2c6aa61895', 4, '01a2cbaa-0b5c-7352-9620-a81596f197c4', 'player-phdmgwj', 'kys loser 26', 1930478434000, 'XVvVI42yEFGsi_IOK5wW5lna_w5dK_Q3KIaX3NxT7CQ', NULL);
INSERT INTO public.evidence_messages VALUES ('01a2cbaa-104f-73c5-95eb-81a7560e89e1', 0, '01a2cbaa-0ff7-7424-8484-c0cd6481c00c', 'rude-name', 'Buy gold 💰', 1930482040000, 'k_ouXrnQCtvIW0Wo9TUw2t65EeyO3c2vsJo5nfnQ_6M', NULL);
INSERT INTO public.footprints VALUES ('01a2cbaa-079d-7209-a74f-d8631d435b7c', 'address', '192.0.2.1', 1930392001000, 1930392001000);
INSERT INTO public.footprints VALUES ('01a2cbaa-0804-757c-9d69-20f8a0090e07', 'address', '192.0.2.2', 1930392002000, 1930392002000);
INSERT INTO public.footprints VALUES ('01a2cbaa-088f-75c7-9eb5-3807dfaf92da', 'address', '192.0.2.3', 1930478403000, 1930478403000);
INSERT INTO public.footprints VALUES ('01a2cbaa-088f-75c7-9eb5-3807dfaf92da', 'address', '192.0.2.4', 1930478404000, 1930478404000);
INSERT INTO public.footprints VALUES ('01a2cbaa-09c3-73c5-87fb-26478f345c63', 'address', '127.0.0.1', 1930478434000, 1930478434000);
INSERT INTO public.footprints VALUES ('01a2cbaa-09f0-7229-82e6-e3c8e285c4ce', 'address', '127.0.0.1', 1930478434000, 1930478434000);
INSERT INTO public.footprints VALUES ('01a2cbaa-0d04-72ce-bb39-b5bf24b6e6ce', 'address', '192.0.2.5', 1930482035000, 1930482035000);
INSERT INTO public.footprints VALUES ('01a2cbaa-0d04-72ce-bb39-b5bf24b6e6ce', 'device', 'shared-device', 1930482035000, 1930482035000);
INSERT INTO public.footprints VALUES ('01a2cbaa-0ddd-7740-a473-7b8221332378', 'address', '192.0.2.6', 1930482036000, 1930482036000);
INSERT INTO public.footprints VALUES ('01a2cbaa-0ddd-7740-a473-7b8221332378', 'device', 'shared-device', 1930482036000, 1930482036000);
INSERT INTO public.footprints VALUES ('01a2cbaa-0df1-77d9-9f00-54dceabe176b', 'address', '192.0.2.7', 1930482037000, 1930482037000);
INSERT INTO public.footprints VALUES ('01a2cbaa-0ddd-7740-a473-7b8221332378', 'address', '192.0.2.8', 1930482038000, 1930482038000);
INSERT INTO public.footprints VALUES ('01a2cbaa-0e37-759a-8715-8995c3e0faaa', 'address', '192.0.2.9', 1930482039000, 1930482039000);
INSERT INTO public.footprints VALUES ('01a2cbaa-0ff7-7424-8484-c0cd6481c00c', 'address', '192.0.2.10', 1930482040000, 1930482040000);
INSERT INTO public.footprints VALUES ('01a2cbaa-11f5-778d-942d-f068fa58d6b4', 'address', '192.0.2.12', 1930482042000, 1930482042000);
INSERT INTO public.footprints VALUES ('01a2cbaa-11f5-778d-942d-f068fa58d6b4', 'device', 'erased-device', 1930482042000, 1930482042000);
INSERT INTO public.footprints VALUES ('01a2cbaa-1265-7669-8ee9-9477668ed1ed', 'address', '192.0.2.13', 1930482043000, 1930482043000);
INSERT INTO public.footprints VALUES ('01a2cbaa-1288-7291-9670-e1f58e8317b8', 'address', '192.0.2.14', 1930482044000, 1930482044000);
INSERT INTO public.former_names VALUES ('rude-name', '01a2cbaa-0ff7-7424-8484-c0cd6481c00c');
INSERT INTO public.game_moves VALUES (1, '01a2cbaa-0e83-712a-acca-dbab3d5359d4', 1, 0, '{"type":"flip","index":0}', 'player', 1930482039000);
INSERT INTO public.game_moves VALUES (2, '01a2cbaa-0e83-712a-acca-dbab3d5359d4', 2, 0, '{"type":"flip","index":1}', 'player', 1930482039000);
INSERT INTO public.game_moves VALUES (3, '01a2cbaa-0e83-712a-acca-dbab3d5359d4', 3, 1, '{"type":"flip","index":0}', 'player', 1930482039000);
INSERT INTO public.game_moves VALUES (4, '01a2cbaa-0e83-712a-acca-dbab3d5359d4', 4, 1, '{"type":"flip","index":1}', 'player', 1930482039000);
INSERT INTO public.game_moves VALUES (5, '01a2cbaa-0e83-712a-acca-dbab3d5359d4', 5, 0, '{"type":"take"}', 'player', 1930482039000);
INSERT INTO public.game_moves VALUES (6, '01a2cbaa-0e83-712a-acca-dbab3d5359d4', 6, 0, '{"type":"swap","index":1}', 'player', 1930482039000);
INSERT INTO public.game_moves VALUES (7, '01a2cbaa-0e83-712a-acca-dbab3d5359d4', 7, 1, '{"type":"take"}', 'player', 1930482039000);
INSERT INTO public.game_moves VALUES (8, '01a2cbaa-0e83-712a-acca-dbab3d5359d4', 8, 1, '{"type":"swap","index":1}', 'player', 1930482039000);
INSERT INTO public.game_moves VALUES (9, '01a2cbaa-0e83-712a-acca-dbab3d5359d4', 9, 0, '{"type":"draw"}', 'player', 1930482039000);
INSERT INTO public.game_moves VALUES (10, '01a2cbaa-0e83-712a-acca-dbab3d5359d4', 10, 0, '{"type":"swap","index":2}', 'player', 1930482039000);
INSERT INTO public.game_moves VALUES (11, '01a2cbaa-0e83-712a-acca-dbab3d5359d4', 11, 1, '{"type":"draw"}', 'player', 1930482039000);
INSERT INTO public.game_moves VALUES (12, '01a2cbaa-0e83-712a-acca-dbab3d5359d4', 12, 1, '{"type":"swap","index":2}', 'player', 1930482039000);
INSERT INTO public.game_moves VALUES (13, '01a2cbaa-0e83-712a-acca-dbab3d5359d4', 13, 0, '{"type":"take"}', 'player', 1930482039000);
INSERT INTO public.game_moves VALUES (14, '01a2cbaa-0e83-712a-acca-dbab3d5359d4', 14, 0, '{"type":"swap","index":3}', 'player', 1930482039000);
INSERT INTO public.game_moves VALUES (15, '01a2cbaa-0e83-712a-acca-dbab3d5359d4', 15, 1, '{"type":"take"}', 'player', 1930482039000);
INSERT INTO public.game_moves VALUES (16, '01a2cbaa-0e83-712a-acca-dbab3d5359d4', 16, 1, '{"type":"swap","index":3}', 'player', 1930482039000);
INSERT INTO public.game_moves VALUES (17, '01a2cbaa-0e83-712a-acca-dbab3d5359d4', 17, 0, '{"type":"draw"}', 'player', 1930482039000);
INSERT INTO public.game_moves VALUES (18, '01a2cbaa-0e83-712a-acca-dbab3d5359d4', 18, 0, '{"type":"swap","index":4}', 'player', 1930482039000);
INSERT INTO public.game_moves VALUES (19, '01a2cbaa-0e83-712a-acca-dbab3d5359d4', 19, 1, '{"type":"draw"}', 'player', 1930482039000);
INSERT INTO public.game_moves VALUES (20, '01a2cbaa-0e83-712a-acca-dbab3d5359d4', 20, 1, '{"type":"swap","index":4}', 'player', 1930482039000);
INSERT INTO public.game_moves VALUES (21, '01a2cbaa-0e83-712a-acca-dbab3d5359d4', 21, 0, '{"type":"take"}', 'player', 1930482039000);
INSERT INTO public.game_moves VALUES (22, '01a2cbaa-0e83-712a-acca-dbab3d5359d4', 22, 0, '{"type":"swap","index":5}', 'player', 1930482039000);
INSERT INTO public.game_moves VALUES (23, '01a2cbaa-0e83-712a-acca-dbab3d5359d4', 23, 1, '{"type":"take"}', 'player', 1930482039000);
INSERT INTO public.game_moves VALUES (24, '01a2cbaa-0e83-712a-acca-dbab3d5359d4', 24, 1, '{"type":"swap","index":5}', 'player', 1930482039000);
INSERT INTO public.game_moves VALUES (25, '01a2cbaa-13d6-7041-b4ef-2383eda2d0de', 1, 0, '{"type":"flip","index":0}', 'player', 1930482345000);
INSERT INTO public.game_moves VALUES (26, '01a2cbaa-13d6-7041-b4ef-2383eda2d0de', 2, 0, '{"type":"flip","index":1}', 'player', 1930482345000);
INSERT INTO public.game_moves VALUES (27, '01a2cbaa-13d6-7041-b4ef-2383eda2d0de', 3, 1, '{"type":"flip","index":0}', 'player', 1930482345000);
INSERT INTO public.game_moves VALUES (28, '01a2cbaa-13d6-7041-b4ef-2383eda2d0de', 4, 1, '{"type":"flip","index":1}', 'player', 1930482345000);
INSERT INTO public.game_moves VALUES (29, '01a2cbaa-13d6-7041-b4ef-2383eda2d0de', 5, 0, '{"type":"take"}', 'player', 1930482345000);
INSERT INTO public.game_moves VALUES (30, '01a2cbaa-13d6-7041-b4ef-2383eda2d0de', 6, 0, '{"type":"swap","index":1}', 'player', 1930482345000);
INSERT INTO public.game_moves VALUES (31, '01a2cbaa-13d6-7041-b4ef-2383eda2d0de', 7, 1, '{"type":"take"}', 'player', 1930482345000);
INSERT INTO public.game_seats VALUES ('01a2cbaa-0e83-712a-acca-dbab3d5359d4', 0, '01a2cbaa-0d04-72ce-bb39-b5bf24b6e6ce', false, false);
INSERT INTO public.game_seats VALUES ('01a2cbaa-0e83-712a-acca-dbab3d5359d4', 1, '01a2cbaa-0ddd-7740-a473-7b8221332378', false, false);
INSERT INTO public.game_seats VALUES ('01a2cbaa-13d6-7041-b4ef-2383eda2d0de', 0, '01a2cbaa-0d04-72ce-bb39-b5bf24b6e6ce', false, true);
INSERT INTO public.game_seats VALUES ('01a2cbaa-13d6-7041-b4ef-2383eda2d0de', 1, '01a2cbaa-0ddd-7740-a473-7b8221332378', false, true);
INSERT INTO public.games VALUES ('01a2cbaa-0e83-712a-acca-dbab3d5359d4', 'PVVYFC', 'golf', 1, '{"rounds":1,"turnSeconds":60,"bots":0}', '01a2cbaa-0d04-72ce-bb39-b5bf24b6e6ce', 'completed', 'ETZ3RO4kTxw8dh6fHkY7s-Bd1gc5HaZYxH9KuKrBBZs', 24, 26, 0, NULL, NULL, 'over', 1, '{"winner":1,"scores":[52,12]}', NULL, 1930482039000, 1930482039000, 1930482039000, 1930482039000);
INSERT INTO public.games VALUES ('01a2cbaa-13d6-7041-b4ef-2383eda2d0de', 'DZKQMS', 'golf', 1, '{"rounds":1,"turnSeconds":60,"bots":0}', '01a2cbaa-0d04-72ce-bb39-b5bf24b6e6ce', 'running', '-0pQxVowpslnfbXSKTMAF1BxMnAJ3oDF7zly3YJei_U', 7, 9, 0, 1, 1930482405000, 'place', 1, NULL, NULL, 1930482345000, 1930482345000, NULL, 1930482345000);
INSERT INTO public.gatehouse_version VALUES (10);
INSERT INTO public.imported_bans VALUES ('01a2cbaa-0962-740f-9d19-26c28ae0a634', '01a2cbaa-096d-70ac-9c5d-6c871eb598ac');
INSERT INTO public.imports VALUES ('01a2cbaa-0948-754a-a5c2-65946771c5fd', 'accounts', 'done', 'csv', NULL, 1930478434000, '{"type":"user","id":"01a2cbaa-079d-7209-a74f-d8631d435b7c"}', 2, 2, 0, 0, NULL, NULL);
INSERT INTO public.imports VALUES ('01a2cbaa-0962-740f-9d19-26c28ae0a634', 'bans', 'done', 'csv', NULL, 1930478434000, '{"type":"user","id":"01a2cbaa-079d-7209-a74f-d8631d435b7c"}', 1, 1, 0, 0, NULL, NULL);
INSERT INTO public.invites VALUES ('01a2cbaa-0ce9-703b-afa5-2cf9a49ec0ef', '3PKJZ4YK629K', 'It’s a "reason", with \ and 理由', 2, 1, 1930482034000, '{"type":"user","id":"01a2cbaa-079d-7209-a74f-d8631d435b7c"}', 1931086834000, NULL);
INSERT INTO public.issuers VALUES ('01a2cbaa-09b0-778d-932a-e2632c5fdb50', 'provider', 'http://127.0.0.1:38163/', 'the-game', 'http://127.0.0.1:38163/jwks.json', false, '[{"kty":"EC","kid":"598212cc-55e0-4cf1-9fa0-9ce038470917","alg":"ES256","crv":"P-256","x":"VakfqMxgnWuvamHtqr_Gpk3YQCvD1jB8ccWssl6aBk8","y":"9VJ-6Ki8oXVOO-tiGKReT-dH-BnYLnDEFopO2lJ-Ydc"}]', 1930482344000, 1930482344000, NULL, NULL);
INSERT INTO public.link_tokens VALUES ('u4FOa9gxiqm6QByOA-gFGJFrzV0KKWxDmsfmkD6NMQM', 'verify', '01a2cbaa-0d04-72ce-bb39-b5bf24b6e6ce', 1930568435000);
INSERT INTO public.link_tokens VALUES ('9Bs7EgcLSk2yGVhDsVflMCVRvY7_jpIzkJY9vMr0eaE', 'reset', '01a2cbaa-0e37-759a-8715-8995c3e0faaa', 1930568439000);
INSERT INTO public.link_tokens VALUES ('Em8enwTUuAVNEBSlffTwTZDavkPmoKtF1Fq7hoNe3RI', 'verify', '01a2cbaa-0ddd-7740-a473-7b8221332378', 1930568745000);
INSERT INTO public.logins VALUES ('01a2cbaa-07d1-75cb-a40a-632bdb572d04', '01a2cbaa-079d-7209-a74f-d8631d435b7c', 'game', 'admin', 1930392001000, 1932984001000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2cbaa-0806-755f-8a48-29560292ac83', '01a2cbaa-0804-757c-9d69-20f8a0090e07', 'game', 'player', 1930392002000, 1932984002000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2cbaa-0891-76cc-93dd-d52df0b1b0eb', '01a2cbaa-088f-75c7-9eb5-3807dfaf92da', 'game', 'player', 1930478403000, 1933070403000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2cbaa-08db-71ca-9fad-57c18714e07a', '01a2cbaa-088f-75c7-9eb5-3807dfaf92da', 'game', 'moderator', 1930478404000, 1933070404000, true, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2cbaa-09c6-74e9-bc9b-c7d4106681b1', '01a2cbaa-09c3-73c5-87fb-26478f345c63', 'game', 'player', 1930478434000, 1933070434000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2cbaa-09f1-744d-930c-7f8a7a36d8b9', '01a2cbaa-09f0-7229-82e6-e3c8e285c4ce', 'game', 'player', 1930478434000, 1933070434000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2cbaa-0a27-724c-9484-957107b1a190', '01a2cbaa-09f0-7229-82e6-e3c8e285c4ce', 'game', 'moderator', 1930478434000, 1933070434000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2cbaa-0d0a-71bc-b277-ccd18625fdd4', '01a2cbaa-0d04-72ce-bb39-b5bf24b6e6ce', 'game', 'player', 1930482035000, 1933074035000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2cbaa-0ddf-7483-946c-211a9df8f612', '01a2cbaa-0ddd-7740-a473-7b8221332378', 'game', 'player', 1930482036000, 1933074036000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2cbaa-0df3-77c8-ab29-3fb387d64073', '01a2cbaa-0df1-77d9-9f00-54dceabe176b', 'game', 'player', 1930482037000, 1933074037000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2cbaa-0e13-71d5-aaca-5dea13cce253', '01a2cbaa-0ddd-7740-a473-7b8221332378', 'game', 'player', 1930482038000, 1933074038000, false, NULL, 'sign_out');
INSERT INTO public.logins VALUES ('01a2cbaa-0e38-75a6-a4b4-7d19eb567272', '01a2cbaa-0e37-759a-8715-8995c3e0faaa', 'game', 'player', 1930482039000, 1933074039000, false, NULL, 'password');
INSERT INTO public.logins VALUES ('01a2cbaa-0e69-752e-93e2-b24e9739a0fc', '01a2cbaa-0e67-75d6-9263-bac2a0c8ef25', 'game', 'player', 1930482039000, 1933074039000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2cbaa-0ff8-76ba-8f7f-89802f33b7d9', '01a2cbaa-0ff7-7424-8484-c0cd6481c00c', 'game', 'player', 1930482040000, 1933074040000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2cbaa-11f7-7334-a078-97c79f7ab459', '01a2cbaa-11f5-778d-942d-f068fa58d6b4', 'game', 'player', 1930482042000, 1933074042000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2cbaa-1128-75c3-9cb3-93fd997b6fea', '01a2cbaa-1121-71ba-a2ad-74573ce4c6e0', 'game', 'player', 1930482041000, 1933074041000, false, NULL, 'sign_out');
INSERT INTO public.logins VALUES ('01a2cbaa-1289-71cf-844d-6d8cb368918e', '01a2cbaa-1288-7291-9670-e1f58e8317b8', 'game', 'player', 1930482044000, 1933074044000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2cbaa-1266-77b4-9b21-9906ef49ef9d', '01a2cbaa-1265-7669-8ee9-9477668ed1ed', 'game', 'player', 1930482043000, 1933074043000, false, NULL, 'ban');
INSERT INTO public.mail_log VALUES ('01a2cbaa-0d09-74e1-a27f-8b422ccd31d5', 1930482035000, 'verification', '01a2cbaa-0d04-72ce-bb39-b5bf24b6e6ce', 'sent', 1, NULL);
INSERT INTO public.mail_log VALUES ('01a2cbaa-13c0-7511-830e-e41e1b3eb77a', 1930482345000, 'verification', '01a2cbaa-0ddd-7740-a473-7b8221332378', 'queued', 1, 'connect ECONNREFUSED 127.0.0.1:44665');
INSERT INTO public.mail_queue VALUES ('01a2cbaa-13c0-7511-830e-e41e1b3eb77a', '01a2cbaa-0ddd-7740-a473-7b8221332378', 'verification', 'EsAVfet5vdYiPFPVsmrKADZftN3K67jcMxwNYeqXDFdYXJjoscAgw4Vb8iW-7m_v4SqzNAgfLur4T5l0_dHEJRMCrIDqbQXltR-k6v6kDzM58_IkeebcwdcEKvChple4_UKPA3ZVwN5IEcwwzIdeEGltQRZU4O-Qkxq2ZWcUbxlqy12exaXW3NyCC4LL12JQCTf35nT8G41_BaFgcISOImED01491acVoh56lmQbGJihrdfsXC-VOAod-GiaFCzf11eE-VZaGRbqa0ww4oFY4vEfnI3rVoRGuZycMuYhbYDN6N8wiLNxibhXnjY045MHTFSOuiYbWRRBTtZlSqFRJi5PF19pMfsmpW1qJcLFaoL-qn3yGwOAa3NQUGuwRLbFNA1zyAA_bgYZ_Sw9U_n-AjRopL2T2OMWfVojxBViDR8l89XA5J6kUoNYlEeWuRw8SBYG8Q3616DNa4TSZHFuCV8Mr6of4x5SX0iAmd_VwVfRBtaf1U28hJm9S5pXi4HzPXGjPrqVWz76Fygz-MVERBHjy3cMV3c9lqwsLqWF701fdRM6X0FKGUHO2Rz7JD-uFsLRmqVesA', 1930482345000, 1930482355000, false, 1);
INSERT INTO public.meta VALUES ('secret_fingerprint', '"GCJWZVuvb0q5nGoPk7uOiDxGCSe8g00cH_lKtZmSqgQ"');
INSERT INTO public.meta VALUES ('settings', '{"chatRetentionHours":72,"limits":{"roomsPerUser":7},"registration":"invite","retentionDays":90,"exemptAddresses":["203.0.113.0/24"]}');
INSERT INTO public.meta VALUES ('erasures_finished', '1930481744000');
INSERT INTO public.meta VALUES ('audit_head', '{"seq":54,"hash":"PCCzlixzZyIH-4eLXaHq4vbzXHqmvpck-1CLBwT-vFo","seal":"wLMXTXhZg0C_RRJvn6ol2hEWxZbHBR3kG8U6NoE57wE"}');
INSERT INTO public.meta VALUES ('rule_policy', '{"automaticShield":true}');
INSERT INTO public.news VALUES (1, '01a2cbaa-09c3-73c5-87fb-26478f345c63', 'moderation:undone', '{"action":"warn","text":"A warning has been taken back. It does not count against you."}');
INSERT INTO public.news VALUES (2, '01a2cbaa-0d04-72ce-bb39-b5bf24b6e6ce', 'report:resolved', '{"reportId":"01a2cbaa-104f-73c5-95eb-81a7560e89e1","outcome":"upheld"}');
INSERT INTO public.outside_players VALUES ('01a2cbaa-0e67-75d6-9263-bac2a0c8ef25', 1930482525000);
INSERT INTO public.past_members VALUES (1, 'room:den', '01a2cbaa-0df1-77d9-9f00-54dceabe176b', 1930482040000, 1930482040000);
INSERT INTO public.profiles VALUES ('01a2cbaa-0a04-7476-a7f0-bef4b9b34e4f', '{"name":"Greeter","permissions":["users.sanction"],"maxMuteSeconds":600,"maxBanSeconds":null,"sanctionsPerHour":null}');
INSERT INTO public.raid_accounts VALUES (1, '01a2cbaa-0b9f-70aa-9b6b-a5fedd72c17d', '01a2cbaa-0ac1-74c5-bf82-8cd9bdeaa67c', '01a2cbaa-0aaa-70b8-b7dd-d827012a55db', true, 'studio:match', 'kys loser 2', 1930478434000);
INSERT INTO public.raid_accounts VALUES (2, '01a2cbaa-0b9f-70aa-9b6b-a5fedd72c17d', '01a2cbaa-0ac1-74c5-bf82-8cd9bdeaa67c', '01a2cbaa-0adf-75d6-b973-fd68e3ebf880', true, 'studio:match', 'kys loser 8', 1930478434000);
INSERT INTO public.raid_accounts VALUES (3, '01a2cbaa-0b9f-70aa-9b6b-a5fedd72c17d', '01a2cbaa-0ac1-74c5-bf82-8cd9bdeaa67c', '01a2cbaa-0b05-71b3-9b50-76fa77d03296', true, 'studio:match', 'kys loser 14', 1930478434000);
INSERT INTO public.raid_accounts VALUES (4, '01a2cbaa-0b9f-70aa-9b6b-a5fedd72c17d', '01a2cbaa-0ac1-74c5-bf82-8cd9bdeaa67c', '01a2cbaa-0b34-72bb-a7c9-ef5ef3fb1fea', true, 'studio:match', 'kys loser 20', 1930478434000);
INSERT INTO public.raid_accounts VALUES (5, '01a2cbaa-0b9f-70aa-9b6b-a5fedd72c17d', '01a2cbaa-0ac1-74c5-bf82-8cd9bdeaa67c', '01a2cbaa-0b5c-7352-9620-a81596f197c4', true, 'studio:match', 'kys loser 26', 1930478434000);
INSERT INTO public.raid_accounts VALUES (6, '01a2cbaa-0b9f-70aa-9b6b-a5fedd72c17d', '01a2cbaa-0ac1-74c5-bf82-8cd9bdeaa67c', '01a2cbaa-0b8f-705f-bf7b-c41dec045bf6', true, 'studio:match', 'kys loser 32', 1930478434000);
INSERT INTO public.raid_accounts VALUES (7, '01a2cbaa-0b9f-70aa-9b6b-a5fedd72c17d', '01a2cbaa-0ac1-74c5-bf82-8cd9bdeaa67c', '01a2cbaa-0c22-72ee-889a-48e6cd2458a8', true, 'studio:match', 'kys loser 38', 1930478434000);
INSERT INTO public.raid_accounts VALUES (8, '01a2cbaa-0b9f-70aa-9b6b-a5fedd72c17d', '01a2cbaa-0ac1-74c5-bf82-8cd9bdeaa67c', '01a2cbaa-0c3c-7429-95f0-44d6c4625435', true, 'studio:match', 'kys loser 44', 1930478434000);
INSERT INTO public.raid_accounts VALUES (9, '01a2cbaa-0b9f-70aa-9b6b-a5fedd72c17d', '01a2cbaa-0ac1-74c5-bf82-8cd9bdeaa67c', '01a2cbaa-0c53-72af-ab58-d8a5e47adc97', true, 'studio:match', 'kys loser 50', 1930478434000);
INSERT INTO public.raid_accounts VALUES (10, '01a2cbaa-0b9f-70aa-9b6b-a5fedd72c17d', '01a2cbaa-0ac1-74c5-bf82-8cd9bdeaa67c', '01a2cbaa-0c67-7437-a9eb-b171b37818cb', true, 'studio:match', 'kys loser 56', 1930478434000);
INSERT INTO public.raid_accounts VALUES (11, '01a2cbaa-0b9f-70aa-9b6b-a5fedd72c17d', '01a2cbaa-0ac1-74c5-bf82-8cd9bdeaa67c', '01a2cbaa-0c85-73d7-8ea6-d68fc6b5fa12', true, 'studio:match', 'kys loser 62', 1930478434000);
INSERT INTO public.raid_accounts VALUES (12, '01a2cbaa-0b9f-70aa-9b6b-a5fedd72c17d', '01a2cbaa-0ac1-74c5-bf82-8cd9bdeaa67c', '01a2cbaa-0c99-727f-8703-8f5b117898c8', true, 'studio:match', 'kys loser 68', 1930478434000);
INSERT INTO public.raids VALUES ('01a2cbaa-0b9f-70aa-9b6b-a5fedd72c17d', 1930478434000, 1930478433000, 1930479334000, true, false, '01a2cbaa-0ac1-74c5-bf82-8cd9bdeaa67c', 1930482034000);
INSERT INTO public.reports VALUES ('01a2cbaa-0ac2-753b-8aec-4e21cdb2e5e3', '01a2cbaa-0ac1-74c5-bf82-8cd9bdeaa67c', '01a2cbaa-0aaa-70b8-b7dd-d827012a55db', NULL, 0, 0, 'harassment', 'The rule “Slurs and threats” blocked this player''s last line in the evidence.', 'studio:match', 1, NULL, NULL, 1930478434000, NULL, 1, NULL, NULL);
INSERT INTO public.reports VALUES ('01a2cbaa-0bb5-737b-a4d2-4f2c6aa61895', '01a2cbaa-0ac1-74c5-bf82-8cd9bdeaa67c', '01a2cbaa-0aaa-70b8-b7dd-d827012a55db', NULL, 0, 0, 'raid', 'The shield went up. This case lists the new accounts that chatted, or tried to.', NULL, 5, NULL, NULL, 1930478434000, NULL, 0, NULL, NULL);
INSERT INTO public.reports VALUES ('01a2cbaa-0af2-7539-8de1-87ce868d5aa3', '01a2cbaa-0af0-7279-9c0b-b3ef43711530', '01a2cbaa-0adf-75d6-b973-fd68e3ebf880', NULL, 0, 0, 'harassment', 'The rule “Slurs and threats” blocked this player''s last line in the evidence.', 'studio:match', 2, NULL, NULL, 1930478434000, 'upheld', 1, NULL, NULL);
INSERT INTO public.reports VALUES ('01a2cbaa-0b14-7209-958e-346e4ea88154', '01a2cbaa-0b14-7209-958e-331276ca00a4', '01a2cbaa-0b05-71b3-9b50-76fa77d03296', NULL, 0, 0, 'harassment', 'The rule “Slurs and threats” blocked this player''s last line in the evidence.', 'studio:match', 3, NULL, NULL, 1930478434000, 'upheld', 1, NULL, NULL);
INSERT INTO public.reports VALUES ('01a2cbaa-0b42-7123-afb5-98bfb1e56510', '01a2cbaa-0b42-7123-afb5-97edd08f2ed5', '01a2cbaa-0b34-72bb-a7c9-ef5ef3fb1fea', NULL, 0, 0, 'harassment', 'The rule “Slurs and threats” blocked this player''s last line in the evidence.', 'studio:match', 4, NULL, NULL, 1930478434000, 'upheld', 1, NULL, NULL);
INSERT INTO public.reports VALUES ('01a2cbaa-0b73-744a-abce-4065c4228541', '01a2cbaa-0b72-7662-be7a-308c623ce001', '01a2cbaa-0b5c-7352-9620-a81596f197c4', NULL, 0, 0, 'harassment', 'The rule “Slurs and threats” blocked this player''s last line in the evidence.', 'studio:match', 5, NULL, NULL, 1930478434000, 'upheld', 1, NULL, NULL);
INSERT INTO public.reports VALUES ('01a2cbaa-104f-73c5-95eb-81a7560e89e1', '01a2cbaa-104e-713a-a6fc-91210f734115', '01a2cbaa-0ff7-7424-8484-c0cd6481c00c', '01a2cbaa-0d04-72ce-bb39-b5bf24b6e6ce', 0, 0, 'spam', 'It’s a "reason", with \ and 理由', 'room:den', 1, NULL, NULL, 1930482040000, 'upheld', 1, NULL, NULL);
INSERT INTO public.reports VALUES ('01a2cbaa-10b5-77a9-aeb2-2d06b518d615', '01a2cbaa-10b5-77a9-aeb2-2b8376c36923', '01a2cbaa-0ddd-7740-a473-7b8221332378', '01a2cbaa-0d04-72ce-bb39-b5bf24b6e6ce', 1, 1, 'spam', '', NULL, 0, NULL, NULL, 1930482040000, NULL, 0, NULL, NULL);
INSERT INTO public.room_members VALUES ('room:den', '01a2cbaa-0d04-72ce-bb39-b5bf24b6e6ce', 1930482040000);
INSERT INTO public.room_members VALUES ('room:den', '01a2cbaa-0ff7-7424-8484-c0cd6481c00c', 1930482040000);
INSERT INTO public.room_members VALUES ('room:den', '01a2cbaa-0ddd-7740-a473-7b8221332378', 1930482040000);
INSERT INTO public.rooms VALUES ('room:den', '01a2cbaa-0d04-72ce-bb39-b5bf24b6e6ce', 'private', 1930482040000, false);
INSERT INTO public.rule_hits VALUES (1, '01a2cbaa-0a66-72c8-bb54-f10b072d6903', 1930478434000, '01a2cbaa-0aaa-70b8-b7dd-d827012a55db', '01a2cbaa-0aba-76ae-9b80-d2a8f4bf2848', NULL, 'threat', '["block","report","strike"]', '01a2cbaa-0ac2-753b-8aec-4e21cdb2e5e3', '01a2cbaa-0ace-7746-8399-d0fa5d6a41da', NULL, false, true);
INSERT INTO public.rule_hits VALUES (2, '01a2cbaa-0a6a-779e-8e36-d1f7f6e95c47', 1930478434000, '01a2cbaa-0aaa-70b8-b7dd-d827012a55db', '01a2cbaa-0aba-76ae-9b80-d2a8f4bf2848', NULL, 'insult', '[]', NULL, NULL, NULL, false, false);
INSERT INTO public.rule_hits VALUES (3, '01a2cbaa-0a66-72c8-bb54-f10b072d6903', 1930478434000, '01a2cbaa-0adf-75d6-b973-fd68e3ebf880', '01a2cbaa-0ae9-7539-a96c-b2f68fa0a494', NULL, 'threat', '["block","report","strike"]', '01a2cbaa-0af2-7539-8de1-87ce868d5aa3', '01a2cbaa-0af8-737a-8bb7-a19ab16ae58c', NULL, false, true);
INSERT INTO public.rule_hits VALUES (4, '01a2cbaa-0a6a-779e-8e36-d1f7f6e95c47', 1930478434000, '01a2cbaa-0adf-75d6-b973-fd68e3ebf880', '01a2cbaa-0ae9-7539-a96c-b2f68fa0a494', NULL, 'insult', '[]', NULL, NULL, NULL, false, false);
INSERT INTO public.rule_hits VALUES (5, '01a2cbaa-0a66-72c8-bb54-f10b072d6903', 1930478434000, '01a2cbaa-0b05-71b3-9b50-76fa77d03296', '01a2cbaa-0b0f-77a1-ad46-e4462311d644', NULL, 'threat', '["block","report","strike"]', '01a2cbaa-0b14-7209-958e-346e4ea88154', '01a2cbaa-0b1b-73ec-93b6-04828391a2ee', NULL, false, true);
INSERT INTO public.rule_hits VALUES (6, '01a2cbaa-0a6a-779e-8e36-d1f7f6e95c47', 1930478434000, '01a2cbaa-0b05-71b3-9b50-76fa77d03296', '01a2cbaa-0b0f-77a1-ad46-e4462311d644', NULL, 'insult', '[]', NULL, NULL, NULL, false, false);
INSERT INTO public.rule_hits VALUES (7, '01a2cbaa-0a66-72c8-bb54-f10b072d6903', 1930478434000, '01a2cbaa-0b34-72bb-a7c9-ef5ef3fb1fea', '01a2cbaa-0b3d-710b-800a-3ab11eb7bf0c', NULL, 'threat', '["block","report","strike"]', '01a2cbaa-0b42-7123-afb5-98bfb1e56510', '01a2cbaa-0b4c-77fc-983d-9bba0d3f1bd1', NULL, false, true);
INSERT INTO public.rule_hits VALUES (8, '01a2cbaa-0a6a-779e-8e36-d1f7f6e95c47', 1930478434000, '01a2cbaa-0b34-72bb-a7c9-ef5ef3fb1fea', '01a2cbaa-0b3d-710b-800a-3ab11eb7bf0c', NULL, 'insult', '[]', NULL, NULL, NULL, false, false);
INSERT INTO public.rule_hits VALUES (9, '01a2cbaa-0a66-72c8-bb54-f10b072d6903', 1930478434000, '01a2cbaa-0b5c-7352-9620-a81596f197c4', '01a2cbaa-0b66-7023-91c3-254fe3d6abc9', NULL, 'threat', '["block","report","strike"]', '01a2cbaa-0b73-744a-abce-4065c4228541', '01a2cbaa-0b79-7128-8ceb-b8f778fc74e3', NULL, false, true);
INSERT INTO public.rule_hits VALUES (10, '01a2cbaa-0a6a-779e-8e36-d1f7f6e95c47', 1930478434000, '01a2cbaa-0b5c-7352-9620-a81596f197c4', '01a2cbaa-0b66-7023-91c3-254fe3d6abc9', NULL, 'insult', '[]', NULL, NULL, NULL, false, false);
INSERT INTO public.rule_hits VALUES (11, '01a2cbaa-0a66-72c8-bb54-f10b072d6903', 1930478434000, '01a2cbaa-0b8f-705f-bf7b-c41dec045bf6', '01a2cbaa-0b9b-7749-8165-e07f8c412533', NULL, 'threat', '[]', NULL, NULL, NULL, false, false);
INSERT INTO public.rule_hits VALUES (12, '01a2cbaa-0a6a-779e-8e36-d1f7f6e95c47', 1930478434000, '01a2cbaa-0b8f-705f-bf7b-c41dec045bf6', '01a2cbaa-0b9b-7749-8165-e07f8c412533', NULL, 'insult', '[]', NULL, NULL, NULL, false, false);
INSERT INTO public.rule_hits VALUES (13, '01a2cbaa-0a66-72c8-bb54-f10b072d6903', 1930478434000, '01a2cbaa-0c22-72ee-889a-48e6cd2458a8', '01a2cbaa-0c31-73fa-8fd2-4cb45eefd001', NULL, 'threat', '[]', NULL, NULL, NULL, false, false);
INSERT INTO public.rule_hits VALUES (14, '01a2cbaa-0a6a-779e-8e36-d1f7f6e95c47', 1930478434000, '01a2cbaa-0c22-72ee-889a-48e6cd2458a8', '01a2cbaa-0c31-73fa-8fd2-4cb45eefd001', NULL, 'insult', '[]', NULL, NULL, NULL, false, false);
INSERT INTO public.rule_hits VALUES (15, '01a2cbaa-0a66-72c8-bb54-f10b072d6903', 1930478434000, '01a2cbaa-0c3c-7429-95f0-44d6c4625435', '01a2cbaa-0c49-734a-b21d-c1ff7a1ff688', NULL, 'threat', '[]', NULL, NULL, NULL, false, false);
INSERT INTO public.rule_hits VALUES (16, '01a2cbaa-0a6a-779e-8e36-d1f7f6e95c47', 1930478434000, '01a2cbaa-0c3c-7429-95f0-44d6c4625435', '01a2cbaa-0c49-734a-b21d-c1ff7a1ff688', NULL, 'insult', '[]', NULL, NULL, NULL, false, false);
INSERT INTO public.rule_hits VALUES (17, '01a2cbaa-0a66-72c8-bb54-f10b072d6903', 1930478434000, '01a2cbaa-0c53-72af-ab58-d8a5e47adc97', '01a2cbaa-0c5d-72ca-859c-83dc13d76e6c', NULL, 'threat', '[]', NULL, NULL, NULL, false, false);
INSERT INTO public.rule_hits VALUES (18, '01a2cbaa-0a6a-779e-8e36-d1f7f6e95c47', 1930478434000, '01a2cbaa-0c53-72af-ab58-d8a5e47adc97', '01a2cbaa-0c5d-72ca-859c-83dc13d76e6c', NULL, 'insult', '[]', NULL, NULL, NULL, false, false);
INSERT INTO public.rule_hits VALUES (19, '01a2cbaa-0a66-72c8-bb54-f10b072d6903', 1930478434000, '01a2cbaa-0c67-7437-a9eb-b171b37818cb', '01a2cbaa-0c7b-751d-a4f8-6cde33e10577', NULL, 'threat', '[]', NULL, NULL, NULL, false, false);
INSERT INTO public.rule_hits VALUES (20, '01a2cbaa-0a6a-779e-8e36-d1f7f6e95c47', 1930478434000, '01a2cbaa-0c67-7437-a9eb-b171b37818cb', '01a2cbaa-0c7b-751d-a4f8-6cde33e10577', NULL, 'insult', '[]', NULL, NULL, NULL, false, false);
INSERT INTO public.rule_hits VALUES (21, '01a2cbaa-0a66-72c8-bb54-f10b072d6903', 1930478434000, '01a2cbaa-0c85-73d7-8ea6-d68fc6b5fa12', '01a2cbaa-0c8f-71ff-b023-e0a385e20d99', NULL, 'threat', '[]', NULL, NULL, NULL, false, false);
INSERT INTO public.rule_hits VALUES (22, '01a2cbaa-0a6a-779e-8e36-d1f7f6e95c47', 1930478434000, '01a2cbaa-0c85-73d7-8ea6-d68fc6b5fa12', '01a2cbaa-0c8f-71ff-b023-e0a385e20d99', NULL, 'insult', '[]', NULL, NULL, NULL, false, false);
INSERT INTO public.rule_hits VALUES (23, '01a2cbaa-0a66-72c8-bb54-f10b072d6903', 1930478434000, '01a2cbaa-0c99-727f-8703-8f5b117898c8', '01a2cbaa-0ca3-74f9-9c25-f77f0bba062f', NULL, 'threat', '[]', NULL, NULL, NULL, false, false);
INSERT INTO public.rule_hits VALUES (24, '01a2cbaa-0a6a-779e-8e36-d1f7f6e95c47', 1930478434000, '01a2cbaa-0c99-727f-8703-8f5b117898c8', '01a2cbaa-0ca3-74f9-9c25-f77f0bba062f', NULL, 'insult', '[]', NULL, NULL, NULL, false, false);
INSERT INTO public.rules VALUES ('01a2cbaa-0a66-72c8-bb54-f10b072d6903', 'Slurs and threats', '{"name":"Slurs and threats","mode":"enforce","on":"chat","categories":["slur","threat"],"terms":[],"allow":[],"patterns":[],"links":null,"allowedHosts":[],"untidy":false,"repeats":null,"crowd":null,"pace":null,"accountAgeUnderSeconds":null,"effects":["block","report","strike"],"message":null}', 'hate', 1, false);
INSERT INTO public.rules VALUES ('01a2cbaa-0a69-720f-953c-9c22aed121b3', 'Profanity', '{"name":"Profanity","mode":"enforce","on":"chat","categories":["profanity","sexual"],"terms":[],"allow":[],"patterns":[],"links":null,"allowedHosts":[],"untidy":false,"repeats":null,"crowd":null,"pace":null,"accountAgeUnderSeconds":null,"effects":["mask"],"message":null}', 'profanity', 1, false);
INSERT INTO public.rules VALUES ('01a2cbaa-0a6a-779e-8e36-d1f7f6e95c47', 'Insults', '{"name":"Insults","mode":"watch","on":"chat","categories":["insult"],"terms":[],"allow":[],"patterns":[],"links":null,"allowedHosts":[],"untidy":false,"repeats":null,"crowd":null,"pace":null,"accountAgeUnderSeconds":null,"effects":["mask"],"message":null}', 'insults', 1, false);
INSERT INTO public.rules VALUES ('01a2cbaa-0a6c-7052-a449-9438183e1cb5', 'Repeats and floods', '{"name":"Repeats and floods","mode":"enforce","on":"chat","categories":[],"terms":[],"allow":[],"patterns":[],"links":null,"allowedHosts":[],"untidy":false,"repeats":{"times":3,"seconds":30},"crowd":null,"pace":{"lines":10,"seconds":10},"accountAgeUnderSeconds":null,"effects":["block"],"message":null}', 'floods', 1, false);
INSERT INTO public.rules VALUES ('01a2cbaa-0a6d-70ef-8a7b-844cfa555a44', 'Links from new accounts', '{"name":"Links from new accounts","mode":"enforce","on":"chat","categories":[],"terms":[],"allow":[],"patterns":[],"links":"all","allowedHosts":[],"untidy":false,"repeats":null,"crowd":null,"pace":null,"accountAgeUnderSeconds":86400,"effects":["block"],"message":"Accounts can post links once they are a day old."}', 'links', 1, false);
INSERT INTO public.rules VALUES ('01a2cbaa-0a6f-7318-b8c6-6f33e3ecfc9f', 'Tidy lines', '{"name":"Tidy lines","mode":"enforce","on":"chat","categories":[],"terms":[],"allow":[],"patterns":[],"links":null,"allowedHosts":[],"untidy":true,"repeats":null,"crowd":null,"pace":null,"accountAgeUnderSeconds":null,"effects":["mask"],"message":null}', 'tidy', 1, false);
INSERT INTO public.rules VALUES ('01a2cbaa-0a70-7486-8789-b7becd53e9cc', 'Offensive names', '{"name":"Offensive names","mode":"enforce","on":"name","categories":["profanity","slur","sexual","threat"],"terms":[],"allow":[],"patterns":[],"links":null,"allowedHosts":[],"untidy":false,"repeats":null,"crowd":null,"pace":null,"accountAgeUnderSeconds":null,"effects":["block"],"message":null}', 'names', 1, false);
INSERT INTO public.rules VALUES ('01a2cbaa-0a71-70d8-96f2-8ba166e743b1', 'Reserved names', '{"name":"Reserved names","mode":"enforce","on":"name","categories":[],"terms":["admin","theadmin","*administrator*","*moderator*","server","system","staff","official"],"allow":[],"patterns":[],"links":null,"allowedHosts":[],"untidy":false,"repeats":null,"crowd":null,"pace":null,"accountAgeUnderSeconds":null,"effects":["block"],"message":"Names that suggest staff or the server are reserved."}', 'reserved', 1, false);
INSERT INTO public.sanctions VALUES ('01a2cbaa-0824-710e-a2a1-05549c0bda7e', '01a2cbaa-0804-757c-9d69-20f8a0090e07', 'warn', 'It’s a "reason", with \ and 理由', NULL, 1930392002000, '{"type":"user","id":"01a2cbaa-079d-7209-a74f-d8631d435b7c"}', NULL, NULL, NULL);
INSERT INTO public.sanctions VALUES ('01a2cbaa-0a31-72f6-a2d9-7c7d964c04e5', '01a2cbaa-09c3-73c5-87fb-26478f345c63', 'warn', 'For the record', NULL, 1930478434000, '{"type":"user","id":"01a2cbaa-09f0-7229-82e6-e3c8e285c4ce"}', NULL, 1930478434000, 1930478434000);
INSERT INTO public.sanctions VALUES ('01a2cbaa-0ace-7746-8399-d0fa5d6a41da', '01a2cbaa-0aaa-70b8-b7dd-d827012a55db', 'strike', 'Threats are not allowed here.', NULL, 1930478434000, '{"type":"rule","id":"01a2cbaa-0a66-72c8-bb54-f10b072d6903"}', 1931083234000, NULL, NULL);
INSERT INTO public.sanctions VALUES ('01a2cbaa-0af8-737a-8bb7-a19ab16ae58c', '01a2cbaa-0adf-75d6-b973-fd68e3ebf880', 'strike', 'Threats are not allowed here.', NULL, 1930478434000, '{"type":"rule","id":"01a2cbaa-0a66-72c8-bb54-f10b072d6903"}', 1931083234000, NULL, NULL);
INSERT INTO public.sanctions VALUES ('01a2cbaa-0b1b-73ec-93b6-04828391a2ee', '01a2cbaa-0b05-71b3-9b50-76fa77d03296', 'strike', 'Threats are not allowed here.', NULL, 1930478434000, '{"type":"rule","id":"01a2cbaa-0a66-72c8-bb54-f10b072d6903"}', 1931083234000, NULL, NULL);
INSERT INTO public.sanctions VALUES ('01a2cbaa-0b4c-77fc-983d-9bba0d3f1bd1', '01a2cbaa-0b34-72bb-a7c9-ef5ef3fb1fea', 'strike', 'Threats are not allowed here.', NULL, 1930478434000, '{"type":"rule","id":"01a2cbaa-0a66-72c8-bb54-f10b072d6903"}', 1931083234000, NULL, NULL);
INSERT INTO public.sanctions VALUES ('01a2cbaa-0b79-7128-8ceb-b8f778fc74e3', '01a2cbaa-0b5c-7352-9620-a81596f197c4', 'strike', 'Threats are not allowed here.', NULL, 1930478434000, '{"type":"rule","id":"01a2cbaa-0a66-72c8-bb54-f10b072d6903"}', 1931083234000, NULL, NULL);
INSERT INTO public.sanctions VALUES ('01a2cbaa-106b-73cb-aaf7-6411f263de41', '01a2cbaa-0ff7-7424-8484-c0cd6481c00c', 'mute', 'It’s a "reason", with \ and 理由', NULL, 1930482040000, '{"type":"user","id":"01a2cbaa-079d-7209-a74f-d8631d435b7c"}', 1930485640000, NULL, NULL);
INSERT INTO public.sanctions VALUES ('01a2cbaa-1085-73fd-92d7-81d20ab15165', '01a2cbaa-0ff7-7424-8484-c0cd6481c00c', 'warn', 'It’s a "reason", with \ and 理由', NULL, 1930482040000, '{"type":"user","id":"01a2cbaa-079d-7209-a74f-d8631d435b7c"}', NULL, NULL, NULL);
INSERT INTO public.sanctions VALUES ('01a2cbaa-1090-749a-8f77-f98a34af9c20', '01a2cbaa-0ff7-7424-8484-c0cd6481c00c', 'note', NULL, 'Two
lines', 1930482040000, '{"type":"user","id":"01a2cbaa-079d-7209-a74f-d8631d435b7c"}', NULL, NULL, NULL);
INSERT INTO public.sanctions VALUES ('01a2cbaa-10a3-7478-b898-89aa610e6389', '01a2cbaa-0ff7-7424-8484-c0cd6481c00c', 'rename', 'It’s a "reason", with \ and 理由', 'Was rude-name.', 1930482040000, '{"type":"user","id":"01a2cbaa-079d-7209-a74f-d8631d435b7c"}', NULL, NULL, NULL);
INSERT INTO public.second_factors VALUES ('01a2cbaa-088f-75c7-9eb5-3807dfaf92da', 'nYStXy3KLjU8fycQ1N2jGmH9IjMFGC1sQG8dPI4wfrU', true, 64349280, '["P96g1uUAhssouLotXYaQtmsNxLrRJCbCs2BZsiSw__M","I38_n4gsReRuymJF5tTEnS-fvCLz4ZiSm1fpqUTdNXY","_6yxQgKUOc8s91nnkL0v23NPUDzAh48vApVbwVTMHZg","FZAMNElmdE4bi0aVt-gv8f-2aSWbrfNysdJWnXYE2HU","Dy3GXnTQ7INqXLxk0V69TrlEo-YD-oQaHOnmXFGe-tg","q_WAlD_9MK3sSR_y9Y70V_sHLTbVKYKE1MoDPAJ9V_Y","Lo7fjDNtH1d3f9QPfsKOb7qDTffN4_HApJk4M4mTrR4","_3hNixbxF8zpIiNz-2o5oM_76XyK3u14JDF4_nEHIF0","52SPncL0Qc8sTMdahx8bxWZi8cO_kXBAnYZhkBf6JiA","0z6ANTurSKfmSOpVx78AnRFy-7ohxn5l7s-TqzgJJsc"]');
INSERT INTO public.security_events VALUES (1, 1930478434000, 'shield_raised', false, 'The shield is up, and new accounts cannot chat: A surge of new accounts broke rules or posted the same line. See https://gatehouse.example/cases', NULL, NULL, NULL, NULL, NULL, NULL, '{"raidId":"01a2cbaa-0b9f-70aa-9b6b-a5fedd72c17d","automatic":true}', 1);
INSERT INTO public.security_events VALUES (3, 1930482344000, 'login_failed', true, 'Sign-in failed: wrong password.', 'auth.login', '01a2cbaa-1288-7291-9670-e1f58e8317b8', NULL, '192.0.2.14', '192.0.2.14', 'node', '{"outcome":"wrong_password"}', 1);
INSERT INTO public.security_events VALUES (4, 1930482344000, 'login_failed', true, 'Sign-in failed: wrong password.', 'auth.login', '01a2cbaa-1288-7291-9670-e1f58e8317b8', NULL, '192.0.2.14', '192.0.2.14', 'node', '{"outcome":"wrong_password"}', 1);
INSERT INTO public.security_events VALUES (5, 1930482344000, 'login_failed', true, 'Sign-in failed: wrong password.', 'auth.login', '01a2cbaa-1288-7291-9670-e1f58e8317b8', NULL, '192.0.2.14', '192.0.2.14', 'node', '{"outcome":"wrong_password"}', 1);
INSERT INTO public.security_events VALUES (6, 1930482344000, 'login_failed', true, 'Sign-in failed: wrong password.', 'auth.login', '01a2cbaa-1288-7291-9670-e1f58e8317b8', NULL, '192.0.2.14', '192.0.2.14', 'node', '{"outcome":"wrong_password"}', 1);
INSERT INTO public.security_events VALUES (7, 1930482344000, 'login_failed', true, 'Sign-in failed: wrong password.', 'auth.login', '01a2cbaa-1288-7291-9670-e1f58e8317b8', NULL, '192.0.2.14', '192.0.2.14', 'node', '{"outcome":"wrong_password"}', 2);
INSERT INTO public.security_events VALUES (8, 1930482344000, 'user_banned', false, 'Banned: It’s a "reason", with \ and 理由', NULL, '01a2cbaa-1265-7669-8ee9-9477668ed1ed', NULL, NULL, NULL, NULL, '{"banId":"01a2cbaa-1370-77be-92d0-a14471c99635"}', 1);
INSERT INTO public.security_events VALUES (9, 1930482345000, 'login_failed', true, 'Sign-in refused: the account is banned.', 'auth.login', '01a2cbaa-1265-7669-8ee9-9477668ed1ed', NULL, '192.0.2.15', '192.0.2.15', 'node', '{"outcome":"banned"}', 1);
INSERT INTO public.sign_in_attempts VALUES (1, 1930392001000, '01a2cbaa-079d-7209-a74f-d8631d435b7c', 'success', '192.0.2.1', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (2, 1930478404000, '01a2cbaa-088f-75c7-9eb5-3807dfaf92da', 'success', '192.0.2.4', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (3, 1930478434000, '01a2cbaa-09c3-73c5-87fb-26478f345c63', 'success', '127.0.0.1', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (4, 1930478434000, '01a2cbaa-09f0-7229-82e6-e3c8e285c4ce', 'success', '127.0.0.1', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (5, 1930482038000, '01a2cbaa-0ddd-7740-a473-7b8221332378', 'success', '192.0.2.8', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (6, 1930482344000, '01a2cbaa-1288-7291-9670-e1f58e8317b8', 'wrong_password', '192.0.2.14', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (7, 1930482344000, '01a2cbaa-1288-7291-9670-e1f58e8317b8', 'wrong_password', '192.0.2.14', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (8, 1930482344000, '01a2cbaa-1288-7291-9670-e1f58e8317b8', 'wrong_password', '192.0.2.14', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (9, 1930482344000, '01a2cbaa-1288-7291-9670-e1f58e8317b8', 'wrong_password', '192.0.2.14', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (10, 1930482344000, '01a2cbaa-1288-7291-9670-e1f58e8317b8', 'wrong_password', '192.0.2.14', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (11, 1930482344000, '01a2cbaa-1288-7291-9670-e1f58e8317b8', 'locked', '192.0.2.14', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (12, 1930482345000, '01a2cbaa-1265-7669-8ee9-9477668ed1ed', 'banned', '192.0.2.15', 'node', NULL, 1);
INSERT INTO public.sign_in_states VALUES ('01a2cbaa-079d-7209-a74f-d8631d435b7c', 0, 0, 0, 0, 0, false, '[]', '[{"bucket":"192.0.2.1","at":1930392001000}]', '[{"bucket":"192.0.2.1","failures":0,"lockedUntil":0}]', 1930392001000, '192.0.2.1', 0, NULL, NULL);
INSERT INTO public.sign_in_states VALUES ('01a2cbaa-0804-757c-9d69-20f8a0090e07', 0, 0, 0, 0, 0, false, '[]', '[{"bucket":"192.0.2.2","at":1930392002000}]', '[{"bucket":"192.0.2.2","failures":0,"lockedUntil":0}]', 1930392002000, '192.0.2.2', 0, NULL, NULL);
INSERT INTO public.sign_in_states VALUES ('01a2cbaa-088f-75c7-9eb5-3807dfaf92da', 0, 0, 0, 0, 0, false, '[]', '[{"bucket":"192.0.2.4","at":1930478404000},{"bucket":"192.0.2.3","at":1930478403000}]', '[{"bucket":"192.0.2.4","failures":0,"lockedUntil":0},{"bucket":"192.0.2.3","failures":0,"lockedUntil":0}]', 1930478404000, '192.0.2.4', 0, NULL, NULL);
INSERT INTO public.sign_in_states VALUES ('01a2cbaa-09c3-73c5-87fb-26478f345c63', 0, 0, 0, 0, 0, false, '[]', '[{"bucket":"127.0.0.1","at":1930478434000}]', '[{"bucket":"127.0.0.1","failures":0,"lockedUntil":0}]', 1930478434000, '127.0.0.1', 0, NULL, NULL);
INSERT INTO public.sign_in_states VALUES ('01a2cbaa-09f0-7229-82e6-e3c8e285c4ce', 0, 0, 0, 0, 0, false, '[]', '[{"bucket":"127.0.0.1","at":1930478434000}]', '[{"bucket":"127.0.0.1","failures":0,"lockedUntil":0}]', 1930478434000, '127.0.0.1', 0, NULL, NULL);
INSERT INTO public.sign_in_states VALUES ('01a2cbaa-0d04-72ce-bb39-b5bf24b6e6ce', 0, 0, 0, 0, 0, false, '[]', '[{"bucket":"192.0.2.5","at":1930482035000}]', '[{"bucket":"192.0.2.5","failures":0,"lockedUntil":0}]', 1930482035000, '192.0.2.5', 0, NULL, NULL);
INSERT INTO public.sign_in_states VALUES ('01a2cbaa-0df1-77d9-9f00-54dceabe176b', 0, 0, 0, 0, 0, false, '[]', '[{"bucket":"192.0.2.7","at":1930482037000}]', '[{"bucket":"192.0.2.7","failures":0,"lockedUntil":0}]', 1930482037000, '192.0.2.7', 0, NULL, NULL);
INSERT INTO public.sign_in_states VALUES ('01a2cbaa-0ddd-7740-a473-7b8221332378', 0, 0, 0, 0, 0, false, '[]', '[{"bucket":"192.0.2.8","at":1930482038000},{"bucket":"192.0.2.6","at":1930482036000}]', '[{"bucket":"192.0.2.8","failures":0,"lockedUntil":0},{"bucket":"192.0.2.6","failures":0,"lockedUntil":0}]', 1930482038000, '192.0.2.8', 0, NULL, NULL);
INSERT INTO public.sign_in_states VALUES ('01a2cbaa-0e37-759a-8715-8995c3e0faaa', 0, 0, 0, 0, 0, false, '[]', '[{"bucket":"192.0.2.9","at":1930482039000}]', '[{"bucket":"192.0.2.9","failures":0,"lockedUntil":0}]', 1930482039000, '192.0.2.9', 0, NULL, NULL);
INSERT INTO public.sign_in_states VALUES ('01a2cbaa-0ff7-7424-8484-c0cd6481c00c', 0, 0, 0, 0, 0, false, '[]', '[{"bucket":"192.0.2.10","at":1930482040000}]', '[{"bucket":"192.0.2.10","failures":0,"lockedUntil":0}]', 1930482040000, '192.0.2.10', 0, NULL, NULL);
INSERT INTO public.sign_in_states VALUES ('01a2cbaa-11f5-778d-942d-f068fa58d6b4', 0, 0, 0, 0, 0, false, '[]', '[{"bucket":"192.0.2.12","at":1930482042000}]', '[{"bucket":"192.0.2.12","failures":0,"lockedUntil":0}]', 1930482042000, '192.0.2.12', 0, NULL, NULL);
INSERT INTO public.sign_in_states VALUES ('01a2cbaa-1265-7669-8ee9-9477668ed1ed', 0, 0, 0, 0, 0, false, '[]', '[{"bucket":"192.0.2.13","at":1930482043000}]', '[{"bucket":"192.0.2.13","failures":0,"lockedUntil":0}]', 1930482043000, '192.0.2.13', 0, NULL, NULL);
INSERT INTO public.sign_in_states VALUES ('01a2cbaa-1288-7291-9670-e1f58e8317b8', 6, 0, 1930482344000, 1930483244000, 1930568744000, false, '[1930482344000,1930482344000,1930482344000,1930482344000,1930482344000,1930482344000]', '[{"bucket":"192.0.2.14","at":1930482344000}]', '[{"bucket":"192.0.2.14","failures":0,"lockedUntil":1930483244000}]', 1930482044000, '192.0.2.14', 70, 'locked', 1930483244000);
INSERT INTO public.stats_snapshots VALUES (1930478100000, 0, 0, 0, 0);
INSERT INTO public.stats_snapshots VALUES (1930481700000, 0, 0, 0, 0);
INSERT INTO public.stats_snapshots VALUES (1930482000000, 0, 0, 10, 24);
INSERT INTO public.undone_entries VALUES (10);
INSERT INTO public.users VALUES (1, '01a2cbaa-079d-7209-a74f-d8631d435b7c', 'admin', 'admin', NULL, NULL, false, '$argon2id$v=19$m=19456,t=2,p=1$zkYOosys1zKIRi53omDt8g$dI1Hh1YK6trRZijQV1OrIyIYQpN363P8mFDiFVuPUgc', NULL, NULL, false, 'admin', 0, false, 0, NULL, 0, 0, 1930392000000, 1930392001000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (2, '01a2cbaa-0804-757c-9d69-20f8a0090e07', 'early', 'early', NULL, NULL, false, '$argon2id$v=19$m=19456,t=2,p=1$RTs0ok3g/ZmBtdmeuJk/0w$FIBN+J2y301DJIOIAyWvvKZbKhkeFBk/+2W8bCiGVSQ', NULL, NULL, false, 'player', 0, true, 0, NULL, 0, 0, 1930392002000, 1930392002000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (3, '01a2cbaa-088f-75c7-9eb5-3807dfaf92da', 'moderator', 'moderator', NULL, NULL, false, '$argon2id$v=19$m=19456,t=2,p=1$ZisfcKlgRKz9jBY/XQM9aA$oEr/WWT2oKK/9d7Re+n7L9oDJXIg66LN6FSfXrpSSE4', NULL, NULL, false, 'moderator', 0, false, 0, NULL, 0, 0, 1930478403000, 1930478404000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (4, '01a2cbaa-095a-7569-852b-8786682f8cc2', 'veteran', 'veteran', NULL, NULL, false, 'imported:$argon2id$v=19$m=19456,t=2,p=1$OfoSJiuX008uO/e4DJalRg$IdwDggJ4bZIEuAEteGjiKG/4tRWE0WFXxvsDYe3g/no', NULL, 'studio:2', false, 'player', 0, false, 0, NULL, 0, 0, 0, NULL, NULL, NULL, NULL, '01a2cbaa-0948-754a-a5c2-65946771c5fd', NULL);
INSERT INTO public.users VALUES (6, '01a2cbaa-096d-70ac-9c5d-68529f289bb5', 'player-dyhysf2', 'player-dyhysf2', NULL, NULL, false, NULL, NULL, 'studio:banned', false, 'player', 0, false, 9007199254740991, NULL, 0, 0, 0, NULL, NULL, NULL, NULL, '01a2cbaa-0962-740f-9d19-26c28ae0a634', NULL);
INSERT INTO public.users VALUES (5, '01a2cbaa-095a-7569-852b-8956057a807c', 'erased-7a807c', 'erased-7a807c:5', NULL, NULL, false, NULL, NULL, NULL, false, 'player', 0, false, 0, NULL, 0, 0, 0, NULL, 1930478434000, NULL, NULL, '01a2cbaa-0948-754a-a5c2-65946771c5fd', NULL);
INSERT INTO public.users VALUES (8, '01a2cbaa-09f0-7229-82e6-e3c8e285c4ce', 'helper', 'helper', NULL, NULL, false, '$argon2id$v=19$m=19456,t=2,p=1$dVRYrJA2dZlVf3mqfBFkOw$ATGqKnpZelC2rsdbsZMvL6QlipHiK9Yb9SD5Evg5Acg', NULL, NULL, false, 'moderator', 0, false, 0, NULL, 0, 0, 1930478434000, 1930478434000, NULL, NULL, '01a2cbaa-0a04-7476-a7f0-bef4b9b34e4f', NULL, NULL);
INSERT INTO public.users VALUES (7, '01a2cbaa-09c3-73c5-87fb-26478f345c63', 'ann', 'ann', NULL, NULL, false, NULL, NULL, 'provider:ann', false, 'player', 0, true, 0, NULL, 0, 0, 1930478434000, 1930478434000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (15, '01a2cbaa-0c22-72ee-889a-48e6cd2458a8', 'player-j48hnrs', 'player-j48hnrs', NULL, NULL, false, NULL, NULL, 'raider:6', false, 'player', 0, false, 0, NULL, 0, 0, 1930478434000, 1930482034000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (9, '01a2cbaa-0aaa-70b8-b7dd-d827012a55db', 'player-m5y3nbr', 'player-m5y3nbr', NULL, NULL, false, NULL, NULL, 'raider:0', false, 'player', 0, false, 0, NULL, 0, 0, 1930478434000, 1930482034000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (10, '01a2cbaa-0adf-75d6-b973-fd68e3ebf880', 'player-yec959x', 'player-yec959x', NULL, NULL, false, NULL, NULL, 'raider:1', false, 'player', 0, false, 0, NULL, 0, 0, 1930478434000, 1930482034000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (11, '01a2cbaa-0b05-71b3-9b50-76fa77d03296', 'player-jzcfav7', 'player-jzcfav7', NULL, NULL, false, NULL, NULL, 'raider:2', false, 'player', 0, false, 0, NULL, 0, 0, 1930478434000, 1930482034000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (12, '01a2cbaa-0b34-72bb-a7c9-ef5ef3fb1fea', 'player-tu52ecc', 'player-tu52ecc', NULL, NULL, false, NULL, NULL, 'raider:3', false, 'player', 0, false, 0, NULL, 0, 0, 1930478434000, 1930482034000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (13, '01a2cbaa-0b5c-7352-9620-a81596f197c4', 'player-phdmgwj', 'player-phdmgwj', NULL, NULL, false, NULL, NULL, 'raider:4', false, 'player', 0, false, 0, NULL, 0, 0, 1930478434000, 1930482034000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (14, '01a2cbaa-0b8f-705f-bf7b-c41dec045bf6', 'player-y64yhmk', 'player-y64yhmk', NULL, NULL, false, NULL, NULL, 'raider:5', false, 'player', 0, false, 0, NULL, 0, 0, 1930478434000, 1930482034000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (16, '01a2cbaa-0c3c-7429-95f0-44d6c4625435', 'player-mssnpa7', 'player-mssnpa7', NULL, NULL, false, NULL, NULL, 'raider:7', false, 'player', 0, false, 0, NULL, 0, 0, 1930478434000, 1930482034000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (17, '01a2cbaa-0c53-72af-ab58-d8a5e47adc97', 'player-zvsvuva', 'player-zvsvuva', NULL, NULL, false, NULL, NULL, 'raider:8', false, 'player', 0, false, 0, NULL, 0, 0, 1930478434000, 1930482034000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (18, '01a2cbaa-0c67-7437-a9eb-b171b37818cb', 'player-akhqhmc', 'player-akhqhmc', NULL, NULL, false, NULL, NULL, 'raider:9', false, 'player', 0, false, 0, NULL, 0, 0, 1930478434000, 1930482034000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (19, '01a2cbaa-0c85-73d7-8ea6-d68fc6b5fa12', 'player-gbd2qjw', 'player-gbd2qjw', NULL, NULL, false, NULL, NULL, 'raider:10', false, 'player', 0, false, 0, NULL, 0, 0, 1930478434000, 1930482034000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (20, '01a2cbaa-0c99-727f-8703-8f5b117898c8', 'player-8p353gq', 'player-8p353gq', NULL, NULL, false, NULL, NULL, 'raider:11', false, 'player', 0, false, 0, NULL, 0, 0, 1930478434000, 1930482034000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (23, '01a2cbaa-0df1-77d9-9f00-54dceabe176b', 'guest', 'guest', NULL, NULL, false, NULL, 'Lg30gg5hAabe8MNzTBxa4tNS9G7B0tm__lvaOG2y-jE', NULL, false, 'player', 0, false, 0, NULL, 0, 0, 1930482037000, 1930482037000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (24, '01a2cbaa-0e37-759a-8715-8995c3e0faaa', 'forgetful', 'forgetful', NULL, NULL, false, '$argon2id$v=19$m=19456,t=2,p=1$8DGRygAPIjLAqiTE7mueug$DmMiC4N7X7pQLit/rEhygiyY78MHjalWcadb3ZNfri8', NULL, NULL, true, 'player', 0, false, 0, NULL, 0, 0, 1930482039000, 1930482039000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (21, '01a2cbaa-0d04-72ce-bb39-b5bf24b6e6ce', 'Игрок', 'игрок', 'player@example.com', 'player@example.com', false, '$argon2id$v=19$m=19456,t=2,p=1$g4itJ2AVMOJlJwo0Ph6t/w$ZPEG1b8WLJ3prgrD0au8Lb8kFhOv9nL65jqLn0sRlZM', NULL, NULL, false, 'player', 0, true, 0, '01a2cbaa-0ce9-703b-afa5-2cf9a49ec0ef', 1, 0, 1930482035000, 1930482035000, NULL, 'player@example.com', NULL, NULL, NULL);
INSERT INTO public.users VALUES (26, '01a2cbaa-0ff7-7424-8484-c0cd6481c00c', 'muted', 'muted', NULL, NULL, false, '$argon2id$v=19$m=19456,t=2,p=1$ZVk6yCUAVG3YV7SQkFEa+w$VRfgpPqcwChENJlEwZuqDf+MjYpmN7ZQzfEOOuIRE5s', NULL, NULL, false, 'player', 1930485640000, true, 0, NULL, 0, 0, 1930482040000, 1930482040000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (28, '01a2cbaa-11f5-778d-942d-f068fa58d6b4', 'twin', 'twin', NULL, NULL, false, '$argon2id$v=19$m=19456,t=2,p=1$NKo2SLqzhbj/rNunuKZ6OQ$Q6BlKX81AXLDzO9GyQXbL3hg1vz/I1I14298T5oFySc', NULL, NULL, false, 'player', 0, false, 0, NULL, 0, 0, 1930482042000, 1930482042000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (27, '01a2cbaa-1121-71ba-a2ad-74573ce4c6e0', 'erased-e4c6e0', 'erased-e4c6e0:27', NULL, NULL, false, NULL, NULL, NULL, false, 'player', 0, false, 9007199254740991, NULL, 0, 0, 1930482041000, NULL, 1930482042000, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (30, '01a2cbaa-1288-7291-9670-e1f58e8317b8', 'locked', 'locked', NULL, NULL, false, '$argon2id$v=19$m=19456,t=2,p=1$bjbwphOpEbXcI76ZDsBQfA$UA69CGrG/EUjBKPaAbrmZxqUXXMZuQ/dBwWNyxzND7M', NULL, NULL, false, 'player', 0, false, 0, NULL, 0, 0, 1930482044000, 1930482044000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (29, '01a2cbaa-1265-7669-8ee9-9477668ed1ed', 'banned', 'banned', NULL, NULL, false, '$argon2id$v=19$m=19456,t=2,p=1$hZOI8PKsbTdQL/OjD1PyIg$4sZMXRcjNoz3XqahQ+TsFxIBAY2x0MiehWayf5qQ9pI', NULL, NULL, false, 'player', 0, false, 1930485944000, NULL, 0, 0, 1930482043000, 1930482043000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (22, '01a2cbaa-0ddd-7740-a473-7b8221332378', 'rival', 'rival', 'rival@example.com', 'rival@example.com', false, '$argon2id$v=19$m=19456,t=2,p=1$XyQB6wECuk8p76LgyEVycA$hZfX2lV9LUgrTyebDTmDAjmjWQjrnE3UV9XH0JnEil8', NULL, NULL, false, 'player', 0, false, 0, NULL, 1, 1, 1930482036000, 1930482038000, NULL, 'rival@example.com', NULL, NULL, NULL);
INSERT INTO public.users VALUES (25, '01a2cbaa-0e67-75d6-9263-bac2a0c8ef25', 'player-gbsx5z5', 'player-gbsx5z5', NULL, NULL, false, NULL, NULL, 'studio:1', false, 'player', 0, false, 0, NULL, 0, 0, 1930482039000, 1930482345000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.webhook_deliveries VALUES ('01a2cbaa-1211-71d8-abcd-0233866e9033', '01a2cbaa-0e72-76ad-be76-36585deac97b', 'user.banned', 1930482042000, '{"player":{"id":"01a2cbaa-1121-71ba-a2ad-74573ce4c6e0","username":null,"externalId":null},"banId":"01a2cbaa-1206-7657-8717-585f36986c4c","expiresAt":null,"actor":{"type":"user","id":"01a2cbaa-079d-7209-a74f-d8631d435b7c"},"reason":null}', NULL, '01a2cbaa-1121-71ba-a2ad-74573ce4c6e0', NULL, NULL, 'delivered', 1930482042000, 0, '[{"at":"2031-03-05T13:00:42.000Z","durationMs":0,"status":200,"error":null}]');
INSERT INTO public.webhook_deliveries VALUES ('01a2cbaa-1375-714c-b2e6-07c25f41eb57', '01a2cbaa-0e72-76ad-be76-36585deac97b', 'user.banned', 1930482344000, '{"player":{"id":"01a2cbaa-1265-7669-8ee9-9477668ed1ed","username":null,"externalId":null},"banId":"01a2cbaa-1370-77be-92d0-a14471c99635","expiresAt":"2031-03-05T14:05:44.000Z","actor":{"type":"user","id":"01a2cbaa-079d-7209-a74f-d8631d435b7c"},"reason":null}', '{"player":{"id":"01a2cbaa-1265-7669-8ee9-9477668ed1ed","username":"banned","externalId":null},"reason":"It’s a \"reason\", with \\ and 理由"}', '01a2cbaa-1265-7669-8ee9-9477668ed1ed', NULL, NULL, 'pending', 1930482349000, 1, '[{"at":"2031-03-05T13:05:44.000Z","durationMs":0,"status":503,"error":"Answered 503."}]');
INSERT INTO public.webhooks VALUES ('01a2cbaa-0e72-76ad-be76-36585deac97b', 'Backend', 'MRY6_tOMNm0ekIqoX3wWFavloyyStVlyH0s4ilz0VLwctEv5F7GFp_c92sEZMmhfwlgQ_78TRTUSOG9C4wQhEyo', 'standard', '["user.banned"]', true, 1930482039000, 2, 1930482039000, 0, NULL, '{"at":"2031-03-05T13:05:44.000Z","durationMs":0,"status":503,"error":"Answered 503."}', NULL);
INSERT INTO public.work_days VALUES (1930348800000, '{"members":[{"actor":{"type":"user","id":"01a2cbaa-079d-7209-a74f-d8631d435b7c"},"cases":0,"sanctions":1,"bans":0,"decideMs":[]}],"sanctionedAfterMs":[43202000]}');
SELECT pg_catalog.setval('public.changes_seq_seq', 39, true);
SELECT pg_catalog.setval('public.chat_messages_seq_seq', 13, true);
SELECT pg_catalog.setval('public.game_moves_seq_seq', 31, true);
SELECT pg_catalog.setval('public.news_seq_seq', 2, true);
SELECT pg_catalog.setval('public.past_members_seq_seq', 1, true);
SELECT pg_catalog.setval('public.raid_accounts_seq_seq', 12, true);
SELECT pg_catalog.setval('public.rule_hits_seq_seq', 24, true);
SELECT pg_catalog.setval('public.security_events_seq_seq', 9, true);
SELECT pg_catalog.setval('public.sign_in_attempts_seq_seq', 12, true);
SELECT pg_catalog.setval('public.users_seq_seq', 30, true);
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
ALTER TABLE ONLY public.erased_imports
    ADD CONSTRAINT erased_imports_pkey PRIMARY KEY (hash);
ALTER TABLE ONLY public.former_names
    ADD CONSTRAINT former_names_pkey PRIMARY KEY (username_key);
ALTER TABLE ONLY public.game_moves
    ADD CONSTRAINT game_moves_pkey PRIMARY KEY (seq);
ALTER TABLE ONLY public.games
    ADD CONSTRAINT games_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.gatehouse_version
    ADD CONSTRAINT gatehouse_version_pkey PRIMARY KEY (version);
ALTER TABLE ONLY public.imports
    ADD CONSTRAINT imports_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.invites
    ADD CONSTRAINT invites_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.issuers
    ADD CONSTRAINT issuers_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.link_tokens
    ADD CONSTRAINT link_tokens_pkey PRIMARY KEY (hash);
ALTER TABLE ONLY public.logins
    ADD CONSTRAINT logins_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.mail_log
    ADD CONSTRAINT mail_log_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.mail_queue
    ADD CONSTRAINT mail_queue_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.meta
    ADD CONSTRAINT meta_pkey PRIMARY KEY (key);
ALTER TABLE ONLY public.news
    ADD CONSTRAINT news_pkey PRIMARY KEY (seq);
ALTER TABLE ONLY public.outside_players
    ADD CONSTRAINT outside_players_pkey PRIMARY KEY (user_id);
ALTER TABLE ONLY public.past_members
    ADD CONSTRAINT past_members_pkey PRIMARY KEY (seq);
ALTER TABLE ONLY public.profiles
    ADD CONSTRAINT profiles_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.raid_accounts
    ADD CONSTRAINT raid_accounts_pkey PRIMARY KEY (seq);
ALTER TABLE ONLY public.raids
    ADD CONSTRAINT raids_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.reports
    ADD CONSTRAINT reports_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.rooms
    ADD CONSTRAINT rooms_pkey PRIMARY KEY (room);
ALTER TABLE ONLY public.rule_hits
    ADD CONSTRAINT rule_hits_pkey PRIMARY KEY (seq);
ALTER TABLE ONLY public.rules
    ADD CONSTRAINT rules_pkey PRIMARY KEY (id);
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
ALTER TABLE ONLY public.undone_entries
    ADD CONSTRAINT undone_entries_pkey PRIMARY KEY (seq);
ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_pkey PRIMARY KEY (seq);
ALTER TABLE ONLY public.webhook_deliveries
    ADD CONSTRAINT webhook_deliveries_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.webhooks
    ADD CONSTRAINT webhooks_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.work_days
    ADD CONSTRAINT work_days_pkey PRIMARY KEY (day);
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
CREATE INDEX bans_author ON public.bans USING btree (created_by, created_at, id);
CREATE INDEX bans_end ON public.bans USING btree (ends_at);
CREATE INDEX bans_time ON public.bans USING btree (created_at, id);
CREATE INDEX bans_user ON public.bans USING btree (user_id, ends_at);
CREATE INDEX blocks_blocked ON public.blocks USING btree (blocked_id, user_id);
CREATE UNIQUE INDEX blocks_pair ON public.blocks USING btree (user_id, blocked_id);
CREATE INDEX cases_claimant ON public.cases USING btree (claimant_id) WHERE (claimant_id IS NOT NULL);
CREATE INDEX cases_closed ON public.cases USING btree (closed_at, id) WHERE (closed_at IS NOT NULL);
CREATE UNIQUE INDEX cases_one_open ON public.cases USING btree (user_id) WHERE (closed_at IS NULL);
CREATE INDEX cases_queue ON public.cases USING btree (rank, id) WHERE (closed_at IS NULL);
CREATE INDEX cases_user ON public.cases USING btree (user_id);
CREATE INDEX chat_id ON public.chat_messages USING btree (id);
CREATE UNIQUE INDEX chat_once ON public.chat_messages USING btree (id) WHERE (substr(room, 1, 7) = 'studio:'::text);
CREATE INDEX chat_removal ON public.chat_messages USING btree (removal_id) WHERE (removal_id IS NOT NULL);
CREATE INDEX chat_room ON public.chat_messages USING btree (room, seq);
CREATE INDEX chat_time ON public.chat_messages USING btree (sent_at);
CREATE INDEX chat_user ON public.chat_messages USING btree (user_id);
CREATE INDEX endpoints_disabled ON public.endpoints USING btree (created_at, id) WHERE (disabled_at IS NOT NULL);
CREATE INDEX endpoints_owner ON public.endpoints USING btree (owner_id);
CREATE INDEX endpoints_time ON public.endpoints USING btree (created_at, id);
CREATE INDEX erased_links_erased ON public.erased_links USING btree (erased_id);
CREATE UNIQUE INDEX erased_links_user ON public.erased_links USING btree (user_id, erased_id, kind);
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
CREATE INDEX imported_bans_ban ON public.imported_bans USING btree (ban_id);
CREATE UNIQUE INDEX imported_bans_import ON public.imported_bans USING btree (import_id, ban_id);
CREATE UNIQUE INDEX invites_code ON public.invites USING btree (code);
CREATE INDEX invites_time ON public.invites USING btree (created_at, id);
CREATE UNIQUE INDEX issuers_name ON public.issuers USING btree (name);
CREATE INDEX link_tokens_user ON public.link_tokens USING btree (user_id);
CREATE INDEX logins_expiry ON public.logins USING btree (expires_at);
CREATE INDEX logins_user ON public.logins USING btree (user_id);
CREATE INDEX mail_log_time ON public.mail_log USING btree (created_at, id);
CREATE INDEX mail_log_user ON public.mail_log USING btree (user_id);
CREATE INDEX mail_queue_due ON public.mail_queue USING btree (due_at, id);
CREATE INDEX mail_queue_kind ON public.mail_queue USING btree (kind);
CREATE INDEX mail_queue_user ON public.mail_queue USING btree (user_id, kind);
CREATE INDEX news_user ON public.news USING btree (user_id);
CREATE INDEX outside_players_until ON public.outside_players USING btree (online_until);
CREATE INDEX past_members_stay ON public.past_members USING btree (user_id, room, left_at, joined_at);
CREATE INDEX past_members_time ON public.past_members USING btree (left_at);
CREATE INDEX past_members_user ON public.past_members USING btree (user_id, room);
CREATE INDEX raid_accounts_case ON public.raid_accounts USING btree (case_id, seq);
CREATE UNIQUE INDEX raid_accounts_one ON public.raid_accounts USING btree (user_id, raid_id);
CREATE INDEX raids_time ON public.raids USING btree (raised_at, id);
CREATE INDEX reports_about ON public.reports USING btree (user_id, created_at, id);
CREATE INDEX reports_by ON public.reports USING btree (reporter_id, created_at, id);
CREATE INDEX reports_case ON public.reports USING btree (case_id, created_at, id);
CREATE INDEX reports_game ON public.reports USING btree (game_id) WHERE (game_id IS NOT NULL);
CREATE UNIQUE INDEX room_members_member ON public.room_members USING btree (room, user_id);
CREATE INDEX room_members_room ON public.room_members USING btree (room, joined_at, user_id);
CREATE INDEX room_members_user ON public.room_members USING btree (user_id, joined_at, room);
CREATE INDEX rooms_owner ON public.rooms USING btree (owner_id);
CREATE INDEX rule_hits_reviewable ON public.rule_hits USING btree (rule_id) WHERE reviewable;
CREATE INDEX rule_hits_rule ON public.rule_hits USING btree (rule_id, seq);
CREATE INDEX rule_hits_time ON public.rule_hits USING btree (created_at);
CREATE INDEX rule_hits_user ON public.rule_hits USING btree (user_id, seq);
CREATE INDEX sanctions_mutes ON public.sanctions USING btree (id, settled_at, expires_at) WHERE (kind = 'mute'::text);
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
CREATE INDEX users_import ON public.users USING btree (import_id, seq) WHERE (import_id IS NOT NULL);
CREATE INDEX users_invite ON public.users USING btree (invite_id, seq) WHERE (invite_id IS NOT NULL);
CREATE INDEX users_last_seen ON public.users USING btree (last_seen_at);
CREATE INDEX users_mailbox ON public.users USING btree (mailbox_key) WHERE (mailbox_key IS NOT NULL);
CREATE INDEX users_muted ON public.users USING btree (seq, muted_until) WHERE (muted_until > 0);
CREATE INDEX users_ranking ON public.users USING btree (games_won DESC, games_played, seq) WHERE (games_played >= 5);
CREATE INDEX users_role ON public.users USING btree (role, seq);
CREATE UNIQUE INDEX users_username ON public.users USING btree (username_key);
CREATE INDEX users_username_grams ON public.users USING gin (public.search_grams(username_key));
CREATE INDEX users_without_mailbox ON public.users USING btree (seq) WHERE ((email IS NOT NULL) AND (mailbox_key IS NULL));
CREATE INDEX webhook_deliveries_author ON public.webhook_deliveries USING btree (author_id);
CREATE INDEX webhook_deliveries_due ON public.webhook_deliveries USING btree (webhook_id, status, due_at, id);
CREATE INDEX webhook_deliveries_log ON public.webhook_deliveries USING btree (webhook_id, id);
CREATE INDEX webhook_deliveries_status ON public.webhook_deliveries USING btree (status, id);
CREATE INDEX webhook_deliveries_user ON public.webhook_deliveries USING btree (user_id);
