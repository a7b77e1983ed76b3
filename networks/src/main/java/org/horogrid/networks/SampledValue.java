package org.horogrid.networks;

/**
 * A mean with its 95% confidence interval. If all targets were taken, the three numbers are equal. All are NaN if there
 * was nothing to take a mean of, and the bounds are NaN for a sample of one target.
 *
 * @param value the mean
 * @param low the lower end of the interval
 * @param high the upper end of the interval
 */
public record SampledValue(double value, double low, double high) {}
