export { type RedisCacheOptions, type RedisSegmentCache, redisSegmentCache } from '@cubewright/rolap/redis';
