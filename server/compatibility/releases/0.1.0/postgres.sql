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
INSERT INTO public.address_bans VALUES ('01a2abc1-c16b-724c-b4e2-2eba847caafa', '198.51.100.0/24', 'It’s a "reason", with \ and 理由', 1930392039000, '{"type":"user","id":"01a2abc1-b532-77d9-9b62-150248a9b5f7"}', NULL, NULL, 9007199254740991, NULL);
INSERT INTO public.address_bans VALUES ('01a2abc1-c186-70d0-abfc-0815d75bcf3d-0001', '2001:db8::/48', 'It’s a "reason", with \ and 理由', 1930392039000, '{"type":"user","id":"01a2abc1-b532-77d9-9b62-150248a9b5f7"}', NULL, NULL, 9007199254740991, '01a2abc1-c186-70d0-abfc-0815d75bcf3d');
INSERT INTO public.address_imports VALUES ('01a2abc1-c186-70d0-abfc-0815d75bcf3d', 'active', 'list', 'It’s a "reason", with \ and 理由', 1930392039000, '{"type":"user","id":"01a2abc1-b532-77d9-9b62-150248a9b5f7"}', 1, 0, 0, 1, 1930392039000, NULL, false);
INSERT INTO public.api_keys VALUES ('01a2abc1-bae8-7775-9c63-db171eecfda5', 'Retired', 'iQ1QMxbLugPliTPc5QlNMKF1EjeJFOyfxNCcN70MmwM', 'ghk_2VXJ', '["check"]', 1930392038000, '{"type":"user","id":"01a2abc1-b532-77d9-9b62-150248a9b5f7"}', NULL, 1930392038000);
INSERT INTO public.api_keys VALUES ('01a2abc1-bad6-776b-aad8-b5962cf94ec1', 'Backend', 'OShXvPqksmlZtu3mGsZRwBd0ZPbosznn4zGX6T0f2wo', 'ghk_tJYq', '["tokens","check"]', 1930392038000, '{"type":"user","id":"01a2abc1-b532-77d9-9b62-150248a9b5f7"}', 1930392038000, NULL);
INSERT INTO public.appeals VALUES ('01a2abc1-c59b-740f-93e2-41b514c3e172', '01a2abc1-c53d-7299-ac7d-5423340be40d', '01a2abc1-c354-731e-b2b4-1a79f2d135cb', 'It was my cat', 1930392343000, 'open', NULL, NULL, NULL);
INSERT INTO public.audit_entries VALUES (1, 1930392000000, 'admin.create', 'system', NULL, 'user', '01a2abc1-b532-77d9-9b62-150248a9b5f7', 'System', NULL, 'P92iKiX1bIeMxBWu', 'cR0lRfaQ7rZBYqvmrU9lD9vnay9hR3ET7Xi_2cZH-hA', 'admin', NULL, '{"old":null,"new":{"role":"admin"}}', 'wdhSQJeC3xTEkeia', 'nn04-e3_9NWMBGVRwxyRhjZW__3rZ8DXgoMeSW2P5YI', '6cSrPB8JgYiGhpN2ObV2IbiYvP2f4F5C5pm976MxkH8');
INSERT INTO public.audit_entries VALUES (2, 1930392002000, 'user.set_role', 'user', '01a2abc1-b532-77d9-9b62-150248a9b5f7', 'user', '01a2abc1-b5fb-7739-80c9-2e0b1b3e1757', 'admin', '192.0.2.1', '2rH3GAOnCMs84_Kv', 'j7zPX5hGPW4yDlf79Uwb2qjmT4QbusZxImHv0DYQiow', 'moderator', 'It’s a "reason", with \ and 理由', '{"old":{"role":"player"},"new":{"role":"moderator"}}', 'OMQgr9h3V8EVs7Pd', 'AKVPvVjWy0JLwomyy3allp_gwOJnIMEDqIr0wSc6QxU', 'pmSialiPvO1uLVQ0VZVz5G1VVPEyl62TEWwBKdrEzxk');
INSERT INTO public.audit_entries VALUES (3, 1930392033000, 'invite.create', 'user', '01a2abc1-b532-77d9-9b62-150248a9b5f7', 'invite', '01a2abc1-b767-70cd-8d67-d368619524e4', 'admin', '192.0.2.1', '5rXIoeSADPE4h8Vp', 'Blv-AHmEjpfCHbKtZAHVvj5XTnENHauXpEdm5a1EkIk', 'TWR3-…', NULL, '{"old":null,"new":{"maxUses":2,"expiresAt":"2031-03-11T12:00:33.000Z"}}', 'yzIFknce2kS9P5eH', 'Ug1_93WYgsWVf0mrhXEu5iAYvXpWIygh4ocCgkuh1lM', 'UXU7gbPZbmZWoOl4mTuFpev28Jb7zIM4PNNe8tmUVis');
INSERT INTO public.audit_entries VALUES (4, 1930392038000, 'user.force_reset', 'user', '01a2abc1-b532-77d9-9b62-150248a9b5f7', 'user', '01a2abc1-ba52-73b6-aeab-d102dde23163', 'admin', '192.0.2.1', 'Ar8Lw7M4nKaCdZCS', 'n2Ewhszl782DWqYSLlUm0wPJ8S-AIu5ZA2KNCXw2u_M', 'forgetful', 'It’s a "reason", with \ and 理由', '{"old":{"mustResetPassword":false},"new":{"mustResetPassword":true}}', 'AG9yq6EqwYAydmcQ', 'H0lcRIIzG45KraVk_dSgTwaiV7TzRhCMYW38TsGzrOY', 'Iqq3vKi4rpk99Joa3Z50vnxHUYtNevkaB7HxHyBSTN0');
INSERT INTO public.audit_entries VALUES (5, 1930392038000, 'api_key.create', 'user', '01a2abc1-b532-77d9-9b62-150248a9b5f7', 'api_key', '01a2abc1-bad6-776b-aad8-b5962cf94ec1', 'admin', '192.0.2.1', 'J0WeBm_V-k5xejox', 'WhUg_rOFyBHD2aK4g6PN_n5ttw7tLJBBHZD51sox2UQ', 'Backend', NULL, '{"old":null,"new":{"scopes":["tokens","check"]}}', '6WY3chhyOp9cn5nF', 'f9gHw918QvIN6zvWtBdY3YGZjTE274mOOMckaJz0cOc', 'kJyoLq7e0cftenu98Aras2GQrjEwSjph_mMfm6BBZkE');
INSERT INTO public.audit_entries VALUES (6, 1930392038000, 'api_key.create', 'user', '01a2abc1-b532-77d9-9b62-150248a9b5f7', 'api_key', '01a2abc1-bae8-7775-9c63-db171eecfda5', 'admin', '192.0.2.1', 'XHyoKf-hSvoSpN9T', 'qGT_lFzkvCUBAjOTtbJ-h9lq4WxLNec4BDMCZpcDIVw', 'Retired', NULL, '{"old":null,"new":{"scopes":["check"]}}', 'Wf0uBF6IDby_Q3pK', '6UCxUFaqgEGd0yyAa3fIzzigk73nHCRWKxY1MJ2hIhU', '66nvi1NOrogGrHS7BpStIm2kuaL53C48iFofEWmBGto');
INSERT INTO public.audit_entries VALUES (7, 1930392038000, 'api_key.revoke', 'user', '01a2abc1-b532-77d9-9b62-150248a9b5f7', 'api_key', '01a2abc1-bae8-7775-9c63-db171eecfda5', 'admin', '192.0.2.1', 'KtjLstQJZD8ziyUM', 'jucS1ebmMhm1ZDa8XRRuXm7uh7WYTC9TqOxtb3pn4Ik', 'Retired', NULL, '{}', 'ueV8uJ9hHWLjCK7s', 'qsZuMShbO8G9ecVRtBbt6C1LRImnOR7Vttlwqa0_mfg', 'oAOMadcDSycCQwc4uvzNmG0bR7it71ghb4lff0DERPI');
INSERT INTO public.audit_entries VALUES (8, 1930392038000, 'webhook.create', 'user', '01a2abc1-b532-77d9-9b62-150248a9b5f7', 'webhook', '01a2abc1-bb49-76e8-a851-3739d5768704', 'admin', '192.0.2.1', '8YcVXfYQJIlyiHtr', 'N4YQwJ4Z5i08K1WE-x28zinveWwu0civg31AJo8fr2E', 'Backend', NULL, '{"old":null,"new":{"name":"Backend","origin":"http://127.0.0.1:43175","format":"standard","events":["user.banned"],"enabled":true}}', 'jYD0dZ8-_rJ-_GRX', 'n8x6TLqigZjYdw6w8i00ulN-Myg2Mj-qlr-6NRpnGYg', 'Bjf7mSbzT0cfvorpVTeI_fq9jtOsLCUSyDmXHGQEoGY');
INSERT INTO public.audit_entries VALUES (9, 1930392038000, 'webhook.rotate_secret', 'user', '01a2abc1-b532-77d9-9b62-150248a9b5f7', 'webhook', '01a2abc1-bb49-76e8-a851-3739d5768704', 'admin', '192.0.2.1', '8pqziS5NCCfDAwe2', '1mbDvmnX56DbJmwbhxyl5N7Jiqqb5LTm0yea91bbn2o', 'Backend', NULL, '{}', 'hxJy4ILni4BTSl0U', 'qYLxorUBu7s2Xb7oaUKi8_po3LHyVhcKnECIoBkSWDk', 't7Oa7X4N-OgUrsbq5AehRznZOr-20R3fVl8KoU-CgUM');
INSERT INTO public.audit_entries VALUES (10, 1930392039000, 'user.mute', 'user', '01a2abc1-b532-77d9-9b62-150248a9b5f7', 'user', '01a2abc1-bfda-7405-be5f-25f2121c2bfb', 'admin', '192.0.2.1', 'ctqjTiX56A7_HHNo', 'lrD-GLv-16YPLFrktWYUEiOeK6NYc9rmmiHaKpqoPwA', 'rude-name', 'It’s a "reason", with \ and 理由', '{"durationSeconds":3600,"old":null,"new":{"expiresAt":"2031-03-04T13:00:39.000Z"}}', '0ldBfaY-vML_In2W', 'Nc64-0fGkO3AW4hPWef5vchSO-d03NW5dQjxdYcQHp0', 'b0cJCpZQf1RNK_qSD9CkoU6gQ0eAJklFZ7rln30NNRw');
INSERT INTO public.audit_entries VALUES (11, 1930392039000, 'case.decide', 'user', '01a2abc1-b532-77d9-9b62-150248a9b5f7', 'user', '01a2abc1-bfda-7405-be5f-25f2121c2bfb', 'admin', '192.0.2.1', 'ynQS1h8Z_Yq8wE8j', 'wt5ToTol4j8FVxJ0c4o-VYIxh15FfkNyQ-i-eEBo9VA', 'rude-name', 'It’s a "reason", with \ and 理由', '{"caseId":"01a2abc1-c077-7556-bd1a-7ebf63c63c17","old":{"decision":null},"new":{"decision":"mute"}}', 'vzNBlRiECVXoLkUk', '1jezVQJEHnYGZNbMhBbINBR_qpDhwKjEbySy9LmMS-U', 'rqKa2DL8qSSzjw96z4D5OibIgg8lkB5IO7EbrHpl5O8');
INSERT INTO public.audit_entries VALUES (12, 1930392039000, 'user.warn', 'user', '01a2abc1-b532-77d9-9b62-150248a9b5f7', 'user', '01a2abc1-bfda-7405-be5f-25f2121c2bfb', 'admin', '192.0.2.1', 'ydguFiOMn-8_9ri0', 'tE0cX07Ps2wnHAcNuEbYYziEwdKJtAk-DD2BMF0ASlw', 'rude-name', 'It’s a "reason", with \ and 理由', '{}', 'pEu1uHYKz6KRrakK', 'YDX9cQdTI6gYOnAyei2dCPi7xkZpPhv5y2kWV8wTHW8', 'kodrUZ8lnyFl8NwGWUS3abbBKhn_ZFPLmJeUKNeGJfE');
INSERT INTO public.audit_entries VALUES (13, 1930392039000, 'user.add_note', 'user', '01a2abc1-b532-77d9-9b62-150248a9b5f7', 'user', '01a2abc1-bfda-7405-be5f-25f2121c2bfb', 'admin', '192.0.2.1', '7fZUnzn9XxsRgMAC', 's7KhUcNW5YtG1Gps8tod0lY98_JWdCuGsJplrrVKyLw', 'rude-name', NULL, '{"note":"Two\nlines"}', 'OVFoOW4wSFuqDF-k', 'W3zPFCCS3eh3NmvgvIpoSxKBU2fodP67en_BHbJp-hI', 'QVrHzNvkrEQfHe8Zvgauwf5a-QpY-1jkKnjz_dpNjX8');
INSERT INTO public.audit_entries VALUES (14, 1930392039000, 'user.rename', 'user', '01a2abc1-b532-77d9-9b62-150248a9b5f7', 'user', '01a2abc1-bfda-7405-be5f-25f2121c2bfb', 'admin', '192.0.2.1', 'wqcbkbfofN5X1WXs', 'rw0xMzCcLsor-Wai0Dq_nc_1rUnybNoOGsmWwbsFjkc', 'rude-name', 'It’s a "reason", with \ and 理由', '{"old":{"username":"rude-name"},"new":{"username":"muted"}}', 'k_np328SmXkTIGJW', '7hwKmkIZYgnm1bVkPNNaCDJrBlERbShgPY3gzubpr40', 'pBcAsfGuqKpWCinTe65sSlHlj8--oyKgkocMq1Df1ew');
INSERT INTO public.audit_entries VALUES (15, 1930392039000, 'endpoint.disable', 'user', '01a2abc1-b532-77d9-9b62-150248a9b5f7', 'endpoint', 'gMcZqCtEnaNGh44aFXlFO9w9', 'admin', '192.0.2.1', 'jGHpsi5fIisxQTbD', '30glUgvzbhFdmA4iSm4r4rhXz5U35LzeKV2oLLCRH34', 'Lamp', 'It’s a "reason", with \ and 理由', '{"ownerId":"01a2abc1-b8fa-743c-8990-288799f64ff2","old":{"disabled":false},"new":{"disabled":true}}', 'IF0X6U09iBmPFgXW', 'krMB8Re_08Ostthzkl-1D2aUUU3HVN8l3uXZzWQ3wmA', '2oqI2y_3JfKDMwwj_q7xQ2ORvAexDkmytxWJs6ySczo');
INSERT INTO public.audit_entries VALUES (16, 1930392039000, 'address.ban', 'user', '01a2abc1-b532-77d9-9b62-150248a9b5f7', 'address', '01a2abc1-c16b-724c-b4e2-2eba847caafa', 'admin', '192.0.2.1', 's4LFY_GCPxfBoDVI', '8JXkS6sL4kAfLTdAU7tvH0P2obx0URZ0zC5gBE3NBVk', '198.51.100.0/24', 'It’s a "reason", with \ and 理由', '{"durationSeconds":null,"old":null,"new":{"reason":"It’s a \"reason\", with \\ and 理由","expiresAt":null}}', 'zwjFyMAX_5ON7Fr9', '8pIxwiNp_s1MpFcUlmXlojrEp_1PwOWG5ft3c0tUxyI', 'UPbuNW0OXTNFJ6WIxNJcMJ1ge4rGUpC8gGsbx6Dua-k');
INSERT INTO public.audit_entries VALUES (17, 1930392039000, 'address.import', 'user', '01a2abc1-b532-77d9-9b62-150248a9b5f7', 'address_import', '01a2abc1-c186-70d0-abfc-0815d75bcf3d', 'admin', '192.0.2.1', 'WjB1SglkS4e2MIvf', '-jhnAT8duJwJnhRB6H8B9uX-RsN44ujmAN0Hy4crQIc', '1 range', 'It’s a "reason", with \ and 理由', '{"new":{"format":"list","added":1,"duplicates":0,"skipped":0}}', 'I7YfttMhAiKSgaAz', 'dRQn9Wu28R7Jx2Fj5eIjkYzL11TLxcYH5BfqFtUY0p8', '7nvgnIyOFC1hHKWAn_RD4_evhPPRSptLPAHYD7dfe9s');
INSERT INTO public.audit_entries VALUES (18, 1930392040000, 'user.ban', 'user', '01a2abc1-b532-77d9-9b62-150248a9b5f7', 'user', '01a2abc1-c20b-76e9-b812-85fff5dacc47', 'admin', '192.0.2.1', 'yg4CFIg4_4-S-g8o', 'oIUg7v-7GGDJX4duTGe_IOgrcldx_ANXbj4nE2rPIRE', NULL, NULL, NULL, 'G7x8dr4sHNM35iuDNX7wyerVjzuMGBci1trChtTWpVY', 'sttqd081tRqstNJjMCPipEeb5bjpbtbQWOHiQ2fcuOU', 'U0wyPmDbzniM7ZD2HfyLgDqSyRIj1-En6PvEA03VweQ');
INSERT INTO public.audit_entries VALUES (19, 1930392040000, 'user.erase', 'user', '01a2abc1-b532-77d9-9b62-150248a9b5f7', 'user', '01a2abc1-c20b-76e9-b812-85fff5dacc47', 'admin', '192.0.2.1', 'FCHdy9g1JgEwM7o9', '6cbfqlNTUNeEmDJvg4DguNPKiNDssfI33M83Ux79Kfw', 'erased-dacc47', 'It’s a "reason", with \ and 理由', '{}', 'uKYuK2rsxQmio-ev', '64QcPNXpaLjw6RZkPyftW5j2iVimPnlqXVEFbvfXcag', 'gRUh3b0_EjZbVDvlsqeYOF2Wq2cehJwVOzKG05nUoVA');
INSERT INTO public.audit_entries VALUES (20, 1930392042000, 'settings.update', 'user', '01a2abc1-b532-77d9-9b62-150248a9b5f7', 'settings', NULL, 'admin', '192.0.2.1', 'IebeGl_Up5qnneyq', 'LsfnTsdo6Gl1w35pT7RwgJNRfsnU2WMyJ8Bu8SZ1uNk', NULL, NULL, '{"old":{"registration":"open","limits":{"roomsPerUser":50},"retentionDays":30,"exemptAddresses":[]},"new":{"registration":"invite","limits":{"roomsPerUser":7},"retentionDays":90,"exemptAddresses":["203.0.113.0/24"]}}', 'JtppSPYSI56PJV8O', 'wAjxKeas5Vp-801qqQInPQtWFQdwdPVEaTPgyArXNbw', 'Jo2q4DdrQ4O82DJY1MHYkLdKBfdEJ2h93dFy6_L3_CU');
INSERT INTO public.audit_entries VALUES (21, 1930392342000, 'user.ban', 'user', '01a2abc1-b532-77d9-9b62-150248a9b5f7', 'user', '01a2abc1-c354-731e-b2b4-1a79f2d135cb', 'admin', '192.0.2.1', '498f3s-DHN1lZv1_', 'wsQ9d0nhTTUtEgNg1LwPuh16T_M_KbVpO9jUJsPk6Zo', 'banned', 'It’s a "reason", with \ and 理由', '{"banId":"01a2abc1-c53d-7299-ac7d-5423340be40d","note":"It’s a \"reason\", with \\ and 理由","durationSeconds":3600,"old":null,"new":{"reason":"It’s a \"reason\", with \\ and 理由","expiresAt":"2031-03-04T13:05:42.000Z"}}', 'X1u7WEL9ucxdkWi2', 'JVwr_7TnaR1Z-X8Sc46N575Mew0GLcfWjaJjq0-DCE4', 'p3f6sUo4TF3WEi-TC5UcgGLiM1Q1X6hFvEIvorFGKsI');
INSERT INTO public.audit_entries VALUES (22, 1930392343000, 'game.view', 'user', '01a2abc1-b532-77d9-9b62-150248a9b5f7', 'game', '01a2abc1-bb7d-708a-9e05-b8db15fddee2', 'admin', '192.0.2.1', 'OCOv_0vPx90AmH8v', 'meLddVvO_vsHzQ7Vy82AkDrvhHXX-owW0LT1uoFLhpg', 'QR4NMX', NULL, '{"game":"golf","status":"completed","seq":24}', 'xdBeickmGmpaJGgS', 'w8LFxjAz-h44D-kkKFj136WcCXSCWYHGdF5FJBXh-5s', 'r9p2IHSqomhVLb6yE33BRdabW584T1AMpC1kVZ7F3Oc');
INSERT INTO public.bans VALUES ('01a2abc1-c2d7-7250-be0c-49b01538f032', '01a2abc1-c20b-76e9-b812-85fff5dacc47', 'It’s a "reason", with \ and 理由', NULL, 1930392040000, '{"type":"user","id":"01a2abc1-b532-77d9-9b62-150248a9b5f7"}', NULL, NULL, 9007199254740991, '[{"step":"imposed","at":1930392040000,"by":{"type":"user","id":"01a2abc1-b532-77d9-9b62-150248a9b5f7"},"reason":"It’s a \"reason\", with \\ and 理由","expiresAt":null}]');
INSERT INTO public.bans VALUES ('01a2abc1-c53d-7299-ac7d-5423340be40d', '01a2abc1-c354-731e-b2b4-1a79f2d135cb', 'It’s a "reason", with \ and 理由', 'It’s a "reason", with \ and 理由', 1930392342000, '{"type":"user","id":"01a2abc1-b532-77d9-9b62-150248a9b5f7"}', 1930395942000, NULL, 1930395942000, '[{"step":"imposed","at":1930392342000,"by":{"type":"user","id":"01a2abc1-b532-77d9-9b62-150248a9b5f7"},"reason":"It’s a \"reason\", with \\ and 理由","expiresAt":1930395942000}]');
INSERT INTO public.cases VALUES ('01a2abc1-c077-7556-bd1a-7ebf63c63c17', '01a2abc1-bfda-7405-be5f-25f2121c2bfb', 1930392039000, 1, 1, '["spam"]', -1930370439000, NULL, NULL, 0, 1930392039000, 'mute', '{"type":"user","id":"01a2abc1-b532-77d9-9b62-150248a9b5f7"}', NULL);
INSERT INTO public.cases VALUES ('01a2abc1-c116-71ca-a03a-c998e60b5592', '01a2abc1-b8fa-743c-8990-288799f64ff2', 1930392039000, 1, 1, '["spam"]', -1930363239000, NULL, NULL, 0, NULL, NULL, NULL, NULL);
INSERT INTO public.changes VALUES (1, 1930392002000, '74045249', '{"type":"account","userId":"01a2abc1-b5fb-7739-80c9-2e0b1b3e1757"}');
INSERT INTO public.changes VALUES (2, 1930392003000, '74045249', '{"type":"account","userId":"01a2abc1-b5fb-7739-80c9-2e0b1b3e1757"}');
INSERT INTO public.changes VALUES (3, 1930392037000, '74045249', '{"type":"account","userId":"01a2abc1-b8fa-743c-8990-288799f64ff2"}');
INSERT INTO public.changes VALUES (4, 1930392038000, '74045249', '{"type":"account","userId":"01a2abc1-ba52-73b6-aeab-d102dde23163"}');
INSERT INTO public.changes VALUES (5, 1930392038000, '74045249', '{"type":"room","room":"game:01a2abc1-bb7d-708a-9e05-b8db15fddee2","userId":"01a2abc1-b8fa-743c-8990-288799f64ff2"}');
INSERT INTO public.changes VALUES (6, 1930392039000, '74045249', '{"type":"room","room":"room:den","userId":"01a2abc1-bfda-7405-be5f-25f2121c2bfb"}');
INSERT INTO public.changes VALUES (7, 1930392039000, '74045249', '{"type":"room","room":"room:den","userId":"01a2abc1-b8fa-743c-8990-288799f64ff2"}');
INSERT INTO public.changes VALUES (8, 1930392039000, '74045249', '{"type":"room","room":"room:den","userId":"01a2abc1-b94c-7789-bb61-3bd7b5daa5a2"}');
INSERT INTO public.changes VALUES (9, 1930392039000, '74045249', '{"type":"room","room":"room:den","userId":"01a2abc1-b94c-7789-bb61-3bd7b5daa5a2"}');
INSERT INTO public.changes VALUES (10, 1930392039000, '74045249', '{"type":"account","userId":"01a2abc1-bfda-7405-be5f-25f2121c2bfb"}');
INSERT INTO public.changes VALUES (11, 1930392039000, '74045249', '{"type":"account","userId":"01a2abc1-bfda-7405-be5f-25f2121c2bfb"}');
INSERT INTO public.changes VALUES (12, 1930392039000, '74045249', '{"type":"endpoint","endpointId":"gMcZqCtEnaNGh44aFXlFO9w9"}');
INSERT INTO public.changes VALUES (13, 1930392039000, '74045249', '{"type":"addressBan","banId":"01a2abc1-c16b-724c-b4e2-2eba847caafa"}');
INSERT INTO public.changes VALUES (14, 1930392039000, '74045249', '{"type":"addressImport","importId":"01a2abc1-c186-70d0-abfc-0815d75bcf3d"}');
INSERT INTO public.changes VALUES (15, 1930392040000, '74045249', '{"type":"account","userId":"01a2abc1-c20b-76e9-b812-85fff5dacc47"}');
INSERT INTO public.changes VALUES (16, 1930392040000, '74045249', '{"type":"account","userId":"01a2abc1-c20b-76e9-b812-85fff5dacc47"}');
INSERT INTO public.changes VALUES (17, 1930392042000, '74045249', '{"type":"settings"}');
INSERT INTO public.changes VALUES (18, 1930392342000, '74045249', '{"type":"account","userId":"01a2abc1-c354-731e-b2b4-1a79f2d135cb"}');
INSERT INTO public.changes VALUES (19, 1930392343000, '74045249', '{"type":"room","room":"game:01a2abc1-c5b8-707f-b72a-19dc6d1b59f6","userId":"01a2abc1-b8fa-743c-8990-288799f64ff2"}');
INSERT INTO public.chat_messages VALUES (1, 'room:den', 'everyone', '01a2abc1-bfda-7405-be5f-25f2121c2bfb', 'rude-name', 'Buy gold 💰', 1930392039000);
INSERT INTO public.endpoints VALUES ('gMcZqCtEnaNGh44aFXlFO9w9', '01a2abc1-b8fa-743c-8990-288799f64ff2', 'Lamp', 'json', NULL, 1930392039000, NULL, 1930392039000, 'It’s a "reason", with \ and 理由');
INSERT INTO public.erased_marks VALUES ('SKlYseNS35on6qRNphXRtUPlIf2Okf2cqoZM5ovJ9X0', '01a2abc1-c20b-76e9-b812-85fff5dacc47');
INSERT INTO public.erased_marks VALUES ('utNBoiT8yPbC4Omsx-12p6T9ZMEd6n5f-NnjDMmm3W8', '01a2abc1-c20b-76e9-b812-85fff5dacc47');
INSERT INTO public.evidence_messages VALUES ('01a2abc1-c079-740f-9502-ca20727ba331', 0, '01a2abc1-bfda-7405-be5f-25f2121c2bfb', 'rude-name', 'Buy gold 💰', 1930392039000, '08LPDT5JQB6FXC8ncQEeadneAHY3OQ2TdrLGAplVV6A');
INSERT INTO public.footprints VALUES ('01a2abc1-b532-77d9-9b62-150248a9b5f7', 'address', '192.0.2.1', 1930392001000, 1930392001000);
INSERT INTO public.footprints VALUES ('01a2abc1-b5fb-7739-80c9-2e0b1b3e1757', 'address', '192.0.2.2', 1930392002000, 1930392002000);
INSERT INTO public.footprints VALUES ('01a2abc1-b5fb-7739-80c9-2e0b1b3e1757', 'address', '192.0.2.3', 1930392003000, 1930392003000);
INSERT INTO public.footprints VALUES ('01a2abc1-b7d9-7362-b29b-ee71e5a55d81', 'address', '192.0.2.4', 1930392034000, 1930392034000);
INSERT INTO public.footprints VALUES ('01a2abc1-b7d9-7362-b29b-ee71e5a55d81', 'device', 'shared-device', 1930392034000, 1930392034000);
INSERT INTO public.footprints VALUES ('01a2abc1-b8fa-743c-8990-288799f64ff2', 'address', '192.0.2.5', 1930392035000, 1930392035000);
INSERT INTO public.footprints VALUES ('01a2abc1-b8fa-743c-8990-288799f64ff2', 'device', 'shared-device', 1930392035000, 1930392035000);
INSERT INTO public.footprints VALUES ('01a2abc1-b94c-7789-bb61-3bd7b5daa5a2', 'address', '192.0.2.6', 1930392036000, 1930392036000);
INSERT INTO public.footprints VALUES ('01a2abc1-b8fa-743c-8990-288799f64ff2', 'address', '192.0.2.7', 1930392037000, 1930392037000);
INSERT INTO public.footprints VALUES ('01a2abc1-ba52-73b6-aeab-d102dde23163', 'address', '192.0.2.8', 1930392038000, 1930392038000);
INSERT INTO public.footprints VALUES ('01a2abc1-bfda-7405-be5f-25f2121c2bfb', 'address', '192.0.2.9', 1930392039000, 1930392039000);
INSERT INTO public.footprints VALUES ('01a2abc1-c354-731e-b2b4-1a79f2d135cb', 'address', '192.0.2.11', 1930392041000, 1930392041000);
INSERT INTO public.footprints VALUES ('01a2abc1-c3a7-7751-920d-5ef892d16d60', 'address', '192.0.2.12', 1930392042000, 1930392042000);
INSERT INTO public.former_names VALUES ('rude-name', '01a2abc1-bfda-7405-be5f-25f2121c2bfb');
INSERT INTO public.game_moves VALUES (1, '01a2abc1-bb7d-708a-9e05-b8db15fddee2', 1, 0, '{"type":"flip","index":0}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (2, '01a2abc1-bb7d-708a-9e05-b8db15fddee2', 2, 0, '{"type":"flip","index":1}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (3, '01a2abc1-bb7d-708a-9e05-b8db15fddee2', 3, 1, '{"type":"flip","index":0}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (4, '01a2abc1-bb7d-708a-9e05-b8db15fddee2', 4, 1, '{"type":"flip","index":1}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (5, '01a2abc1-bb7d-708a-9e05-b8db15fddee2', 5, 0, '{"type":"take"}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (6, '01a2abc1-bb7d-708a-9e05-b8db15fddee2', 6, 0, '{"type":"swap","index":1}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (7, '01a2abc1-bb7d-708a-9e05-b8db15fddee2', 7, 1, '{"type":"take"}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (8, '01a2abc1-bb7d-708a-9e05-b8db15fddee2', 8, 1, '{"type":"swap","index":1}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (9, '01a2abc1-bb7d-708a-9e05-b8db15fddee2', 9, 0, '{"type":"draw"}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (10, '01a2abc1-bb7d-708a-9e05-b8db15fddee2', 10, 0, '{"type":"swap","index":2}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (11, '01a2abc1-bb7d-708a-9e05-b8db15fddee2', 11, 1, '{"type":"draw"}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (12, '01a2abc1-bb7d-708a-9e05-b8db15fddee2', 12, 1, '{"type":"swap","index":2}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (13, '01a2abc1-bb7d-708a-9e05-b8db15fddee2', 13, 0, '{"type":"take"}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (14, '01a2abc1-bb7d-708a-9e05-b8db15fddee2', 14, 0, '{"type":"swap","index":3}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (15, '01a2abc1-bb7d-708a-9e05-b8db15fddee2', 15, 1, '{"type":"take"}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (16, '01a2abc1-bb7d-708a-9e05-b8db15fddee2', 16, 1, '{"type":"swap","index":3}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (17, '01a2abc1-bb7d-708a-9e05-b8db15fddee2', 17, 0, '{"type":"draw"}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (18, '01a2abc1-bb7d-708a-9e05-b8db15fddee2', 18, 0, '{"type":"swap","index":4}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (19, '01a2abc1-bb7d-708a-9e05-b8db15fddee2', 19, 1, '{"type":"draw"}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (20, '01a2abc1-bb7d-708a-9e05-b8db15fddee2', 20, 1, '{"type":"swap","index":4}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (21, '01a2abc1-bb7d-708a-9e05-b8db15fddee2', 21, 0, '{"type":"take"}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (22, '01a2abc1-bb7d-708a-9e05-b8db15fddee2', 22, 0, '{"type":"swap","index":5}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (23, '01a2abc1-bb7d-708a-9e05-b8db15fddee2', 23, 1, '{"type":"take"}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (24, '01a2abc1-bb7d-708a-9e05-b8db15fddee2', 24, 1, '{"type":"swap","index":5}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (25, '01a2abc1-c5b8-707f-b72a-19dc6d1b59f6', 1, 0, '{"type":"flip","index":0}', 'player', 1930392343000);
INSERT INTO public.game_moves VALUES (26, '01a2abc1-c5b8-707f-b72a-19dc6d1b59f6', 2, 0, '{"type":"flip","index":1}', 'player', 1930392343000);
INSERT INTO public.game_moves VALUES (27, '01a2abc1-c5b8-707f-b72a-19dc6d1b59f6', 3, 1, '{"type":"flip","index":0}', 'player', 1930392343000);
INSERT INTO public.game_moves VALUES (28, '01a2abc1-c5b8-707f-b72a-19dc6d1b59f6', 4, 1, '{"type":"flip","index":1}', 'player', 1930392343000);
INSERT INTO public.game_moves VALUES (29, '01a2abc1-c5b8-707f-b72a-19dc6d1b59f6', 5, 0, '{"type":"take"}', 'player', 1930392343000);
INSERT INTO public.game_moves VALUES (30, '01a2abc1-c5b8-707f-b72a-19dc6d1b59f6', 6, 0, '{"type":"swap","index":1}', 'player', 1930392343000);
INSERT INTO public.game_moves VALUES (31, '01a2abc1-c5b8-707f-b72a-19dc6d1b59f6', 7, 1, '{"type":"take"}', 'player', 1930392343000);
INSERT INTO public.game_seats VALUES ('01a2abc1-bb7d-708a-9e05-b8db15fddee2', 0, '01a2abc1-b7d9-7362-b29b-ee71e5a55d81', false, false);
INSERT INTO public.game_seats VALUES ('01a2abc1-bb7d-708a-9e05-b8db15fddee2', 1, '01a2abc1-b8fa-743c-8990-288799f64ff2', false, false);
INSERT INTO public.game_seats VALUES ('01a2abc1-c5b8-707f-b72a-19dc6d1b59f6', 0, '01a2abc1-b7d9-7362-b29b-ee71e5a55d81', false, true);
INSERT INTO public.game_seats VALUES ('01a2abc1-c5b8-707f-b72a-19dc6d1b59f6', 1, '01a2abc1-b8fa-743c-8990-288799f64ff2', false, true);
INSERT INTO public.games VALUES ('01a2abc1-bb7d-708a-9e05-b8db15fddee2', 'QR4NMX', 'golf', 1, '{"rounds":1,"turnSeconds":60,"bots":0}', '01a2abc1-b7d9-7362-b29b-ee71e5a55d81', 'completed', 'Z5keTioOk-fbHpJUD0k5UK4rw73y3gaQwKCIGYF7koE', 24, 26, 0, NULL, NULL, 'over', 1, '{"winner":0,"scores":[24,39]}', NULL, 1930392038000, 1930392038000, 1930392038000, 1930392038000);
INSERT INTO public.games VALUES ('01a2abc1-c5b8-707f-b72a-19dc6d1b59f6', 'ADQ3Z6', 'golf', 1, '{"rounds":1,"turnSeconds":60,"bots":0}', '01a2abc1-b7d9-7362-b29b-ee71e5a55d81', 'running', 'uOWcPIp3qaivxO8Cy8zGLWAAgpfa4RDASXgKdMPzwiY', 7, 9, 0, 1, 1930392403000, 'place', 1, NULL, NULL, 1930392343000, 1930392343000, NULL, 1930392343000);
INSERT INTO public.gatehouse_version VALUES (2);
INSERT INTO public.invites VALUES ('01a2abc1-b767-70cd-8d67-d368619524e4', 'TWR3JNPA3JK4', 'It’s a "reason", with \ and 理由', 2, 1, 1930392033000, '{"type":"user","id":"01a2abc1-b532-77d9-9b62-150248a9b5f7"}', 1930996833000, NULL);
INSERT INTO public.link_tokens VALUES ('kWP2FBj0iaolSqsp4zxUKnxEbLWAOCD91fPn4L2V1r8', 'verify', '01a2abc1-b7d9-7362-b29b-ee71e5a55d81', 1930478434000);
INSERT INTO public.link_tokens VALUES ('BDfzlRt4jK2x3wzMZQJCMzglV3gBCBOIW8eMhVvZZ0o', 'reset', '01a2abc1-ba52-73b6-aeab-d102dde23163', 1930478438000);
INSERT INTO public.logins VALUES ('01a2abc1-b597-72c0-b0e0-ee0a62945d38', '01a2abc1-b532-77d9-9b62-150248a9b5f7', 'game', 'admin', 1930392001000, 1932984001000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2abc1-b5fe-753e-adeb-6a2bb2e13a1b', '01a2abc1-b5fb-7739-80c9-2e0b1b3e1757', 'game', 'player', 1930392002000, 1932984002000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2abc1-b6cc-7457-a4d5-ae4964039ad6', '01a2abc1-b5fb-7739-80c9-2e0b1b3e1757', 'game', 'moderator', 1930392003000, 1932984003000, true, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2abc1-b7e5-720e-b99f-ff7e611738f1', '01a2abc1-b7d9-7362-b29b-ee71e5a55d81', 'game', 'player', 1930392034000, 1932984034000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2abc1-b903-701a-b689-0e2dfe10cf8e', '01a2abc1-b8fa-743c-8990-288799f64ff2', 'game', 'player', 1930392035000, 1932984035000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2abc1-b951-71ad-bda0-a88ed0be431a', '01a2abc1-b94c-7789-bb61-3bd7b5daa5a2', 'game', 'player', 1930392036000, 1932984036000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2abc1-b9b0-7632-adfe-a30b8e225b30', '01a2abc1-b8fa-743c-8990-288799f64ff2', 'game', 'player', 1930392037000, 1932984037000, false, NULL, 'sign_out');
INSERT INTO public.logins VALUES ('01a2abc1-ba56-731c-93c5-aca1c16c73f3', '01a2abc1-ba52-73b6-aeab-d102dde23163', 'game', 'player', 1930392038000, 1932984038000, false, NULL, 'password');
INSERT INTO public.logins VALUES ('01a2abc1-bb39-71ed-864c-7703f794439b', '01a2abc1-bb32-77a6-a890-d8c5df8401d1', 'game', 'player', 1930392038000, 1932984038000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2abc1-bfdc-70ed-a79e-008129127c6f', '01a2abc1-bfda-7405-be5f-25f2121c2bfb', 'game', 'player', 1930392039000, 1932984039000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2abc1-c20f-776c-a4da-14bcd1929953', '01a2abc1-c20b-76e9-b812-85fff5dacc47', 'game', 'player', 1930392040000, 1932984040000, false, NULL, 'sign_out');
INSERT INTO public.logins VALUES ('01a2abc1-c3a9-7763-8f4a-57afd1f4e675', '01a2abc1-c3a7-7751-920d-5ef892d16d60', 'game', 'player', 1930392042000, 1932984042000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2abc1-c356-714e-bbf8-11b87acc436e', '01a2abc1-c354-731e-b2b4-1a79f2d135cb', 'game', 'player', 1930392041000, 1932984041000, false, NULL, 'ban');
INSERT INTO public.mail_log VALUES ('01a2abc1-b81a-766d-aa67-46d9f278d284', 1930392034000, 'verification', '01a2abc1-b7d9-7362-b29b-ee71e5a55d81', 'sent', 1, NULL);
INSERT INTO public.meta VALUES ('secret_fingerprint', '"GCJWZVuvb0q5nGoPk7uOiDxGCSe8g00cH_lKtZmSqgQ"');
INSERT INTO public.meta VALUES ('settings', '{"registration":"invite","limits":{"roomsPerUser":7},"retentionDays":90,"exemptAddresses":["203.0.113.0/24"]}');
INSERT INTO public.meta VALUES ('erasures_finished', '1930391742000');
INSERT INTO public.meta VALUES ('audit_head', '{"seq":22,"hash":"r9p2IHSqomhVLb6yE33BRdabW584T1AMpC1kVZ7F3Oc","seal":"vDa4BmQSNlRm88gJWH0O5V_lrSke_NGIuTSNU9On3uI"}');
INSERT INTO public.past_members VALUES (1, 'room:den', '01a2abc1-b94c-7789-bb61-3bd7b5daa5a2', 1930392039000, 1930392039000);
INSERT INTO public.reports VALUES ('01a2abc1-c079-740f-9502-ca20727ba331', '01a2abc1-c077-7556-bd1a-7ebf63c63c17', '01a2abc1-bfda-7405-be5f-25f2121c2bfb', '01a2abc1-b7d9-7362-b29b-ee71e5a55d81', 0, 0, 'spam', 'It’s a "reason", with \ and 理由', 'room:den', 1, NULL, NULL, 1930392039000, 'upheld');
INSERT INTO public.reports VALUES ('01a2abc1-c11c-7367-a8a1-e99aa8418dd2', '01a2abc1-c116-71ca-a03a-c998e60b5592', '01a2abc1-b8fa-743c-8990-288799f64ff2', '01a2abc1-b7d9-7362-b29b-ee71e5a55d81', 1, 1, 'spam', '', NULL, 0, NULL, NULL, 1930392039000, NULL);
INSERT INTO public.room_members VALUES ('room:den', '01a2abc1-b7d9-7362-b29b-ee71e5a55d81', 1930392039000);
INSERT INTO public.room_members VALUES ('room:den', '01a2abc1-bfda-7405-be5f-25f2121c2bfb', 1930392039000);
INSERT INTO public.room_members VALUES ('room:den', '01a2abc1-b8fa-743c-8990-288799f64ff2', 1930392039000);
INSERT INTO public.rooms VALUES ('room:den', '01a2abc1-b7d9-7362-b29b-ee71e5a55d81', 'private', 1930392039000);
INSERT INTO public.sanctions VALUES ('01a2abc1-c09b-73a5-bcd7-ed037dea03f9', '01a2abc1-bfda-7405-be5f-25f2121c2bfb', 'mute', 'It’s a "reason", with \ and 理由', NULL, 1930392039000, '{"type":"user","id":"01a2abc1-b532-77d9-9b62-150248a9b5f7"}', 1930395639000, NULL);
INSERT INTO public.sanctions VALUES ('01a2abc1-c0c4-7278-bf40-057b666ed7ed', '01a2abc1-bfda-7405-be5f-25f2121c2bfb', 'warn', 'It’s a "reason", with \ and 理由', NULL, 1930392039000, '{"type":"user","id":"01a2abc1-b532-77d9-9b62-150248a9b5f7"}', NULL, NULL);
INSERT INTO public.sanctions VALUES ('01a2abc1-c0da-71ec-81b6-dab73c736f00', '01a2abc1-bfda-7405-be5f-25f2121c2bfb', 'note', NULL, 'Two
lines', 1930392039000, '{"type":"user","id":"01a2abc1-b532-77d9-9b62-150248a9b5f7"}', NULL, NULL);
INSERT INTO public.sanctions VALUES ('01a2abc1-c0ef-7718-aebe-0fa1a6e7d8fc', '01a2abc1-bfda-7405-be5f-25f2121c2bfb', 'rename', 'It’s a "reason", with \ and 理由', 'Was rude-name.', 1930392039000, '{"type":"user","id":"01a2abc1-b532-77d9-9b62-150248a9b5f7"}', NULL, NULL);
INSERT INTO public.second_factors VALUES ('01a2abc1-b5fb-7739-80c9-2e0b1b3e1757', 'LVR8kmNCccLTNISgdAPLygpv7kiuCKH3JsCAPAYQUcQ', true, 64346400, '["KrMKGDHtcY7LDiIr7mobxlqEOhM0eVPh6w3Otu03hu0","lCL6kDF4vJTSv2IXKEs7uE_u9b2sw8KOHHu7ifQACMI","HaNs9No3g4k4TH7VyBDPaylgynuRNU6xPDhyvSc4AIg","bLSJ-oZ9r0nKEybrEjoR2EUSoqXoo7muY7P9D9Mvevo","fuOyAKUDUyLf9c6glveB7rwK8RAFKzhdWsg7GWfbks8","RrFAZRRHPK3YsRbR-NoWQiTvQ5UD8d89TDfXNbi0X8w","ofMHwJ4oQnfH2tajN3am3IdaSuqne92d5ZZisz7vHtk","AvnRT-mxD4tztYYEpOiwxMz17d4bbFXJZD6zjldm1yM","S7Y_CouSgbsvlutNKnrI_OsoY-J_w9Uka4x8MZhuFeg","PKrO8Iy23TLchjWW61tf0ag6sQfRzE7pWo93Z_oKTUg"]');
INSERT INTO public.security_events VALUES (2, 1930392342000, 'login_failed', true, 'Sign-in failed: wrong password.', 'auth.login', '01a2abc1-c3a7-7751-920d-5ef892d16d60', NULL, '192.0.2.12', '192.0.2.12', 'node', '{"outcome":"wrong_password"}', 1);
INSERT INTO public.security_events VALUES (3, 1930392342000, 'login_failed', true, 'Sign-in failed: wrong password.', 'auth.login', '01a2abc1-c3a7-7751-920d-5ef892d16d60', NULL, '192.0.2.12', '192.0.2.12', 'node', '{"outcome":"wrong_password"}', 1);
INSERT INTO public.security_events VALUES (4, 1930392342000, 'login_failed', true, 'Sign-in failed: wrong password.', 'auth.login', '01a2abc1-c3a7-7751-920d-5ef892d16d60', NULL, '192.0.2.12', '192.0.2.12', 'node', '{"outcome":"wrong_password"}', 1);
INSERT INTO public.security_events VALUES (5, 1930392342000, 'login_failed', true, 'Sign-in failed: wrong password.', 'auth.login', '01a2abc1-c3a7-7751-920d-5ef892d16d60', NULL, '192.0.2.12', '192.0.2.12', 'node', '{"outcome":"wrong_password"}', 1);
INSERT INTO public.security_events VALUES (6, 1930392342000, 'login_failed', true, 'Sign-in failed: wrong password.', 'auth.login', '01a2abc1-c3a7-7751-920d-5ef892d16d60', NULL, '192.0.2.12', '192.0.2.12', 'node', '{"outcome":"wrong_password"}', 2);
INSERT INTO public.security_events VALUES (7, 1930392342000, 'user_banned', false, 'Banned: It’s a "reason", with \ and 理由', NULL, '01a2abc1-c354-731e-b2b4-1a79f2d135cb', NULL, NULL, NULL, NULL, '{"banId":"01a2abc1-c53d-7299-ac7d-5423340be40d"}', 1);
INSERT INTO public.security_events VALUES (8, 1930392343000, 'login_failed', true, 'Sign-in refused: the account is banned.', 'auth.login', '01a2abc1-c354-731e-b2b4-1a79f2d135cb', NULL, '192.0.2.13', '192.0.2.13', 'node', '{"outcome":"banned"}', 1);
INSERT INTO public.sign_in_attempts VALUES (1, 1930392001000, '01a2abc1-b532-77d9-9b62-150248a9b5f7', 'success', '192.0.2.1', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (2, 1930392003000, '01a2abc1-b5fb-7739-80c9-2e0b1b3e1757', 'success', '192.0.2.3', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (3, 1930392037000, '01a2abc1-b8fa-743c-8990-288799f64ff2', 'success', '192.0.2.7', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (4, 1930392342000, '01a2abc1-c3a7-7751-920d-5ef892d16d60', 'wrong_password', '192.0.2.12', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (5, 1930392342000, '01a2abc1-c3a7-7751-920d-5ef892d16d60', 'wrong_password', '192.0.2.12', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (6, 1930392342000, '01a2abc1-c3a7-7751-920d-5ef892d16d60', 'wrong_password', '192.0.2.12', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (7, 1930392342000, '01a2abc1-c3a7-7751-920d-5ef892d16d60', 'wrong_password', '192.0.2.12', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (8, 1930392342000, '01a2abc1-c3a7-7751-920d-5ef892d16d60', 'wrong_password', '192.0.2.12', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (9, 1930392342000, '01a2abc1-c3a7-7751-920d-5ef892d16d60', 'locked', '192.0.2.12', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (10, 1930392343000, '01a2abc1-c354-731e-b2b4-1a79f2d135cb', 'banned', '192.0.2.13', 'node', NULL, 1);
INSERT INTO public.sign_in_states VALUES ('01a2abc1-b532-77d9-9b62-150248a9b5f7', 0, 0, 0, 0, 0, false, '[]', '[{"bucket":"192.0.2.1","at":1930392001000}]', '[{"bucket":"192.0.2.1","failures":0,"lockedUntil":0}]', 1930392001000, '192.0.2.1', 0, NULL, NULL);
INSERT INTO public.sign_in_states VALUES ('01a2abc1-b5fb-7739-80c9-2e0b1b3e1757', 0, 0, 0, 0, 0, false, '[]', '[{"bucket":"192.0.2.3","at":1930392003000},{"bucket":"192.0.2.2","at":1930392002000}]', '[{"bucket":"192.0.2.3","failures":0,"lockedUntil":0},{"bucket":"192.0.2.2","failures":0,"lockedUntil":0}]', 1930392003000, '192.0.2.3', 0, NULL, NULL);
INSERT INTO public.sign_in_states VALUES ('01a2abc1-b7d9-7362-b29b-ee71e5a55d81', 0, 0, 0, 0, 0, false, '[]', '[{"bucket":"192.0.2.4","at":1930392034000}]', '[{"bucket":"192.0.2.4","failures":0,"lockedUntil":0}]', 1930392034000, '192.0.2.4', 0, NULL, NULL);
INSERT INTO public.sign_in_states VALUES ('01a2abc1-b94c-7789-bb61-3bd7b5daa5a2', 0, 0, 0, 0, 0, false, '[]', '[{"bucket":"192.0.2.6","at":1930392036000}]', '[{"bucket":"192.0.2.6","failures":0,"lockedUntil":0}]', 1930392036000, '192.0.2.6', 0, NULL, NULL);
INSERT INTO public.sign_in_states VALUES ('01a2abc1-b8fa-743c-8990-288799f64ff2', 0, 0, 0, 0, 0, false, '[]', '[{"bucket":"192.0.2.7","at":1930392037000},{"bucket":"192.0.2.5","at":1930392035000}]', '[{"bucket":"192.0.2.7","failures":0,"lockedUntil":0},{"bucket":"192.0.2.5","failures":0,"lockedUntil":0}]', 1930392037000, '192.0.2.7', 0, NULL, NULL);
INSERT INTO public.sign_in_states VALUES ('01a2abc1-ba52-73b6-aeab-d102dde23163', 0, 0, 0, 0, 0, false, '[]', '[{"bucket":"192.0.2.8","at":1930392038000}]', '[{"bucket":"192.0.2.8","failures":0,"lockedUntil":0}]', 1930392038000, '192.0.2.8', 0, NULL, NULL);
INSERT INTO public.sign_in_states VALUES ('01a2abc1-bfda-7405-be5f-25f2121c2bfb', 0, 0, 0, 0, 0, false, '[]', '[{"bucket":"192.0.2.9","at":1930392039000}]', '[{"bucket":"192.0.2.9","failures":0,"lockedUntil":0}]', 1930392039000, '192.0.2.9', 0, NULL, NULL);
INSERT INTO public.sign_in_states VALUES ('01a2abc1-c354-731e-b2b4-1a79f2d135cb', 0, 0, 0, 0, 0, false, '[]', '[{"bucket":"192.0.2.11","at":1930392041000}]', '[{"bucket":"192.0.2.11","failures":0,"lockedUntil":0}]', 1930392041000, '192.0.2.11', 0, NULL, NULL);
INSERT INTO public.sign_in_states VALUES ('01a2abc1-c3a7-7751-920d-5ef892d16d60', 6, 0, 1930392342000, 1930393242000, 1930478742000, false, '[1930392342000,1930392342000,1930392342000,1930392342000,1930392342000,1930392342000]', '[{"bucket":"192.0.2.12","at":1930392342000}]', '[{"bucket":"192.0.2.12","failures":0,"lockedUntil":1930393242000}]', 1930392042000, '192.0.2.12', 70, 'locked', 1930393242000);
INSERT INTO public.stats_snapshots VALUES (1930392000000, 0, 0, 11, 24);
INSERT INTO public.users VALUES (1, '01a2abc1-b532-77d9-9b62-150248a9b5f7', 'admin', 'admin', NULL, NULL, false, '$argon2id$v=19$m=19456,t=2,p=1$PbSbc4S7+VI04z6/WH2Ahw$sXBfL7mFLJHe2rAxmM0axZqVQBxRHPemyMBw1SrpE9Q', NULL, NULL, false, 'admin', 0, false, 0, NULL, 0, 0, 1930392000000, 1930392001000, NULL);
INSERT INTO public.users VALUES (2, '01a2abc1-b5fb-7739-80c9-2e0b1b3e1757', 'moderator', 'moderator', NULL, NULL, false, '$argon2id$v=19$m=19456,t=2,p=1$iHoNgcU1HY+h8cdEtdeHZQ$VbUulmd0uaESAb4C7euafeXasY3Roz1qWqSvKxNr9d0', NULL, NULL, false, 'moderator', 0, false, 0, NULL, 0, 0, 1930392002000, 1930392003000, NULL);
INSERT INTO public.users VALUES (5, '01a2abc1-b94c-7789-bb61-3bd7b5daa5a2', 'guest', 'guest', NULL, NULL, false, NULL, 'Lg30gg5hAabe8MNzTBxa4tNS9G7B0tm__lvaOG2y-jE', NULL, false, 'player', 0, false, 0, NULL, 0, 0, 1930392036000, 1930392036000, NULL);
INSERT INTO public.users VALUES (3, '01a2abc1-b7d9-7362-b29b-ee71e5a55d81', 'Игрок', 'игрок', 'player@example.com', 'player@example.com', false, '$argon2id$v=19$m=19456,t=2,p=1$S+JjyBut3qO6LbPFEQfhQw$U/wYzJcZq+VsIWJSsSHfpkzqRvQ1hdLaPLHgvwSNM78', NULL, NULL, false, 'player', 0, false, 0, '01a2abc1-b767-70cd-8d67-d368619524e4', 1, 1, 1930392034000, 1930392034000, NULL);
INSERT INTO public.users VALUES (4, '01a2abc1-b8fa-743c-8990-288799f64ff2', 'rival', 'rival', NULL, NULL, false, '$argon2id$v=19$m=19456,t=2,p=1$dVEcQTi1TSv9sQuqaQhpIQ$kCMp+u1N191lOVuXHVEhihYZpWC0wh81fyoI+T67O6s', NULL, NULL, false, 'player', 0, false, 0, NULL, 1, 0, 1930392035000, 1930392037000, NULL);
INSERT INTO public.users VALUES (6, '01a2abc1-ba52-73b6-aeab-d102dde23163', 'forgetful', 'forgetful', NULL, NULL, false, '$argon2id$v=19$m=19456,t=2,p=1$9y13PVXD4TwcV5aQ5j9c9A$BMKPaofkyLWt0OHRBAOEBrRfUhNUZbWg+7Hgyk4Rmi8', NULL, NULL, true, 'player', 0, false, 0, NULL, 0, 0, 1930392038000, 1930392038000, NULL);
INSERT INTO public.users VALUES (7, '01a2abc1-bb32-77a6-a890-d8c5df8401d1', 'player-ggv64d7', 'player-ggv64d7', NULL, NULL, false, NULL, NULL, 'studio:1', false, 'player', 0, false, 0, NULL, 0, 0, 1930392038000, 1930392038000, NULL);
INSERT INTO public.users VALUES (9, '01a2abc1-c20b-76e9-b812-85fff5dacc47', 'erased-dacc47', 'erased-dacc47:9', NULL, NULL, false, NULL, NULL, NULL, false, 'player', 0, false, 9007199254740991, NULL, 0, 0, 1930392040000, NULL, 1930392040000);
INSERT INTO public.users VALUES (8, '01a2abc1-bfda-7405-be5f-25f2121c2bfb', 'muted', 'muted', NULL, NULL, false, '$argon2id$v=19$m=19456,t=2,p=1$02mqHu+GWEDumRl0TtOsFw$DIUtfBF4LNVPZUSwfPF3nbEAZlwcIREXXBVmyEXc5lc', NULL, NULL, false, 'player', 1930395639000, true, 0, NULL, 0, 0, 1930392039000, 1930392039000, NULL);
INSERT INTO public.users VALUES (11, '01a2abc1-c3a7-7751-920d-5ef892d16d60', 'locked', 'locked', NULL, NULL, false, '$argon2id$v=19$m=19456,t=2,p=1$YKpT3z1DC7HP78tkzrJlGQ$Z2DOMK+ew07tP5zbti8Pi2MepYaJimlviKk524s/ilw', NULL, NULL, false, 'player', 0, false, 0, NULL, 0, 0, 1930392042000, 1930392042000, NULL);
INSERT INTO public.users VALUES (10, '01a2abc1-c354-731e-b2b4-1a79f2d135cb', 'banned', 'banned', NULL, NULL, false, '$argon2id$v=19$m=19456,t=2,p=1$vNna09jxmwiAWug9OH3Ycg$9MHjuEJeyfZzfAJf3EqBPJls4jHbuiXj9MXLIylq+SE', NULL, NULL, false, 'player', 0, false, 1930395942000, NULL, 0, 0, 1930392041000, 1930392041000, NULL);
INSERT INTO public.webhook_deliveries VALUES ('01a2abc1-c2e2-737e-b8a2-9032a99e6759', '01a2abc1-bb49-76e8-a851-3739d5768704', 'user.banned', 1930392040000, '{"player":{"id":"01a2abc1-c20b-76e9-b812-85fff5dacc47","username":null,"externalId":null},"banId":"01a2abc1-c2d7-7250-be0c-49b01538f032","expiresAt":null,"actor":{"type":"user","id":"01a2abc1-b532-77d9-9b62-150248a9b5f7"},"reason":null}', NULL, '01a2abc1-c20b-76e9-b812-85fff5dacc47', NULL, NULL, 'delivered', 1930392040000, 0, '[{"at":"2031-03-04T12:00:40.000Z","durationMs":0,"status":200,"error":null}]');
INSERT INTO public.webhook_deliveries VALUES ('01a2abc1-c54e-76f3-8425-615a6c50aae6', '01a2abc1-bb49-76e8-a851-3739d5768704', 'user.banned', 1930392342000, '{"player":{"id":"01a2abc1-c354-731e-b2b4-1a79f2d135cb","username":null,"externalId":null},"banId":"01a2abc1-c53d-7299-ac7d-5423340be40d","expiresAt":"2031-03-04T13:05:42.000Z","actor":{"type":"user","id":"01a2abc1-b532-77d9-9b62-150248a9b5f7"},"reason":null}', '{"player":{"id":"01a2abc1-c354-731e-b2b4-1a79f2d135cb","username":"banned","externalId":null},"reason":"It’s a \"reason\", with \\ and 理由"}', '01a2abc1-c354-731e-b2b4-1a79f2d135cb', NULL, NULL, 'pending', 1930392347000, 1, '[{"at":"2031-03-04T12:05:42.000Z","durationMs":0,"status":503,"error":"Answered 503."}]');
INSERT INTO public.webhooks VALUES ('01a2abc1-bb49-76e8-a851-3739d5768704', 'Backend', 'JaPMSC2hrFZDePhuUO7fN74npW2g9DZlezQeNAwAVCFda0CAcr7Wn-4cdiBCMCyAu94ph-Fixy2t5z2ToKUVoYk', 'standard', '["user.banned"]', true, 1930392038000, 2, 1930392038000, 0, NULL, '{"at":"2031-03-04T12:05:42.000Z","durationMs":0,"status":503,"error":"Answered 503."}');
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
