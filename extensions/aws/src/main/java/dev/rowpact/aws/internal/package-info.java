/** S3 and SNS through the AWS SDK. */
@NullMarked
package dev.rowpact.aws.internal;

import org.jspecify.annotations.NullMarked;
