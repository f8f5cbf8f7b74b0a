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
    ranked_played bigint DEFAULT 0 NOT NULL,
    ranked_won bigint DEFAULT 0 NOT NULL,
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
INSERT INTO public.address_bans VALUES ('01a2abc7-5e37-7454-b70b-025e8a35c22c', '198.51.100.0/24', 'It’s a "reason", with \ and 理由', 1930392039000, '{"type":"user","id":"01a2abc7-553c-7722-8c45-a4815bf1c7fe"}', NULL, NULL, 9007199254740991, NULL);
INSERT INTO public.address_bans VALUES ('01a2abc7-5e65-71eb-b2dc-eb5b41c13f53-0001', '2001:db8::/48', 'It’s a "reason", with \ and 理由', 1930392039000, '{"type":"user","id":"01a2abc7-553c-7722-8c45-a4815bf1c7fe"}', NULL, NULL, 9007199254740991, '01a2abc7-5e65-71eb-b2dc-eb5b41c13f53');
INSERT INTO public.address_imports VALUES ('01a2abc7-5e65-71eb-b2dc-eb5b41c13f53', 'active', 'list', 'It’s a "reason", with \ and 理由', 1930392039000, '{"type":"user","id":"01a2abc7-553c-7722-8c45-a4815bf1c7fe"}', 1, 0, 0, 1, 1930392039000, NULL, false);
INSERT INTO public.api_keys VALUES ('01a2abc7-5a34-70c2-96c9-4b41526602e6', 'Retired', 'rMOEahnU0hQJkN5ayO_2ieDmu1MmamId0BiB3QRiyu0', 'ghk_FHsT', '["check"]', 1930392038000, '{"type":"user","id":"01a2abc7-553c-7722-8c45-a4815bf1c7fe"}', NULL, 1930392038000);
INSERT INTO public.api_keys VALUES ('01a2abc7-5a22-776c-8d0f-421391bb593f', 'Backend', 'hZIPDms-fCdK-Fh2ZBj0341nTeNQlyABziUYrv4biRw', 'ghk_8zmk', '["tokens","check"]', 1930392038000, '{"type":"user","id":"01a2abc7-553c-7722-8c45-a4815bf1c7fe"}', 1930392038000, NULL);
INSERT INTO public.appeals VALUES ('01a2abc7-639f-719f-903c-f6f77d0eefe5', '01a2abc7-631a-737e-8606-8e8df508d2d1', '01a2abc7-602c-76ca-bf44-cebfe0bdaa8e', 'It was my cat', 1930392343000, 'open', NULL, NULL, NULL);
INSERT INTO public.audit_entries VALUES (1, 1930392000000, 'admin.create', 'system', NULL, 'user', '01a2abc7-553c-7722-8c45-a4815bf1c7fe', 'System', NULL, 'r-ztjI0IBSMgE_n9', '8EHt9-sVzjRQiNXgMn6zUCQtC0kUSrVotTQVtAdvJmo', 'admin', NULL, '{"old":null,"new":{"role":"admin"}}', 'bY1KSCElzUWciVOI', 'AtnLTojvbuFCVve00-bTDG2DWCD1uIn6PHaYn-x_eT0', 'b4T8V2I_evRuvfiDBNYuQGzbMtUC59g5KAAtN7Mg-Fo');
INSERT INTO public.audit_entries VALUES (2, 1930392002000, 'user.set_role', 'user', '01a2abc7-553c-7722-8c45-a4815bf1c7fe', 'user', '01a2abc7-5612-7339-8223-c46675d40ebf', 'admin', '192.0.2.1', 'h4fY4I8dlVNFRrZj', '4KDN_CT_n-PGkm2DGodC8k-nuCSA9gKBoiVegc7muNU', 'moderator', 'It’s a "reason", with \ and 理由', '{"old":{"role":"player"},"new":{"role":"moderator"}}', '-4cKoqcBAI41dhKm', 'ZbMfYuAvfG6iDG6fAnsmFuxASbKcV_WzlUbxsWlID54', 'nvHwecmfC7XCYm117Bkf-qeuuqP4-FuK20ggvI7qE4s');
INSERT INTO public.audit_entries VALUES (3, 1930392033000, 'invite.create', 'user', '01a2abc7-553c-7722-8c45-a4815bf1c7fe', 'invite', '01a2abc7-5764-7430-92f4-78ec47117c64', 'admin', '192.0.2.1', '0zwuHkBkfIj03YLu', '5S_n9heBqatme4n_JZg_I2nKpEHbqES7NeJYMaiXoGI', '723S-…', NULL, '{"old":null,"new":{"maxUses":2,"expiresAt":"2031-03-11T12:00:33.000Z"}}', 'AlE_I3bkoC0rzMel', '5D1vhEouSc0dXAzA-fDzcwjEhloeQjWF_GvLfbq3fr0', 'eAy0o2iJmOUB08wuYg40hmEeC9v5fj_EcyJINc2APHM');
INSERT INTO public.audit_entries VALUES (4, 1930392038000, 'user.force_reset', 'user', '01a2abc7-553c-7722-8c45-a4815bf1c7fe', 'user', '01a2abc7-59da-72ed-aa99-d5c89cfa9027', 'admin', '192.0.2.1', 'o9QPnLHNdxDsra8S', 'Sw73pcmlflGtjhEKNjTOIEE9CpOzgfml3tH3QOoozEs', 'forgetful', 'It’s a "reason", with \ and 理由', '{"old":{"mustResetPassword":false},"new":{"mustResetPassword":true}}', '-XUedKjritMq_wwF', 'DCh_ubt_d-_t39FfauI6nvGmXtRSW_0FTyKlEuTnhkQ', '10xgIPNdgS5ZKeeciMeLguzlIPbJ1hrKZ5DRKucJyrQ');
INSERT INTO public.audit_entries VALUES (5, 1930392038000, 'api_key.create', 'user', '01a2abc7-553c-7722-8c45-a4815bf1c7fe', 'api_key', '01a2abc7-5a22-776c-8d0f-421391bb593f', 'admin', '192.0.2.1', 'o4hswwcGemBYB0Sv', 'f-9PQUT_a0NwjGtFc_kdYzEpKHYiVTJEmDVStF6-GEs', 'Backend', NULL, '{"old":null,"new":{"scopes":["tokens","check"]}}', 'y0CkWZoSin6hMqei', 'SIA6MXIW18dRntGYzt6DWiRxQq7Q8Yp1cj8e2A5uaaQ', 'JwuRjkz2z5lCeHvsNzjyUiRC4zrpM7_RxwA8p0v9Azk');
INSERT INTO public.audit_entries VALUES (6, 1930392038000, 'api_key.create', 'user', '01a2abc7-553c-7722-8c45-a4815bf1c7fe', 'api_key', '01a2abc7-5a34-70c2-96c9-4b41526602e6', 'admin', '192.0.2.1', 'dO8KPrwEBWo0B4R9', 'vlpObCSJJNCzbnnFqghmBT8SOOCJM3CV1CFMnTa2nAY', 'Retired', NULL, '{"old":null,"new":{"scopes":["check"]}}', 'GUDk2h_RYPASFaKn', '_X3hOzvuqSLSFZ9o8prj8FxmRpUFYAQs0mbEcgJUFiE', 'lX1Et8TI5y5rkY4GkaQrM8h5SWFL79mYcyBlfex0H2g');
INSERT INTO public.audit_entries VALUES (7, 1930392038000, 'api_key.revoke', 'user', '01a2abc7-553c-7722-8c45-a4815bf1c7fe', 'api_key', '01a2abc7-5a34-70c2-96c9-4b41526602e6', 'admin', '192.0.2.1', 'igpGnP2URhpQf9NF', 'UwkP3Om4Fx0S_w_9Wbw31SbNw_1AcvkIyX6VGO6fOCs', 'Retired', NULL, '{}', 'fZWIY4kpTfyzr5oy', 'v5H2coLn7qRqj_Scc7HK0j1YN7NsEFWkwoaSHqPEiaM', 'P6ISYQeAf8wgCzUbQ6a4aNn-G9P0qVdTV6u77EnNmkY');
INSERT INTO public.audit_entries VALUES (8, 1930392038000, 'webhook.create', 'user', '01a2abc7-553c-7722-8c45-a4815bf1c7fe', 'webhook', '01a2abc7-5aba-751f-a9f3-8b6538f65ee2', 'admin', '192.0.2.1', 'XmpemauC-P2H9xNk', '9OtVWmKd98Mj1jjxBJBBcHPD9gBhYNSOJxb_o9aEQ_M', 'Backend', NULL, '{"old":null,"new":{"name":"Backend","origin":"http://127.0.0.1:41361","format":"standard","events":["user.banned"],"enabled":true}}', 'opj1imRQFB6GWwPT', 'ElmNwL2Hpag7u_VXvxGbu21V5XvrrH4y9QZL-OQCEbk', 'JatZidJP18oKT4N4ypGpCoRESir5OwmSW3rJgjgLuSc');
INSERT INTO public.audit_entries VALUES (9, 1930392038000, 'webhook.rotate_secret', 'user', '01a2abc7-553c-7722-8c45-a4815bf1c7fe', 'webhook', '01a2abc7-5aba-751f-a9f3-8b6538f65ee2', 'admin', '192.0.2.1', 'XWud0ze5XNsQI8Wl', 'CleW07hQ-LWVDrhOKz0j9T8t8inRWL5vZ-KP-SwJWyg', 'Backend', NULL, '{}', 'Nk0yVnFbor83vrOK', '7SRkeSTL7zrpEwrdXMKssHLJvYgJC7pyT-XG2NGBV4E', 'zOi0y5_-84pg3Af9lshuWz9XnLGYn-fc2Ty1YavoqYs');
INSERT INTO public.audit_entries VALUES (10, 1930392039000, 'user.mute', 'user', '01a2abc7-553c-7722-8c45-a4815bf1c7fe', 'user', '01a2abc7-5d3e-7516-b1a4-c1c24da28096', 'admin', '192.0.2.1', 'n7O8cVz7y3gEU-MA', 'ACjWqWH2dxc3mQnk9A6A5nRJLKChvYHqdlja90o-8hM', 'rude-name', 'It’s a "reason", with \ and 理由', '{"durationSeconds":3600,"old":null,"new":{"expiresAt":"2031-03-04T13:00:39.000Z"}}', 'baWUXZuB94bjo0W1', 'k9Zy5LDoiZacN-KTKRNoW7kT3TK2EaNE8LWsl3qBUSw', 'hquejrTEZFi5-nLXtVjxlSWBlr-SULaM2OJUCBtQ8iI');
INSERT INTO public.audit_entries VALUES (11, 1930392039000, 'case.decide', 'user', '01a2abc7-553c-7722-8c45-a4815bf1c7fe', 'user', '01a2abc7-5d3e-7516-b1a4-c1c24da28096', 'admin', '192.0.2.1', 'kDr8zqY6ic1VxyyG', '4g9yG3rjxjXgeqkv70Xk5dCb4iOp8sX-dYmCtOOzUcw', 'rude-name', 'It’s a "reason", with \ and 理由', '{"caseId":"01a2abc7-5d85-710c-a57c-e8d68bf73777","old":{"decision":null},"new":{"decision":"mute"}}', 'dzDED07ApdoJFM_d', 'YYrdwGksUhwKTpPNEfyRU2vpdXnqDY4Tx83wmJyvygw', 'Gztn0gKfHwZVQKO6Sihl53uoawpLLuJgEPE49FRXWSs');
INSERT INTO public.audit_entries VALUES (12, 1930392039000, 'user.warn', 'user', '01a2abc7-553c-7722-8c45-a4815bf1c7fe', 'user', '01a2abc7-5d3e-7516-b1a4-c1c24da28096', 'admin', '192.0.2.1', '9q_aTs5F83bRx91u', '1NdKm9zJFxUtwn-ec0Id7_IWcwXSyc_kmfdkWfBL0zA', 'rude-name', 'It’s a "reason", with \ and 理由', '{}', 'sL4H-78VZPcz7BQp', 'QMirUQptnZtk5WQKxXvw03m20A7RTDaP1AySUpTQu2c', '28VJYlWHxBIihho7IHaWd3NSfmLypd-ANRxpizXYo6Y');
INSERT INTO public.audit_entries VALUES (13, 1930392039000, 'user.add_note', 'user', '01a2abc7-553c-7722-8c45-a4815bf1c7fe', 'user', '01a2abc7-5d3e-7516-b1a4-c1c24da28096', 'admin', '192.0.2.1', '_OmlvuZ6L2LIWZhP', '1Od7tzfnChCpkbOHj0KMf0JD5Ji6fx5CYCbAPbm1D4w', 'rude-name', NULL, '{"note":"Two\nlines"}', 'NqHu7805OTxwFtNx', 'QZGpojBARMvwXTBkmhk_KVaTxv10WTNFNJXeW3nnlv4', '41guWnW1L6AyPcWDo9jysQz3uudhu-mH7YUbLnh0rNk');
INSERT INTO public.audit_entries VALUES (14, 1930392039000, 'user.rename', 'user', '01a2abc7-553c-7722-8c45-a4815bf1c7fe', 'user', '01a2abc7-5d3e-7516-b1a4-c1c24da28096', 'admin', '192.0.2.1', 'oML3uwWa2epI6anm', 'KnOc4PMMM6FZD2LMh4PW390mOixYEDrT2PrPKeYt-vE', 'rude-name', 'It’s a "reason", with \ and 理由', '{"old":{"username":"rude-name"},"new":{"username":"muted"}}', 'WhjVFY_e5yAMlyTC', 'AqAOb1z8fp29k9Gz14jng31dJZ6UYdSDMNssfvjsfbQ', '5UjE4N_SbSDR4Z8WFJWgt77V-kxi0FRRPuztPgU--4k');
INSERT INTO public.audit_entries VALUES (15, 1930392039000, 'endpoint.disable', 'user', '01a2abc7-553c-7722-8c45-a4815bf1c7fe', 'endpoint', 'bENPbQr-LdnW69cu7BEWmoLr', 'admin', '192.0.2.1', 'RSezUqOfM8RFGWDZ', 'DjdDWhosQBWY_kg8zJBOTPgy3W_hnyV1btVElvV_Lkg', 'Lamp', 'It’s a "reason", with \ and 理由', '{"ownerId":"01a2abc7-58b6-70cf-923b-fb060a3bca4c","old":{"disabled":false},"new":{"disabled":true}}', 'XjHfF0N0H4H9wpQ0', 'tSlG57X0L1t1uAsMTey_Zgf2HVaKFG2uQiGlMCZwEdw', 'GlYtCNA6oQFTNBqPNl1Zw4k1hTt0JbqX7tHwkU_l1zU');
INSERT INTO public.audit_entries VALUES (16, 1930392039000, 'address.ban', 'user', '01a2abc7-553c-7722-8c45-a4815bf1c7fe', 'address', '01a2abc7-5e37-7454-b70b-025e8a35c22c', 'admin', '192.0.2.1', 'SU8opDP68Dai_Zn3', 'M_-MaG6MnABvPZZGqtPhJ7EkiF309CPQxrZ5WOk8RgM', '198.51.100.0/24', 'It’s a "reason", with \ and 理由', '{"durationSeconds":null,"old":null,"new":{"reason":"It’s a \"reason\", with \\ and 理由","expiresAt":null}}', '_REzVpObfWu5b1sN', 'lxNH5sfnRkNsUSCJOc2AKvEZzkZ8phTLCsMY2ggsGiU', '99L459uA7gwPWfulCuDol1VNJbUAplZ6T2yO5iqSQjE');
INSERT INTO public.audit_entries VALUES (17, 1930392039000, 'address.import', 'user', '01a2abc7-553c-7722-8c45-a4815bf1c7fe', 'address_import', '01a2abc7-5e65-71eb-b2dc-eb5b41c13f53', 'admin', '192.0.2.1', 'Cw_uSaDGpXS6WlAy', 'TEG27ZaGUmO8XPi4w6f8Zl5_0GVnGxrskUnMxE1jEIU', '1 range', 'It’s a "reason", with \ and 理由', '{"new":{"format":"list","added":1,"duplicates":0,"skipped":0}}', 'O8npWQedPN-Filwc', '21gfNtZ013OtRHoLz2CGw7LDwvDwqBoWQHEwzmEYW9c', 'S76uy4w7GFnUkOFfl6zUarpe2Q-CnioqE-ftLHfuGeA');
INSERT INTO public.audit_entries VALUES (18, 1930392040000, 'user.ban', 'user', '01a2abc7-553c-7722-8c45-a4815bf1c7fe', 'user', '01a2abc7-5edb-71ae-b0de-6b29caba7e01', 'admin', '192.0.2.1', '57YSwzotAjMp5Zih', 'cCuU8EAGpYrXHkHiNMAEWZbncc7FBkUNqZffZw09QIU', NULL, NULL, NULL, 'CatOpmZV31tV2GzPfd59R0uyG3zXOgCey0hIMR1BZUE', 'paRdy0sUgQzq2dVa-WY_ZTgZxamuB_c0Yut8bxiujI4', '9wVaYFdEy0VBTU9pTscxq4dUiAzI35O6pf4HItwlSTk');
INSERT INTO public.audit_entries VALUES (19, 1930392040000, 'user.erase', 'user', '01a2abc7-553c-7722-8c45-a4815bf1c7fe', 'user', '01a2abc7-5edb-71ae-b0de-6b29caba7e01', 'admin', '192.0.2.1', 'KyKIj2fo6sBPlMue', '_0DSavoOFjpxfhIDJnuL7UkcfI67Gt3qfBj1KDjNm7Y', 'erased-ba7e01', 'It’s a "reason", with \ and 理由', '{}', 'zFzyNoSalRSNG4CB', 'likA8jrDjjnum-A1fy_Zo33o87IbS6riMJVm3IkQ8eU', 'mAjVVMwJT2mjYUyF-ZrhmVLtlJ7ROPWRKV_MSWCF6dM');
INSERT INTO public.audit_entries VALUES (20, 1930392042000, 'settings.update', 'user', '01a2abc7-553c-7722-8c45-a4815bf1c7fe', 'settings', NULL, 'admin', '192.0.2.1', 'qn8elW8_0KUetSEa', '7z83aTTHQ_TcbfzbkNpu3A4xFrX2p78vdnyPPDMZsPc', NULL, NULL, '{"old":{"registration":"open","limits":{"roomsPerUser":50},"retentionDays":30,"exemptAddresses":[]},"new":{"registration":"invite","limits":{"roomsPerUser":7},"retentionDays":90,"exemptAddresses":["203.0.113.0/24"]}}', 'XiufMog1pkyL9doL', 'VSJFxGuCYU9wjIcT2B28GfnjSced2EIyx8z92OCzlZk', 'N4Yy063hYF6Kn8xfE3hI_hIG2SI6lhm-mTsR3-PH3Fw');
INSERT INTO public.audit_entries VALUES (21, 1930392342000, 'user.ban', 'user', '01a2abc7-553c-7722-8c45-a4815bf1c7fe', 'user', '01a2abc7-602c-76ca-bf44-cebfe0bdaa8e', 'admin', '192.0.2.1', 'iEtrBCL07I5L35NB', 'UMZvFiOq97xLS1Nh4fiUvf3eRm-IGwOChRfr1DB5-14', 'banned', 'It’s a "reason", with \ and 理由', '{"banId":"01a2abc7-631a-737e-8606-8e8df508d2d1","note":"It’s a \"reason\", with \\ and 理由","durationSeconds":3600,"old":null,"new":{"reason":"It’s a \"reason\", with \\ and 理由","expiresAt":"2031-03-04T13:05:42.000Z"}}', 'MINGwwsx0laNGz1d', 'evkducQYA2BUS-ad0AJFmlwDg76X34y-ghAwYBLxAsA', 'rX_64cw1qGUxEZ8DUmiyoea4U6Qa29a0hliwvwgtUiY');
INSERT INTO public.audit_entries VALUES (22, 1930392343000, 'game.view', 'user', '01a2abc7-553c-7722-8c45-a4815bf1c7fe', 'game', '01a2abc7-5add-74ae-94d3-9a661e0324f2', 'admin', '192.0.2.1', 'HKanktpNoLmjNeC-', 'LkjU7668qLLRWIR7BlrQw9n46Zva6FBvMpLXE8PRCN4', 'F3S7SM', NULL, '{"game":"golf","status":"completed","seq":24}', 'hIR3aWv0M5-dVOZZ', '6Fai_vnTYiHB93clsFYpOUEzO3r1QlZROagmBypJ9KE', 'PfK-E2INh-NkicsJCoQrlS8eK9x4-h1_cM3bdpXEvOw');
INSERT INTO public.bans VALUES ('01a2abc7-5f9f-754a-bbbf-a14ccdcb067a', '01a2abc7-5edb-71ae-b0de-6b29caba7e01', 'It’s a "reason", with \ and 理由', NULL, 1930392040000, '{"type":"user","id":"01a2abc7-553c-7722-8c45-a4815bf1c7fe"}', NULL, NULL, 9007199254740991, '[{"step":"imposed","at":1930392040000,"by":{"type":"user","id":"01a2abc7-553c-7722-8c45-a4815bf1c7fe"},"reason":"It’s a \"reason\", with \\ and 理由","expiresAt":null}]');
INSERT INTO public.bans VALUES ('01a2abc7-631a-737e-8606-8e8df508d2d1', '01a2abc7-602c-76ca-bf44-cebfe0bdaa8e', 'It’s a "reason", with \ and 理由', 'It’s a "reason", with \ and 理由', 1930392342000, '{"type":"user","id":"01a2abc7-553c-7722-8c45-a4815bf1c7fe"}', 1930395942000, NULL, 1930395942000, '[{"step":"imposed","at":1930392342000,"by":{"type":"user","id":"01a2abc7-553c-7722-8c45-a4815bf1c7fe"},"reason":"It’s a \"reason\", with \\ and 理由","expiresAt":1930395942000}]');
INSERT INTO public.cases VALUES ('01a2abc7-5d85-710c-a57c-e8d68bf73777', '01a2abc7-5d3e-7516-b1a4-c1c24da28096', 1930392039000, 1, 1, '["spam"]', -1930370439000, NULL, NULL, 0, 1930392039000, 'mute', '{"type":"user","id":"01a2abc7-553c-7722-8c45-a4815bf1c7fe"}', NULL);
INSERT INTO public.cases VALUES ('01a2abc7-5e17-730a-9a57-dd5c6ac5f213', '01a2abc7-58b6-70cf-923b-fb060a3bca4c', 1930392039000, 1, 1, '["spam"]', -1930363239000, NULL, NULL, 0, NULL, NULL, NULL, NULL);
INSERT INTO public.changes VALUES (1, 1930392002000, 'c6b7894e', '{"type":"account","userId":"01a2abc7-5612-7339-8223-c46675d40ebf"}');
INSERT INTO public.changes VALUES (2, 1930392003000, 'c6b7894e', '{"type":"account","userId":"01a2abc7-5612-7339-8223-c46675d40ebf"}');
INSERT INTO public.changes VALUES (3, 1930392037000, 'c6b7894e', '{"type":"account","userId":"01a2abc7-58b6-70cf-923b-fb060a3bca4c"}');
INSERT INTO public.changes VALUES (4, 1930392038000, 'c6b7894e', '{"type":"account","userId":"01a2abc7-59da-72ed-aa99-d5c89cfa9027"}');
INSERT INTO public.changes VALUES (5, 1930392038000, 'c6b7894e', '{"type":"room","room":"game:01a2abc7-5add-74ae-94d3-9a661e0324f2","userId":"01a2abc7-58b6-70cf-923b-fb060a3bca4c"}');
INSERT INTO public.changes VALUES (6, 1930392039000, 'c6b7894e', '{"type":"room","room":"room:den","userId":"01a2abc7-5d3e-7516-b1a4-c1c24da28096"}');
INSERT INTO public.changes VALUES (7, 1930392039000, 'c6b7894e', '{"type":"room","room":"room:den","userId":"01a2abc7-58b6-70cf-923b-fb060a3bca4c"}');
INSERT INTO public.changes VALUES (8, 1930392039000, 'c6b7894e', '{"type":"room","room":"room:den","userId":"01a2abc7-58da-71dc-8e8a-dd2b3a592816"}');
INSERT INTO public.changes VALUES (9, 1930392039000, 'c6b7894e', '{"type":"room","room":"room:den","userId":"01a2abc7-58da-71dc-8e8a-dd2b3a592816"}');
INSERT INTO public.changes VALUES (10, 1930392039000, 'c6b7894e', '{"type":"account","userId":"01a2abc7-5d3e-7516-b1a4-c1c24da28096"}');
INSERT INTO public.changes VALUES (11, 1930392039000, 'c6b7894e', '{"type":"account","userId":"01a2abc7-5d3e-7516-b1a4-c1c24da28096"}');
INSERT INTO public.changes VALUES (12, 1930392039000, 'c6b7894e', '{"type":"endpoint","endpointId":"bENPbQr-LdnW69cu7BEWmoLr"}');
INSERT INTO public.changes VALUES (13, 1930392039000, 'c6b7894e', '{"type":"addressBan","banId":"01a2abc7-5e37-7454-b70b-025e8a35c22c"}');
INSERT INTO public.changes VALUES (14, 1930392039000, 'c6b7894e', '{"type":"addressImport","importId":"01a2abc7-5e65-71eb-b2dc-eb5b41c13f53"}');
INSERT INTO public.changes VALUES (15, 1930392040000, 'c6b7894e', '{"type":"account","userId":"01a2abc7-5edb-71ae-b0de-6b29caba7e01"}');
INSERT INTO public.changes VALUES (16, 1930392040000, 'c6b7894e', '{"type":"account","userId":"01a2abc7-5edb-71ae-b0de-6b29caba7e01"}');
INSERT INTO public.changes VALUES (17, 1930392042000, 'c6b7894e', '{"type":"settings"}');
INSERT INTO public.changes VALUES (18, 1930392342000, 'c6b7894e', '{"type":"account","userId":"01a2abc7-602c-76ca-bf44-cebfe0bdaa8e"}');
INSERT INTO public.changes VALUES (19, 1930392343000, 'c6b7894e', '{"type":"room","room":"game:01a2abc7-63c0-72e9-ab73-8b98b18c6629","userId":"01a2abc7-58b6-70cf-923b-fb060a3bca4c"}');
INSERT INTO public.chat_messages VALUES (1, 'room:den', 'everyone', '01a2abc7-5d3e-7516-b1a4-c1c24da28096', 'rude-name', 'Buy gold 💰', 1930392039000);
INSERT INTO public.endpoints VALUES ('bENPbQr-LdnW69cu7BEWmoLr', '01a2abc7-58b6-70cf-923b-fb060a3bca4c', 'Lamp', 'json', NULL, 1930392039000, NULL, 1930392039000, 'It’s a "reason", with \ and 理由');
INSERT INTO public.erased_marks VALUES ('SKlYseNS35on6qRNphXRtUPlIf2Okf2cqoZM5ovJ9X0', '01a2abc7-5edb-71ae-b0de-6b29caba7e01');
INSERT INTO public.erased_marks VALUES ('utNBoiT8yPbC4Omsx-12p6T9ZMEd6n5f-NnjDMmm3W8', '01a2abc7-5edb-71ae-b0de-6b29caba7e01');
INSERT INTO public.evidence_messages VALUES ('01a2abc7-5d89-752e-8088-7a0a5ff13cd4', 0, '01a2abc7-5d3e-7516-b1a4-c1c24da28096', 'rude-name', 'Buy gold 💰', 1930392039000, 'wXUx4c2Hs5xDYB1wkZ7kUv5rR5zO-GI9xCFM5xVLAI0');
INSERT INTO public.footprints VALUES ('01a2abc7-553c-7722-8c45-a4815bf1c7fe', 'address', '192.0.2.1', 1930392001000, 1930392001000);
INSERT INTO public.footprints VALUES ('01a2abc7-5612-7339-8223-c46675d40ebf', 'address', '192.0.2.2', 1930392002000, 1930392002000);
INSERT INTO public.footprints VALUES ('01a2abc7-5612-7339-8223-c46675d40ebf', 'address', '192.0.2.3', 1930392003000, 1930392003000);
INSERT INTO public.footprints VALUES ('01a2abc7-57ae-7047-ae3e-738fcd0cf011', 'address', '192.0.2.4', 1930392034000, 1930392034000);
INSERT INTO public.footprints VALUES ('01a2abc7-57ae-7047-ae3e-738fcd0cf011', 'device', 'shared-device', 1930392034000, 1930392034000);
INSERT INTO public.footprints VALUES ('01a2abc7-58b6-70cf-923b-fb060a3bca4c', 'address', '192.0.2.5', 1930392035000, 1930392035000);
INSERT INTO public.footprints VALUES ('01a2abc7-58b6-70cf-923b-fb060a3bca4c', 'device', 'shared-device', 1930392035000, 1930392035000);
INSERT INTO public.footprints VALUES ('01a2abc7-58da-71dc-8e8a-dd2b3a592816', 'address', '192.0.2.6', 1930392036000, 1930392036000);
INSERT INTO public.footprints VALUES ('01a2abc7-58b6-70cf-923b-fb060a3bca4c', 'address', '192.0.2.7', 1930392037000, 1930392037000);
INSERT INTO public.footprints VALUES ('01a2abc7-59da-72ed-aa99-d5c89cfa9027', 'address', '192.0.2.8', 1930392038000, 1930392038000);
INSERT INTO public.footprints VALUES ('01a2abc7-5d3e-7516-b1a4-c1c24da28096', 'address', '192.0.2.9', 1930392039000, 1930392039000);
INSERT INTO public.footprints VALUES ('01a2abc7-602c-76ca-bf44-cebfe0bdaa8e', 'address', '192.0.2.11', 1930392041000, 1930392041000);
INSERT INTO public.footprints VALUES ('01a2abc7-60b1-71da-b972-a01372a27e20', 'address', '192.0.2.12', 1930392042000, 1930392042000);
INSERT INTO public.former_names VALUES ('rude-name', '01a2abc7-5d3e-7516-b1a4-c1c24da28096');
INSERT INTO public.game_moves VALUES (1, '01a2abc7-5add-74ae-94d3-9a661e0324f2', 1, 0, '{"type":"flip","index":0}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (2, '01a2abc7-5add-74ae-94d3-9a661e0324f2', 2, 0, '{"type":"flip","index":1}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (3, '01a2abc7-5add-74ae-94d3-9a661e0324f2', 3, 1, '{"type":"flip","index":0}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (4, '01a2abc7-5add-74ae-94d3-9a661e0324f2', 4, 1, '{"type":"flip","index":1}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (5, '01a2abc7-5add-74ae-94d3-9a661e0324f2', 5, 0, '{"type":"take"}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (6, '01a2abc7-5add-74ae-94d3-9a661e0324f2', 6, 0, '{"type":"swap","index":1}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (7, '01a2abc7-5add-74ae-94d3-9a661e0324f2', 7, 1, '{"type":"take"}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (8, '01a2abc7-5add-74ae-94d3-9a661e0324f2', 8, 1, '{"type":"swap","index":1}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (9, '01a2abc7-5add-74ae-94d3-9a661e0324f2', 9, 0, '{"type":"draw"}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (10, '01a2abc7-5add-74ae-94d3-9a661e0324f2', 10, 0, '{"type":"swap","index":2}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (11, '01a2abc7-5add-74ae-94d3-9a661e0324f2', 11, 1, '{"type":"draw"}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (12, '01a2abc7-5add-74ae-94d3-9a661e0324f2', 12, 1, '{"type":"swap","index":2}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (13, '01a2abc7-5add-74ae-94d3-9a661e0324f2', 13, 0, '{"type":"take"}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (14, '01a2abc7-5add-74ae-94d3-9a661e0324f2', 14, 0, '{"type":"swap","index":3}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (15, '01a2abc7-5add-74ae-94d3-9a661e0324f2', 15, 1, '{"type":"take"}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (16, '01a2abc7-5add-74ae-94d3-9a661e0324f2', 16, 1, '{"type":"swap","index":3}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (17, '01a2abc7-5add-74ae-94d3-9a661e0324f2', 17, 0, '{"type":"draw"}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (18, '01a2abc7-5add-74ae-94d3-9a661e0324f2', 18, 0, '{"type":"swap","index":4}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (19, '01a2abc7-5add-74ae-94d3-9a661e0324f2', 19, 1, '{"type":"draw"}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (20, '01a2abc7-5add-74ae-94d3-9a661e0324f2', 20, 1, '{"type":"swap","index":4}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (21, '01a2abc7-5add-74ae-94d3-9a661e0324f2', 21, 0, '{"type":"take"}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (22, '01a2abc7-5add-74ae-94d3-9a661e0324f2', 22, 0, '{"type":"swap","index":5}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (23, '01a2abc7-5add-74ae-94d3-9a661e0324f2', 23, 1, '{"type":"take"}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (24, '01a2abc7-5add-74ae-94d3-9a661e0324f2', 24, 1, '{"type":"swap","index":5}', 'player', 1930392038000);
INSERT INTO public.game_moves VALUES (25, '01a2abc7-63c0-72e9-ab73-8b98b18c6629', 1, 0, '{"type":"flip","index":0}', 'player', 1930392343000);
INSERT INTO public.game_moves VALUES (26, '01a2abc7-63c0-72e9-ab73-8b98b18c6629', 2, 0, '{"type":"flip","index":1}', 'player', 1930392343000);
INSERT INTO public.game_moves VALUES (27, '01a2abc7-63c0-72e9-ab73-8b98b18c6629', 3, 1, '{"type":"flip","index":0}', 'player', 1930392343000);
INSERT INTO public.game_moves VALUES (28, '01a2abc7-63c0-72e9-ab73-8b98b18c6629', 4, 1, '{"type":"flip","index":1}', 'player', 1930392343000);
INSERT INTO public.game_moves VALUES (29, '01a2abc7-63c0-72e9-ab73-8b98b18c6629', 5, 0, '{"type":"take"}', 'player', 1930392343000);
INSERT INTO public.game_moves VALUES (30, '01a2abc7-63c0-72e9-ab73-8b98b18c6629', 6, 0, '{"type":"swap","index":1}', 'player', 1930392343000);
INSERT INTO public.game_moves VALUES (31, '01a2abc7-63c0-72e9-ab73-8b98b18c6629', 7, 1, '{"type":"take"}', 'player', 1930392343000);
INSERT INTO public.game_seats VALUES ('01a2abc7-5add-74ae-94d3-9a661e0324f2', 0, '01a2abc7-57ae-7047-ae3e-738fcd0cf011', false, false);
INSERT INTO public.game_seats VALUES ('01a2abc7-5add-74ae-94d3-9a661e0324f2', 1, '01a2abc7-58b6-70cf-923b-fb060a3bca4c', false, false);
INSERT INTO public.game_seats VALUES ('01a2abc7-63c0-72e9-ab73-8b98b18c6629', 0, '01a2abc7-57ae-7047-ae3e-738fcd0cf011', false, true);
INSERT INTO public.game_seats VALUES ('01a2abc7-63c0-72e9-ab73-8b98b18c6629', 1, '01a2abc7-58b6-70cf-923b-fb060a3bca4c', false, true);
INSERT INTO public.games VALUES ('01a2abc7-5add-74ae-94d3-9a661e0324f2', 'F3S7SM', 'golf', 1, '{"rounds":1,"turnSeconds":60,"bots":0}', '01a2abc7-57ae-7047-ae3e-738fcd0cf011', 'completed', 'pWvy93ulK2aSDCtcHtvu-dWSB1sjyY7gB59A-_XADS4', 24, 26, 0, NULL, NULL, 'over', 1, '{"winner":null,"scores":[36,36]}', NULL, 1930392038000, 1930392038000, 1930392038000, 1930392038000);
INSERT INTO public.games VALUES ('01a2abc7-63c0-72e9-ab73-8b98b18c6629', 'R6RQG3', 'golf', 1, '{"rounds":1,"turnSeconds":60,"bots":0}', '01a2abc7-57ae-7047-ae3e-738fcd0cf011', 'running', 'gGVHrTPfTqywF1zaj7gDuOBjPnrGTvWyRV0koldocrI', 7, 9, 0, 1, 1930392403000, 'place', 1, NULL, NULL, 1930392343000, 1930392343000, NULL, 1930392343000);
INSERT INTO public.gatehouse_version VALUES (2);
INSERT INTO public.invites VALUES ('01a2abc7-5764-7430-92f4-78ec47117c64', '723SDHZDYRZU', 'It’s a "reason", with \ and 理由', 2, 1, 1930392033000, '{"type":"user","id":"01a2abc7-553c-7722-8c45-a4815bf1c7fe"}', 1930996833000, NULL);
INSERT INTO public.link_tokens VALUES ('EfQmVl3rT_B4g3PZ0jIj3hgtjX7xVas82oMHFioG4Ng', 'verify', '01a2abc7-57ae-7047-ae3e-738fcd0cf011', 1930478434000);
INSERT INTO public.link_tokens VALUES ('thBLi8IT3paosNI19RnUDTxG_sG4xwgSh_iQHMLWUcg', 'reset', '01a2abc7-59da-72ed-aa99-d5c89cfa9027', 1930478438000);
INSERT INTO public.logins VALUES ('01a2abc7-55b1-737f-8bf6-48fc159b8eef', '01a2abc7-553c-7722-8c45-a4815bf1c7fe', 'game', 'admin', 1930392001000, 1932984001000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2abc7-5617-7311-9151-ababa0204fae', '01a2abc7-5612-7339-8223-c46675d40ebf', 'game', 'player', 1930392002000, 1932984002000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2abc7-56a1-74cb-8c4f-7d0022e8198c', '01a2abc7-5612-7339-8223-c46675d40ebf', 'game', 'moderator', 1930392003000, 1932984003000, true, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2abc7-57b6-7389-a09a-2def217abc0d', '01a2abc7-57ae-7047-ae3e-738fcd0cf011', 'game', 'player', 1930392034000, 1932984034000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2abc7-58bb-74d7-9812-c999b4e19782', '01a2abc7-58b6-70cf-923b-fb060a3bca4c', 'game', 'player', 1930392035000, 1932984035000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2abc7-58dd-73ce-b412-3c162942a170', '01a2abc7-58da-71dc-8e8a-dd2b3a592816', 'game', 'player', 1930392036000, 1932984036000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2abc7-593c-704f-b843-bfa8c2c15c57', '01a2abc7-58b6-70cf-923b-fb060a3bca4c', 'game', 'player', 1930392037000, 1932984037000, false, NULL, 'sign_out');
INSERT INTO public.logins VALUES ('01a2abc7-59df-749a-8d78-9cd8b61ca271', '01a2abc7-59da-72ed-aa99-d5c89cfa9027', 'game', 'player', 1930392038000, 1932984038000, false, NULL, 'password');
INSERT INTO public.logins VALUES ('01a2abc7-5a99-71e9-95f0-207f9f6982a6', '01a2abc7-5a8e-711c-8ae5-d1f899ec8d79', 'game', 'player', 1930392038000, 1932984038000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2abc7-5d3f-70f7-84a7-6e6b40890834', '01a2abc7-5d3e-7516-b1a4-c1c24da28096', 'game', 'player', 1930392039000, 1932984039000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2abc7-5edf-73b8-adbe-f1d862c4c406', '01a2abc7-5edb-71ae-b0de-6b29caba7e01', 'game', 'player', 1930392040000, 1932984040000, false, NULL, 'sign_out');
INSERT INTO public.logins VALUES ('01a2abc7-60b3-74f8-97ad-fee3796cc69f', '01a2abc7-60b1-71da-b972-a01372a27e20', 'game', 'player', 1930392042000, 1932984042000, false, NULL, NULL);
INSERT INTO public.logins VALUES ('01a2abc7-602d-7478-bf4f-90e6b6455075', '01a2abc7-602c-76ca-bf44-cebfe0bdaa8e', 'game', 'player', 1930392041000, 1932984041000, false, NULL, 'ban');
INSERT INTO public.mail_log VALUES ('01a2abc7-57f8-7286-9d28-c4262771aa29', 1930392034000, 'verification', '01a2abc7-57ae-7047-ae3e-738fcd0cf011', 'sent', 1, NULL);
INSERT INTO public.meta VALUES ('secret_fingerprint', '"GCJWZVuvb0q5nGoPk7uOiDxGCSe8g00cH_lKtZmSqgQ"');
INSERT INTO public.meta VALUES ('settings', '{"registration":"invite","limits":{"roomsPerUser":7},"retentionDays":90,"exemptAddresses":["203.0.113.0/24"]}');
INSERT INTO public.meta VALUES ('erasures_finished', '1930391742000');
INSERT INTO public.meta VALUES ('audit_head', '{"seq":22,"hash":"PfK-E2INh-NkicsJCoQrlS8eK9x4-h1_cM3bdpXEvOw","seal":"x9AqFMifUcgvARZz4mQiFYsJKYJAl7mhEBhrKVIYklY"}');
INSERT INTO public.past_members VALUES (1, 'room:den', '01a2abc7-58da-71dc-8e8a-dd2b3a592816', 1930392039000, 1930392039000);
INSERT INTO public.reports VALUES ('01a2abc7-5d89-752e-8088-7a0a5ff13cd4', '01a2abc7-5d85-710c-a57c-e8d68bf73777', '01a2abc7-5d3e-7516-b1a4-c1c24da28096', '01a2abc7-57ae-7047-ae3e-738fcd0cf011', 0, 0, 'spam', 'It’s a "reason", with \ and 理由', 'room:den', 1, NULL, NULL, 1930392039000, 'upheld');
INSERT INTO public.reports VALUES ('01a2abc7-5e19-741e-a16f-fd34fcfdfd68', '01a2abc7-5e17-730a-9a57-dd5c6ac5f213', '01a2abc7-58b6-70cf-923b-fb060a3bca4c', '01a2abc7-57ae-7047-ae3e-738fcd0cf011', 1, 1, 'spam', '', NULL, 0, NULL, NULL, 1930392039000, NULL);
INSERT INTO public.room_members VALUES ('room:den', '01a2abc7-57ae-7047-ae3e-738fcd0cf011', 1930392039000);
INSERT INTO public.room_members VALUES ('room:den', '01a2abc7-5d3e-7516-b1a4-c1c24da28096', 1930392039000);
INSERT INTO public.room_members VALUES ('room:den', '01a2abc7-58b6-70cf-923b-fb060a3bca4c', 1930392039000);
INSERT INTO public.rooms VALUES ('room:den', '01a2abc7-57ae-7047-ae3e-738fcd0cf011', 'private', 1930392039000);
INSERT INTO public.sanctions VALUES ('01a2abc7-5da2-7727-9a8d-b56c092914cb', '01a2abc7-5d3e-7516-b1a4-c1c24da28096', 'mute', 'It’s a "reason", with \ and 理由', NULL, 1930392039000, '{"type":"user","id":"01a2abc7-553c-7722-8c45-a4815bf1c7fe"}', 1930395639000, NULL);
INSERT INTO public.sanctions VALUES ('01a2abc7-5dc7-76ec-856e-ad836526230c', '01a2abc7-5d3e-7516-b1a4-c1c24da28096', 'warn', 'It’s a "reason", with \ and 理由', NULL, 1930392039000, '{"type":"user","id":"01a2abc7-553c-7722-8c45-a4815bf1c7fe"}', NULL, NULL);
INSERT INTO public.sanctions VALUES ('01a2abc7-5de2-701e-a3db-4ec8fd77882f', '01a2abc7-5d3e-7516-b1a4-c1c24da28096', 'note', NULL, 'Two
lines', 1930392039000, '{"type":"user","id":"01a2abc7-553c-7722-8c45-a4815bf1c7fe"}', NULL, NULL);
INSERT INTO public.sanctions VALUES ('01a2abc7-5df3-7117-928e-0bbb062585a5', '01a2abc7-5d3e-7516-b1a4-c1c24da28096', 'rename', 'It’s a "reason", with \ and 理由', 'Was rude-name.', 1930392039000, '{"type":"user","id":"01a2abc7-553c-7722-8c45-a4815bf1c7fe"}', NULL, NULL);
INSERT INTO public.second_factors VALUES ('01a2abc7-5612-7339-8223-c46675d40ebf', 'OFWxNPaFc1V_03MJLFiLsh9mK-BHAn9OgvOdCwIbX1c', true, 64346400, '["TjreSxWKizHH9GB4RAP8zkJkMNTcS2nas1OCkPacc_U","6qB7JhVQkhO066v43j1DZjzcsyJnyMY22rKbAhwdPrE","tfggTRyEcz2doCAIHAQsxbDvgkKZOumqrS-KILZUi8k","XH0w-qHs9s7TJmBNZRfazKoe7yCjZja1_6JTBhNErH0","lkcllIwxhqgwHdb7MczuaFn-3QtzLd4r7ectSjrS3ts","CJMSEuuXqE3pGMyhv2X7meDrkRPs9NyOOTZvQ9S0lWI","hmh2J6Xy9mYuaSKscYtESSi2IbaLmlDdP9G7gSAAyK8","Kdbg2CZJIj3MW7jI2PMWXvi9Cqu5Xglich_jVAwy3-U","3V24pKYaId76NkNCUMF5qxC8d5bVX4cP9eHK4ddBnoM","7GiBjPYppU0yjXRB_vMcLlSuOOsQDsdxvOUuYmTvG4Y"]');
INSERT INTO public.security_events VALUES (2, 1930392342000, 'login_failed', true, 'Sign-in failed: wrong password.', 'auth.login', '01a2abc7-60b1-71da-b972-a01372a27e20', NULL, '192.0.2.12', '192.0.2.12', 'node', '{"outcome":"wrong_password"}', 1);
INSERT INTO public.security_events VALUES (3, 1930392342000, 'login_failed', true, 'Sign-in failed: wrong password.', 'auth.login', '01a2abc7-60b1-71da-b972-a01372a27e20', NULL, '192.0.2.12', '192.0.2.12', 'node', '{"outcome":"wrong_password"}', 1);
INSERT INTO public.security_events VALUES (4, 1930392342000, 'login_failed', true, 'Sign-in failed: wrong password.', 'auth.login', '01a2abc7-60b1-71da-b972-a01372a27e20', NULL, '192.0.2.12', '192.0.2.12', 'node', '{"outcome":"wrong_password"}', 1);
INSERT INTO public.security_events VALUES (5, 1930392342000, 'login_failed', true, 'Sign-in failed: wrong password.', 'auth.login', '01a2abc7-60b1-71da-b972-a01372a27e20', NULL, '192.0.2.12', '192.0.2.12', 'node', '{"outcome":"wrong_password"}', 1);
INSERT INTO public.security_events VALUES (6, 1930392342000, 'login_failed', true, 'Sign-in failed: wrong password.', 'auth.login', '01a2abc7-60b1-71da-b972-a01372a27e20', NULL, '192.0.2.12', '192.0.2.12', 'node', '{"outcome":"wrong_password"}', 2);
INSERT INTO public.security_events VALUES (7, 1930392342000, 'user_banned', false, 'Banned: It’s a "reason", with \ and 理由', NULL, '01a2abc7-602c-76ca-bf44-cebfe0bdaa8e', NULL, NULL, NULL, NULL, '{"banId":"01a2abc7-631a-737e-8606-8e8df508d2d1"}', 1);
INSERT INTO public.security_events VALUES (8, 1930392343000, 'login_failed', true, 'Sign-in refused: the account is banned.', 'auth.login', '01a2abc7-602c-76ca-bf44-cebfe0bdaa8e', NULL, '192.0.2.13', '192.0.2.13', 'node', '{"outcome":"banned"}', 1);
INSERT INTO public.sign_in_attempts VALUES (1, 1930392001000, '01a2abc7-553c-7722-8c45-a4815bf1c7fe', 'success', '192.0.2.1', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (2, 1930392003000, '01a2abc7-5612-7339-8223-c46675d40ebf', 'success', '192.0.2.3', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (3, 1930392037000, '01a2abc7-58b6-70cf-923b-fb060a3bca4c', 'success', '192.0.2.7', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (4, 1930392342000, '01a2abc7-60b1-71da-b972-a01372a27e20', 'wrong_password', '192.0.2.12', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (5, 1930392342000, '01a2abc7-60b1-71da-b972-a01372a27e20', 'wrong_password', '192.0.2.12', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (6, 1930392342000, '01a2abc7-60b1-71da-b972-a01372a27e20', 'wrong_password', '192.0.2.12', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (7, 1930392342000, '01a2abc7-60b1-71da-b972-a01372a27e20', 'wrong_password', '192.0.2.12', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (8, 1930392342000, '01a2abc7-60b1-71da-b972-a01372a27e20', 'wrong_password', '192.0.2.12', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (9, 1930392342000, '01a2abc7-60b1-71da-b972-a01372a27e20', 'locked', '192.0.2.12', 'node', NULL, 1);
INSERT INTO public.sign_in_attempts VALUES (10, 1930392343000, '01a2abc7-602c-76ca-bf44-cebfe0bdaa8e', 'banned', '192.0.2.13', 'node', NULL, 1);
INSERT INTO public.sign_in_states VALUES ('01a2abc7-553c-7722-8c45-a4815bf1c7fe', 0, 0, 0, 0, 0, false, '[]', '[{"bucket":"192.0.2.1","at":1930392001000}]', '[{"bucket":"192.0.2.1","failures":0,"lockedUntil":0}]', 1930392001000, '192.0.2.1', 0, NULL, NULL);
INSERT INTO public.sign_in_states VALUES ('01a2abc7-5612-7339-8223-c46675d40ebf', 0, 0, 0, 0, 0, false, '[]', '[{"bucket":"192.0.2.3","at":1930392003000},{"bucket":"192.0.2.2","at":1930392002000}]', '[{"bucket":"192.0.2.3","failures":0,"lockedUntil":0},{"bucket":"192.0.2.2","failures":0,"lockedUntil":0}]', 1930392003000, '192.0.2.3', 0, NULL, NULL);
INSERT INTO public.sign_in_states VALUES ('01a2abc7-57ae-7047-ae3e-738fcd0cf011', 0, 0, 0, 0, 0, false, '[]', '[{"bucket":"192.0.2.4","at":1930392034000}]', '[{"bucket":"192.0.2.4","failures":0,"lockedUntil":0}]', 1930392034000, '192.0.2.4', 0, NULL, NULL);
INSERT INTO public.sign_in_states VALUES ('01a2abc7-58da-71dc-8e8a-dd2b3a592816', 0, 0, 0, 0, 0, false, '[]', '[{"bucket":"192.0.2.6","at":1930392036000}]', '[{"bucket":"192.0.2.6","failures":0,"lockedUntil":0}]', 1930392036000, '192.0.2.6', 0, NULL, NULL);
INSERT INTO public.sign_in_states VALUES ('01a2abc7-58b6-70cf-923b-fb060a3bca4c', 0, 0, 0, 0, 0, false, '[]', '[{"bucket":"192.0.2.7","at":1930392037000},{"bucket":"192.0.2.5","at":1930392035000}]', '[{"bucket":"192.0.2.7","failures":0,"lockedUntil":0},{"bucket":"192.0.2.5","failures":0,"lockedUntil":0}]', 1930392037000, '192.0.2.7', 0, NULL, NULL);
INSERT INTO public.sign_in_states VALUES ('01a2abc7-59da-72ed-aa99-d5c89cfa9027', 0, 0, 0, 0, 0, false, '[]', '[{"bucket":"192.0.2.8","at":1930392038000}]', '[{"bucket":"192.0.2.8","failures":0,"lockedUntil":0}]', 1930392038000, '192.0.2.8', 0, NULL, NULL);
INSERT INTO public.sign_in_states VALUES ('01a2abc7-5d3e-7516-b1a4-c1c24da28096', 0, 0, 0, 0, 0, false, '[]', '[{"bucket":"192.0.2.9","at":1930392039000}]', '[{"bucket":"192.0.2.9","failures":0,"lockedUntil":0}]', 1930392039000, '192.0.2.9', 0, NULL, NULL);
INSERT INTO public.sign_in_states VALUES ('01a2abc7-602c-76ca-bf44-cebfe0bdaa8e', 0, 0, 0, 0, 0, false, '[]', '[{"bucket":"192.0.2.11","at":1930392041000}]', '[{"bucket":"192.0.2.11","failures":0,"lockedUntil":0}]', 1930392041000, '192.0.2.11', 0, NULL, NULL);
INSERT INTO public.sign_in_states VALUES ('01a2abc7-60b1-71da-b972-a01372a27e20', 6, 0, 1930392342000, 1930393242000, 1930478742000, false, '[1930392342000,1930392342000,1930392342000,1930392342000,1930392342000,1930392342000]', '[{"bucket":"192.0.2.12","at":1930392342000}]', '[{"bucket":"192.0.2.12","failures":0,"lockedUntil":1930393242000}]', 1930392042000, '192.0.2.12', 70, 'locked', 1930393242000);
INSERT INTO public.stats_snapshots VALUES (1930392000000, 0, 0, 11, 24);
INSERT INTO public.users VALUES (1, '01a2abc7-553c-7722-8c45-a4815bf1c7fe', 'admin', 'admin', NULL, NULL, false, '$argon2id$v=19$m=19456,t=2,p=1$mSZMBy1ZCKPIE3h7Fm1o8w$kawWamzkHnhSQr0ATnu8oMr2MO4eIIEP1Dn7dAMCFGY', NULL, NULL, false, 'admin', 0, false, 0, NULL, 0, 0, 0, 0, 1930392000000, 1930392001000, NULL);
INSERT INTO public.users VALUES (2, '01a2abc7-5612-7339-8223-c46675d40ebf', 'moderator', 'moderator', NULL, NULL, false, '$argon2id$v=19$m=19456,t=2,p=1$utqooz4VbdXyO5UtNs/XbQ$O6fYFdfqsMv5KKOmrEUIBD3em+TsrzCSi+a3Ze96d/o', NULL, NULL, false, 'moderator', 0, false, 0, NULL, 0, 0, 0, 0, 1930392002000, 1930392003000, NULL);
INSERT INTO public.users VALUES (5, '01a2abc7-58da-71dc-8e8a-dd2b3a592816', 'guest', 'guest', NULL, NULL, false, NULL, 'Lg30gg5hAabe8MNzTBxa4tNS9G7B0tm__lvaOG2y-jE', NULL, false, 'player', 0, false, 0, NULL, 0, 0, 0, 0, 1930392036000, 1930392036000, NULL);
INSERT INTO public.users VALUES (6, '01a2abc7-59da-72ed-aa99-d5c89cfa9027', 'forgetful', 'forgetful', NULL, NULL, false, '$argon2id$v=19$m=19456,t=2,p=1$4UG0U3cmc1SL6evuEKPz9w$RQ6GszDKD7lBpKtV7pPsJ/m926KCLzATyIQU4LvdI08', NULL, NULL, true, 'player', 0, false, 0, NULL, 0, 0, 0, 0, 1930392038000, 1930392038000, NULL);
INSERT INTO public.users VALUES (7, '01a2abc7-5a8e-711c-8ae5-d1f899ec8d79', 'player-wrp6j6f', 'player-wrp6j6f', NULL, NULL, false, NULL, NULL, 'studio:1', false, 'player', 0, false, 0, NULL, 0, 0, 0, 0, 1930392038000, 1930392038000, NULL);
INSERT INTO public.users VALUES (9, '01a2abc7-5edb-71ae-b0de-6b29caba7e01', 'erased-ba7e01', 'erased-ba7e01:9', NULL, NULL, false, NULL, NULL, NULL, false, 'player', 0, false, 9007199254740991, NULL, 0, 0, 0, 0, 1930392040000, NULL, 1930392040000);
INSERT INTO public.users VALUES (8, '01a2abc7-5d3e-7516-b1a4-c1c24da28096', 'muted', 'muted', NULL, NULL, false, '$argon2id$v=19$m=19456,t=2,p=1$kN5r8+XJsdmwC2EGWLvU0w$DtqWZoqGIOf09ruWBBlIyQ3z6ph7CkgVtkjKH5MDEKs', NULL, NULL, false, 'player', 1930395639000, true, 0, NULL, 0, 0, 0, 0, 1930392039000, 1930392039000, NULL);
INSERT INTO public.users VALUES (10, '01a2abc7-602c-76ca-bf44-cebfe0bdaa8e', 'banned', 'banned', NULL, NULL, false, '$argon2id$v=19$m=19456,t=2,p=1$BkvN5oLNAJ2xw31B8ow9PQ$Rh5HZq+AkXfL/daw3fNDpxRocC6pBbwOnuL6fBcxB4Y', NULL, NULL, false, 'player', 0, false, 1930395942000, NULL, 0, 0, 0, 0, 1930392041000, 1930392041000, NULL);
INSERT INTO public.users VALUES (3, '01a2abc7-57ae-7047-ae3e-738fcd0cf011', 'Игрок', 'игрок', 'player@example.com', 'player@example.com', false, '$argon2id$v=19$m=19456,t=2,p=1$9INBvVfVPaGTWgS92mviDg$8493hofJ9u5rqWUy4pNadsOW3ZKYZK+l5ThWBaMIszE', NULL, NULL, false, 'player', 0, false, 0, '01a2abc7-5764-7430-92f4-78ec47117c64', 1, 0, 1, 0, 1930392034000, 1930392034000, NULL);
INSERT INTO public.users VALUES (4, '01a2abc7-58b6-70cf-923b-fb060a3bca4c', 'rival', 'rival', NULL, NULL, false, '$argon2id$v=19$m=19456,t=2,p=1$GHY0t9TvrivcEPdETGQsVw$8B5++35sjxD0Rulo8Kedy1++OilV1KX3Cuks1czEZcY', NULL, NULL, false, 'player', 0, false, 0, NULL, 1, 0, 1, 0, 1930392035000, 1930392037000, NULL);
INSERT INTO public.users VALUES (11, '01a2abc7-60b1-71da-b972-a01372a27e20', 'locked', 'locked', NULL, NULL, false, '$argon2id$v=19$m=19456,t=2,p=1$jloKXbybPTV70DZDUiWmIQ$KDP37Z8efxmiWuPTktIWVV2n3lSpKAWSp02drwXUZW8', NULL, NULL, false, 'player', 0, false, 0, NULL, 0, 0, 0, 0, 1930392042000, 1930392042000, NULL);
INSERT INTO public.webhook_deliveries VALUES ('01a2abc7-5faf-778d-be51-c655bb4cd8fc', '01a2abc7-5aba-751f-a9f3-8b6538f65ee2', 'user.banned', 1930392040000, '{"player":{"id":"01a2abc7-5edb-71ae-b0de-6b29caba7e01","username":null,"externalId":null},"banId":"01a2abc7-5f9f-754a-bbbf-a14ccdcb067a","expiresAt":null,"actor":{"type":"user","id":"01a2abc7-553c-7722-8c45-a4815bf1c7fe"},"reason":null}', NULL, '01a2abc7-5edb-71ae-b0de-6b29caba7e01', NULL, NULL, 'delivered', 1930392040000, 0, '[{"at":"2031-03-04T12:00:40.000Z","durationMs":0,"status":200,"error":null}]');
INSERT INTO public.webhook_deliveries VALUES ('01a2abc7-633a-75aa-8cd8-d588ac693e67', '01a2abc7-5aba-751f-a9f3-8b6538f65ee2', 'user.banned', 1930392342000, '{"player":{"id":"01a2abc7-602c-76ca-bf44-cebfe0bdaa8e","username":null,"externalId":null},"banId":"01a2abc7-631a-737e-8606-8e8df508d2d1","expiresAt":"2031-03-04T13:05:42.000Z","actor":{"type":"user","id":"01a2abc7-553c-7722-8c45-a4815bf1c7fe"},"reason":null}', '{"player":{"id":"01a2abc7-602c-76ca-bf44-cebfe0bdaa8e","username":"banned","externalId":null},"reason":"It’s a \"reason\", with \\ and 理由"}', '01a2abc7-602c-76ca-bf44-cebfe0bdaa8e', NULL, NULL, 'pending', 1930392347000, 1, '[{"at":"2031-03-04T12:05:42.000Z","durationMs":0,"status":503,"error":"Answered 503."}]');
INSERT INTO public.webhooks VALUES ('01a2abc7-5aba-751f-a9f3-8b6538f65ee2', 'Backend', 'rL7wfJz7HpoeNVzeMrD7JdfSKksuWmUBp-qPIrjijLsfApLns4rnq66GamldAJJbj4KdYmSzATkC9cMwZ7vHnIE', 'standard', '["user.banned"]', true, 1930392038000, 2, 1930392038000, 0, NULL, '{"at":"2031-03-04T12:05:42.000Z","durationMs":0,"status":503,"error":"Answered 503."}');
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
CREATE INDEX users_ranking ON public.users USING btree (ranked_won DESC, ranked_played, seq) WHERE (ranked_played >= 5);
CREATE INDEX users_role ON public.users USING btree (role, seq);
CREATE UNIQUE INDEX users_username ON public.users USING btree (username_key);
CREATE INDEX users_username_grams ON public.users USING gin (public.search_grams(username_key));
CREATE INDEX webhook_deliveries_author ON public.webhook_deliveries USING btree (author_id);
CREATE INDEX webhook_deliveries_due ON public.webhook_deliveries USING btree (webhook_id, status, due_at, id);
CREATE INDEX webhook_deliveries_log ON public.webhook_deliveries USING btree (webhook_id, id);
CREATE INDEX webhook_deliveries_status ON public.webhook_deliveries USING btree (status, id);
CREATE INDEX webhook_deliveries_user ON public.webhook_deliveries USING btree (user_id);
