-- Every run of one to three characters. Unlike pg_trgm it needs no extension and covers any script.
CREATE FUNCTION search_grams(value text) RETURNS text[]
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE COST 200 AS $$
BEGIN
  RETURN ARRAY(
    SELECT substr(value, start, size)
    FROM generate_series(1, length(value)) AS start, generate_series(1, 3) AS size
  );
END
$$;
--> statement-breakpoint
CREATE INDEX users_username_grams ON users USING gin (search_grams(username_key));
--> statement-breakpoint
CREATE INDEX users_email_grams ON users USING gin (search_grams(email_key));
