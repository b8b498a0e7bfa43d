package example;

import static dev.akin.expect.Expect.expect;

import com.google.protobuf.DescriptorProtos.FileOptions;
import com.google.protobuf.Timestamp;
import com.google.protobuf.Value;
import org.junit.Test;

public class OldProtobufTest {
  @Test
  public void messagesCompareByTheirFields() {
    expect(Timestamp.newBuilder().setSeconds(5).build())
        .toEqual(Timestamp.newBuilder().setSeconds(5).build())
        .not()
        .toEqual(Timestamp.getDefaultInstance());
  }

  @Test
  public void aFieldThatIsSetToItsDefaultDiffersFromAnUnsetOne() {
    expect(Value.newBuilder().setBoolValue(false).build())
        .not()
        .toEqual(Value.getDefaultInstance());
    expect(FileOptions.newBuilder().setDeprecated(false).build())
        .not()
        .toEqual(FileOptions.getDefaultInstance());
  }
}
