import clsx from "clsx";
import { Download, LoaderCircle, type LucideIcon } from "lucide-react";
import Link from "next/link";
import type { ComponentProps, ReactNode } from "react";

const VARIANTS = {
  primary: "bg-accent text-white hover:bg-accent-deep",
  secondary: "border border-edge/60 bg-white hover:bg-wash",
  quiet: "text-accent hover:bg-accent-wash",
  danger: "bg-bad text-white hover:brightness-90",
};

export interface ButtonLook {
  variant?: keyof typeof VARIANTS;
  small?: boolean;
  icon?: LucideIcon;
}

export function buttonClass(
  { variant = "secondary", small }: ButtonLook,
  className?: string,
): string {
  return clsx(
    "inline-flex shrink-0 items-center justify-center gap-1.5 rounded-md font-medium whitespace-nowrap disabled:opacity-50",
    small ? "h-7 px-2 text-[13px]" : "h-8 px-3",
    VARIANTS[variant],
    className,
  );
}

interface ButtonProps extends ComponentProps<"button">, ButtonLook {
  /** Shows that work is under way and ignores clicks, but keeps the focus. */
  busy?: boolean;
}

export function Button({
  variant,
  small,
  icon,
  busy,
  className,
  children,
  onClick,
  ...props
}: ButtonProps): ReactNode {
  const Icon = busy ? LoaderCircle : icon;
  return (
    <button
      type="button"
      className={buttonClass({ variant, small }, className)}
      aria-busy={busy}
      onClick={busy ? (event) => event.preventDefault() : onClick}
      {...props}
    >
      {Icon && (
        <Icon aria-hidden className={clsx("size-4 shrink-0", busy && "motion-safe:animate-spin")} />
      )}
      {children}
    </button>
  );
}

export function ButtonLink({
  variant,
  small,
  icon: Icon,
  className,
  children,
  ...props
}: ComponentProps<typeof Link> & ButtonLook): ReactNode {
  return (
    <Link className={buttonClass({ variant, small }, className)} {...props}>
      {Icon && <Icon aria-hidden className="size-4" />}
      {children}
    </Link>
  );
}

export function DownloadLink({
  variant = "quiet",
  small = true,
  children,
  ...props
}: ComponentProps<"a"> & Omit<ButtonLook, "icon">): ReactNode {
  return (
    <a download className={buttonClass({ variant, small })} {...props}>
      <Download aria-hidden className="size-4" />
      {children}
    </a>
  );
}
