import { redirect } from "next/navigation";
import { surveyPath } from "@/components/data/paths";
import { likeliestSurvey } from "@/lib/domain/dashboard";
import { requireActor } from "@/lib/server/page-access";
import { services } from "@/lib/server/services";
import { surveysInView } from "@/lib/workbench/dashboard/survey-summary";

export default async function Home(): Promise<never> {
  const actor = await requireActor();
  const survey = likeliestSurvey(surveysInView(services().installation, actor));
  redirect(survey && actor.role !== "administrator" ? surveyPath(survey.key) : "/surveys");
}
