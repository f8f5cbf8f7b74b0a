# Two nodes on PostgreSQL and Redis, behind Caddy. See docs/docker.md.
name: gatehouse-cluster

x-node: &node
  build: .
  restart: unless-stopped
  init: true
  env_file:
    - path: gatehouse.env
      required: false
  environment:
    GATEHOUSE_PUBLIC_URL: ${GATEHOUSE_PUBLIC_URL:?see docs/docker.md}
    GATEHOUSE_SECRET: ${GATEHOUSE_SECRET:?see docs/docker.md}
    GATEHOUSE_DATABASE_URL: postgres://gatehouse:${POSTGRES_PASSWORD:?see docs/docker.md}@postgres/gatehouse
    GATEHOUSE_REDIS_URL: redis://redis:6379
    GATEHOUSE_TRUSTED_PROXIES: 172.29.80.2
  networks: [front, back]
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_healthy }
  ulimits:
    nofile: 65536
  stop_grace_period: 30s

services:
  node1: *node
  node2: *node

  balancer:
    image: caddy:2
    restart: unless-stopped
    ports: ["80:80", "443:443"]
    configs:
      - { source: caddyfile, target: /etc/caddy/Caddyfile }
    volumes:
      - certificates:/data
    networks:
      front: { ipv4_address: 172.29.80.2 }
    ulimits:
      nofile: 262144

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: gatehouse
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?see docs/docker.md}
    volumes:
      - postgres:/var/lib/postgresql/data
    networks: [back]
    shm_size: 256mb
    healthcheck:
      # Over TCP, which is closed while the image is still making the database.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=gatehouse]
      interval: 5s
      start_period: 60s

  redis:
    image: redis:7
    restart: unless-stopped
    # Nothing in Redis has to last.
    command: [redis-server, --save, ""]
    networks: [back]
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s

configs:
  caddyfile:
    content: |
      ${GATEHOUSE_PUBLIC_URL:?see docs/docker.md} {
        reverse_proxy node1:8080 node2:8080 {
          lb_policy least_conn
          lb_try_duration 5s
          health_uri /readyz
          health_interval 2s
        }
      }

networks:
  front:
    ipam:
      config:
        # The balancer's address is outside the range that is handed out, so no other can take it.
        - { subnet: 172.29.80.0/24, ip_range: 172.29.80.128/25, gateway: 172.29.80.1 }
  back:
    internal: true

volumes:
  certificates:
  postgres:
