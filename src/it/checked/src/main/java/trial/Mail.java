package trial;

import dev.shownif.model.annotation.ShownIf;
import lombok.Data;

/** A stranger's class, whose getters Lombok writes. The trial puts a typo into it. */
@Data
public class Mail {
  private boolean signed;

  @ShownIf("signed && isSigned()")
  private String signature = "";

  int length() {
    return getSignature().length();
  }
}
