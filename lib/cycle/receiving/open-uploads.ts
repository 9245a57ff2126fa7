import type { ReceiptPart, SentFile } from "@/lib/domain/submission";
import { identify } from "@/lib/intake/identify";
import { joinParts } from "@/lib/intake/join-parts";
import { openMembers, type Member } from "@/lib/intake/open-file";
import type { SurveyFile } from "@/lib/intake/survey-file";
import type { Survey } from "@/lib/store/handles/survey";
import { getUpload, uploadPath } from "@/lib/store/installation/uploads";
import { digestOf } from "@/lib/support/file-digest";
import { found } from "@/lib/support/refusal";

/** One format's file, with its parts joined. */
export interface OpenedFile {
  format: string;
  file: SurveyFile;
  parts: ReceiptPart[];
  warnings: string[];
}

export async function openUploads(
  survey: Survey,
  sent: readonly SentFile[],
  scratch: string,
): Promise<OpenedFile[]> {
  const { installation } = survey;
  // An archive is expanded once, however many of its members are sent.
  const expanded = new Map<string, Member[]>();
  const opened: { part: ReceiptPart; file: SurveyFile }[] = [];
  for (const { upload: id, member, format, options } of sent) {
    const { name, bytes, sha256 } = getUpload(installation, id);
    const key = JSON.stringify([id, options]);
    const uploaded = uploadPath(installation, id);
    const members = expanded.get(key) ?? (await openMembers(uploaded, name, scratch, options));
    expanded.set(key, members);
    const { file, path } = found(members[member], `file number ${member + 1} in ${name}`);
    const part: ReceiptPart = { upload: id, member, format, options, name, bytes, sha256 };
    // An archive differs each night by its time stamps, even when a file in it does not.
    if (path !== uploaded) part.memberSha256 = (await digestOf(path)).sha256;
    opened.push({ file, part });
  }

  return [...new Set(sent.map(({ format }) => format))].map((format) => {
    const own = opened.filter(({ part }) => part.format === format);
    return {
      format,
      file: joinParts(own.map(({ file }) => file)),
      parts: own.map(({ part }) => part),
      warnings: own.flatMap(
        ({ file }) => identify(file, survey.rules().catalog, { ...survey.id, format }).warnings,
      ),
    };
  });
}
