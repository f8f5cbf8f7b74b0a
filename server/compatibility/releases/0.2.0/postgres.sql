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
INSERT INTO public.address_bans VALUES ('01a2caf7-002b-72ac-95c9-b1f777b74741', '198.51.100.0/24', 'It’s a "reason", with \ and 理由', 1930395639000, '{"type":"user","id":"01a2caf6-f3a1-7292-ae15-6c8b89cf4355"}', NULL, NULL, 9007199254740991, NULL);
INSERT INTO public.address_bans VALUES ('01a2caf7-0037-7100-81f3-d38926e101fd-0001', '2001:db8::/48', 'It’s a "reason", with \ and 理由', 1930395639000, '{"type":"user","id":"01a2caf6-f3a1-7292-ae15-6c8b89cf4355"}', NULL, NULL, 9007199254740991, '01a2caf7-0037-7100-81f3-d38926e101fd');
INSERT INTO public.address_imports VALUES ('01a2caf7-0037-7100-81f3-d38926e101fd', 'active', 'list', 'It’s a "reason", with \ and 理由', 1930395639000, '{"type":"user","id":"01a2caf6-f3a1-7292-ae15-6c8b89cf4355"}', 1, 0, 0, 1, 1930395639000, NULL, false, 1);
INSERT INTO public.api_keys VALUES ('01a2caf6-fc95-75ad-90be-520207cee6ea', 'Retired', '77RbSsaIGEPIp7DpHRx-jmB5X_oBLV_ga-J2qe8oMCk', 'ghk_6uoN', '["check"]', 1930395638000, '{"type":"user","id":"01a2caf6-f3a1-7292-ae15-6c8b89cf4355"}', NULL, 1930395638000);
INSERT INTO public.api_keys VALUES ('01a2caf6-fc8a-735f-8a36-670f3f2e1028', 'Backend', 'tNLUlsLIhJQplVinP9FelS4Du0p9hmoEBkIXg8eeCN0', 'ghk_jAL5', '["tokens","check"]', 1930395638000, '{"type":"user","id":"01a2caf6-f3a1-7292-ae15-6c8b89cf4355"}', 1930395638000, NULL);
INSERT INTO public.api_keys VALUES ('01a2caf6-f722-77e8-a7c5-5db2b519d455', 'Game server', 'vxOU4obzrzSFkvkcyqHvsaG9dwwT48mw3Z0NcP10zCg', 'ghk_JmED', '["server"]', 1930392033000, '{"type":"user","id":"01a2caf6-f3a1-7292-ae15-6c8b89cf4355"}', 1930395944000, NULL);
INSERT INTO public.appeals VALUES ('01a2caf7-0309-70ca-9869-64dcea7b03bc', '01a2caf7-02c3-7779-9e84-34b078455e43', '01a2caf7-01b9-734a-9435-fdd77489dd6c', 'It was my cat', 1930395944000, 'open', NULL, NULL, NULL, 'ban', NULL);
INSERT INTO public.audit_entries VALUES (1, 1930392000000, 'admin.create', 'system', NULL, 'user', '01a2caf6-f3a1-7292-ae15-6c8b89cf4355', 'System', NULL, 'xdHk7RE6utQXPvtt', 'PDnd3LFQOKfQjU2Oiz-eWrTQpDa8-LdMS6iI_kijk4w', 'admin', NULL, '{"old":null,"new":{"role":"admin"}}', 'KwJofgYUu6V6nyCX', 'lTcx-FpuJulfI7qAVQIIdlRhKnVXVj8Aaa-DcLJAxNk', 'fiO_h1cR3CtdrhOmg0piffp2mHz1_neMBuiNm6nPrc8');
INSERT INTO public.audit_entries VALUES (2, 1930392002000, 'user.set_role', 'user', '01a2caf6-f3a1-7292-ae15-6c8b89cf4355', 'user', '01a2caf6-f451-74e4-93bd-7c512e1efa2b', 'admin', '192.0.2.1', 'pE6awPKYftMAu9qg', 'mu5kEoWrW49rdpsQvzZ4WsrBsl7Spjl_gC8uVrKGXJI', 'moderator', 'It’s a "reason", with \ and 理由', '{"old":{"role":"player"},"new":{"role":"moderator"}}', 'AyQUnu7CoCY8SMhQ', 'axExLXT7rzDS6p2Gsnimh4QzFVYq7F4gNk9ZLu38iWA', '_W0kDVWQ3iaTXsJuluWgQgIcp-8HOyKpvvCECooeKoM');
INSERT INTO public.audit_entries VALUES (3, 1930392033000, 'import.run', 'user', '01a2caf6-f3a1-7292-ae15-6c8b89cf4355', 'import', '01a2caf6-f53c-75e6-baef-25c53565d504', 'admin', '192.0.2.1', 'aa7T9U7hB4C15J0U', 'CpTAzKUfRH78KhJ7QrAI6GbPkuwBkb_bbHfM9UWT8Yo', 'Accounts', NULL, '{"old":null,"new":{"kind":"accounts","format":"csv","rows":2}}', 'usFJEVvs8d2SJxsc', 'R7dkSIxvmex5mUX4NHDxHA3ZKOj_qVNSNk9hrdnll9s', 'MjH9728xaN03IbJeue0hZG468puCwwSpAUvY4rlbxn4');
INSERT INTO public.audit_entries VALUES (4, 1930392033000, 'import.run', 'user', '01a2caf6-f3a1-7292-ae15-6c8b89cf4355', 'import', '01a2caf6-f568-7267-b21e-d42767c867f4', 'admin', '192.0.2.1', 'yanBgyJHez3GGTys', '7Ta9GzInAVTxyyBXbcRLb1tp15iXyDaNpRCzy3VmYnE', 'Bans', NULL, '{"old":null,"new":{"kind":"bans","format":"csv","rows":1}}', 'STwInJ-xeeByISAD', 'SGzDiOIsb6JDVnX35r8zSifQBPAl4qqvkDzzxrkdEDg', '613D4DeGAu_8oUsJfhUdtwYmsxd9enIHCpfSjstvM78');
INSERT INTO public.audit_entries VALUES (5, 1930392033000, 'user.erase', 'user', '01a2caf6-f3a1-7292-ae15-6c8b89cf4355', 'user', '01a2caf6-f558-726a-a2ff-3f37bbce1eef', 'admin', '192.0.2.1', '8GvHMo8zGTJEGr7n', 'llaCDTNqNG_WmuLBIaw2sd1hoHDwE9wbHwg8899bZZU', 'erased-ce1eef', 'For the record', '{"old":{"erased":false},"new":{"erased":true}}', '05ZxtDGdhU_sBU1Q', '6TQpGCos-OcQ2RfCd0iDgMx4TMdgAuAoEb1Uq5orohE', 'fwpwtmu4LHYIgZPOZbnkgP953CEA6r9YIwsWEFfvRhI');
INSERT INTO public.audit_entries VALUES (6, 1930392033000, 'issuer.save', 'user', '01a2caf6-f3a1-7292-ae15-6c8b89cf4355', 'issuer', '01a2caf6-f5f0-7065-9876-28f1bc165c3b', 'admin', '192.0.2.1', 'EInyw9OD6fEn9Ant', 'kAT5xO8DHA1tDe2rYWXqx74pORRgEjGT4LrVIkTXaTg', 'provider', NULL, '{"old":null,"new":{"issuer":"http://127.0.0.1:34315/","audience":"the-game","jwksUrl":"http://127.0.0.1:34315/jwks.json"}}', 'agWkBN-bl1oL4n6C', '4PZM6qkzVp0hol-gySB_i8QfF-demjyYufkznfMG1aY', 'j5OowtutjW6bw8OJijDTep3wmrBBwZB0jZpsS_Zxk58');
INSERT INTO public.audit_entries VALUES (7, 1930392033000, 'profile.save', 'user', '01a2caf6-f3a1-7292-ae15-6c8b89cf4355', 'profile', '01a2caf6-f67c-7312-953d-72706dfc6271', 'admin', '192.0.2.1', 'yFsFGxiIDN1O4VyL', '8DVM58uT-9rb-1qePpN0uGa5U7JD00_GCg1Xs4kDGZs', 'Greeter', NULL, '{"old":null,"new":{"name":"Greeter","permissions":["users.sanction"],"maxMuteSeconds":600,"maxBanSeconds":null,"sanctionsPerHour":null}}', '6itM7bU0QuuNQWmO', '-PpCsuyL3uwiJBnD0AivaxaO-N8tgaEXilKkIddBCzM', 'ASV1wPRhGhltfUb-_b9rzfxVC7wa2lo8aCaDE1E949k');
INSERT INTO public.audit_entries VALUES (8, 1930392033000, 'user.set_role', 'user', '01a2caf6-f3a1-7292-ae15-6c8b89cf4355', 'user', '01a2caf6-f65b-7019-a520-222248db764c', 'admin', '192.0.2.1', '5NNqJDTl7NtE1lZA', 'rgmGjURRMUKq8osw1NhvVQ3lmuCfG8buof1H_Nkaon0', 'helper', 'For the record', '{"old":{"role":"player","profile":null},"new":{"role":"moderator","profile":"01a2caf6-f67c-7312-953d-72706dfc6271"}}', 'omo_l-C0IcH94DdK', 'NTvc3rNHt4z_lHc26A85Pc4xtIQnieus28UTrX85IOw', 'ecLGWyjT16HG3t9bgNch0dDRPMd5xkaS85oXcLoY4bA');
INSERT INTO public.audit_entries VALUES (9, 1930392033000, 'user.warn', 'user', '01a2caf6-f65b-7019-a520-222248db764c', 'user', '01a2caf6-f608-75bd-8666-39cf454427d2', 'helper', '127.0.0.1', '6dogNsMsGfDUnjNs', 'IKWixv-VoV64WTfAqPgdlnNi8DAB5UT4LFEVsbGoADE', 'ann', 'For the record', '{"old":null,"new":{"sanctionId":"01a2caf6-f6b2-7149-818c-e6e14e79c5bc"}}', 'lEohFKCjkAtRrd60', 'ufAUcl1q_pqaE3wImOuZmAjqGPILHle8-B2hHgto_Pc', 'HffD3hd3O5PZ4-EDW91hTD9ASGPlXhbO3FXOzVh5QVY');
INSERT INTO public.audit_entries VALUES (10, 1930392033000, 'audit.undo', 'user', '01a2caf6-f3a1-7292-ae15-6c8b89cf4355', 'user', '01a2caf6-f608-75bd-8666-39cf454427d2', 'admin', '192.0.2.1', 'ALOubKiscCWKE02H', '3oCItnURhYK4R43JP_ah7DqSVsKqmRg5m0qEADDiwCQ', 'ann', 'For the record', '{"entryId":"9","action":"user.warn","old":{"sanctionId":"01a2caf6-f6b2-7149-818c-e6e14e79c5bc"},"new":null}', 'RfH7Z3tG5U85mlmO', 'Nz3zhjqwrz31MVuRstS-ng8bpq2o79dFqfaH6VDjNGc', 'Z6FD8AQ0p5gAW-cQqPB38KhECEkJ8szFNn1A2V2OmJY');
INSERT INTO public.audit_entries VALUES (11, 1930392033000, 'rule.save', 'user', '01a2caf6-f3a1-7292-ae15-6c8b89cf4355', 'rule', '01a2caf6-f6df-719b-b14e-f1ca6da66070', 'admin', '192.0.2.1', 'PMbUYTSomOkE27EU', 'VTZd8ISOm7Mn1vT9WMD5V6xCOLtXCCQS-ujHRcUhf6U', 'Slurs and threats', NULL, '{"old":null,"new":{"name":"Slurs and threats","mode":"enforce","categories":["slur","threat"],"effects":["block","report","strike"]},"parentId":"21"}', 'B7bdwqJAyalvyY_t', 'DM3klr4Xvianzxs3DItFc1_E_sd0K2SF-UsoW1vZ4lc', 'q-4pE-clmJ6Nw0I5CrC9CPp0Ck6eA6MZdOeTPXr8mv4');
INSERT INTO public.audit_entries VALUES (12, 1930392033000, 'rule.save', 'user', '01a2caf6-f3a1-7292-ae15-6c8b89cf4355', 'rule', '01a2caf6-f6e6-71b8-b3bd-b11463ccea63', 'admin', '192.0.2.1', 'rERSY5wLXCoaWo4D', 'pQXH8YJQQNUf-ErcXe17y4zna5JBEJcXOeT3EATU2pY', 'Profanity', NULL, '{"old":null,"new":{"name":"Profanity","mode":"enforce","categories":["profanity","sexual"],"effects":["mask"]},"parentId":"21"}', 'B2imWIZTXCHu6RsT', 'RYmMPjTVqHE2qYdFVJQVOhI64bCr3VdmMtq0YxphxV0', 'gnAgt_fJlhTnBAYMVWnlMd_Uh57EZAXhbtO3k9Y_ZP4');
INSERT INTO public.audit_entries VALUES (13, 1930392033000, 'rule.save', 'user', '01a2caf6-f3a1-7292-ae15-6c8b89cf4355', 'rule', '01a2caf6-f6e8-7497-b3d6-45b81a559b0e', 'admin', '192.0.2.1', 'X7g_YdhOBu2FS-ft', 'FljyLFTzXHJzsJdOVStjCef0Xw2ZF9tBRTiA1Qz_B8M', 'Insults', NULL, '{"old":null,"new":{"name":"Insults","mode":"watch","categories":["insult"],"effects":["mask"]},"parentId":"21"}', 'rfv4PLE5jdMqK2Gx', 'QXDlQShaD6cmUsAWaHSPdn-MGaM9bW8lLBG_I_lJUzQ', 'VbUFp1q6L6cg0a8LiN8ENQqtlrhNHj7-BNpuxvKlb84');
INSERT INTO public.audit_entries VALUES (14, 1930392033000, 'rule.save', 'user', '01a2caf6-f3a1-7292-ae15-6c8b89cf4355', 'rule', '01a2caf6-f6ea-70bf-ba3b-a8301d63a44f', 'admin', '192.0.2.1', 'Fcx3cEc0XwrZqkXE', 'RrZ_290OVptrEwdxxjmibT-6fHyQZnFfngvCOgXZmVE', 'Repeats and floods', NULL, '{"old":null,"new":{"name":"Repeats and floods","mode":"enforce","repeats":{"times":3,"seconds":30},"pace":{"lines":10,"seconds":10},"effects":["block"]},"parentId":"21"}', '8NDXYikKoDWS59Ah', '6leljBK7kUgIi1v8LkfGDCEiDo04XRu5xsrkxkXlxss', '-3-5_Ihc5J_R1bS7q_m4BTAbJQcRk07DCs5Tyy_LcWg');
INSERT INTO public.audit_entries VALUES (15, 1930392033000, 'rule.save', 'user', '01a2caf6-f3a1-7292-ae15-6c8b89cf4355', 'rule', '01a2caf6-f6ec-7228-931b-5a80dd77a229', 'admin', '192.0.2.1', 'Q2jHfRn4gaVsh14G', 'UrSHXNnpOcNuwqcqj9WCIf3dNcBwndYMu3-_64iP2gQ', 'Links from new accounts', NULL, '{"old":null,"new":{"name":"Links from new accounts","mode":"enforce","links":"all","accountAgeUnderSeconds":86400,"effects":["block"],"message":"Accounts can post links once they are a day old."},"parentId":"21"}', 'Rb5xt4daDepp0Cwy', 'IfI3DYM5CejXpqMsi1bKSPIpE98MO_UKx55xb_QXRWg', 'pztMa-cdvoEa1Ck3gjOSIamaCosuG9fWAlTVLlX3Tzk');
INSERT INTO public.audit_entries VALUES (16, 1930392033000, 'rule.save', 'user', '01a2caf6-f3a1-7292-ae15-6c8b89cf4355', 'rule', '01a2caf6-f6ee-77ba-88ea-15ae1d2f26f8', 'admin', '192.0.2.1', 'tSOCXJcgUcB3xUrF', 'UKMh3Lv5MKNtW_ZLLSm7e5eufqveq0Z9oQFk2JLmWtY', 'Tidy lines', NULL, '{"old":null,"new":{"name":"Tidy lines","mode":"enforce","untidy":true,"effects":["mask"]},"parentId":"21"}', '_qshj80RbMOm69_X', 'Vrdz3w170eDFJg-5m68qR3ne-W2-KDU7mix0ltG2sIM', '6rYbel10W9rDL-LjM30TLP207hMEGDk3Vf1DdBIjhRE');
INSERT INTO public.audit_entries VALUES (17, 1930392033000, 'rule.save', 'user', '01a2caf6-f3a1-7292-ae15-6c8b89cf4355', 'rule', '01a2caf6-f6f0-754f-8ee9-635a3b613660', 'admin', '192.0.2.1', 'Eg0HO6eJaydg1X6J', '1tzOC2y4KHjAoFN3f7rJuFWlbp14w2ELJOVqEgoLrj0', 'Offensive names', NULL, '{"old":null,"new":{"name":"Offensive names","mode":"enforce","on":"name","categories":["profanity","slur","sexual","threat"],"effects":["block"]},"parentId":"21"}', '9WsmDzwO9OXTu4Fg', '9VCOJTFZgZAuRK4AxFtp7GcWcScVltymhj55rgh_aqA', 'xP0WtFcpaNHMy-ZxXW6J5rY5PQTa5Kk5nMm7xjur0p0');
INSERT INTO public.audit_entries VALUES (36, 1930395638000, 'api_key.create', 'user', '01a2caf6-f3a1-7292-ae15-6c8b89cf4355', 'api_key', '01a2caf6-fc95-75ad-90be-520207cee6ea', 'admin', '192.0.2.1', 'XcMPs-VE-b3vCmDo', 'hWF4kx9iicqr4qeMzPL7XMclv0Be5kf_s9sg0-UbLVs', 'Retired', NULL, '{"old":null,"new":{"scopes":["check"]}}', 'ML5yaOWBy08BsXlg', 'suk7gJWAr-cXPwgU0Jk6Nop3TkLpvA51nJ0k_d8QJQc', 'bTpmK0O9YH9WBKVQT8k__RM6K16-W8G0pjoXQnJP4mg');
INSERT INTO public.audit_entries VALUES (18, 1930392033000, 'rule.save', 'user', '01a2caf6-f3a1-7292-ae15-6c8b89cf4355', 'rule', '01a2caf6-f6f1-72a8-a731-bb9654a6daa5', 'admin', '192.0.2.1', 'r4ymYlFGpXyBNDWt', 'XbrxGHkHgWOEjnGoQWp97c3oWGqvDGYUpQHF_Jp2ke0', 'Reserved names', NULL, '{"old":null,"new":{"name":"Reserved names","mode":"enforce","on":"name","terms":["admin","theadmin","*administrator*","*moderator*","server","system","staff","official"],"effects":["block"],"message":"Names that suggest staff or the server are reserved."},"parentId":"21"}', 'gahe5_TC03dSpMso', 'qsNDQiEdbUkGu4MtdRJcRDpmOj7GzI17FfFSRawCVdc', 'y7fM7e_DrX4h_FZLgWkIUU-EBOJZpO4druygKZ9HlCY');
INSERT INTO public.audit_entries VALUES (19, 1930392033000, 'rules.set_policy', 'user', '01a2caf6-f3a1-7292-ae15-6c8b89cf4355', 'rules', NULL, 'admin', '192.0.2.1', 'e94axkTOOyEPThZS', 'dMDq8rFDM70wYcUB4NXo03Rh-RhZxDpwYS8OlMzufT0', NULL, NULL, '{"old":{"automaticShield":false},"new":{"automaticShield":true},"parentId":"21"}', 'XfPwaEchTK8hAIfk', 'Sp6BAljrVe0dkggOu2fYWa3Pu18YHi5OIZEtkVt_TeU', 'Plg0m970nytwcs3aG1Lf3uhgKjE4TSXsGJuE8LC5vW8');
INSERT INTO public.audit_entries VALUES (20, 1930392033000, 'settings.update', 'user', '01a2caf6-f3a1-7292-ae15-6c8b89cf4355', 'settings', NULL, 'admin', '192.0.2.1', '8mm3GqxcPyUmWWQG', 'm8Hh_a81CM_0dTMfsB_zr80UnutadU4_kVJzmnt7Jz0', NULL, NULL, '{"old":{"chatRetentionHours":1},"new":{"chatRetentionHours":72},"parentId":"21"}', 'JhLDhRVDAoGfbjWz', 'CRtWpkVQ_OJcPcGL834E9vREYk9AgWmD4gyMokS40ik', 'ahEagpKZM9Aokz1SNtPGovhVaGrUL5ekqm7RqpfJ2Tk');
INSERT INTO public.audit_entries VALUES (21, 1930392033000, 'rules.apply_preset', 'user', '01a2caf6-f3a1-7292-ae15-6c8b89cf4355', 'rules', NULL, 'admin', '192.0.2.1', 'f4-NaBY5XgJSDgyj', '85JiBVGcOUHqFeBWyeWMBzAwnvbVP1-RhLh5rCP_lLI', NULL, NULL, '{"old":null,"new":{"preset":"recommended","mode":"enforce"}}', 'AmoRsSqV79x9DHM-', 'iVWQJrKLPPYaZoCX5twKBDz0X9L4BgQv9HCrqsBhtho', 'oC387_iOpomfHLd_sN_lHbAuF11DqENddfWlKcQp6pM');
INSERT INTO public.audit_entries VALUES (22, 1930392033000, 'api_key.create', 'user', '01a2caf6-f3a1-7292-ae15-6c8b89cf4355', 'api_key', '01a2caf6-f722-77e8-a7c5-5db2b519d455', 'admin', '192.0.2.1', 'EKRwAN2kta0sHjd8', 'JMc6tH45xDW8adn3APFpBykiN-3nZok728RoT3NOLyQ', 'Game server', NULL, '{"old":null,"new":{"scopes":["server"]}}', '-UaVK7kgbID2ckpI', 'Obj7XoO11gVMDiVdluWhYjgRmOpgMpuro8otlPDXUqA', 'L4sgmErAsrtA9lI28NESUQnPmpYZ9eSmx32VrjXwHVw');
INSERT INTO public.audit_entries VALUES (23, 1930392033000, 'user.strike', 'rule', '01a2caf6-f6df-719b-b14e-f1ca6da66070', 'user', '01a2caf6-f753-74ee-b876-0f048e10fd80', 'Slurs and threats', NULL, 'hqvyrGQcfKyqWYWT', 'WtGn11yYIZdEHF4i3ql1XrFVOclcsWjDFD37jrANDcQ', 'player-pwaztw9', 'Threats are not allowed here.', '{"strikes":1,"old":null,"new":{"sanctionId":"01a2caf6-f781-767e-b528-3375369b694c"}}', 'QKdBnpSjVwstzpkw', '_lArcpAtl97BjSDNcpz-XpiLVCFZX-wI_iF3J7Qs5bk', '_rgLgwdLU8Kvk_ea_ih5VV7Cssai_glk9922QhqmzE4');
INSERT INTO public.audit_entries VALUES (24, 1930392033000, 'user.strike', 'rule', '01a2caf6-f6df-719b-b14e-f1ca6da66070', 'user', '01a2caf6-f793-75c5-8919-a8a6357ed769', 'Slurs and threats', NULL, '14IsHVKTbCckOMIQ', '_h4gmwwJkKPfCFgIfVAsDAeYjL5N3lMqOoqYOP0hCc4', 'player-tpm9g9q', 'Threats are not allowed here.', '{"strikes":1,"old":null,"new":{"sanctionId":"01a2caf6-f7b4-70d0-adbb-ffe97c2c83a6"}}', 'WMQqz3rMwFxQw2yE', 'HLRVEc_D2BOYhOj9XcgMXoXfmmqTwINkXU4O-wU3lRs', 'JOKDhao7JkQ7JQhJSFTTma7hGCOzTDl0Z3nJAn_4hTs');
INSERT INTO public.audit_entries VALUES (25, 1930392033000, 'user.strike', 'rule', '01a2caf6-f6df-719b-b14e-f1ca6da66070', 'user', '01a2caf6-f7c5-722f-ac2b-9275c6d414bd', 'Slurs and threats', NULL, 'R-kr2WGFL5mUtFPI', 'tyDoQEoRGceQCjUApP3Z93B28BwHTNUKGoL8JD8MI3I', 'player-q9grsja', 'Threats are not allowed here.', '{"strikes":1,"old":null,"new":{"sanctionId":"01a2caf6-f7e5-77d9-a0bb-c9e978111d1e"}}', 'dDm82tZx82sz14V8', 'gZHEjA-Y0_HsVDF3kj_FAv78x9wYyzE7XTSS7PrA4oA', '6qzm2QQJGqEB_4LlbupdGMBZ_iqdxVjEG-ZD4N92I3c');
INSERT INTO public.audit_entries VALUES (26, 1930392033000, 'user.strike', 'rule', '01a2caf6-f6df-719b-b14e-f1ca6da66070', 'user', '01a2caf6-f7f7-7438-8d86-0dcb406d4421', 'Slurs and threats', NULL, 'oA-cuwBvvF3lLqmC', 'rNzQMb5db2GCTgs-Ul5-JFgk42EgmJeEfkmYf371Y1c', 'player-wzu2aqe', 'Threats are not allowed here.', '{"strikes":1,"old":null,"new":{"sanctionId":"01a2caf6-f82b-713d-b549-d218a60ecd05"}}', 'r9ctLALaHkjAguK1', 'PS0B-hFLrp9f7sa-dEm8CxZMnfi7bCVTTqnUqw6ToaQ', 'geI8X1ejciP7cEi3gXQByOFaq7j5dPvxTkSw4sS51N8');
INSERT INTO public.audit_entries VALUES (27, 1930392033000, 'user.strike', 'rule', '01a2caf6-f6df-719b-b14e-f1ca6da66070', 'user', '01a2caf6-f840-73df-a068-389238fd0a47', 'Slurs and threats', NULL, '9xw_L-HadOo9fUxy', 'WNRCQ4DSbc8ps3peEabOvATqwNRC1scHgm1y8jh_Cuo', 'player-emf4gs9', 'Threats are not allowed here.', '{"strikes":1,"old":null,"new":{"sanctionId":"01a2caf6-f86d-72c7-9346-2dcbe9a79a3f"}}', 'B9gB037N5vKtNXFp', 'UwKhjtyTEbRrw-isp7chNhUPO7PePRCX1oQPT722wX0', '_L46m4S0yV6kwjPB_BXZZ6_F4lCdqWtBvBIeFfR4Aao');
INSERT INTO public.audit_entries VALUES (28, 1930392033000, 'shield.raise', 'system', NULL, 'shield', 'shield', 'System', NULL, 'J1HlhFx3RIVe-moV', 'fIOQznLMKLgU3JGBlETZP4jbUOtSScCFw8zj9H636G4', NULL, 'A surge of new accounts broke rules or posted the same line.', '{"raidId":"01a2caf6-f8a5-764a-afcd-5a5568956ebf","old":null,"new":{"since":"2031-03-04T12:00:32.000Z","until":"2031-03-04T12:15:33.000Z","automatic":true}}', 'GS-FQuLnqxAh2xxv', 'oMYPZgK2-7KOAYlfujBljxHbWw_CtLdCWdG839CbqlQ', 'V96UE5BkOessKa4vISUN5Tl-3BW6jKexidQmj0xbaYs');
INSERT INTO public.audit_entries VALUES (29, 1930392033000, 'case.decide', 'system', NULL, 'user', '01a2caf6-f793-75c5-8919-a8a6357ed769', 'System', NULL, 'j2-HSnknEgqSUEqe', '3_E5NiNpUs4kPjyc-dSn-3tiRDGIXL_EVGSUDUAdDY8', 'player-tpm9g9q', NULL, '{"caseId":"01a2caf6-f7ab-709a-af01-09c47cce5261","old":{"decision":null},"new":{"decision":"uphold"}}', 'D6KufhUsPiQV3GHM', 'J6lA8NS6WBaqRQ3trudeB-XtNJUdauCIZIanknueE4Y', 'EhoT1UfBNb-EAlUkwSoVkg-4NSr4VHK-EfM53ZxawCc');
INSERT INTO public.audit_entries VALUES (30, 1930392033000, 'case.decide', 'system', NULL, 'user', '01a2caf6-f7c5-722f-ac2b-9275c6d414bd', 'System', NULL, '8qSP1svSmRGydORC', 'IQxn-vRGl1Un0lFPa-CyHQMIzd4bJ86kLHjZ5_x8StU', 'player-q9grsja', NULL, '{"caseId":"01a2caf6-f7db-70a9-b251-15586d3de310","old":{"decision":null},"new":{"decision":"uphold"}}', 'Lu23KDBOx062ILc1', 'gbH6AiqBG0RmWBhpCu58uPgdu_HdT7KSSS_-RKBsB-s', 'zjGbqMK7lXerjh6ismgj3S9NCh-uS-pNNqDh7-Li054');
INSERT INTO public.audit_entries VALUES (31, 1930392033000, 'case.decide', 'system', NULL, 'user', '01a2caf6-f7f7-7438-8d86-0dcb406d4421', 'System', NULL, 'tVVkhYAyTccB0XTR', '6Y_4agGZU5u4ww9-SlbDg1us382PSoiw8qfT45TtrCY', 'player-wzu2aqe', NULL, '{"caseId":"01a2caf6-f822-740a-8eb4-3ccffe031fc5","old":{"decision":null},"new":{"decision":"uphold"}}', 'ZL39Zq5bU5ZzCnid', 'ywPkjl53-gTTg5fMa3nlm_hjirzubZwb5WrFqjXvhbE', '9Pnq3ojyCyznhHABlTBgjL6IXSxfFwFf3UfEBqdL8zA');
INSERT INTO public.audit_entries VALUES (32, 1930392033000, 'case.decide', 'system', NULL, 'user', '01a2caf6-f840-73df-a068-389238fd0a47', 'System', NULL, '5rozWDJuPUi883gY', '64wv4w2eYjWWRihwPZvUFED4mjszdybR2lXFej8-OMw', 'player-emf4gs9', NULL, '{"caseId":"01a2caf6-f866-7260-bba5-8067f76f65c2","old":{"decision":null},"new":{"decision":"uphold"}}', '3VbnSzLBe9NrsBoc', '6zUzKi2Hqa8HrJg6Zi26fxJV1ASn_vLePuu82ueVhGc', 'KT0eIB0uRnPPF7i2kiqPzwnVWZBKlblKdLSrqBfmYSk');
INSERT INTO public.audit_entries VALUES (33, 1930395633000, 'invite.create', 'user', '01a2caf6-f3a1-7292-ae15-6c8b89cf4355', 'invite', '01a2caf6-fad2-749d-9769-fe0c4d6441f8', 'admin', '192.0.2.1', '_frjJPjGkdyR9HQa', 'nYkyFuo4X0c0svLKnBNQTvDgmpWbFoNQDRK43urTg3E', '9B58-…', NULL, '{"old":null,"new":{"maxUses":2,"expiresAt":"2031-03-11T13:00:33.000Z"}}', 'GyP0kxUtxggFDosw', '5AKOVhLnkbCvfSVQ3qg4YiqrW2jl7GJCDWc8f6aNzIg', 'f9ohStYZ6v0ZWojpVWQ4bjK0kg3HOxSvM-3peQ_vuPs');
INSERT INTO public.audit_entries VALUES (34, 1930395638000, 'user.force_reset', 'user', '01a2caf6-f3a1-7292-ae15-6c8b89cf4355', 'user', '01a2caf6-fc6c-73f9-9ebf-8a8d62bb795e', 'admin', '192.0.2.1', 'ZEo-GpjXeYy1gybi', 'kBkVOrnlzh6MloXgbZdeKKTq6m_t0drxFFixTnB7DWI', 'forgetful', 'It’s a "reason", with \ and 理由', '{"old":{"mustResetPassword":false},"new":{"mustResetPassword":true}}', '9T6G_xrRzp6AaaVQ', 'Hxs0bG-zNVIQGLqQkwxuzPViRVQORtZ7qwcJD-n4ZBY', 'jtK0ivQUP9jkkh-QvJ8gM-m4Nn1OFytUxizTqJykmLY');
INSERT INTO public.audit_entries VALUES (35, 1930395638000, 'api_key.create', 'user', '01a2caf6-f3a1-7292-ae15-6c8b89cf4355', 'api_key', '01a2caf6-fc8a-735f-8a36-670f3f2e1028', 'admin', '192.0.2.1', 'qqn5EfqjrZybGiIq', 'skWb2Xsu2DU-EhvdggufXUb2bQ8YXTc5znXzq8JVwUM', 'Backend', NULL, '{"old":null,"new":{"scopes":["tokens","check"]}}', '9uy0Rn1gOncelB40', 'D9cjlhnQ3RtY0d17gQC0N63Q308rijLmknT3_Tt0bII', 'hgDM6f_GU3_sNsulGx3MAwCkL-PLRUmOC5ZyRXLHOrI');
INSERT INTO public.audit_entries VALUES (37, 1930395638000, 'api_key.revoke', 'user', '01a2caf6-f3a1-7292-ae15-6c8b89cf4355', 'api_key', '01a2caf6-fc95-75ad-90be-520207cee6ea', 'admin', '192.0.2.1', 'sYKun5SWEkwQUcCR', 'lmAr95nzfsLAQF4Z3IvqYkl6pnL_5uUKhZAQ1rCujv8', 'Retired', NULL, '{"old":{"scopes":["check"]},"new":null}', 'AnPOfwNxds2Y8HEh', 'tXzePLotN_BUBqbkcmSybQlamxd3XrudBl9OAovW_Hs', 'kh4bEDQVt1zMsF_4__nc73E_UyhAytEQGNPsRv4Frp8');
INSERT INTO public.audit_entries VALUES (38, 1930395638000, 'webhook.create', 'user', '01a2caf6-f3a1-7292-ae15-6c8b89cf4355', 'webhook', '01a2caf6-fcc5-7669-8c49-89c839052227', 'admin', '192.0.2.1', 'evMX37NXxMFv-e1z', 'Cin9gtXIn9Vnfli9QgsV3izriz8ch4tUgAxpFcMIMEI', 'Backend', NULL, '{"old":null,"new":{"name":"Backend","origin":"http://127.0.0.1:33951","format":"standard","events":["user.banned"],"enabled":true}}', 'LHgcPfV11F9DDbE3', 'yotfVXvbuyOxZCWOA5xiSuuGSP9GOEBOrDsOL8JtZtg', '3ybCWp2flPBKJjUsgaB7GJU8tAzSuoyuVBrSdFKG4Vw');
INSERT INTO public.audit_entries VALUES (39, 1930395638000, 'webhook.rotate_secret', 'user', '01a2caf6-f3a1-7292-ae15-6c8b89cf4355', 'webhook', '01a2caf6-fcc5-7669-8c49-89c839052227', 'admin', '192.0.2.1', 'OoTZjvzDX5tayBOR', '1nXi3kvfbHv3gmXvnD8krWCFze1gP9pRcZ0YAMXis8U', 'Backend', NULL, '{"old":{"secretVersion":1},"new":{"secretVersion":2}}', '_9rMQrO6OKugxulL', 'fHxsxibsvZCLZl77VotkqEQxo0gKm-TsjcnpuYOzrS4', 'Cbez1K-XTwWKjbfWHuw3srtvEtvuTspknQvSOXoCdpg');
INSERT INTO public.audit_entries VALUES (40, 1930395639000, 'user.mute', 'user', '01a2caf6-f3a1-7292-ae15-6c8b89cf4355', 'user', '01a2caf6-fede-7592-ac86-52c3adc8e16c', 'admin', '192.0.2.1', '4kuybs8RZU0JHRRp', 'pMaac1C8TzaX-dRja8VM4NT2SXUJwtOJLl3NaJurmR8', 'rude-name', 'It’s a "reason", with \ and 理由', '{"durationSeconds":3600,"muteId":"01a2caf6-ff67-73fe-9e39-b64dbe659d42","old":null,"new":{"reason":"It’s a \"reason\", with \\ and 理由","expiresAt":"2031-03-04T14:00:39.000Z"},"parentId":"41"}', 'BFKQA0SeCFFEreYr', 'wWTne7VsNORubBCj5CVanYv7hdIaET59Yhdql8jSKAA', 'IO1EqGmvZzunNW9fTpYE9GNlAOVHYvBwyYlMr9FCZ3Y');
INSERT INTO public.audit_entries VALUES (41, 1930395639000, 'case.decide', 'user', '01a2caf6-f3a1-7292-ae15-6c8b89cf4355', 'user', '01a2caf6-fede-7592-ac86-52c3adc8e16c', 'admin', '192.0.2.1', 'wBUN8IvL1NCGw9t5', 'MtkrSc93TVGSXT0KtWMw_ZmSxu3ih3SwKRTJ8GqUjJ4', 'rude-name', 'It’s a "reason", with \ and 理由', '{"caseId":"01a2caf6-ff48-731c-9670-894662717b2c","old":{"decision":null},"new":{"decision":"mute"}}', '7H-9XnUen3nib0VV', '4qryTZZG54NAmO_DajThnImga6tlrFKDf5XMwWKNf80', '2v6RCK7X-574PJEP38P6cge24O1lmxbrurAvOB7EXHE');
INSERT INTO public.audit_entries VALUES (42, 1930395639000, 'user.warn', 'user', '01a2caf6-f3a1-7292-ae15-6c8b89cf4355', 'user', '01a2caf6-fede-7592-ac86-52c3adc8e16c', 'admin', '192.0.2.1', '4s4_RRQ_rFDZaOxD', 'RREvXVNszI9AZsSNoSNHbzFshZmAAFgVLqpVx3HmQuY', 'rude-name', 'It’s a "reason", with \ and 理由', '{"old":null,"new":{"sanctionId":"01a2caf6-ffb0-7560-afd0-1dba4d181d02"}}', 'G-NZYRHCHMrPYIHJ', 'Hmpl0KDNAT-V-AfHrGL8qFug_yTTwaVBFdJA-D_cY3M', '9k-j1mImyUkqSQV_so-bC7apjgfYBXWLNX6dAFNlcVQ');
INSERT INTO public.audit_entries VALUES (43, 1930395639000, 'user.add_note', 'user', '01a2caf6-f3a1-7292-ae15-6c8b89cf4355', 'user', '01a2caf6-fede-7592-ac86-52c3adc8e16c', 'admin', '192.0.2.1', 'XWZtTqGpU9uWhyQQ', 'dWAgvoA3VtxJ5DVOgi10sLZYg04oGAWoBXbjrpePBuI', 'rude-name', NULL, '{"note":"Two\nlines","old":null,"new":{"sanctionId":"01a2caf6-ffe4-7098-9216-8642de5d3708"}}', 'a_XanjPY8_NtAtjb', 'Ck3RQFNMcDhCVDSDYCLI9uqjrmTld96RhEfsw0nOmzU', 'Lq9RtVFKWqg_4qF0GzQl6SgevJcapkc9racPYSPV-IA');
INSERT INTO public.audit_entries VALUES (44, 1930395639000, 'user.rename', 'user', '01a2caf6-f3a1-7292-ae15-6c8b89cf4355', 'user', '01a2caf6-fede-7592-ac86-52c3adc8e16c', 'admin', '192.0.2.1', 'E89KrSZC5vfmkGsD', 'qppUoxhb80kE_QC1MR0zRlAxNL4m6wtMChJ24L8Xudg', 'rude-name', 'It’s a "reason", with \ and 理由', '{"old":{"username":"rude-name"},"new":{"username":"muted"}}', '-oDrKXyJ8DlCDqMq', 'DpsF4rSh3EjmuTdyWEd6YsN5pezbYDBwZ9Fahb2TGhM', 'aMxEGy9uwviFcaYz29tIHg91snXs9Cbvi6jR95HlTAs');
INSERT INTO public.audit_entries VALUES (45, 1930395639000, 'endpoint.disable', 'user', '01a2caf6-f3a1-7292-ae15-6c8b89cf4355', 'endpoint', '2dIVw7-Wag5RzLcSlzv904dQ', 'admin', '192.0.2.1', 'IXbZXEu16cJud7k2', 'Qoo9yQV8FiUWERGNH7YfeLVjqjMz_ObQZNbtC1hEbik', 'Lamp', 'It’s a "reason", with \ and 理由', '{"ownerId":"01a2caf6-fbcd-70e7-a15a-a035d56343dc","old":{"disabled":false},"new":{"disabled":true}}', 'EvXIHqfMnID2yvky', '_KFtgUgKsLLGFZBLuo-1Sdc0APjuB6nBUBRF9bRKbNU', '-pm2HBtXhaG6C8zTDDOeP9pO3PzI5TAcrScpwlLgBlo');
INSERT INTO public.audit_entries VALUES (46, 1930395639000, 'address.ban', 'user', '01a2caf6-f3a1-7292-ae15-6c8b89cf4355', 'address', '01a2caf7-002b-72ac-95c9-b1f777b74741', 'admin', '192.0.2.1', 'NA4nJrf-ai8Mz3Kj', 'guLfARjKOy3KnNXVZOB9PWcK9p9B-HVV2-Qwk-pPGEA', '198.51.100.0/24', 'It’s a "reason", with \ and 理由', '{"durationSeconds":null,"old":null,"new":{"reason":"It’s a \"reason\", with \\ and 理由","expiresAt":null}}', 'ew41SNZLjrB3ydPa', '7wMLVo5jlpjUjc6NHGQNtjUdzJQNyMTw9kpxiQhw1Ro', 'kvdWgsbmhb7REPsAXYdyGx4GcWEJq5ltfix-K2ZroPo');
INSERT INTO public.audit_entries VALUES (47, 1930395639000, 'address.import', 'user', '01a2caf6-f3a1-7292-ae15-6c8b89cf4355', 'address_import', '01a2caf7-0037-7100-81f3-d38926e101fd', 'admin', '192.0.2.1', 'E-d0N0zmYzv0-Lvz', '9_ujjKCgAFKEQ0dfTMvQUFHTyQ1ctON_y4R7HPB6lsE', '1 range', 'It’s a "reason", with \ and 理由', '{"old":null,"new":{"format":"list","added":1,"duplicates":0,"skipped":0}}', 'BqCmHjekMRpFkMqy', 'pZ7zAtvaJGtPC6ywc77K0nSeZSmXfwUJy5lk2Ma8yC8', 'IhhIDjIyn_0rc6hixi7wEZOuAIR7hnjA1WSgx-Xfr9k');
INSERT INTO public.audit_entries VALUES (48, 1930395641000, 'user.ban', 'user', '01a2caf6-f3a1-7292-ae15-6c8b89cf4355', 'user', '01a2caf7-005b-75ca-8092-fbc05a4b65ff', 'admin', '192.0.2.1', 'BCgIKwCt96-w-tMC', 'yAvgJa7ddlPGjCl4sCKVVCW9nfZp5CoN26FdmalmpTg', NULL, NULL, NULL, 'cF7g2365kLOefA4jia8eIxNtdMlbeYi6qZEf22OiXGc', 'MEGcgG5_7-3dy8SDZGqdaBJvA8z2xoT_FOYo-myJu8o', 'd2EhYkNgS2pqAYGVrky0xwIZvVhsklYbHrrqYUSFzHw');
INSERT INTO public.audit_entries VALUES (49, 1930395641000, 'user.erase', 'user', '01a2caf6-f3a1-7292-ae15-6c8b89cf4355', 'user', '01a2caf7-005b-75ca-8092-fbc05a4b65ff', 'admin', '192.0.2.1', '8S75NlFjgwpUAwl9', 'qN9Sk2H-mn_UetKYoidPMEgdCjhuUsO9kn4g2rtl3_A', 'erased-4b65ff', 'It’s a "reason", with \ and 理由', '{"old":{"erased":false},"new":{"erased":true}}', '1v_zEeGJTzppamaG', 'I_oD2BsuHr6gxbLUsmHEQjpAfeJZF2A114da7hK2AZo', 'dwaDsnJcP8eNsOmrUMxstcQkye7MAcA7-tmoFKmHF6U');
INSERT INTO public.audit_entries VALUES (50, 1930395643000, 'settings.update', 'user', '01a2caf6-f3a1-7292-ae15-6c8b89cf4355', 'settings', NULL, 'admin', '192.0.2.1', '7wEUT6qMp7zK1wrS', 'jR0_cppyQhIqScRJGBUa7UtpVGmILvoBLhRcyePj_Kg', NULL, NULL, '{"old":{"registration":"open","limits":{"roomsPerUser":50},"retentionDays":30,"exemptAddresses":[]},"new":{"registration":"invite","limits":{"roomsPerUser":7},"retentionDays":90,"exemptAddresses":["203.0.113.0/24"]}}', '6TNJ7EzLXyb0CxV0', '6tjHA87M5ZnW6v-w9vHDTPkzZk_rtDnfUSCcx2K0BJM', 'SGr3LGsYxUPjgfgWGfCpMhSxP0wxYETZo1ao-4JCDZA');
INSERT INTO public.audit_entries VALUES (51, 1930395943000, 'user.ban', 'user', '01a2caf6-f3a1-7292-ae15-6c8b89cf4355', 'user', '01a2caf7-01b9-734a-9435-fdd77489dd6c', 'admin', '192.0.2.1', 'r_ae5SPcQGh2pKJf', 'KrkVUPy8-OHmTNFy1n6wjh6bH3ArFtuiW9SimeuCS7A', 'banned', 'It’s a "reason", with \ and 理由', '{"banId":"01a2caf7-02c3-7779-9e84-34b078455e43","note":"It’s a \"reason\", with \\ and 理由","durationSeconds":3600,"old":null,"new":{"reason":"It’s a \"reason\", with \\ and 理由","expiresAt":"2031-03-04T14:05:43.000Z"}}', 'L_0C7e7fCRuw3ANb', 'mdIOCIt2lgNth960EhjuusIBo1Yocy6eY-0soe-9adY', 'MQrC8F3BVpPFhdetSUOoFwYG-GWObwZS6ejBF6HGxKQ');
INSERT INTO public.audit_entries VALUES (52, 1930395944000, 'game.view', 'user', '01a2caf6-f3a1-7292-ae15-6c8b89cf4355', 'game', '01a2caf6-fcdb-754e-91e6-f27a701ccb2c', 'admin', '192.0.2.1', 'aNdS5PuoM_zh92N7', '72KvxL5a84B1YJpSSwLtX742Qj_sH0KFdTqCHnME4N4', 'MNZBDP', NULL, '{"game":"golf","status":"completed","seq":24}', 'Ec7heZGRrzbINd6T', '6M0llllciPEepEl3cabY9zp43prNkB8wQSlSXgcanEw', 'XQpTLg2XDuW20z59USA20bkXmklmBr0aryZ45Y7bxco');
INSERT INTO public.audit_entries VALUES (53, 1930395944000, 'chat.read', 'user', '01a2caf6-f3a1-7292-ae15-6c8b89cf4355', 'chat', NULL, 'admin', '192.0.2.1', '0avK5VwToC33besp', '1FRwXC0u5UL7xpw9urQgzTl7AVCUA5vGnfr8Z035_eI', NULL, NULL, '{}', 'jnROp0HqNkJAxD82', 'PzgUOOXLTJ7ptWynunEZUXAQiFEQAmyJFeK1EHLffR8', 'DlbpO81Dm1Hf35URD9U8Lgav76cArXtvoRRt1mYxiLM');
INSERT INTO public.bans VALUES ('01a2caf6-f57d-735c-a110-9c68e4cffe8a', '01a2caf6-f57d-735c-a110-9a2e61464f84', 'Wall hack', NULL, 0, '{"type":"import","id":"01a2caf6-f568-7267-b21e-d42767c867f4"}', NULL, NULL, 9007199254740991, '[{"step":"imposed","at":0,"by":{"type":"import","id":"01a2caf6-f568-7267-b21e-d42767c867f4"},"reason":"Wall hack","expiresAt":null}]', NULL);
INSERT INTO public.bans VALUES ('01a2caf7-0161-721c-ba55-a8c09d51d126', '01a2caf7-005b-75ca-8092-fbc05a4b65ff', 'It’s a "reason", with \ and 理由', NULL, 1930395641000, '{"type":"user","id":"01a2caf6-f3a1-7292-ae15-6c8b89cf4355"}', NULL, NULL, 9007199254740991, '[{"step":"imposed","at":1930395641000,"by":{"type":"user","id":"01a2caf6-f3a1-7292-ae15-6c8b89cf4355"},"reason":"It’s a \"reason\", with \\ and 理由","expiresAt":null}]', NULL);
INSERT INTO public.bans VALUES ('01a2caf7-02c3-7779-9e84-34b078455e43', '01a2caf7-01b9-734a-9435-fdd77489dd6c', 'It’s a "reason", with \ and 理由', 'It’s a "reason", with \ and 理由', 1930395943000, '{"type":"user","id":"01a2caf6-f3a1-7292-ae15-6c8b89cf4355"}', 1930399543000, NULL, 1930399543000, '[{"step":"imposed","at":1930395943000,"by":{"type":"user","id":"01a2caf6-f3a1-7292-ae15-6c8b89cf4355"},"reason":"It’s a \"reason\", with \\ and 理由","expiresAt":1930399543000}]', NULL);
INSERT INTO public.blocks VALUES ('01a2caf6-f608-75bd-8666-39cf454427d2', '01a2caf6-f65b-7019-a520-222248db764c', 1930392033000);
INSERT INTO public.cases VALUES ('01a2caf6-f7ab-709a-af01-09c47cce5261', '01a2caf6-f793-75c5-8919-a8a6357ed769', 1930392033000, 1, 0, '["harassment"]', -1930370433000, NULL, NULL, 0, 1930392033000, 'uphold', '{"type":"system","id":null}', 'This account is in the raid''s case, and is dealt with there.', NULL, NULL, NULL);
INSERT INTO public.cases VALUES ('01a2caf6-f7db-70a9-b251-15586d3de310', '01a2caf6-f7c5-722f-ac2b-9275c6d414bd', 1930392033000, 1, 0, '["harassment"]', -1930370433000, NULL, NULL, 0, 1930392033000, 'uphold', '{"type":"system","id":null}', 'This account is in the raid''s case, and is dealt with there.', NULL, NULL, NULL);
INSERT INTO public.cases VALUES ('01a2caf6-f822-740a-8eb4-3ccffe031fc5', '01a2caf6-f7f7-7438-8d86-0dcb406d4421', 1930392033000, 1, 0, '["harassment"]', -1930370433000, NULL, NULL, 0, 1930392033000, 'uphold', '{"type":"system","id":null}', 'This account is in the raid''s case, and is dealt with there.', NULL, NULL, NULL);
INSERT INTO public.cases VALUES ('01a2caf6-f866-7260-bba5-8067f76f65c2', '01a2caf6-f840-73df-a068-389238fd0a47', 1930392033000, 1, 0, '["harassment"]', -1930370433000, NULL, NULL, 0, 1930392033000, 'uphold', '{"type":"system","id":null}', 'This account is in the raid''s case, and is dealt with there.', NULL, NULL, NULL);
INSERT INTO public.cases VALUES ('01a2caf6-f775-7369-a687-a7e497ef5b4d', '01a2caf6-f753-74ee-b876-0f048e10fd80', 1930392033000, 2, 0, '["harassment","raid"]', -1929938433000, NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, 12);
INSERT INTO public.cases VALUES ('01a2caf6-ff48-731c-9670-894662717b2c', '01a2caf6-fede-7592-ac86-52c3adc8e16c', 1930395639000, 1, 1, '["spam"]', -1930374039000, NULL, NULL, 0, 1930395639000, 'mute', '{"type":"user","id":"01a2caf6-f3a1-7292-ae15-6c8b89cf4355"}', NULL, NULL, NULL, NULL);
INSERT INTO public.cases VALUES ('01a2caf7-0011-75cd-a623-35280f8d0cf5', '01a2caf6-fbcd-70e7-a15a-a035d56343dc', 1930395639000, 1, 1, '["spam"]', -1930366839000, NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.changes VALUES (1, 1930392002000, '1b6bc123', '{"type":"account","userId":"01a2caf6-f451-74e4-93bd-7c512e1efa2b"}');
INSERT INTO public.changes VALUES (2, 1930392003000, '1b6bc123', '{"type":"account","userId":"01a2caf6-f451-74e4-93bd-7c512e1efa2b"}');
INSERT INTO public.changes VALUES (3, 1930392033000, '1b6bc123', '{"type":"banImport"}');
INSERT INTO public.changes VALUES (4, 1930392033000, '1b6bc123', '{"type":"accountImport"}');
INSERT INTO public.changes VALUES (5, 1930392033000, '1b6bc123', '{"type":"banImport"}');
INSERT INTO public.changes VALUES (6, 1930392033000, '1b6bc123', '{"type":"accountImport"}');
INSERT INTO public.changes VALUES (7, 1930392033000, '1b6bc123', '{"type":"service","told":{"type":"user.erased","externalId":null,"id":"01a2caf6-f558-726a-a2ff-3f37bbce1eef"}}');
INSERT INTO public.changes VALUES (8, 1930392033000, '1b6bc123', '{"type":"account","userId":"01a2caf6-f558-726a-a2ff-3f37bbce1eef"}');
INSERT INTO public.changes VALUES (9, 1930392033000, '1b6bc123', '{"type":"blocks","userId":"01a2caf6-f65b-7019-a520-222248db764c"}');
INSERT INTO public.changes VALUES (10, 1930392033000, '1b6bc123', '{"type":"account","userId":"01a2caf6-f65b-7019-a520-222248db764c"}');
INSERT INTO public.changes VALUES (11, 1930392033000, '1b6bc123', '{"type":"service","userId":"01a2caf6-f608-75bd-8666-39cf454427d2","told":{"type":"user.warned","externalId":"provider:ann","reason":"For the record","noticeId":"01a2caf6-f6b2-7149-818c-e6e14e79c5bc"}}');
INSERT INTO public.changes VALUES (12, 1930392033000, '1b6bc123', '{"type":"rules"}');
INSERT INTO public.changes VALUES (13, 1930392033000, '1b6bc123', '{"type":"rules"}');
INSERT INTO public.changes VALUES (14, 1930392033000, '1b6bc123', '{"type":"rules"}');
INSERT INTO public.changes VALUES (15, 1930392033000, '1b6bc123', '{"type":"rules"}');
INSERT INTO public.changes VALUES (16, 1930392033000, '1b6bc123', '{"type":"rules"}');
INSERT INTO public.changes VALUES (17, 1930392033000, '1b6bc123', '{"type":"rules"}');
INSERT INTO public.changes VALUES (18, 1930392033000, '1b6bc123', '{"type":"rules"}');
INSERT INTO public.changes VALUES (19, 1930392033000, '1b6bc123', '{"type":"rules"}');
INSERT INTO public.changes VALUES (20, 1930392033000, '1b6bc123', '{"type":"rules"}');
INSERT INTO public.changes VALUES (21, 1930392033000, '1b6bc123', '{"type":"settings"}');
INSERT INTO public.changes VALUES (22, 1930392033000, '1b6bc123', '{"type":"shield"}');
INSERT INTO public.changes VALUES (23, 1930395637000, '1b6bc123', '{"type":"account","userId":"01a2caf6-fbcd-70e7-a15a-a035d56343dc"}');
INSERT INTO public.changes VALUES (24, 1930395638000, '1b6bc123', '{"type":"account","userId":"01a2caf6-fc6c-73f9-9ebf-8a8d62bb795e"}');
INSERT INTO public.changes VALUES (25, 1930395638000, '1b6bc123', '{"type":"room","room":"game:01a2caf6-fcdb-754e-91e6-f27a701ccb2c","userId":"01a2caf6-fbcd-70e7-a15a-a035d56343dc"}');
INSERT INTO public.changes VALUES (26, 1930395639000, '1b6bc123', '{"type":"room","room":"room:den","userId":"01a2caf6-fede-7592-ac86-52c3adc8e16c"}');
INSERT INTO public.changes VALUES (27, 1930395639000, '1b6bc123', '{"type":"room","room":"room:den","userId":"01a2caf6-fbcd-70e7-a15a-a035d56343dc"}');
INSERT INTO public.changes VALUES (28, 1930395639000, '1b6bc123', '{"type":"room","room":"room:den","userId":"01a2caf6-fbe7-729e-9214-5d480153b4d1"}');
INSERT INTO public.changes VALUES (29, 1930395639000, '1b6bc123', '{"type":"room","room":"room:den","userId":"01a2caf6-fbe7-729e-9214-5d480153b4d1"}');
INSERT INTO public.changes VALUES (30, 1930395639000, '1b6bc123', '{"type":"account","userId":"01a2caf6-fede-7592-ac86-52c3adc8e16c"}');
INSERT INTO public.changes VALUES (31, 1930395639000, '1b6bc123', '{"type":"account","userId":"01a2caf6-fede-7592-ac86-52c3adc8e16c"}');
INSERT INTO public.changes VALUES (32, 1930395639000, '1b6bc123', '{"type":"endpoint","endpointId":"2dIVw7-Wag5RzLcSlzv904dQ"}');
INSERT INTO public.changes VALUES (33, 1930395639000, '1b6bc123', '{"type":"addressBan","banId":"01a2caf7-002b-72ac-95c9-b1f777b74741"}');
INSERT INTO public.changes VALUES (34, 1930395639000, '1b6bc123', '{"type":"addressImport","importId":"01a2caf7-0037-7100-81f3-d38926e101fd"}');
INSERT INTO public.changes VALUES (35, 1930395641000, '1b6bc123', '{"type":"account","userId":"01a2caf7-005b-75ca-8092-fbc05a4b65ff"}');
INSERT INTO public.changes VALUES (36, 1930395641000, '1b6bc123', '{"type":"account","userId":"01a2caf7-005b-75ca-8092-fbc05a4b65ff"}');
INSERT INTO public.changes VALUES (37, 1930395643000, '1b6bc123', '{"type":"settings"}');
INSERT INTO public.changes VALUES (38, 1930395943000, '1b6bc123', '{"type":"account","userId":"01a2caf7-01b9-734a-9435-fdd77489dd6c"}');
INSERT INTO public.changes VALUES (39, 1930395944000, '1b6bc123', '{"type":"room","room":"game:01a2caf7-0353-718b-a463-7e971d62dc88","userId":"01a2caf6-fbcd-70e7-a15a-a035d56343dc"}');
INSERT INTO public.chat_messages VALUES (1, 'studio:match', 'everyone', '01a2caf6-f753-74ee-b876-0f048e10fd80', 'player-pwaztw9', 'kys loser 2', 1930392033000, '01a2caf6-f76b-7740-97ac-e2afa121eeec', NULL, NULL, NULL, 'blocked', true, NULL);
INSERT INTO public.chat_messages VALUES (2, 'studio:match', 'everyone', '01a2caf6-f793-75c5-8919-a8a6357ed769', 'player-tpm9g9q', 'kys loser 8', 1930392033000, '01a2caf6-f7a1-725c-bc84-6e09b9c56630', NULL, NULL, NULL, 'blocked', true, NULL);
INSERT INTO public.chat_messages VALUES (3, 'studio:match', 'everyone', '01a2caf6-f7c5-722f-ac2b-9275c6d414bd', 'player-q9grsja', 'kys loser 14', 1930392033000, '01a2caf6-f7d4-772d-ba65-60ecf60e12a2', NULL, NULL, NULL, 'blocked', true, NULL);
INSERT INTO public.chat_messages VALUES (4, 'studio:match', 'everyone', '01a2caf6-f7f7-7438-8d86-0dcb406d4421', 'player-wzu2aqe', 'kys loser 20', 1930392033000, '01a2caf6-f819-741f-903d-0653eeb52ba6', NULL, NULL, NULL, 'blocked', true, NULL);
INSERT INTO public.chat_messages VALUES (5, 'studio:match', 'everyone', '01a2caf6-f840-73df-a068-389238fd0a47', 'player-emf4gs9', 'kys loser 26', 1930392033000, '01a2caf6-f85b-71ee-a034-43f76dc82985', NULL, NULL, NULL, 'blocked', true, NULL);
INSERT INTO public.chat_messages VALUES (6, 'studio:match', 'everyone', '01a2caf6-f88b-71cc-b688-f794a277ec92', 'player-ggmhw88', 'kys loser 32', 1930392033000, '01a2caf6-f899-74db-bbea-2fb11d26dfcb', NULL, NULL, NULL, 'held', true, NULL);
INSERT INTO public.chat_messages VALUES (7, 'studio:match', 'everyone', '01a2caf6-f95a-71de-8850-599f34d5fd7b', 'player-u8nnxnh', 'kys loser 38', 1930392033000, '01a2caf6-f96c-70fb-9b4c-7f1546d0cb2b', NULL, NULL, NULL, 'held', true, NULL);
INSERT INTO public.chat_messages VALUES (8, 'studio:match', 'everyone', '01a2caf6-f981-722b-8056-0a71a89fb732', 'player-et5gse9', 'kys loser 44', 1930392033000, '01a2caf6-f992-73b9-b1bf-03e8de04de82', NULL, NULL, NULL, 'held', true, NULL);
INSERT INTO public.chat_messages VALUES (9, 'studio:match', 'everyone', '01a2caf6-f9a0-730f-8a35-193d0a1d3952', 'player-f2kexdy', 'kys loser 50', 1930392033000, '01a2caf6-f9bb-7439-bfd6-5dda9a3ebde8', NULL, NULL, NULL, 'held', true, NULL);
INSERT INTO public.chat_messages VALUES (10, 'studio:match', 'everyone', '01a2caf6-f9c9-76df-98da-7efd766c4f2c', 'player-y7nq878', 'kys loser 56', 1930392033000, '01a2caf6-f9da-717f-b481-15b068f44c0a', NULL, NULL, NULL, 'held', true, NULL);
INSERT INTO public.chat_messages VALUES (11, 'studio:match', 'everyone', '01a2caf6-f9f5-7158-a350-9b0ad89edc5a', 'player-z4whhs3', 'kys loser 62', 1930392033000, '01a2caf6-fa1d-7400-a570-4b197b03db41', NULL, NULL, NULL, 'held', true, NULL);
INSERT INTO public.chat_messages VALUES (12, 'studio:match', 'everyone', '01a2caf6-fa32-71a8-9b38-42ea1d35c4ef', 'player-9u8emrd', 'kys loser 68', 1930392033000, '01a2caf6-fa4d-774d-ab05-72252006ff8b', NULL, NULL, NULL, 'held', true, NULL);
INSERT INTO public.chat_messages VALUES (13, 'room:den', 'everyone', '01a2caf6-fede-7592-ac86-52c3adc8e16c', 'rude-name', 'Buy gold 💰', 1930395639000, '01a2caf6-ff1d-77f3-a89c-85bf66c07dcc', NULL, 'buy gold 💰', NULL, NULL, NULL, NULL);
INSERT INTO public.endpoints VALUES ('2dIVw7-Wag5RzLcSlzv904dQ', '01a2caf6-fbcd-70e7-a15a-a035d56343dc', 'Lamp', 'json', NULL, 1930395639000, NULL, 1930395639000, 'It’s a "reason", with \ and 理由');
INSERT INTO public.erased_imports VALUES ('U9mNU0SVEqxjL5l2IyPvuRBgdmynbcepij6fVt0YFLQ');
INSERT INTO public.erased_links VALUES ('01a2caf7-012e-709d-b302-70763f4cd2aa', '01a2caf7-005b-75ca-8092-fbc05a4b65ff', 'device');
INSERT INTO public.erased_marks VALUES ('nziVBMeWP9GTTtAexzHm9oGnGtz4Yculg0Za2OZT0kg', '01a2caf6-f558-726a-a2ff-3f37bbce1eef');
INSERT INTO public.erased_marks VALUES ('SKlYseNS35on6qRNphXRtUPlIf2Okf2cqoZM5ovJ9X0', '01a2caf7-005b-75ca-8092-fbc05a4b65ff');
INSERT INTO public.erased_marks VALUES ('mGPxg3iZYC87mOWc3hWPwghde_6hxH7gYutQn_iNRD8', '01a2caf7-005b-75ca-8092-fbc05a4b65ff');
INSERT INTO public.erased_marks VALUES ('utNBoiT8yPbC4Omsx-12p6T9ZMEd6n5f-NnjDMmm3W8', '01a2caf7-005b-75ca-8092-fbc05a4b65ff');
INSERT INTO public.evidence_messages VALUES ('01a2caf6-f775-7369-a687-a9477847433f', 0, '01a2caf6-f753-74ee-b876-0f048e10fd80', 'player-pwaztw9', 'kys loser 2', 1930392033000, 'oLwwlIekFGHDtyNDChq0eIfXPobK0y_G9jNUxZQddYQ', NULL);
INSERT INTO public.evidence_messages VALUES ('01a2caf6-f7ac-72fd-83de-7f211dbd939d', 0, '01a2caf6-f753-74ee-b876-0f048e10fd80', 'player-pwaztw9', 'kys loser 2', 1930392033000, 'VgKmFZ34P7NVfl02OdLR8C7sy3u34PV9B6JWKCPIz6s', NULL);
INSERT INTO public.evidence_messages VALUES ('01a2caf6-f7ac-72fd-83de-7f211dbd939d', 1, '01a2caf6-f793-75c5-8919-a8a6357ed769', 'player-tpm9g9q', 'kys loser 8', 1930392033000, 'llfDgK6Vc-rM6xJ4wnKbzMSSktON0PQviX3YIooRQRw', NULL);
INSERT INTO public.evidence_messages VALUES ('01a2caf6-f7db-70a9-b251-18eaaa0355f0', 0, '01a2caf6-f753-74ee-b876-0f048e10fd80', 'player-pwaztw9', 'kys loser 2', 1930392033000, 'z3hhufIOCJ_XeTdAu9NZCxqspmayNd2dnZje-PChxAo', NULL);
INSERT INTO public.evidence_messages VALUES ('01a2caf6-f7db-70a9-b251-18eaaa0355f0', 1, '01a2caf6-f793-75c5-8919-a8a6357ed769', 'player-tpm9g9q', 'kys loser 8', 1930392033000, 'VEzab4KPCqg1dpGVceu_QIlceTOI_tDlAu1hr9SVlIo', NULL);
INSERT INTO public.evidence_messages VALUES ('01a2caf6-f7db-70a9-b251-18eaaa0355f0', 2, '01a2caf6-f7c5-722f-ac2b-9275c6d414bd', 'player-q9grsja', 'kys loser 14', 1930392033000, 'H62Cg4K8nEffYiif_GbZmOZFX-2v49geYAP02skQdok', NULL);
INSERT INTO public.evidence_messages VALUES ('01a2caf6-f823-7497-b039-e64c1b03087d', 0, '01a2caf6-f753-74ee-b876-0f048e10fd80', 'player-pwaztw9', 'kys loser 2', 1930392033000, 'twgoiJRN4wE4rrgwQ9thLmip17jG-9YLag56dKSEM2Q', NULL);
INSERT INTO public.evidence_messages VALUES ('01a2caf6-f823-7497-b039-e64c1b03087d', 1, '01a2caf6-f793-75c5-8919-a8a6357ed769', 'player-tpm9g9q', 'kys loser 8', 1930392033000, 'Y3luzPLmqE4yAOmmVjQ1QhkBZJmkUYyydUr0G8EX3v0', NULL);
INSERT INTO public.evidence_messages VALUES ('01a2caf6-f823-7497-b039-e64c1b03087d', 2, '01a2caf6-f7c5-722f-ac2b-9275c6d414bd', 'player-q9grsja', 'kys loser 14', 1930392033000, 'xWrhwcwTHf_lllVX7EDFxuIYy_qcva0BNil9zMWK-zc', NULL);
INSERT INTO public.evidence_messages VALUES ('01a2caf6-f823-7497-b039-e64c1b03087d', 3, '01a2caf6-f7f7-7438-8d86-0dcb406d4421', 'player-wzu2aqe', 'kys loser 20', 1930392033000, 'p48zb-o7SKOWj5A9kb56LRJmfikqoKMBdS-3xJvwZ8M', NULL);
INSERT INTO public.evidence_messages VALUES ('01a2caf6-f867-7396-91e5-16c59802588b', 0, '01a2caf6-f753-74ee-b876-0f048e10fd80', 'player-pwaztw9', 'kys loser 2', 1930392033000, 'Uafl0irNSa7mNeHzaFG7-wiG4yCg_ORsK8RlZq1GO2w', NULL);
INSERT INTO public.evidence_messages VALUES ('01a2caf6-f867-7396-91e5-16c59802588b', 1, '01a2caf6-f793-75c5-8919-a8a6357ed769', 'player-tpm9g9q', 'kys loser 8', 1930392033000, 'OHW7IlqF4pQHYznM87krVCIhmq9y7rnmG5wwWBadkRI', NULL);
INSERT INTO public.evidence_messages VALUES ('01a2caf6-f867-7396-91e5-16c59802588b', 2, '01a2caf6-f7c5-722f-ac2b-9275c6d414bd', 'player-q9grsja', 'kys loser 14', 1930392033000, 'SgLqmZqhFXDGP4p3Bd3zCuN8oegKNpTYq-_gV-RH_vE', NULL);
INSERT INTO public.evidence_messages VALUES ('01a2caf6-f867-7396-91e5-16c59802588b', 3, '01a2caf6-f7f7-7438-8d86-0dcb406d4421', 'player-wzu2aqe', 'kys loser 20', 1930392033000, 'cAoNqVTV-mJa1sQX3lpnFAM84_hudy8dusYgHuIu1XM', NULL);
INSERT INTO public.evidence_messages VALUES ('01a2caf6-f867-7396-91e5-16c59802588b', 4, '01a2caf6-f840-73df-a068-389238fd0a47', 'player-emf4gs9', 'kys loser 26', 1930392033000, 'vzNBOTchSuxJ9hlnPHHJZVpnGQK8cFkwBRDzpWnUqBQ', NULL);
INSERT INTO public.evidence_messages VALUES ('01a2caf6-f8b9-74ea-80f4-21e423cf6ca3', 0, '01a2caf6-f753-74ee-b876-0f048e10fd80', 'player-pwaztw9', 'kys loser 2', 1930392033000, 'JOzwsK0x-omEC96szBp7ToHeziFPLYkGaO2K5y9estQ', NULL);
INSERT INTO public.evidence_messages VALUES ('01a2caf6-f8b9-74ea-80f4-21e423cf6ca3', 1, '01a2caf6-f793-75c5-8919-a8a6357ed769', 'player-tpm9g9q', 'kys loser 8', 1930392033000, 'mM83nQva1gp12cFXmk0pTljwI47otR2OJ9mFHJ4vc60', NULL);
INSERT INTO public.evidence_messages VALUES ('01a2caf6-f8b9-74ea-80f4-21e423cf6ca3', 2, '01a2caf6-f7c5-722f-ac2b-9275c6d414bd', 'player-q9grsja', 'kys loser 14', 1930392033000, 'n8wxxWNhq7D2GB6Bj-IJZ3jpUkSH-eO_fZe-gGbacyE', NULL);
INSERT INTO public.evidence_messages VALUES ('01a2caf6-f8b9-74ea-80f4-21e423cf6ca3', 3, '01a2caf6-f7f7-7438-8d86-0dcb406d4421', 'player-wzu2aqe', 'kys loser 20', 1930392033000, 'jKUHujhu1w9bl14YuY-3jhkzjZHSIPXy9yzWuFi-UlQ', NULL);
INSERT INTO public.evidence_messages VALUES ('01a2caf6-f8b9-74ea-80f4-21e423cf6ca3', 4, '01a2caf6-f840-73df-a068-389238fd0a47', 'player-emf4gs9', 'kys loser 26', 1930392033000, 'XhqCfTNwoXy0uMEZCJM1Lp11DbgEyQTTnjUrdqgxxuI', NULL);
INSERT INTO public.evidence_messages VALUES ('01a2caf6-ff49-77c0-8bfe-0980a2ef9f82', 0, '01a2caf6-fede-7592-ac86-52c3adc8e16c', 'rude-name', 'Buy gold 💰', 1930395639000, '1kbmB0kmFHX6LZbJCK_V6-ZwBCUiteUBMo9h7uNFCSk', NULL);
INSERT INTO public.footprints VALUES ('01a2caf6-f3a1-7292-ae15-6c8b89cf4355', 'address', '192.0.2.1', 1930392001000, 1930392001000);
INSERT INTO public.footprints VALUES ('01a2caf6-f451-74e4-93bd-7c512e1efa2b', 'address', '192.0.2.2', 1930392002000, 1930392002000);
INSERT INTO public.footprints VALUES ('01a2caf6-f451-74e4-93bd-7c512e1efa2b', 'address', '192.0.2.3', 1930392003000, 1930392003000);
INSERT INTO public.footprints VALUES ('01a2caf6-f608-75bd-8666-39cf454427d2', 'address', '127.0.0.1', 1930392033000, 1930392033000);
INSERT INTO public.footprints VALUES ('01a2caf6-f65b-7019-a520-222248db764c', 'address', '127.0.0.1', 1930392033000, 1930392033000);
INSERT INTO public.footprints VALUES ('01a2caf6-faf9-734e-9105-cddbfb337878', 'address', '192.0.2.4', 1930395634000, 1930395634000);
INSERT INTO public.footprints VALUES ('01a2caf6-faf9-734e-9105-cddbfb337878', 'device', 'shared-device', 1930395634000, 1930395634000);
INSERT INTO public.footprints VALUES ('01a2caf6-fbcd-70e7-a15a-a035d56343dc', 'address', '192.0.2.5', 1930395635000, 1930395635000);
INSERT INTO public.footprints VALUES ('01a2caf6-fbcd-70e7-a15a-a035d56343dc', 'device', 'shared-device', 1930395635000, 1930395635000);
INSERT INTO public.footprints VALUES ('01a2caf6-fbe7-729e-9214-5d480153b4d1', 'address', '192.0.2.6', 1930395636000, 1930395636000);
INSERT INTO public.footprints VALUES ('01a2caf6-fbcd-70e7-a15a-a035d56343dc', 'address', '192.0.2.7', 1930395637000, 1930395637000);
INSERT INTO public.footprints VALUES ('01a2caf6-fc6c-73f9-9ebf-8a8d62bb795e', 'address', '192.0.2.8', 1930395638000, 1930395638000);
INSERT INTO public.footprints VALUES ('01a2caf6-fede-7592-ac86-52c3adc8e16c', 'address', '192.0.2.9', 1930395639000, 1930395639000);
INSERT INTO public.footprints VALUES ('01a2caf7-012e-709d-b302-70763f4cd2aa', 'address', '192.0.2.11', 1930395641000, 1930395641000);
INSERT INTO public.footprints VALUES ('01a2caf7-012e-709d-b302-70763f4cd2aa', 'device', 'erased-device', 1930395641000, 1930395641000);
INSERT INTO public.footprints VALUES ('01a2caf7-01b9-734a-9435-fdd77489dd6c', 'address', '192.0.2.12', 1930395642000, 1930395642000);
INSERT INTO public.footprints VALUES ('01a2caf7-01df-730b-8542-0372626c724b', 'address', '192.0.2.13', 1930395643000, 1930395643000);
INSERT INTO public.former_names VALUES ('rude-name', '01a2caf6-fede-7592-ac86-52c3adc8e16c');
INSERT INTO public.game_moves VALUES (1, '01a2caf6-fcdb-754e-91e6-f27a701ccb2c', 1, 0, '{"type":"flip","index":0}', 'player', 1930395638000);
INSERT INTO public.game_moves VALUES (2, '01a2caf6-fcdb-754e-91e6-f27a701ccb2c', 2, 0, '{"type":"flip","index":1}', 'player', 1930395638000);
INSERT INTO public.game_moves VALUES (3, '01a2caf6-fcdb-754e-91e6-f27a701ccb2c', 3, 1, '{"type":"flip","index":0}', 'player', 1930395638000);
INSERT INTO public.game_moves VALUES (4, '01a2caf6-fcdb-754e-91e6-f27a701ccb2c', 4, 1, '{"type":"flip","index":1}', 'player', 1930395638000);
INSERT INTO public.game_moves VALUES (5, '01a2caf6-fcdb-754e-91e6-f27a701ccb2c', 5, 0, '{"type":"take"}', 'player', 1930395638000);
INSERT INTO public.game_moves VALUES (6, '01a2caf6-fcdb-754e-91e6-f27a701ccb2c', 6, 0, '{"type":"swap","index":1}', 'player', 1930395638000);
INSERT INTO public.game_moves VALUES (7, '01a2caf6-fcdb-754e-91e6-f27a701ccb2c', 7, 1, '{"type":"take"}', 'player', 1930395638000);
INSERT INTO public.game_moves VALUES (8, '01a2caf6-fcdb-754e-91e6-f27a701ccb2c', 8, 1, '{"type":"swap","index":1}', 'player', 1930395638000);
INSERT INTO public.game_moves VALUES (9, '01a2caf6-fcdb-754e-91e6-f27a701ccb2c', 9, 0, '{"type":"draw"}', 'player', 1930395638000);
INSERT INTO public.game_moves VALUES (10, '01a2caf6-fcdb-754e-91e6-f27a701ccb2c', 10, 0, '{"type":"swap","index":2}', 'player', 1930395638000);
INSERT INTO public.game_moves VALUES (11, '01a2caf6-fcdb-754e-91e6-f27a701ccb2c', 11, 1, '{"type":"draw"}', 'player', 1930395638000);
INSERT INTO public.game_moves VALUES (12, '01a2caf6-fcdb-754e-91e6-f27a701ccb2c', 12, 1, '{"type":"swap","index":2}', 'player', 1930395638000);
INSERT INTO public.game_moves VALUES (13, '01a2caf6-fcdb-754e-91e6-f27a701ccb2c', 13, 0, '{"type":"take"}', 'player', 1930395638000);
INSERT INTO public.game_moves VALUES (14, '01a2caf6-fcdb-754e-91e6-f27a701ccb2c', 14, 0, '{"type":"swap","index":3}', 'player', 1930395638000);
INSERT INTO public.game_moves VALUES (15, '01a2caf6-fcdb-754e-91e6-f27a701ccb2c', 15, 1, '{"type":"take"}', 'player', 1930395638000);
INSERT INTO public.game_moves VALUES (16, '01a2caf6-fcdb-754e-91e6-f27a701ccb2c', 16, 1, '{"type":"swap","index":3}', 'player', 1930395638000);
INSERT INTO public.game_moves VALUES (17, '01a2caf6-fcdb-754e-91e6-f27a701ccb2c', 17, 0, '{"type":"draw"}', 'player', 1930395638000);
INSERT INTO public.game_moves VALUES (18, '01a2caf6-fcdb-754e-91e6-f27a701ccb2c', 18, 0, '{"type":"swap","index":4}', 'player', 1930395638000);
INSERT INTO public.game_moves VALUES (19, '01a2caf6-fcdb-754e-91e6-f27a701ccb2c', 19, 1, '{"type":"draw"}', 'player', 1930395638000);
INSERT INTO public.game_moves VALUES (20, '01a2caf6-fcdb-754e-91e6-f27a701ccb2c', 20, 1, '{"type":"swap","index":4}', 'player', 1930395638000);
INSERT INTO public.game_moves VALUES (21, '01a2caf6-fcdb-754e-91e6-f27a701ccb2c', 21, 0, '{"type":"take"}', 'player', 1930395638000);
INSERT INTO public.game_moves VALUES (22, '01a2caf6-fcdb-754e-91e6-f27a701ccb2c', 22, 0, '{"type":"swap","index":5}', 'player', 1930395638000);
INSERT INTO public.game_moves VALUES (23, '01a2caf6-fcdb-754e-91e6-f27a701ccb2c', 23, 1, '{"type":"take"}', 'player', 1930395638000);
INSERT INTO public.game_moves VALUES (24, '01a2caf6-fcdb-754e-91e6-f27a701ccb2c', 24, 1, '{"type":"swap","index":5}', 'player', 1930395638000);
INSERT INTO public.game_moves VALUES (25, '01a2caf7-0353-718b-a463-7e971d62dc88', 1, 0, '{"type":"flip","index":0}', 'player', 1930395944000);
INSERT INTO public.game_moves VALUES (26, '01a2caf7-0353-718b-a463-7e971d62dc88', 2, 0, '{"type":"flip","index":1}', 'player', 1930395944000);
INSERT INTO public.game_moves VALUES (27, '01a2caf7-0353-718b-a463-7e971d62dc88', 3, 1, '{"type":"flip","index":0}', 'player', 1930395944000);
INSERT INTO public.game_moves VALUES (28, '01a2caf7-0353-718b-a463-7e971d62dc88', 4, 1, '{"type":"flip","index":1}', 'player', 1930395944000);
INSERT INTO public.game_moves VALUES (29, '01a2caf7-0353-718b-a463-7e971d62dc88', 5, 0, '{"type":"take"}', 'player', 1930395944000);
INSERT INTO public.game_moves VALUES (30, '01a2caf7-0353-718b-a463-7e971d62dc88', 6, 0, '{"type":"swap","index":1}', 'player', 1930395944000);
INSERT INTO public.game_moves VALUES (31, '01a2caf7-0353-718b-a463-7e971d62dc88', 7, 1, '{"type":"take"}', 'player', 1930395944000);
INSERT INTO public.game_seats VALUES ('01a2caf6-fcdb-754e-91e6-f27a701ccb2c', 0, '01a2caf6-faf9-734e-9105-cddbfb337878', false, false);
INSERT INTO public.game_seats VALUES ('01a2caf6-fcdb-754e-91e6-f27a701ccb2c', 1, '01a2caf6-fbcd-70e7-a15a-a035d56343dc', false, false);
INSERT INTO public.game_seats VALUES ('01a2caf7-0353-718b-a463-7e971d62dc88', 0, '01a2caf6-faf9-734e-9105-cddbfb337878', false, true);
INSERT INTO public.game_seats VALUES ('01a2caf7-0353-718b-a463-7e971d62dc88', 1, '01a2caf6-fbcd-70e7-a15a-a035d56343dc', false, true);
INSERT INTO public.games VALUES ('01a2caf6-fcdb-754e-91e6-f27a701ccb2c', 'MNZBDP', 'golf', 1, '{"rounds":1,"turnSeconds":60,"bots":0}', '01a2caf6-faf9-734e-9105-cddbfb337878', 'completed', 'v6P2HqEdQDrS9x9Mf9JZqF7-bFqLhw9qJGBCxBD1BUM', 24, 26, 0, NULL, NULL, 'over', 1, '{"winner":1,"scores":[34,16]}', NULL, 1930395638000, 1930395638000, 1930395638000, 1930395638000);
INSERT INTO public.games VALUES ('01a2caf7-0353-718b-a463-7e971d62dc88', 'YF9BEM', 'golf', 1, '{"rounds":1,"turnSeconds":60,"bots":0}', '01a2caf6-faf9-734e-9105-cddbfb337878', 'running', 'kA0mhLw-fd1u7l0Lw8SpXmnAhBpxOc-gvGR2CRu1vUI', 7, 9, 0, 1, 1930396004000, 'place', 1, NULL, NULL, 1930395944000, 1930395944000, NULL, 1930395944000);
INSERT INTO public.gatehouse_version VALUES (9);
INSERT INTO public.imported_bans VALUES ('01a2caf6-f568-7267-b21e-d42767c867f4', '01a2caf6-f57d-735c-a110-9c68e4cffe8a');
INSERT INTO public.imports VALUES ('01a2caf6-f53c-75e6-baef-25c53565d504', 'accounts', 'done', 'csv', NULL, 1930392033000, '{"type":"user","id":"01a2caf6-f3a1-7292-ae15-6c8b89cf4355"}', 2, 2, 0, 0, NULL, NULL);
INSERT INTO public.imports VALUES ('01a2caf6-f568-7267-b21e-d42767c867f4', 'bans', 'done', 'csv', NULL, 1930392033000, '{"type":"user","id":"01a2caf6-f3a1-7292-ae15-6c8b89cf4355"}', 1, 1, 0, 0, NULL, NULL);
INSERT INTO public.invites VALUES ('01a2caf6-fad2-749d-9769-fe0c4d6441f8', '9B58RNTB4PN7', 'It’s a "reason", with \ and 理由', 2, 1, 1930395633000, '{"type":"user","id":"01a2caf6-f3a1-7292-ae15-6c8b89cf4355"}', 1931000433000, NULL);
INSERT INTO public.issuers VALUES ('01a2caf6-f5f0-7065-9876-28f1bc165c3b', 'provider', 'http://127.0.0.1:34315/', 'the-game', 'http://127.0.0.1:34315/jwks.json', false, '[{"kty":"EC","kid":"098f4709-8ac5-4b15-a406-f75e2f9dd73e","alg":"ES256","crv":"P-256","x":"Aqr2qntNikZn4PXLikYeNQrf9sjCPhzrMOv9tQ8UDbo","y":"1xNEZYhe3sIACFEowrJOY4LMndHjOaGTi7IoULvSPTk"}]', 1930395943000, 1930395943000, NULL, NULL);
INSERT INTO public.link_tokens VALUES ('Zgs0j9I85BRD880R2vWSLaKYj2YkhXUkpDRy146zclQ', 'verify', '01a2caf6-faf9-734e-9105-cddbfb337878', 1930482034000);
INSERT INTO public.link_tokens VALUES ('U8cSHntIaYBZfgQUptlVs0LxrK7FuGCt0BOBHuM99W8', 'reset', '01a2caf6-fc6c-73f9-9ebf-8a8d62bb795e', 1930482038000);
INSERT INTO public.link_tokens VALUES ('sjGfXRXGlAxiNqNhYPKJPNwFfOSDdocNSvY0AsbZjl0', 'verify', '01a2caf6-fbcd-70e7-a15a-a035d56343dc', 1930482344000);
INSERT INTO public.logins VALUES ('01a2caf6-f3f0-7433-a1d2-d046dd565968', '01a2caf6-f3a1-7292-ae15-6c8b89cf4355', 'game', 'admin', 1930392001000, 1932984001000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2caf6-f454-7559-b073-004c1bd6f55e', '01a2caf6-f451-74e4-93bd-7c512e1efa2b', 'game', 'player', 1930392002000, 1932984002000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2caf6-f4b6-75d5-bb08-ba9576969ccc', '01a2caf6-f451-74e4-93bd-7c512e1efa2b', 'game', 'moderator', 1930392003000, 1932984003000, true, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2caf6-f60b-779c-b7d8-ac1c02f12364', '01a2caf6-f608-75bd-8666-39cf454427d2', 'game', 'player', 1930392033000, 1932984033000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2caf6-f65c-72bf-a541-9648c69457d0', '01a2caf6-f65b-7019-a520-222248db764c', 'game', 'player', 1930392033000, 1932984033000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2caf6-f69e-7504-8bf2-51d9e2082db0', '01a2caf6-f65b-7019-a520-222248db764c', 'game', 'moderator', 1930392033000, 1932984033000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2caf6-fb04-71bf-ba60-2cd37d5c56bd', '01a2caf6-faf9-734e-9105-cddbfb337878', 'game', 'player', 1930395634000, 1932987634000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2caf6-fbd0-72aa-b779-af7b8f48da5b', '01a2caf6-fbcd-70e7-a15a-a035d56343dc', 'game', 'player', 1930395635000, 1932987635000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2caf6-fbe9-755d-a9d1-7564249b6ad4', '01a2caf6-fbe7-729e-9214-5d480153b4d1', 'game', 'player', 1930395636000, 1932987636000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2caf6-fc48-75a1-8b25-31f8668170bc', '01a2caf6-fbcd-70e7-a15a-a035d56343dc', 'game', 'player', 1930395637000, 1932987637000, false, NULL, 'sign_out');
INSERT INTO public.logins VALUES ('01a2caf6-fc6d-7795-ba49-51412194063e', '01a2caf6-fc6c-73f9-9ebf-8a8d62bb795e', 'game', 'player', 1930395638000, 1932987638000, false, NULL, 'password');
INSERT INTO public.logins VALUES ('01a2caf6-fcb8-77a2-a832-0e11b56c0454', '01a2caf6-fcb1-7415-8c8b-5daaa33746a7', 'game', 'player', 1930395638000, 1932987638000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2caf6-fee0-73fd-8d2d-5f099fbcbe3d', '01a2caf6-fede-7592-ac86-52c3adc8e16c', 'game', 'player', 1930395639000, 1932987639000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2caf7-012f-73fa-9025-f87cb3e91310', '01a2caf7-012e-709d-b302-70763f4cd2aa', 'game', 'player', 1930395641000, 1932987641000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2caf7-0061-77f8-94da-afae82b187da', '01a2caf7-005b-75ca-8092-fbc05a4b65ff', 'game', 'player', 1930395640000, 1932987640000, false, NULL, 'sign_out');
INSERT INTO public.logins VALUES ('01a2caf7-01e0-7168-b2f3-073452e43957', '01a2caf7-01df-730b-8542-0372626c724b', 'game', 'player', 1930395643000, 1932987643000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2caf7-01ba-777a-b468-686fcd913cfd', '01a2caf7-01b9-734a-9435-fdd77489dd6c', 'game', 'player', 1930395642000, 1932987642000, false, NULL, 'ban');
INSERT INTO public.mail_log VALUES ('01a2caf6-fb01-7689-8559-63be22a9f4d2', 1930395634000, 'verification', '01a2caf6-faf9-734e-9105-cddbfb337878', 'sent', 1, NULL);
INSERT INTO public.mail_log VALUES ('01a2caf7-033b-76e7-b509-dc78711aef59', 1930395944000, 'verification', '01a2caf6-fbcd-70e7-a15a-a035d56343dc', 'queued', 1, 'connect ECONNREFUSED 127.0.0.1:36051');
INSERT INTO public.mail_queue VALUES ('01a2caf7-033b-76e7-b509-dc78711aef59', '01a2caf6-fbcd-70e7-a15a-a035d56343dc', 'verification', 'gnxbPNxOeTi-2-0Kma1cFV0P6uzuhHxM_Awqwv7K8PM0oA-tqR8285Q5pEfCtRKGvrEaNiEXHGE7bTw4G0iaZYDkga9vOt_clvn1cpbUfm-5zUOiv1qPArAtledb0LvCeGO71AqJe8DysHktfTXqY8BazZY4Rj9diNwmC1eq7WB1Ikzrgd1IaqNLbB3AUY3jQi_XmMGBh5GczIpDK2DjpCMySp8LZUqa7Az1pC4dzUeNzPtWzeCNKIaaB6zQKs6Ens_DL5nZov3xBplY9lDveRvOFW9BgLLSuK2kcGYibNFmCXQen2T4BjIuov89kGbZ8vV8cVNAqzK8BzzH2Rt7MXr9GkHNXKwfoeMfRZI7T42czDPfCJeLVhO_uXkzmnuY1gjbzeBr7A9btXQuCH4gp2d3ltcWauFtJpL7-lLpyFC49P15KHuGcFCKooMoxYc2ipaZTMWzlg4QqBZ6UD7M7epqmbKID-zp3c4vq1VcoGCjuOyhjwogw32TWncUPlGB_rNxUMlXIiR-P7ZTP3pT1BzerI5ySk92E47IbKr6rZ2-9cKqS-G4oMvOv_RIHApIMlXLC2011Q', 1930395944000, 1930395954000, false, 1);
INSERT INTO public.meta VALUES ('secret_fingerprint', '"GCJWZVuvb0q5nGoPk7uOiDxGCSe8g00cH_lKtZmSqgQ"');
INSERT INTO public.meta VALUES ('settings', '{"chatRetentionHours":72,"limits":{"roomsPerUser":7},"registration":"invite","retentionDays":90,"exemptAddresses":["203.0.113.0/24"]}');
INSERT INTO public.meta VALUES ('erasures_finished', '1930395343000');
INSERT INTO public.meta VALUES ('audit_head', '{"seq":53,"hash":"DlbpO81Dm1Hf35URD9U8Lgav76cArXtvoRRt1mYxiLM","seal":"kh5JJvv8IsS5-rE3hilUZj_C6AH56g_dEZVIoOj4G1E"}');
INSERT INTO public.meta VALUES ('rule_policy', '{"automaticShield":true}');
INSERT INTO public.news VALUES (1, '01a2caf6-f608-75bd-8666-39cf454427d2', 'moderation:undone', '{"action":"warn","text":"A warning has been taken back. It does not count against you."}');
INSERT INTO public.news VALUES (2, '01a2caf6-faf9-734e-9105-cddbfb337878', 'report:resolved', '{"reportId":"01a2caf6-ff49-77c0-8bfe-0980a2ef9f82","outcome":"upheld"}');
INSERT INTO public.outside_players VALUES ('01a2caf6-fcb1-7415-8c8b-5daaa33746a7', 1930396124000);
INSERT INTO public.past_members VALUES (1, 'room:den', '01a2caf6-fbe7-729e-9214-5d480153b4d1', 1930395639000, 1930395639000);
INSERT INTO public.profiles VALUES ('01a2caf6-f67c-7312-953d-72706dfc6271', '{"name":"Greeter","permissions":["users.sanction"],"maxMuteSeconds":600,"maxBanSeconds":null,"sanctionsPerHour":null}');
INSERT INTO public.raid_accounts VALUES (1, '01a2caf6-f8a5-764a-afcd-5a5568956ebf', '01a2caf6-f775-7369-a687-a7e497ef5b4d', '01a2caf6-f753-74ee-b876-0f048e10fd80', true, 'studio:match', 'kys loser 2', 1930392033000);
INSERT INTO public.raid_accounts VALUES (2, '01a2caf6-f8a5-764a-afcd-5a5568956ebf', '01a2caf6-f775-7369-a687-a7e497ef5b4d', '01a2caf6-f793-75c5-8919-a8a6357ed769', true, 'studio:match', 'kys loser 8', 1930392033000);
INSERT INTO public.raid_accounts VALUES (3, '01a2caf6-f8a5-764a-afcd-5a5568956ebf', '01a2caf6-f775-7369-a687-a7e497ef5b4d', '01a2caf6-f7c5-722f-ac2b-9275c6d414bd', true, 'studio:match', 'kys loser 14', 1930392033000);
INSERT INTO public.raid_accounts VALUES (4, '01a2caf6-f8a5-764a-afcd-5a5568956ebf', '01a2caf6-f775-7369-a687-a7e497ef5b4d', '01a2caf6-f7f7-7438-8d86-0dcb406d4421', true, 'studio:match', 'kys loser 20', 1930392033000);
INSERT INTO public.raid_accounts VALUES (5, '01a2caf6-f8a5-764a-afcd-5a5568956ebf', '01a2caf6-f775-7369-a687-a7e497ef5b4d', '01a2caf6-f840-73df-a068-389238fd0a47', true, 'studio:match', 'kys loser 26', 1930392033000);
INSERT INTO public.raid_accounts VALUES (6, '01a2caf6-f8a5-764a-afcd-5a5568956ebf', '01a2caf6-f775-7369-a687-a7e497ef5b4d', '01a2caf6-f88b-71cc-b688-f794a277ec92', true, 'studio:match', 'kys loser 32', 1930392033000);
INSERT INTO public.raid_accounts VALUES (7, '01a2caf6-f8a5-764a-afcd-5a5568956ebf', '01a2caf6-f775-7369-a687-a7e497ef5b4d', '01a2caf6-f95a-71de-8850-599f34d5fd7b', true, 'studio:match', 'kys loser 38', 1930392033000);
INSERT INTO public.raid_accounts VALUES (8, '01a2caf6-f8a5-764a-afcd-5a5568956ebf', '01a2caf6-f775-7369-a687-a7e497ef5b4d', '01a2caf6-f981-722b-8056-0a71a89fb732', true, 'studio:match', 'kys loser 44', 1930392033000);
INSERT INTO public.raid_accounts VALUES (9, '01a2caf6-f8a5-764a-afcd-5a5568956ebf', '01a2caf6-f775-7369-a687-a7e497ef5b4d', '01a2caf6-f9a0-730f-8a35-193d0a1d3952', true, 'studio:match', 'kys loser 50', 1930392033000);
INSERT INTO public.raid_accounts VALUES (10, '01a2caf6-f8a5-764a-afcd-5a5568956ebf', '01a2caf6-f775-7369-a687-a7e497ef5b4d', '01a2caf6-f9c9-76df-98da-7efd766c4f2c', true, 'studio:match', 'kys loser 56', 1930392033000);
INSERT INTO public.raid_accounts VALUES (11, '01a2caf6-f8a5-764a-afcd-5a5568956ebf', '01a2caf6-f775-7369-a687-a7e497ef5b4d', '01a2caf6-f9f5-7158-a350-9b0ad89edc5a', true, 'studio:match', 'kys loser 62', 1930392033000);
INSERT INTO public.raid_accounts VALUES (12, '01a2caf6-f8a5-764a-afcd-5a5568956ebf', '01a2caf6-f775-7369-a687-a7e497ef5b4d', '01a2caf6-fa32-71a8-9b38-42ea1d35c4ef', true, 'studio:match', 'kys loser 68', 1930392033000);
INSERT INTO public.raids VALUES ('01a2caf6-f8a5-764a-afcd-5a5568956ebf', 1930392033000, 1930392032000, 1930392933000, true, false, '01a2caf6-f775-7369-a687-a7e497ef5b4d', 1930395633000);
INSERT INTO public.reports VALUES ('01a2caf6-f775-7369-a687-a9477847433f', '01a2caf6-f775-7369-a687-a7e497ef5b4d', '01a2caf6-f753-74ee-b876-0f048e10fd80', NULL, 0, 0, 'harassment', 'The rule “Slurs and threats” blocked this player''s last line in the evidence.', 'studio:match', 1, NULL, NULL, 1930392033000, NULL, 1, NULL, NULL);
INSERT INTO public.reports VALUES ('01a2caf6-f8b9-74ea-80f4-21e423cf6ca3', '01a2caf6-f775-7369-a687-a7e497ef5b4d', '01a2caf6-f753-74ee-b876-0f048e10fd80', NULL, 0, 0, 'raid', 'The shield went up. This case lists the new accounts that chatted, or tried to.', NULL, 5, NULL, NULL, 1930392033000, NULL, 0, NULL, NULL);
INSERT INTO public.reports VALUES ('01a2caf6-f7ac-72fd-83de-7f211dbd939d', '01a2caf6-f7ab-709a-af01-09c47cce5261', '01a2caf6-f793-75c5-8919-a8a6357ed769', NULL, 0, 0, 'harassment', 'The rule “Slurs and threats” blocked this player''s last line in the evidence.', 'studio:match', 2, NULL, NULL, 1930392033000, 'upheld', 1, NULL, NULL);
INSERT INTO public.reports VALUES ('01a2caf6-f7db-70a9-b251-18eaaa0355f0', '01a2caf6-f7db-70a9-b251-15586d3de310', '01a2caf6-f7c5-722f-ac2b-9275c6d414bd', NULL, 0, 0, 'harassment', 'The rule “Slurs and threats” blocked this player''s last line in the evidence.', 'studio:match', 3, NULL, NULL, 1930392033000, 'upheld', 1, NULL, NULL);
INSERT INTO public.reports VALUES ('01a2caf6-f823-7497-b039-e64c1b03087d', '01a2caf6-f822-740a-8eb4-3ccffe031fc5', '01a2caf6-f7f7-7438-8d86-0dcb406d4421', NULL, 0, 0, 'harassment', 'The rule “Slurs and threats” blocked this player''s last line in the evidence.', 'studio:match', 4, NULL, NULL, 1930392033000, 'upheld', 1, NULL, NULL);
INSERT INTO public.reports VALUES ('01a2caf6-f867-7396-91e5-16c59802588b', '01a2caf6-f866-7260-bba5-8067f76f65c2', '01a2caf6-f840-73df-a068-389238fd0a47', NULL, 0, 0, 'harassment', 'The rule “Slurs and threats” blocked this player''s last line in the evidence.', 'studio:match', 5, NULL, NULL, 1930392033000, 'upheld', 1, NULL, NULL);
INSERT INTO public.reports VALUES ('01a2caf6-ff49-77c0-8bfe-0980a2ef9f82', '01a2caf6-ff48-731c-9670-894662717b2c', '01a2caf6-fede-7592-ac86-52c3adc8e16c', '01a2caf6-faf9-734e-9105-cddbfb337878', 0, 0, 'spam', 'It’s a "reason", with \ and 理由', 'room:den', 1, NULL, NULL, 1930395639000, 'upheld', 1, NULL, NULL);
INSERT INTO public.reports VALUES ('01a2caf7-0011-75cd-a623-3a632c214d8d', '01a2caf7-0011-75cd-a623-35280f8d0cf5', '01a2caf6-fbcd-70e7-a15a-a035d56343dc', '01a2caf6-faf9-734e-9105-cddbfb337878', 1, 1, 'spam', '', NULL, 0, NULL, NULL, 1930395639000, NULL, 0, NULL, NULL);
INSERT INTO public.room_members VALUES ('room:den', '01a2caf6-faf9-734e-9105-cddbfb337878', 1930395639000);
INSERT INTO public.room_members VALUES ('room:den', '01a2caf6-fede-7592-ac86-52c3adc8e16c', 1930395639000);
INSERT INTO public.room_members VALUES ('room:den', '01a2caf6-fbcd-70e7-a15a-a035d56343dc', 1930395639000);
INSERT INTO public.rooms VALUES ('room:den', '01a2caf6-faf9-734e-9105-cddbfb337878', 'private', 1930395639000, false);
INSERT INTO public.rule_hits VALUES (1, '01a2caf6-f6df-719b-b14e-f1ca6da66070', 1930392033000, '01a2caf6-f753-74ee-b876-0f048e10fd80', '01a2caf6-f76b-7740-97ac-e2afa121eeec', NULL, 'threat', '["block","report","strike"]', '01a2caf6-f775-7369-a687-a9477847433f', '01a2caf6-f781-767e-b528-3375369b694c', NULL, false, true);
INSERT INTO public.rule_hits VALUES (2, '01a2caf6-f6e8-7497-b3d6-45b81a559b0e', 1930392033000, '01a2caf6-f753-74ee-b876-0f048e10fd80', '01a2caf6-f76b-7740-97ac-e2afa121eeec', NULL, 'insult', '[]', NULL, NULL, NULL, false, false);
INSERT INTO public.rule_hits VALUES (3, '01a2caf6-f6df-719b-b14e-f1ca6da66070', 1930392033000, '01a2caf6-f793-75c5-8919-a8a6357ed769', '01a2caf6-f7a1-725c-bc84-6e09b9c56630', NULL, 'threat', '["block","report","strike"]', '01a2caf6-f7ac-72fd-83de-7f211dbd939d', '01a2caf6-f7b4-70d0-adbb-ffe97c2c83a6', NULL, false, true);
INSERT INTO public.rule_hits VALUES (4, '01a2caf6-f6e8-7497-b3d6-45b81a559b0e', 1930392033000, '01a2caf6-f793-75c5-8919-a8a6357ed769', '01a2caf6-f7a1-725c-bc84-6e09b9c56630', NULL, 'insult', '[]', NULL, NULL, NULL, false, false);
INSERT INTO public.rule_hits VALUES (5, '01a2caf6-f6df-719b-b14e-f1ca6da66070', 1930392033000, '01a2caf6-f7c5-722f-ac2b-9275c6d414bd', '01a2caf6-f7d4-772d-ba65-60ecf60e12a2', NULL, 'threat', '["block","report","strike"]', '01a2caf6-f7db-70a9-b251-18eaaa0355f0', '01a2caf6-f7e5-77d9-a0bb-c9e978111d1e', NULL, false, true);
INSERT INTO public.rule_hits VALUES (6, '01a2caf6-f6e8-7497-b3d6-45b81a559b0e', 1930392033000, '01a2caf6-f7c5-722f-ac2b-9275c6d414bd', '01a2caf6-f7d4-772d-ba65-60ecf60e12a2', NULL, 'insult', '[]', NULL, NULL, NULL, false, false);
INSERT INTO public.rule_hits VALUES (7, '01a2caf6-f6df-719b-b14e-f1ca6da66070', 1930392033000, '01a2caf6-f7f7-7438-8d86-0dcb406d4421', '01a2caf6-f819-741f-903d-0653eeb52ba6', NULL, 'threat', '["block","report","strike"]', '01a2caf6-f823-7497-b039-e64c1b03087d', '01a2caf6-f82b-713d-b549-d218a60ecd05', NULL, false, true);
INSERT INTO public.rule_hits VALUES (8, '01a2caf6-f6e8-7497-b3d6-45b81a559b0e', 1930392033000, '01a2caf6-f7f7-7438-8d86-0dcb406d4421', '01a2caf6-f819-741f-903d-0653eeb52ba6', NULL, 'insult', '[]', NULL, NULL, NULL, false, false);
INSERT INTO public.rule_hits VALUES (9, '01a2caf6-f6df-719b-b14e-f1ca6da66070', 1930392033000, '01a2caf6-f840-73df-a068-389238fd0a47', '01a2caf6-f85b-71ee-a034-43f76dc82985', NULL, 'threat', '["block","report","strike"]', '01a2caf6-f867-7396-91e5-16c59802588b', '01a2caf6-f86d-72c7-9346-2dcbe9a79a3f', NULL, false, true);
INSERT INTO public.rule_hits VALUES (10, '01a2caf6-f6e8-7497-b3d6-45b81a559b0e', 1930392033000, '01a2caf6-f840-73df-a068-389238fd0a47', '01a2caf6-f85b-71ee-a034-43f76dc82985', NULL, 'insult', '[]', NULL, NULL, NULL, false, false);
INSERT INTO public.rule_hits VALUES (11, '01a2caf6-f6df-719b-b14e-f1ca6da66070', 1930392033000, '01a2caf6-f88b-71cc-b688-f794a277ec92', '01a2caf6-f899-74db-bbea-2fb11d26dfcb', NULL, 'threat', '[]', NULL, NULL, NULL, false, false);
INSERT INTO public.rule_hits VALUES (12, '01a2caf6-f6e8-7497-b3d6-45b81a559b0e', 1930392033000, '01a2caf6-f88b-71cc-b688-f794a277ec92', '01a2caf6-f899-74db-bbea-2fb11d26dfcb', NULL, 'insult', '[]', NULL, NULL, NULL, false, false);
INSERT INTO public.rule_hits VALUES (13, '01a2caf6-f6df-719b-b14e-f1ca6da66070', 1930392033000, '01a2caf6-f95a-71de-8850-599f34d5fd7b', '01a2caf6-f96c-70fb-9b4c-7f1546d0cb2b', NULL, 'threat', '[]', NULL, NULL, NULL, false, false);
INSERT INTO public.rule_hits VALUES (14, '01a2caf6-f6e8-7497-b3d6-45b81a559b0e', 1930392033000, '01a2caf6-f95a-71de-8850-599f34d5fd7b', '01a2caf6-f96c-70fb-9b4c-7f1546d0cb2b', NULL, 'insult', '[]', NULL, NULL, NULL, false, false);
INSERT INTO public.rule_hits VALUES (15, '01a2caf6-f6df-719b-b14e-f1ca6da66070', 1930392033000, '01a2caf6-f981-722b-8056-0a71a89fb732', '01a2caf6-f992-73b9-b1bf-03e8de04de82', NULL, 'threat', '[]', NULL, NULL, NULL, false, false);
INSERT INTO public.rule_hits VALUES (16, '01a2caf6-f6e8-7497-b3d6-45b81a559b0e', 1930392033000, '01a2caf6-f981-722b-8056-0a71a89fb732', '01a2caf6-f992-73b9-b1bf-03e8de04de82', NULL, 'insult', '[]', NULL, NULL, NULL, false, false);
INSERT INTO public.rule_hits VALUES (17, '01a2caf6-f6df-719b-b14e-f1ca6da66070', 1930392033000, '01a2caf6-f9a0-730f-8a35-193d0a1d3952', '01a2caf6-f9bb-7439-bfd6-5dda9a3ebde8', NULL, 'threat', '[]', NULL, NULL, NULL, false, false);
INSERT INTO public.rule_hits VALUES (18, '01a2caf6-f6e8-7497-b3d6-45b81a559b0e', 1930392033000, '01a2caf6-f9a0-730f-8a35-193d0a1d3952', '01a2caf6-f9bb-7439-bfd6-5dda9a3ebde8', NULL, 'insult', '[]', NULL, NULL, NULL, false, false);
INSERT INTO public.rule_hits VALUES (19, '01a2caf6-f6df-719b-b14e-f1ca6da66070', 1930392033000, '01a2caf6-f9c9-76df-98da-7efd766c4f2c', '01a2caf6-f9da-717f-b481-15b068f44c0a', NULL, 'threat', '[]', NULL, NULL, NULL, false, false);
INSERT INTO public.rule_hits VALUES (20, '01a2caf6-f6e8-7497-b3d6-45b81a559b0e', 1930392033000, '01a2caf6-f9c9-76df-98da-7efd766c4f2c', '01a2caf6-f9da-717f-b481-15b068f44c0a', NULL, 'insult', '[]', NULL, NULL, NULL, false, false);
INSERT INTO public.rule_hits VALUES (21, '01a2caf6-f6df-719b-b14e-f1ca6da66070', 1930392033000, '01a2caf6-f9f5-7158-a350-9b0ad89edc5a', '01a2caf6-fa1d-7400-a570-4b197b03db41', NULL, 'threat', '[]', NULL, NULL, NULL, false, false);
INSERT INTO public.rule_hits VALUES (22, '01a2caf6-f6e8-7497-b3d6-45b81a559b0e', 1930392033000, '01a2caf6-f9f5-7158-a350-9b0ad89edc5a', '01a2caf6-fa1d-7400-a570-4b197b03db41', NULL, 'insult', '[]', NULL, NULL, NULL, false, false);
INSERT INTO public.rule_hits VALUES (23, '01a2caf6-f6df-719b-b14e-f1ca6da66070', 1930392033000, '01a2caf6-fa32-71a8-9b38-42ea1d35c4ef', '01a2caf6-fa4d-774d-ab05-72252006ff8b', NULL, 'threat', '[]', NULL, NULL, NULL, false, false);
INSERT INTO public.rule_hits VALUES (24, '01a2caf6-f6e8-7497-b3d6-45b81a559b0e', 1930392033000, '01a2caf6-fa32-71a8-9b38-42ea1d35c4ef', '01a2caf6-fa4d-774d-ab05-72252006ff8b', NULL, 'insult', '[]', NULL, NULL, NULL, false, false);
INSERT INTO public.rules VALUES ('01a2caf6-f6df-719b-b14e-f1ca6da66070', 'Slurs and threats', '{"name":"Slurs and threats","mode":"enforce","on":"chat","categories":["slur","threat"],"terms":[],"allow":[],"patterns":[],"links":null,"allowedHosts":[],"untidy":false,"repeats":null,"crowd":null,"pace":null,"accountAgeUnderSeconds":null,"effects":["block","report","strike"],"message":null}', 'hate', 1, false);
INSERT INTO public.rules VALUES ('01a2caf6-f6e6-71b8-b3bd-b11463ccea63', 'Profanity', '{"name":"Profanity","mode":"enforce","on":"chat","categories":["profanity","sexual"],"terms":[],"allow":[],"patterns":[],"links":null,"allowedHosts":[],"untidy":false,"repeats":null,"crowd":null,"pace":null,"accountAgeUnderSeconds":null,"effects":["mask"],"message":null}', 'profanity', 1, false);
INSERT INTO public.rules VALUES ('01a2caf6-f6e8-7497-b3d6-45b81a559b0e', 'Insults', '{"name":"Insults","mode":"watch","on":"chat","categories":["insult"],"terms":[],"allow":[],"patterns":[],"links":null,"allowedHosts":[],"untidy":false,"repeats":null,"crowd":null,"pace":null,"accountAgeUnderSeconds":null,"effects":["mask"],"message":null}', 'insults', 1, false);
INSERT INTO public.rules VALUES ('01a2caf6-f6ea-70bf-ba3b-a8301d63a44f', 'Repeats and floods', '{"name":"Repeats and floods","mode":"enforce","on":"chat","categories":[],"terms":[],"allow":[],"patterns":[],"links":null,"allowedHosts":[],"untidy":false,"repeats":{"times":3,"seconds":30},"crowd":null,"pace":{"lines":10,"seconds":10},"accountAgeUnderSeconds":null,"effects":["block"],"message":null}', 'floods', 1, false);
INSERT INTO public.rules VALUES ('01a2caf6-f6ec-7228-931b-5a80dd77a229', 'Links from new accounts', '{"name":"Links from new accounts","mode":"enforce","on":"chat","categories":[],"terms":[],"allow":[],"patterns":[],"links":"all","allowedHosts":[],"untidy":false,"repeats":null,"crowd":null,"pace":null,"accountAgeUnderSeconds":86400,"effects":["block"],"message":"Accounts can post links once they are a day old."}', 'links', 1, false);
INSERT INTO public.rules VALUES ('01a2caf6-f6ee-77ba-88ea-15ae1d2f26f8', 'Tidy lines', '{"name":"Tidy lines","mode":"enforce","on":"chat","categories":[],"terms":[],"allow":[],"patterns":[],"links":null,"allowedHosts":[],"untidy":true,"repeats":null,"crowd":null,"pace":null,"accountAgeUnderSeconds":null,"effects":["mask"],"message":null}', 'tidy', 1, false);
INSERT INTO public.rules VALUES ('01a2caf6-f6f0-754f-8ee9-635a3b613660', 'Offensive names', '{"name":"Offensive names","mode":"enforce","on":"name","categories":["profanity","slur","sexual","threat"],"terms":[],"allow":[],"patterns":[],"links":null,"allowedHosts":[],"untidy":false,"repeats":null,"crowd":null,"pace":null,"accountAgeUnderSeconds":null,"effects":["block"],"message":null}', 'names', 1, false);
INSERT INTO public.rules VALUES ('01a2caf6-f6f1-72a8-a731-bb9654a6daa5', 'Reserved names', '{"name":"Reserved names","mode":"enforce","on":"name","categories":[],"terms":["admin","theadmin","*administrator*","*moderator*","server","system","staff","official"],"allow":[],"patterns":[],"links":null,"allowedHosts":[],"untidy":false,"repeats":null,"crowd":null,"pace":null,"accountAgeUnderSeconds":null,"effects":["block"],"message":"Names that suggest staff or the server are reserved."}', 'reserved', 1, false);
INSERT INTO public.sanctions VALUES ('01a2caf6-f6b2-7149-818c-e6e14e79c5bc', '01a2caf6-f608-75bd-8666-39cf454427d2', 'warn', 'For the record', NULL, 1930392033000, '{"type":"user","id":"01a2caf6-f65b-7019-a520-222248db764c"}', NULL, 1930392033000, 1930392033000);
INSERT INTO public.sanctions VALUES ('01a2caf6-f781-767e-b528-3375369b694c', '01a2caf6-f753-74ee-b876-0f048e10fd80', 'strike', 'Threats are not allowed here.', NULL, 1930392033000, '{"type":"rule","id":"01a2caf6-f6df-719b-b14e-f1ca6da66070"}', 1930996833000, NULL, NULL);
INSERT INTO public.sanctions VALUES ('01a2caf6-f7b4-70d0-adbb-ffe97c2c83a6', '01a2caf6-f793-75c5-8919-a8a6357ed769', 'strike', 'Threats are not allowed here.', NULL, 1930392033000, '{"type":"rule","id":"01a2caf6-f6df-719b-b14e-f1ca6da66070"}', 1930996833000, NULL, NULL);
INSERT INTO public.sanctions VALUES ('01a2caf6-f7e5-77d9-a0bb-c9e978111d1e', '01a2caf6-f7c5-722f-ac2b-9275c6d414bd', 'strike', 'Threats are not allowed here.', NULL, 1930392033000, '{"type":"rule","id":"01a2caf6-f6df-719b-b14e-f1ca6da66070"}', 1930996833000, NULL, NULL);
INSERT INTO public.sanctions VALUES ('01a2caf6-f82b-713d-b549-d218a60ecd05', '01a2caf6-f7f7-7438-8d86-0dcb406d4421', 'strike', 'Threats are not allowed here.', NULL, 1930392033000, '{"type":"rule","id":"01a2caf6-f6df-719b-b14e-f1ca6da66070"}', 1930996833000, NULL, NULL);
INSERT INTO public.sanctions VALUES ('01a2caf6-f86d-72c7-9346-2dcbe9a79a3f', '01a2caf6-f840-73df-a068-389238fd0a47', 'strike', 'Threats are not allowed here.', NULL, 1930392033000, '{"type":"rule","id":"01a2caf6-f6df-719b-b14e-f1ca6da66070"}', 1930996833000, NULL, NULL);
INSERT INTO public.sanctions VALUES ('01a2caf6-ff67-73fe-9e39-b64dbe659d42', '01a2caf6-fede-7592-ac86-52c3adc8e16c', 'mute', 'It’s a "reason", with \ and 理由', NULL, 1930395639000, '{"type":"user","id":"01a2caf6-f3a1-7292-ae15-6c8b89cf4355"}', 1930399239000, NULL, NULL);
INSERT INTO public.sanctions VALUES ('01a2caf6-ffb0-7560-afd0-1dba4d181d02', '01a2caf6-fede-7592-ac86-52c3adc8e16c', 'warn', 'It’s a "reason", with \ and 理由', NULL, 1930395639000, '{"type":"user","id":"01a2caf6-f3a1-7292-ae15-6c8b89cf4355"}', NULL, NULL, NULL);
INSERT INTO public.sanctions VALUES ('01a2caf6-ffe4-7098-9216-8642de5d3708', '01a2caf6-fede-7592-ac86-52c3adc8e16c', 'note', NULL, 'Two
lines', 1930395639000, '{"type":"user","id":"01a2caf6-f3a1-7292-ae15-6c8b89cf4355"}', NULL, NULL, NULL);
INSERT INTO public.sanctions VALUES ('01a2caf7-0007-75be-8233-b8974f90652b', '01a2caf6-fede-7592-ac86-52c3adc8e16c', 'rename', 'It’s a "reason", with \ and 理由', 'Was rude-name.', 1930395639000, '{"type":"user","id":"01a2caf6-f3a1-7292-ae15-6c8b89cf4355"}', NULL, NULL, NULL);
INSERT INTO public.second_factors VALUES ('01a2caf6-f451-74e4-93bd-7c512e1efa2b', 'YYnbYJbTcaZWKcGG8iOjE7hn-4JkyK5nupWxSnMEupg', true, 64346400, '["dZrRNOfFw20YNF-qY22VOCgk4dXXxZVHyT-fLzakKS0","s4GhrpqYxpoQk9RYc5T-QnBBuEsCzmbEmnNiLU9M0ws","Jm8bt3JXnGj-dTsyCmW2GyfR4GayXKOgy45FttdzK0Q","MNlCOj6yaqK14h-Urr088yWNGR-IWNUc_LDvz8-YQw8","raZQazmm5dmH31MyYV5INrI67b9nHXpQQ5OMttGOIBI","9uQSyeBjOgS-IXOUJiJRkecK3F-mNKLc5Vnfmtyf7-Q","0DGHzmruu7ioN9BtobGIdUCrdUqTGRa-bGYPz6g5nIM","khn05RpXxOBIGibL-omRujC5x7_nGcOxVz1cyP9j-io","fWAl9fRfxQ4GQZs3v7tqEgx83HG5aqgp_rISW8ZYPy4","cvE8sPzQeXro2tCWyq9hh49XRRKwGXG3pD_cHY3s8mw"]');
INSERT INTO public.security_events VALUES (1, 1930392033000, 'shield_raised', false, 'The shield is up, and new accounts cannot chat: A surge of new accounts broke rules or posted the same line. See https://gatehouse.example/cases', NULL, NULL, NULL, NULL, NULL, NULL, '{"raidId":"01a2caf6-f8a5-764a-afcd-5a5568956ebf","automatic":true}', 1);
INSERT INTO public.security_events VALUES (3, 1930395943000, 'login_failed', true, 'Sign-in failed: wrong password.', 'auth.login', '01a2caf7-01df-730b-8542-0372626c724b', NULL, '192.0.2.13', '192.0.2.13', 'node', '{"outcome":"wrong_password"}', 1);
INSERT INTO public.security_events VALUES (4, 1930395943000, 'login_failed', true, 'Sign-in failed: wrong password.', 'auth.login', '01a2caf7-01df-730b-8542-0372626c724b', NULL, '192.0.2.13', '192.0.2.13', 'node', '{"outcome":"wrong_password"}', 1);
INSERT INTO public.security_events VALUES (5, 1930395943000, 'login_failed', true, 'Sign-in failed: wrong password.', 'auth.login', '01a2caf7-01df-730b-8542-0372626c724b', NULL, '192.0.2.13', '192.0.2.13', 'node', '{"outcome":"wrong_password"}', 1);
INSERT INTO public.security_events VALUES (6, 1930395943000, 'login_failed', true, 'Sign-in failed: wrong password.', 'auth.login', '01a2caf7-01df-730b-8542-0372626c724b', NULL, '192.0.2.13', '192.0.2.13', 'node', '{"outcome":"wrong_password"}', 1);
INSERT INTO public.security_events VALUES (7, 1930395943000, 'login_failed', true, 'Sign-in failed: wrong password.', 'auth.login', '01a2caf7-01df-730b-8542-0372626c724b', NULL, '192.0.2.13', '192.0.2.13', 'node', '{"outcome":"wrong_password"}', 2);
INSERT INTO public.security_events VALUES (8, 1930395943000, 'user_banned', false, 'Banned: It’s a "reason", with \ and 理由', NULL, '01a2caf7-01b9-734a-9435-fdd77489dd6c', NULL, NULL, NULL, NULL, '{"banId":"01a2caf7-02c3-7779-9e84-34b078455e43"}', 1);
INSERT INTO public.security_events VALUES (9, 1930395944000, 'login_failed', true, 'Sign-in refused: the account is banned.', 'auth.login', '01a2caf7-01b9-734a-9435-fdd77489dd6c', NULL, '192.0.2.14', '192.0.2.14', 'node', '{"outcome":"banned"}', 1);
INSERT INTO public.sign_in_attempts VALUES (1, 1930392001000, '01a2caf6-f3a1-7292-ae15-6c8b89cf4355', 'success', '192.0.2.1', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (2, 1930392003000, '01a2caf6-f451-74e4-93bd-7c512e1efa2b', 'success', '192.0.2.3', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (3, 1930392033000, '01a2caf6-f608-75bd-8666-39cf454427d2', 'success', '127.0.0.1', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (4, 1930392033000, '01a2caf6-f65b-7019-a520-222248db764c', 'success', '127.0.0.1', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (5, 1930395637000, '01a2caf6-fbcd-70e7-a15a-a035d56343dc', 'success', '192.0.2.7', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (6, 1930395943000, '01a2caf7-01df-730b-8542-0372626c724b', 'wrong_password', '192.0.2.13', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (7, 1930395943000, '01a2caf7-01df-730b-8542-0372626c724b', 'wrong_password', '192.0.2.13', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (8, 1930395943000, '01a2caf7-01df-730b-8542-0372626c724b', 'wrong_password', '192.0.2.13', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (9, 1930395943000, '01a2caf7-01df-730b-8542-0372626c724b', 'wrong_password', '192.0.2.13', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (10, 1930395943000, '01a2caf7-01df-730b-8542-0372626c724b', 'wrong_password', '192.0.2.13', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (11, 1930395943000, '01a2caf7-01df-730b-8542-0372626c724b', 'locked', '192.0.2.13', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (12, 1930395944000, '01a2caf7-01b9-734a-9435-fdd77489dd6c', 'banned', '192.0.2.14', 'node', NULL, 1);
INSERT INTO public.sign_in_states VALUES ('01a2caf6-f3a1-7292-ae15-6c8b89cf4355', 0, 0, 0, 0, 0, false, '[]', '[{"bucket":"192.0.2.1","at":1930392001000}]', '[{"bucket":"192.0.2.1","failures":0,"lockedUntil":0}]', 1930392001000, '192.0.2.1', 0, NULL, NULL);
INSERT INTO public.sign_in_states VALUES ('01a2caf6-f451-74e4-93bd-7c512e1efa2b', 0, 0, 0, 0, 0, false, '[]', '[{"bucket":"192.0.2.3","at":1930392003000},{"bucket":"192.0.2.2","at":1930392002000}]', '[{"bucket":"192.0.2.3","failures":0,"lockedUntil":0},{"bucket":"192.0.2.2","failures":0,"lockedUntil":0}]', 1930392003000, '192.0.2.3', 0, NULL, NULL);
INSERT INTO public.sign_in_states VALUES ('01a2caf6-f608-75bd-8666-39cf454427d2', 0, 0, 0, 0, 0, false, '[]', '[{"bucket":"127.0.0.1","at":1930392033000}]', '[{"bucket":"127.0.0.1","failures":0,"lockedUntil":0}]', 1930392033000, '127.0.0.1', 0, NULL, NULL);
INSERT INTO public.sign_in_states VALUES ('01a2caf6-f65b-7019-a520-222248db764c', 0, 0, 0, 0, 0, false, '[]', '[{"bucket":"127.0.0.1","at":1930392033000}]', '[{"bucket":"127.0.0.1","failures":0,"lockedUntil":0}]', 1930392033000, '127.0.0.1', 0, NULL, NULL);
INSERT INTO public.sign_in_states VALUES ('01a2caf6-faf9-734e-9105-cddbfb337878', 0, 0, 0, 0, 0, false, '[]', '[{"bucket":"192.0.2.4","at":1930395634000}]', '[{"bucket":"192.0.2.4","failures":0,"lockedUntil":0}]', 1930395634000, '192.0.2.4', 0, NULL, NULL);
INSERT INTO public.sign_in_states VALUES ('01a2caf6-fbe7-729e-9214-5d480153b4d1', 0, 0, 0, 0, 0, false, '[]', '[{"bucket":"192.0.2.6","at":1930395636000}]', '[{"bucket":"192.0.2.6","failures":0,"lockedUntil":0}]', 1930395636000, '192.0.2.6', 0, NULL, NULL);
INSERT INTO public.sign_in_states VALUES ('01a2caf6-fbcd-70e7-a15a-a035d56343dc', 0, 0, 0, 0, 0, false, '[]', '[{"bucket":"192.0.2.7","at":1930395637000},{"bucket":"192.0.2.5","at":1930395635000}]', '[{"bucket":"192.0.2.7","failures":0,"lockedUntil":0},{"bucket":"192.0.2.5","failures":0,"lockedUntil":0}]', 1930395637000, '192.0.2.7', 0, NULL, NULL);
INSERT INTO public.sign_in_states VALUES ('01a2caf6-fc6c-73f9-9ebf-8a8d62bb795e', 0, 0, 0, 0, 0, false, '[]', '[{"bucket":"192.0.2.8","at":1930395638000}]', '[{"bucket":"192.0.2.8","failures":0,"lockedUntil":0}]', 1930395638000, '192.0.2.8', 0, NULL, NULL);
INSERT INTO public.sign_in_states VALUES ('01a2caf6-fede-7592-ac86-52c3adc8e16c', 0, 0, 0, 0, 0, false, '[]', '[{"bucket":"192.0.2.9","at":1930395639000}]', '[{"bucket":"192.0.2.9","failures":0,"lockedUntil":0}]', 1930395639000, '192.0.2.9', 0, NULL, NULL);
INSERT INTO public.sign_in_states VALUES ('01a2caf7-012e-709d-b302-70763f4cd2aa', 0, 0, 0, 0, 0, false, '[]', '[{"bucket":"192.0.2.11","at":1930395641000}]', '[{"bucket":"192.0.2.11","failures":0,"lockedUntil":0}]', 1930395641000, '192.0.2.11', 0, NULL, NULL);
INSERT INTO public.sign_in_states VALUES ('01a2caf7-01b9-734a-9435-fdd77489dd6c', 0, 0, 0, 0, 0, false, '[]', '[{"bucket":"192.0.2.12","at":1930395642000}]', '[{"bucket":"192.0.2.12","failures":0,"lockedUntil":0}]', 1930395642000, '192.0.2.12', 0, NULL, NULL);
INSERT INTO public.sign_in_states VALUES ('01a2caf7-01df-730b-8542-0372626c724b', 6, 0, 1930395943000, 1930396843000, 1930482343000, false, '[1930395943000,1930395943000,1930395943000,1930395943000,1930395943000,1930395943000]', '[{"bucket":"192.0.2.13","at":1930395943000}]', '[{"bucket":"192.0.2.13","failures":0,"lockedUntil":1930396843000}]', 1930395643000, '192.0.2.13', 70, 'locked', 1930396843000);
INSERT INTO public.stats_snapshots VALUES (1930395300000, 0, 0, 0, 0);
INSERT INTO public.stats_snapshots VALUES (1930395600000, 0, 0, 10, 24);
INSERT INTO public.undone_entries VALUES (9);
INSERT INTO public.users VALUES (1, '01a2caf6-f3a1-7292-ae15-6c8b89cf4355', 'admin', 'admin', NULL, NULL, false, '$argon2id$v=19$m=19456,t=2,p=1$tAcqRUoV3P5Tdl/DkS2ACg$w8fyU6AZKz5d5s5ziShUqnRiVheHp9u38V3hKWob+0w', NULL, NULL, false, 'admin', 0, false, 0, NULL, 0, 0, 1930392000000, 1930392001000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (2, '01a2caf6-f451-74e4-93bd-7c512e1efa2b', 'moderator', 'moderator', NULL, NULL, false, '$argon2id$v=19$m=19456,t=2,p=1$BioTHHpzqHRQxAzFhkijSw$+O6y7qY3mcdysUNRnXKpvKj+D8iuDr6z3KXjsnG+Q70', NULL, NULL, false, 'moderator', 0, false, 0, NULL, 0, 0, 1930392002000, 1930392003000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (3, '01a2caf6-f558-726a-a2ff-38f853f97799', 'veteran', 'veteran', NULL, NULL, false, 'imported:$argon2id$v=19$m=19456,t=2,p=1$5Qkj6/eVGgNtuEi1sf5Krw$pr3+d1yCR6IvnBdOYIBwBl748MJKqoDkATl/XzdB1T8', NULL, 'studio:2', false, 'player', 0, false, 0, NULL, 0, 0, 0, NULL, NULL, NULL, NULL, '01a2caf6-f53c-75e6-baef-25c53565d504', NULL);
INSERT INTO public.users VALUES (5, '01a2caf6-f57d-735c-a110-9a2e61464f84', 'player-khunam3', 'player-khunam3', NULL, NULL, false, NULL, NULL, 'studio:banned', false, 'player', 0, false, 9007199254740991, NULL, 0, 0, 0, NULL, NULL, NULL, NULL, '01a2caf6-f568-7267-b21e-d42767c867f4', NULL);
INSERT INTO public.users VALUES (4, '01a2caf6-f558-726a-a2ff-3f37bbce1eef', 'erased-ce1eef', 'erased-ce1eef:4', NULL, NULL, false, NULL, NULL, NULL, false, 'player', 0, false, 0, NULL, 0, 0, 0, NULL, 1930392033000, NULL, NULL, '01a2caf6-f53c-75e6-baef-25c53565d504', NULL);
INSERT INTO public.users VALUES (7, '01a2caf6-f65b-7019-a520-222248db764c', 'helper', 'helper', NULL, NULL, false, '$argon2id$v=19$m=19456,t=2,p=1$ARgzsTQORcVuHeWeV/F7FA$wHPE82L8R2IPOxlypUmoCAGeKcA/z/6HN2KD/EVQ7RE', NULL, NULL, false, 'moderator', 0, false, 0, NULL, 0, 0, 1930392033000, 1930392033000, NULL, NULL, '01a2caf6-f67c-7312-953d-72706dfc6271', NULL, NULL);
INSERT INTO public.users VALUES (6, '01a2caf6-f608-75bd-8666-39cf454427d2', 'ann', 'ann', NULL, NULL, false, NULL, NULL, 'provider:ann', false, 'player', 0, true, 0, NULL, 0, 0, 1930392033000, 1930392033000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (16, '01a2caf6-f9a0-730f-8a35-193d0a1d3952', 'player-f2kexdy', 'player-f2kexdy', NULL, NULL, false, NULL, NULL, 'raider:8', false, 'player', 0, false, 0, NULL, 0, 0, 1930392033000, 1930395633000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (8, '01a2caf6-f753-74ee-b876-0f048e10fd80', 'player-pwaztw9', 'player-pwaztw9', NULL, NULL, false, NULL, NULL, 'raider:0', false, 'player', 0, false, 0, NULL, 0, 0, 1930392033000, 1930395633000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (9, '01a2caf6-f793-75c5-8919-a8a6357ed769', 'player-tpm9g9q', 'player-tpm9g9q', NULL, NULL, false, NULL, NULL, 'raider:1', false, 'player', 0, false, 0, NULL, 0, 0, 1930392033000, 1930395633000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (10, '01a2caf6-f7c5-722f-ac2b-9275c6d414bd', 'player-q9grsja', 'player-q9grsja', NULL, NULL, false, NULL, NULL, 'raider:2', false, 'player', 0, false, 0, NULL, 0, 0, 1930392033000, 1930395633000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (11, '01a2caf6-f7f7-7438-8d86-0dcb406d4421', 'player-wzu2aqe', 'player-wzu2aqe', NULL, NULL, false, NULL, NULL, 'raider:3', false, 'player', 0, false, 0, NULL, 0, 0, 1930392033000, 1930395633000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (12, '01a2caf6-f840-73df-a068-389238fd0a47', 'player-emf4gs9', 'player-emf4gs9', NULL, NULL, false, NULL, NULL, 'raider:4', false, 'player', 0, false, 0, NULL, 0, 0, 1930392033000, 1930395633000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (13, '01a2caf6-f88b-71cc-b688-f794a277ec92', 'player-ggmhw88', 'player-ggmhw88', NULL, NULL, false, NULL, NULL, 'raider:5', false, 'player', 0, false, 0, NULL, 0, 0, 1930392033000, 1930395633000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (14, '01a2caf6-f95a-71de-8850-599f34d5fd7b', 'player-u8nnxnh', 'player-u8nnxnh', NULL, NULL, false, NULL, NULL, 'raider:6', false, 'player', 0, false, 0, NULL, 0, 0, 1930392033000, 1930395633000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (15, '01a2caf6-f981-722b-8056-0a71a89fb732', 'player-et5gse9', 'player-et5gse9', NULL, NULL, false, NULL, NULL, 'raider:7', false, 'player', 0, false, 0, NULL, 0, 0, 1930392033000, 1930395633000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (17, '01a2caf6-f9c9-76df-98da-7efd766c4f2c', 'player-y7nq878', 'player-y7nq878', NULL, NULL, false, NULL, NULL, 'raider:9', false, 'player', 0, false, 0, NULL, 0, 0, 1930392033000, 1930395633000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (18, '01a2caf6-f9f5-7158-a350-9b0ad89edc5a', 'player-z4whhs3', 'player-z4whhs3', NULL, NULL, false, NULL, NULL, 'raider:10', false, 'player', 0, false, 0, NULL, 0, 0, 1930392033000, 1930395633000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (19, '01a2caf6-fa32-71a8-9b38-42ea1d35c4ef', 'player-9u8emrd', 'player-9u8emrd', NULL, NULL, false, NULL, NULL, 'raider:11', false, 'player', 0, false, 0, NULL, 0, 0, 1930392033000, 1930395633000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (22, '01a2caf6-fbe7-729e-9214-5d480153b4d1', 'guest', 'guest', NULL, NULL, false, NULL, 'Lg30gg5hAabe8MNzTBxa4tNS9G7B0tm__lvaOG2y-jE', NULL, false, 'player', 0, false, 0, NULL, 0, 0, 1930395636000, 1930395636000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (23, '01a2caf6-fc6c-73f9-9ebf-8a8d62bb795e', 'forgetful', 'forgetful', NULL, NULL, false, '$argon2id$v=19$m=19456,t=2,p=1$0/tcuzuTXceXAXTOERPttg$uCdidxCHnU4AUVaxHHVfaSXnG7tBAi+J7wROARRjjv0', NULL, NULL, true, 'player', 0, false, 0, NULL, 0, 0, 1930395638000, 1930395638000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (20, '01a2caf6-faf9-734e-9105-cddbfb337878', 'Игрок', 'игрок', 'player@example.com', 'player@example.com', false, '$argon2id$v=19$m=19456,t=2,p=1$WpHec53vfHlT4z+W9RvHyQ$jJv8zzAB3Py/OBPkZov4uZ8k7LGqAamk1sk4flDM+Bg', NULL, NULL, false, 'player', 0, true, 0, '01a2caf6-fad2-749d-9769-fe0c4d6441f8', 1, 0, 1930395634000, 1930395634000, NULL, 'player@example.com', NULL, NULL, NULL);
INSERT INTO public.users VALUES (25, '01a2caf6-fede-7592-ac86-52c3adc8e16c', 'muted', 'muted', NULL, NULL, false, '$argon2id$v=19$m=19456,t=2,p=1$stBWFEh1s697BSaHPDjRtQ$RoBPT7V+AogmVYSMdAn4TjbqO02OEb0zqylu58UIC4M', NULL, NULL, false, 'player', 1930399239000, true, 0, NULL, 0, 0, 1930395639000, 1930395639000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (27, '01a2caf7-012e-709d-b302-70763f4cd2aa', 'twin', 'twin', NULL, NULL, false, '$argon2id$v=19$m=19456,t=2,p=1$BwAKYL6JTLZUUzY/2/6rdQ$UHYt2jSD/FhR8bodAuxvJeUK/Yno/j1Z6hAaj6jF7Cs', NULL, NULL, false, 'player', 0, false, 0, NULL, 0, 0, 1930395641000, 1930395641000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (26, '01a2caf7-005b-75ca-8092-fbc05a4b65ff', 'erased-4b65ff', 'erased-4b65ff:26', NULL, NULL, false, NULL, NULL, NULL, false, 'player', 0, false, 9007199254740991, NULL, 0, 0, 1930395640000, NULL, 1930395641000, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (29, '01a2caf7-01df-730b-8542-0372626c724b', 'locked', 'locked', NULL, NULL, false, '$argon2id$v=19$m=19456,t=2,p=1$vnQykvPmkOfPuAoYZ+M4oQ$5sCzZDWlO6fO+FB4DkRB4swJ1K9m+qKBq1pjITJVVV0', NULL, NULL, false, 'player', 0, false, 0, NULL, 0, 0, 1930395643000, 1930395643000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (28, '01a2caf7-01b9-734a-9435-fdd77489dd6c', 'banned', 'banned', NULL, NULL, false, '$argon2id$v=19$m=19456,t=2,p=1$LFZyTdDnQqbgRztra9pi4w$QXIyJSRslskCRnCl5zN/k7m0ZiK8+lZDqSh/LKk6Yf0', NULL, NULL, false, 'player', 0, false, 1930399543000, NULL, 0, 0, 1930395642000, 1930395642000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (21, '01a2caf6-fbcd-70e7-a15a-a035d56343dc', 'rival', 'rival', 'rival@example.com', 'rival@example.com', false, '$argon2id$v=19$m=19456,t=2,p=1$QdSF+MppuH2WakbMV5S8gQ$bFUFs0+g9qonysatNuuEqIcD6mD+V1w5J3XW2tO47QA', NULL, NULL, false, 'player', 0, false, 0, NULL, 1, 1, 1930395635000, 1930395637000, NULL, 'rival@example.com', NULL, NULL, NULL);
INSERT INTO public.users VALUES (24, '01a2caf6-fcb1-7415-8c8b-5daaa33746a7', 'player-9u6wchu', 'player-9u6wchu', NULL, NULL, false, NULL, NULL, 'studio:1', false, 'player', 0, false, 0, NULL, 0, 0, 1930395638000, 1930395944000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.webhook_deliveries VALUES ('01a2caf7-016b-713a-b728-19049cfe3dc2', '01a2caf6-fcc5-7669-8c49-89c839052227', 'user.banned', 1930395641000, '{"player":{"id":"01a2caf7-005b-75ca-8092-fbc05a4b65ff","username":null,"externalId":null},"banId":"01a2caf7-0161-721c-ba55-a8c09d51d126","expiresAt":null,"actor":{"type":"user","id":"01a2caf6-f3a1-7292-ae15-6c8b89cf4355"},"reason":null}', NULL, '01a2caf7-005b-75ca-8092-fbc05a4b65ff', NULL, NULL, 'delivered', 1930395641000, 0, '[{"at":"2031-03-04T13:00:41.000Z","durationMs":0,"status":200,"error":null}]');
INSERT INTO public.webhook_deliveries VALUES ('01a2caf7-02c8-716a-ae67-26c2da757f9d', '01a2caf6-fcc5-7669-8c49-89c839052227', 'user.banned', 1930395943000, '{"player":{"id":"01a2caf7-01b9-734a-9435-fdd77489dd6c","username":null,"externalId":null},"banId":"01a2caf7-02c3-7779-9e84-34b078455e43","expiresAt":"2031-03-04T14:05:43.000Z","actor":{"type":"user","id":"01a2caf6-f3a1-7292-ae15-6c8b89cf4355"},"reason":null}', '{"player":{"id":"01a2caf7-01b9-734a-9435-fdd77489dd6c","username":"banned","externalId":null},"reason":"It’s a \"reason\", with \\ and 理由"}', '01a2caf7-01b9-734a-9435-fdd77489dd6c', NULL, NULL, 'pending', 1930395948000, 1, '[{"at":"2031-03-04T13:05:43.000Z","durationMs":0,"status":503,"error":"Answered 503."}]');
INSERT INTO public.webhooks VALUES ('01a2caf6-fcc5-7669-8c49-89c839052227', 'Backend', '9rcpVJtnL_0f2S5JiDAdZWRtBnhXK11CCiRNeDpXys5N6VFiRcaXDXmNVrNg2-fGO2EqDhEEXPLTa8Cp9EhWdDg', 'standard', '["user.banned"]', true, 1930395638000, 2, 1930395638000, 0, NULL, '{"at":"2031-03-04T13:05:43.000Z","durationMs":0,"status":503,"error":"Answered 503."}', NULL);
SELECT pg_catalog.setval('public.changes_seq_seq', 39, true);
SELECT pg_catalog.setval('public.chat_messages_seq_seq', 13, true);
SELECT pg_catalog.setval('public.game_moves_seq_seq', 31, true);
SELECT pg_catalog.setval('public.news_seq_seq', 2, true);
SELECT pg_catalog.setval('public.past_members_seq_seq', 1, true);
SELECT pg_catalog.setval('public.raid_accounts_seq_seq', 12, true);
SELECT pg_catalog.setval('public.rule_hits_seq_seq', 24, true);
SELECT pg_catalog.setval('public.security_events_seq_seq', 9, true);
SELECT pg_catalog.setval('public.sign_in_attempts_seq_seq', 12, true);
SELECT pg_catalog.setval('public.users_seq_seq', 29, true);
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
