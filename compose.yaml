# One node on SQLite. See docs/docker.md.
name: gatehouse

services:
  gatehouse:
    build: .
    restart: unless-stopped
    init: true
    env_file:
      - path: gatehouse.env
        required: false
    ports:
      # Gatehouse speaks plain HTTP, so only this machine and its proxy may reach it.
      - 127.0.0.1:8080:8080
    volumes:
      - data:/data
    ulimits:
      nofile: 65536
    stop_grace_period: 30s

volumes:
  data:
