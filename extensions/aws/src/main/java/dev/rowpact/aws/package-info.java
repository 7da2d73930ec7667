/** Objects in S3 as sources, and a pipeline as a Lambda function. */
@NullMarked
package dev.rowpact.aws;

import org.jspecify.annotations.NullMarked;
