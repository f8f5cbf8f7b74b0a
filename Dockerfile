# The full image has git and the compiler, which SQLite needs when it has no prebuilt binary.
FROM node:24-trixie AS build
WORKDIR /app
COPY package.json package-lock.json .npmrc ./
# With scripts, this would build Gatehouse, whose sources come later so that this layer is kept.
RUN npm ci --include=dev --ignore-scripts --no-audit --no-fund && npm rebuild better-sqlite3
COPY . ./
RUN npm run build && npm prune --omit=dev --no-save --ignore-scripts --no-audit --no-fund
# After the pruning, which would remove it. If it cannot be fetched, Node's own listener serves.
RUN npm run install:uws

FROM node:24-trixie-slim
WORKDIR /app
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/package.json /app/LICENSE ./
COPY --from=build /app/server/db/sqlite/migrations server/db/sqlite/migrations
COPY --from=build /app/server/db/postgres/migrations server/db/postgres/migrations
COPY --from=build /app/dist dist
RUN ln -s /app/dist/server/cli/main.js /usr/local/bin/gatehouse \
  && install -d -m 700 -o 1000 -g 1000 /data
ENV NODE_ENV=production GATEHOUSE_HOST=0.0.0.0 GATEHOUSE_DATA_DIR=/data PORT=8080
# The base image's user `node`, by number so that Kubernetes can tell that it is not root.
USER 1000:1000
VOLUME /data
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=8s --start-period=60s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/readyz`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
CMD ["gatehouse", "serve"]
