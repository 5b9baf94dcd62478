export { type OpenTelemetryOptions, openTelemetryHooks } from '@cubewright/rolap/opentelemetry';
