(** The binomial matrix. With M = p^m, the parity symbols of a message x are the coefficients of
    g = Σ x_i·(X+1)^(M−k+i). A window that holds b parity symbols leaves b consecutive symbols of
    the message, so g = (X+1)^e·h with h of degree below b. Then b coefficients of g force h = 0. *)
From Certify.Proofs Require Import NatLia.
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Statements Require Import Burst.
From Certify.Proofs Require Import Burst.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Binomial.
Variable F : fieldType.
Implicit Types (g h : {poly F}) (x : nat -> F).
Local Notation Y := ('X + 1 : {poly F}).

Lemma coef_Yn e j : (Y ^+ e)`_j = 'C(e, j)%:R.
Proof.
elim: e j => [|e IH] j; first by rewrite coef1 bin0n.
rewrite exprS mulrDl mul1r coefD coefXM !IH.
by case: j => [|j] /=; rewrite ?bin0 ?add0r // binS natrD addrC.
Qed.

Lemma size_Yn e : size (Y ^+ e) = e.+1.
Proof. by rewrite -[1]opprK -polyCN size_exp_XsubC. Qed.

Lemma Xn_dvd g b : (forall j, (j < b)%N -> g`_j = 0) -> 'X^b %| g.
Proof.
move=> zero; apply/dvdpP; exists (\poly_(j < size g) g`_(j + b)); apply/polyP => j.
rewrite coefMXn coef_poly; case: ltnP => [/zero //|le_bj]; rewrite subnK //.
by case: ltnP => // past; rewrite nth_default // (leq_trans past) ?leq_subr.
Qed.

Lemma small_multiple h b : (size h <= b)%N -> 'X^b %| h -> h = 0.
Proof.
move=> small divides; apply/eqP; apply: contraTT small => nz_h.
by rewrite -ltnNge -(size_polyXn F) dvdp_leq.
Qed.

(** Lemma 4.6: the first b coefficients, since X and X + 1 are coprime. *)
Lemma first_coefficients e b h :
  (size h <= b)%N -> (forall j, (j < b)%N -> (Y ^+ e * h)`_j = 0) -> h = 0.
Proof.
move=> small /Xn_dvd; rewrite Gauss_dvdpr; first exact: small_multiple.
apply/coprimep_expl/coprimep_expr.
by rewrite coprimep_sym coprimepX rootE !hornerE oner_neq0.
Qed.

(** Lemma 4.7: any b consecutive coefficients below M, when e = M − b. Let low be the part of g
    below X^a. Modulo X^(a+b), (X+1)^b·low = (X+1)^b·g = (X^M + 1)·h = h. Both ends have degree
    below a + b, so they are equal, and (X+1)^b divides h. *)
