export { type RedisCacheOptions, type RedisSegmentCache, redisSegmentCache } from './cache/shared/redis.ts';