Lemma any_coefficients M a b h : Y ^+ M = 'X^M + 1 -> (a + b <= M)%N ->
  (size h <= b)%N -> (forall j, (a <= j < a + b)%N -> (Y ^+ (M - b) * h)`_j = 0) -> h = 0.
Proof.
set g := _ * h => frobenius le_M small zero; pose low := \poly_(j < a) g`_j.
have high : 'X^(a + b) %| g - low.
  apply: Xn_dvd => j lt_j; rewrite coefB coef_poly.
  by case: ltnP => le_aj; rewrite ?subrr // zero ?subrr ?le_aj.
have /subr0_eq def_h : h - Y ^+ b * low = 0.
  apply: (@small_multiple _ (a + b)).
    rewrite (leq_trans (size_add _ _)) // geq_max size_opp (leq_trans small) ?leq_addl //=.
    by rewrite (leq_trans (size_mul_leq _ _)) // size_Yn addSn /= addnC leq_add2r size_poly.
  have -> : h - Y ^+ b * low = Y ^+ b * (g - low) - 'X^M * h.
    rewrite mulrBr mulrA -exprD subnKC ?(leq_trans (leq_addl a b)) // frobenius.
    by rewrite mulrDl mul1r [RHS]addrC !addrA addNr add0r.
  by apply: dvdp_sub; [apply: dvdp_mull|apply/dvdp_mulr/dvdp_exp2l].
apply/eqP; apply: contraTT small => nz_h.
by rewrite -ltnNge -(size_Yn b) dvdp_leq // def_h dvdp_mulIl.
Qed.

(** A message that is zero outside the b places from t on. *)
Section Run.
Variables (e k t b : nat) (x : nat -> F).
Hypothesis run_fits : (t + b <= k)%N.
Hypothesis outside_0 : forall i, (i < k)%N -> ~~ (t <= i < t + b)%N -> x i = 0.

Definition run_poly := (\poly_(i < b) x (t + i)%N) \Po Y.

Lemma size_run_poly : (size run_poly <= b)%N.
Proof. by rewrite size_comp_poly2 ?size_poly ?(size_Yn 1). Qed.

Lemma run_parity j : parity k (fun i j => 'C(e + i, j)) x j = (Y ^+ (e + t) * run_poly)`_j.
Proof.
rewrite /run_poly poly_def linear_sum mulr_sumr coef_sum /parity.
move: outside_0; rewrite -(subnKC run_fits) => zero; rewrite !big_split_ord /=.
rewrite [X in X + _ + _]big1 ?[X in _ + X]big1 ?add0r ?addr0; last 2 first.
- by move=> [i lt_i] _ /=; rewrite zero ?mul0r //; nlia.
- by move=> [i lt_i] _ /=; rewrite zero ?mul0r //; nlia.
apply: eq_bigr => i _; rewrite comp_polyZ rmorphX /= comp_polyX -scalerAr -exprD.
by rewrite coefZ coef_Yn addnA.
Qed.

Lemma run_poly_0 : run_poly = 0 -> forall i, (i < k)%N -> x i = 0.
Proof.
move/eqP; rewrite comp_poly2_eq0 ?(size_Yn 1) // => /eqP/polyP zero i lt_ik.
case: (boolP (t <= i < t + b)%N) => [inside|]; last exact: outside_0.
by have := zero (i - t)%N; rewrite coef_poly coef0 subnKC ?ifT //; nlia.
Qed.
End Run.

Lemma binomial_decides M k r : Y ^+ M = 'X^M + 1 -> (k <= M)%N -> (r <= M)%N ->
  windows_decide F k (k + r) (fun i j => 'C(M - k + i, j)).
Proof.
move=> frobenius le_kM le_rM s x lt_s; rewrite /in_window => zero.
case: (ltnP s k) => side.
  (* The window starts in the message, and holds the first b parity symbols. *)
  have [b def_b] : {b | b = minn s r} by exists (minn s r).
  have fits : (s - b + b <= k)%N by nlia.
  have outside i : (i < k)%N -> ~~ (s - b <= i < s - b + b)%N -> x i = 0.
    by move=> lt_i out; rewrite -(zero i) ?word_message //; nlia.
  apply/(run_poly_0 fits outside)/(@first_coefficients (M - k + (s - b)) b) => [|j lt_j].
    exact: size_run_poly.
  by rewrite -(run_parity _ fits outside) -word_parity zero //; nlia.
(* The window starts with b parity symbols, and leaves the last b symbols of the message. *)
have [b def_b] : {b | b = minn k (k + r - s)} by exists (minn k (k + r - s)).
have fits : (k - b + b <= k)%N by nlia.
have outside i : (i < k)%N -> ~~ (k - b <= i < k - b + b)%N -> x i = 0.
  by move=> lt_i out; rewrite -(zero i) ?word_message //; nlia.
apply/(run_poly_0 fits outside)/(@any_coefficients M (s - k) b) => // [||j inside].
- nlia.
- exact: size_run_poly.
have -> : (M - b = M - k + (k - b))%N by nlia.
by rewrite -(run_parity _ fits outside) -word_parity zero //; nlia.
Qed.
End Binomial.

Theorem burst_binomial : burst_binomial_statement.
Proof.
move=> F p m k n char_p le_k le_r j /andP[le_kj le_jn]; apply: systematic_good => //.
rewrite -(subnKC le_kj); apply: binomial_decides => //; last first.
  by rewrite (leq_trans _ le_r) ?leq_sub2r.
rewrite exprDn_char ?expr1n // pnatX pnatE ?(charf_prime char_p) //.
by rewrite (rmorph_char (polyC_rmorphism F) char_p).
Qed.
